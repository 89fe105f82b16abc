package quad_test

import (
	"errors"
	"math"
	"math/big"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func TestSimplexRulesAreInsideAndExact(t *testing.T) {
	d := newDraw(40)
	cases := [][2]int{{1, 1000}, {2, 1000}, {100, 1}, {14, 3}, {3, 0}}
	for range 40 {
		cases = append(cases, [2]int{1 + d.IntN(5), d.IntN(14)})
	}
	for _, c := range cases {
		dimension, degree := c[0], c[1]
		points, weights, err := quad.Simplex(dimension, degree)
		if err != nil || len(points) != dimension*len(weights) {
			t.Fatal(c, err)
		}
		// The monomial Π x_i^k_i has the integral Π k_i!/(dimension + degree)!.
		powers, exact := make([]float64, dimension), new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).MulRange(1, int64(dimension+degree)))
		for range degree {
			i := d.IntN(1 + d.IntN(dimension))
			powers[i]++
			exact.Mul(exact, new(big.Rat).SetFloat64(powers[i]))
		}
		var sum dd.Float
		for i, term := range weights {
			total, least := 0.0, term
			for axis, x := range points[i*dimension:][:dimension] {
				term, total, least = term*math.Pow(x, powers[axis]), total+x, min(least, x)
			}
			if sum = sum.Plus(term); !(least > 0 && total < 1) {
				t.Fatalf("%v: point %d is not inside, or has no weight", c, i)
			}
		}
		if want, _ := exact.Float64(); !testkit.Within(sum.Hi/want-1, float64(dimension+degree)*0x1p-52) {
			t.Errorf("%v: the powers %v give %v, want %v", c, powers, sum.Hi, want)
		}
	}
}

func TestSimplexRefusals(t *testing.T) {
	for c, kind := range map[[2]int]error{{0, 1}: quad.ErrInvalid, {2, -1}: quad.ErrInvalid, {101, 0}: quad.ErrLimit, {64, 2}: quad.ErrLimit, {3, 1000}: quad.ErrLimit, {2, math.MaxInt}: quad.ErrLimit} {
		if _, _, err := quad.Simplex(c[0], c[1]); !errors.Is(err, kind) {
			t.Errorf("%v: got %v", c, err)
		}
	}
}

func TestSimplexWeightsAreWithinAnUlp(t *testing.T) {
	for _, c := range [][2]int{{2, 5}, {2, 41}, {3, 12}, {5, 7}, {50, 0}, {100, 1}} {
		dimension, n := c[0], c[1]/2+1
		_, weights, _ := quad.Simplex(dimension, c[1])
		want := []*big.Float{bm.New(1, 200)}
		for later := dimension - 1; later >= 0; later-- {
			axis, products := reference.Gauss(n, float64(later), 0), []*big.Float{}
			for _, product := range want {
				for i := range n {
					products = append(products, bm.Times(bm.Mul(product, axis.Node(i).Weight()), math.Ldexp(1, -later-1)))
				}
			}
			want = products
		}
		for i, weight := range weights {
			if ulps := reference.Ulps(weight, want[i]); !(ulps <= 1) {
				t.Errorf("%v: weight %d errs by %v ulp", c, i, ulps)
			}
		}
	}
}
