package poly_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/poly"
)

// exactJacobi sums the hypergeometric series in rationals, for the derivative of an order.
func exactJacobi(order, n int, alpha, beta, x float64) *big.Float {
	plus := func(a, b float64, k int) *big.Float { return bm.Plus(bm.Plus(bm.New(a, 1<<30), b), float64(k)) }
	// Times n!, every term is a product of dyadic numbers, which big.Float holds exactly.
	sum, power := bm.New(0, 1<<30), bm.New(1, 1<<30)
	for l := 0; l <= n; l++ {
		if l > 0 {
			sum.Mul(sum, plus(alpha, 0, l))
			power = bm.Times(bm.Mul(power, plus(alpha, beta, n+l)), 0.5)
		}
		if l > order {
			power.Mul(power, plus(x, 0, -1))
		}
		if l >= order {
			count := new(big.Int).Binomial(int64(n), int64(l))
			sum.Add(sum, bm.Mul(power, new(big.Float).SetInt(count.Mul(count, new(big.Int).MulRange(int64(l-order+1), int64(l))))))
		}
	}
	return bm.Quo(bm.WithPrec(sum, 200), new(big.Float).SetInt(new(big.Int).MulRange(1, int64(n))))
}

// relativeUnits also accepts an overflow that is due, and counts in subnormals below them.
func relativeUnits(got float64, want *big.Float) float64 {
	if got == bm.Float64(want) {
		return 0
	}
	return reference.Ulps(got, want)
}

func checkExactly(t *testing.T, n int, alpha, beta, x float64) (worst float64) {
	t.Helper()
	for order, f := range []func(int, float64, float64, float64) float64{poly.Jacobi, poly.JacobiDerivative} {
		got, want := f(n, alpha, beta, x), exactJacobi(order, n, alpha, beta, x)
		e := relativeUnits(got, want)
		if worst = max(worst, e); e > bound {
			t.Errorf("derivative %d of (%d, %v, %v) at %v = %v, want %.17g", order, n, alpha, beta, x, got, want)
		}
	}
	return worst
}

func TestParametersBelowMinusOne(t *testing.T) {
	for _, c := range [][2]float64{
		{poly.Jacobi(5, -2, -2, 0.5), 27.0 / 512},
		{poly.Jacobi(10, -10, 10, 0.9999), 1.8042578124980128e-38},
		{poly.Jacobi(100, -50, 50, 0.9), 3.2643208114804407e-29},
		{poly.JacobiDerivative(100, -50, 50, 0.9), -1.2951598019810117e-26},
		{poly.Jacobi(60, -40.5, 40, 0.95), 2.8441123583109025e-17},
		{poly.Jacobi(1000, 1999, -1000, -0.8), 2.0729796762828051e-173},
	} {
		if !testkit.Within(c[0]/c[1]-1, 0x1p-51) {
			t.Errorf("got %v, want %v", c[0], c[1])
		}
	}
	if got := poly.Jacobi(3_000_000, -50, 50, 0.9); !math.IsNaN(got) {
		t.Errorf("past the stated cost, got %v", got)
	}
}

func TestBeyondTheClassicalDomain(t *testing.T) {
	parameters := []float64{-1e308, -7, -3.5, -2, -1 - 0x1p-52, -1, -0.5, 5e-324, 0, 2.25, 1e6, 1e40, 3e40, 1e308}
	for _, alpha := range parameters {
		for _, beta := range parameters {
			for _, n := range []int{0, 1, 2, 5, 13} {
				for _, x := range []float64{-1e30, -3, -1, -0.5, -0.3, 0, 0.625, 1, 1.001, 0x1p700} {
					checkExactly(t, n, alpha, beta, x)
				}
			}
		}
	}
}

func TestSweepBelowMinusOne(t *testing.T) {
	random, worst := rand.New(rand.NewPCG(7, 8)), 0.0
	for range *sweepPoints {
		n := 1 + random.IntN(1+random.IntN(200))
		size := float64(n) * [...]float64{0.1, 1, 3}[random.IntN(3)]
		parameter := func() float64 {
			value := size * (2*random.Float64() - 1)
			return [...]float64{value, math.Round(value), math.Round(2*value) / 2, math.Round(value) + 0x1p-40}[random.IntN(4)]
		}
		alpha, beta := -1-math.Abs(parameter()), parameter()
		x := [...]float64{2*random.Float64() - 1, 1 - math.Pow(1e-9, random.Float64()), math.Pow(1e3, random.Float64())}[random.IntN(3)]
		worst = max(worst, checkExactly(t, n, alpha, beta, x), checkExactly(t, n, beta, alpha, x))
	}
	t.Logf("%d points: %.2f ulp", 2**sweepPoints, worst)
}

// The three-term recurrence cancels there.
func TestNextToAnEndWhoseParameterIsNextToMinusOne(t *testing.T) {
	for _, alpha := range []float64{-1 + 0x1p-53, -1 + 3e-13, -0.9995} {
		for _, x := range []float64{1 - 0x1p-53, 1 + 0x1p-52, 1 - 3e-12, 1 - 1e-9} {
			for _, n := range []int{1, 6, 56, 120} {
				checkExactly(t, n, alpha, 3.4, x)
				all := make([]float64, n+1)
				poly.JacobiAll(all, 3.4, alpha, -x)
				if off := exactFamilies(3.4, alpha)[0].errorAt(all[n], poly.Standard, 0, n, -x); !(off <= 1) {
					t.Errorf("JacobiAll(%d, 3.4, %v, %v) errs by %v units", n, alpha, -x, off)
				}
			}
		}
	}
}

func TestSweepJustOutsideTheInterval(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 9))
	for range *sweepPoints / 3 {
		n, alpha, beta := random.IntN(150), -1+math.Pow(0x1p-53, random.Float64()), drawBasisParameter(random)
		x, all := 1+math.Pow(0x1p-52, random.Float64()), make([]float64, n+1)
		poly.JacobiAll(all, alpha, beta, x)
		if want := exactJacobi(0, n, alpha, beta, x); !(relativeUnits(all[n], want) <= 1) {
			t.Errorf("(%d, %v, %v) at %v = %v, want %.17g", n, alpha, beta, x, all[n], want)
		}
	}
}
