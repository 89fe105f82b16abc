package fixedrule_test

import (
	"fmt"
	"math/big"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/gentest"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

// A Kronrod rule is the only one of its size with the Gauss nodes and the degree 3n+1.
func TestKronrodRulesHaveTheirDegree(t *testing.T) {
	const prec = 300
	for _, c := range []struct {
		n           int
		alpha, beta float64
	}{{1, 0, 0}, {2, 0, 0}, {7, 0, 0}, {10, 0.25, -0.25}, {6, -0.5, -0.5}, {5, 0.5, -0.5}, {3, 2.5, 2}, {15, 1.5, 1}, {testkit.Size(90, 550), 0, 0}} {
		rows := csvRows(t, fmt.Sprintf("-kind kronrod -normalized -digits 40 -n %d -alpha %v -beta %v", c.n, c.alpha, c.beta))
		if len(rows) != 2*c.n+1 {
			t.Fatalf("%v: %d nodes", c, len(rows))
		}
		for column, degree := range map[int]int{1: 3*c.n + 1, 2: 2*c.n - 1} {
			// The mean of ((1+x)/2)^k is (β+1)_k/(α+β+2)_k.
			sums, want := slices.Repeat([]*big.Float{bm.New(0, prec)}, degree+1), bm.New(1, prec)
			for i, row := range rows {
				x, _, _ := big.ParseFloat(row[0], 10, prec, big.ToNearestEven)
				term, _, _ := big.ParseFloat(row[column], 10, prec, big.ToNearestEven)
				if term.Sign() != min(1, 2-column+i&1) {
					t.Fatalf("%v: row %d is %v", c, i, row)
				}
				for k, y := 0, bm.Times(bm.Plus(x, 1), 0.5); k <= degree; k++ {
					sums[k], term = bm.Add(sums[k], term), bm.Mul(term, y)
				}
			}
			for k, sum := range sums {
				if !bm.Negligible(bm.Sub(sum, want), want, 115) {
					t.Fatalf("%v: column %d gives %.40g at degree %d; want %.40g", c, column, sum, k, want)
				}
				want = bm.Over(bm.Times(want, c.beta+1+float64(k)), c.alpha+c.beta+2+float64(k))
			}
		}
	}
}

func TestKronrodOutput(t *testing.T) {
	if got := gentest.Run(t, "rule -kind kronrod -n 1 -digits 3 -lang csv"); !strings.HasSuffix(got, "\nx,w,w_gauss\n-7.75e-01,5.56e-01,0.00e+00\n0.00e+00,8.89e-01,2.00e+00\n7.75e-01,5.56e-01,0.00e+00\n") {
		t.Errorf("got %s", got)
	}
	dir := gentest.WriteFiles(t, map[string]string{"go.mod": "module user\n", "main.go": "package main\nfunc main() { print(GaussWeights[1] > Weights[1]) }\n"})
	for _, name := range []string{"rule.go", "rule.h", "rule.f90"} {
		gentest.Run(t, "rule -kind kronrod -n 7 -digits 40 -o "+filepath.Join(dir, name))
	}
	gentest.Execute(t, dir, "cc", "-std=c99", "-fsyntax-only", "rule.h")
	gentest.Execute(t, dir, "gfortran", "-std=f2008", "-fsyntax-only", "rule.f90")
	if got := gentest.Execute(t, dir, "go", "run", "main.go", "rule.go"); got != "true" {
		t.Errorf("got %s", got)
	}
}
