package show_test

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/gentest"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/jacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/laguerre"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

func TestANodesTraceEndsAtTheNode(t *testing.T) {
	for _, c := range []struct {
		n, i         int
		kind, series string
	}{
		{200, 199, "gauss", "Bessel"}, {200, 15, "gauss", "Bessel"}, {200, 16, "gauss", "elementary"}, {200, 100, "radau-left", "elementary"},
		{50, 47, "lobatto", "Bessel"}, {49, 20, "radau-right", "elementary"},
	} {
		out := gentest.Run(t, fmt.Sprintf("show node -n %d -i %d -kind %s -alpha 0.3 -beta 2.5", c.n, c.i, c.kind))
		left, right := cli.Ends(c.kind)
		want := reference.New(c.n, big.NewRat(3, 10), big.NewRat(5, 2), left, right, reference.Bits).Node(c.i)
		for name, truth := range map[string]*big.Float{"x": want.X, "w": want.Weight()} {
			got, _ := new(big.Float).SetPrec(128).SetString(regexp.MustCompile(`(?m)^` + name + ` = (.*)`).FindStringSubmatch(out)[1])
			if !testkit.Within(bm.Float64(bm.Plus(bm.Quo(got, truth), -1)), 1e-17) || !strings.Contains(out, "The "+c.series+" series") {
				t.Errorf("%+v: want %s = %v, in\n%s", c, name, truth, out)
			}
		}
		gentest.Run(t, regexp.MustCompile(`(?m)^    gen (show t[^(\n]*)`).FindStringSubmatch(out)[1])
	}
}

func TestTheNamedMethodIsTheRuntimes(t *testing.T) {
	for _, n := range []int{47, 49, 50, 79, 80, 87, 88, 152, 153} {
		for _, alpha := range []float64{-0.9, math.Nextafter(-0.9, -1), 0.5, 6, 6.001} {
			bounded := jacobi.Problem{Inner: n, Parameter: [2]dd.Float{dd.New(alpha), dd.New(7)}}
			unbounded := laguerre.Problem{N: n, Alpha: alpha}
			for flags, needs := range map[string][2]int{
				"-beta 7": {bounded.Needs().Phase, 0}, "-family laguerre": {unbounded.Needs().Phase, unbounded.Needs().Laguerre},
			} {
				out := gentest.Run(t, fmt.Sprintf("show node -n %d -i 0 -alpha %v %s", n, alpha, flags))
				if strings.Contains(out, "the phase series") != (needs[0] > 0) || strings.Contains(out, "Laguerre's series") != (needs[1] > 0) {
					t.Error(out)
				}
			}
		}
	}
}

func TestATableIsExplained(t *testing.T) {
	// The zeros of J_½ are the multiples of π.
	if out := gentest.Run(t, "show BesselZeros -alpha 1/2"); !strings.Contains(out, "zeros j_k of J_α") || !strings.Contains(out, "j_2 = 6.2831853071795864769") {
		t.Error(out)
	}
}
