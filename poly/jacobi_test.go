package poly_test

import (
	"flag"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

var sweepPoints = flag.Int("points", testkit.Size(240, 600), "random points in the accuracy sweep")

const bound = 16

func units(got float64, want, envelope *big.Float) float64 {
	if math.IsNaN(got) {
		return math.Inf(1)
	}
	return math.Abs(bm.Float64(bm.Quo(bm.Plus(want, -got), envelope))) * 0x1p52
}

func TestReferenceRows(t *testing.T) {
	for _, row := range testkit.Read(t, "../testdata/poly.tsv") {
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
