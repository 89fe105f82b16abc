package poly_test

import (
	"flag"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/testrows"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

var sweepPoints = flag.Int("points", 600, "random points in the accuracy sweep")

const bound = 16

func units(got float64, want, envelope *big.Float) float64 {
	if math.IsNaN(got) {
		return math.Inf(1)
	}
	return math.Abs(bm.Float64(bm.Quo(bm.Plus(want, -got), envelope))) * 0x1p52
}

func TestReferenceRows(t *testing.T) {
	for _, row := range testrows.Read(t, "../testdata/poly.tsv") {
		got := poly.Jacobi(row.Int("n"), row.Float("alpha"), row.Float("beta"), row.Float("x"))
		if e := units(got, row.Big("value"), row.Big("envelope")); e > bound {
			t.Errorf("%v: %v errs by %.1f units", row, got, e)
		}
	}
}

func TestSweep(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	var worst [2]float64
	for i := range *sweepPoints {
		parameter := func() float64 {
			return [...]float64{6 - 7*random.Float64(), 6 - 7*random.Float64(), 5, -1 + math.Pow(0x1p-53, random.Float64())}[random.IntN(4)]
		}
		n, alpha, beta := 1+random.IntN(300), parameter(), parameter()
		switch i % 8 {
		case 0:
			n = int(math.Pow(min(1<<40, math.MaxInt), random.Float64()))
		case 1:
			alpha = 60 * random.Float64()
		}
		theta := [...]float64{math.Pi * random.Float64(), 60 * random.Float64() / float64(n), math.Pow(1e-9, random.Float64())}[random.IntN(3)]
		x := math.Cos(theta) * float64(1-2*random.IntN(2))
		value, slope := reference.Jacobi(n, alpha, beta, x)
		sin2, degree := (1-x)*(1+x), float64(n)
		envelope := bm.Sqrt(bm.Add(bm.Mul(value, value), bm.Times(bm.Mul(slope, slope), sin2/(degree*degree))))
		// P′ oscillates like P, with a frequency of n/sin θ, and of n² at the ends.
		slopeEnvelope := bm.Add(bm.Abs(slope), bm.Times(bm.Abs(value), min(degree*degree, degree/math.Sqrt(sin2))))
		for k, e := range [2]float64{
			units(poly.Jacobi(n, alpha, beta, x), value, envelope), units(poly.JacobiDerivative(n, alpha, beta, x), slope, slopeEnvelope),
		} {
			if worst[k] = max(worst[k], e); e > bound {
				t.Errorf("derivative %d of (%d, %v, %v) at %v errs by %.1f units", k, n, alpha, beta, x, e)
			}
		}
	}
	t.Logf("%d points: value %.2f units, derivative %.2f units", *sweepPoints, worst[0], worst[1])
}

// exactJacobi sums the hypergeometric series in rationals.
func exactJacobi(n int, alpha, beta, x float64) float64 {
	plus := func(a, b float64, k int) *big.Rat {
		sum := new(big.Rat).SetFloat64(a)
		return sum.Add(sum, new(big.Rat).SetFloat64(b)).Add(sum, big.NewRat(int64(k), 1))
	}
	sum := new(big.Rat)
	for l := 0; l <= n; l++ {
		term := big.NewRat(1, 1)
		for i := 1; i <= l; i++ {
			term.Mul(term, plus(alpha, beta, n+i)).Mul(term, plus(x, 0, -1)).Mul(term, big.NewRat(1, int64(2*i)))
		}
		for i := 1; i <= n-l; i++ {
			term.Mul(term, plus(alpha, 0, l+i)).Mul(term, big.NewRat(1, int64(i)))
		}
		sum.Add(sum, term)
	}
	value, _ := sum.Float64()
	return value
}

func TestBeyondTheClassicalDomain(t *testing.T) {
	if got := poly.Jacobi(5, -2, -2, 0.5); got != 27.0/512 {
		t.Errorf("P_5^(−2,−2)(0.5) = %v", got)
	}
	parameters := []float64{-7, -3.5, -2, -1.5, -1 - 0x1p-52, -1, -0.5, 0, 2.25, 1e6, 1e40}
	for _, alpha := range parameters {
		for _, beta := range parameters {
			for _, n := range []int{0, 1, 2, 5, 13} {
				for _, x := range []float64{-1e30, -3, -1, -0.3, 0.625, 1, 1.001, 1e200} {
					got, want := poly.Jacobi(n, alpha, beta, x), exactJacobi(n, alpha, beta, x)
					degenerate := math.Abs(x) > 1e3 && alpha+beta < -1 // the leading terms vanish, or nearly
					if got != want && !(math.Abs(got-want) <= 1e-14*math.Abs(want)+1e-25) && !degenerate {
						t.Errorf("(%d, %v, %v) at %v = %v, want %v", n, alpha, beta, x, got, want)
					}
				}
			}
		}
	}
}

func TestSpecialCases(t *testing.T) {
	nan, inf := math.NaN(), math.Inf(1)
	for i, c := range [][2]float64{
		{poly.Jacobi(3, nan, 0, 0), nan}, {poly.Jacobi(3, 0, inf, 0), nan}, {poly.Jacobi(0, 0, 0, nan), nan},
		{poly.Jacobi(-1, 0, 0, 0), nan}, {poly.Jacobi(0, 1, 2, inf), 1},
		{poly.Jacobi(3, 1, 2, inf), inf}, {poly.Jacobi(3, 1, 2, -inf), -inf}, {poly.Jacobi(4, 1, 2, -inf), inf},
		{poly.Jacobi(1, -3, -3, inf), -inf}, {poly.Jacobi(1, 1, -3, inf), 2}, {poly.Jacobi(1, -1, -1, inf), 0},
		{poly.Jacobi(2_000_000_001, 0, 0, -2), -inf}, {poly.Jacobi(3, 1e308, 1e308, -1e308), -inf}, {poly.Jacobi(2000, 2000, 0, 1), inf},
		{poly.JacobiDerivative(0, 1, 2, 0.5), 0}, {poly.JacobiDerivative(1, 1, 2, inf), 2.5}, {poly.JacobiDerivative(2, 1, 2, -inf), -inf},
		{poly.JacobiDerivative(2, 0, 0, nan), nan}, {poly.JacobiOrthonormal(2, -1, 0, 0), nan}, {poly.JacobiOrthonormal(0, 0, 1, 0.3), math.Sqrt(0.5)},
	} {
		if c[0] != c[1] && (!math.IsNaN(c[0]) || !math.IsNaN(c[1])) {
			t.Errorf("case %d: got %v, want %v", i, c[0], c[1])
		}
	}
}

func TestOrthonormality(t *testing.T) {
	for _, c := range []struct {
		n           int
		alpha, beta float64
	}{{1, -0.5, -0.5}, {7, -0.9, 3}, {150, 0.3, 4.5}, {300, 400, 500}, {3, 1e8, 1e8}} {
		r, err := quad.Jacobi(c.n+1, c.alpha, c.beta)
		if err != nil {
			t.Fatal(err)
		}
		for m, want := range map[int]float64{c.n: 1, c.n - 1: 0} {
			got := r.Integrate(func(x float64) float64 {
				return poly.JacobiOrthonormal(c.n, c.alpha, c.beta, x) * poly.JacobiOrthonormal(m, c.alpha, c.beta, x)
			})
			if !(math.Abs(got-want) < 1e-13) {
				t.Errorf("%v with degree %d: inner product %v", c, m, got)
			}
		}
	}
}
