package poly_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// laguerreSum is the explicit sum (DLMF 18.5.12), with enough bits for its cancellation.
func laguerreSum(n int, alpha float64, x *big.Float) *big.Float {
	prec := uint(400 + 40*min(n, 300) + int(3*math.Sqrt(float64(n)*min(math.Abs(bm.Float64(x)), 8*float64(n)))))
	sum, term := bm.New(0, prec), bm.New(1, prec)
	for k := 1.0; k <= float64(n); k++ {
		term = bm.Over(bm.Mul(term, bm.Plus(bm.New(alpha, 200), k)), k)
	}
	for k := 1.0; k <= float64(n+1) && !bm.Negligible(term, sum, prec); k++ {
		sum.Add(sum, term)
		term = bm.Quo(bm.Times(bm.Mul(term, x), k-1-float64(n)), bm.Times(bm.Plus(bm.New(alpha, 200), k), k))
	}
	return sum
}

func logGamma(a, b float64) *big.Float { return bm.LogGamma(bm.Plus(bm.New(a, 200), b)) }

// exactUnbounded returns the polynomial, and its function. Hermite's is Laguerre's in x² (DLMF 18.7.19).
func exactUnbounded(isHermite bool, n int, alpha, x float64) (polynomial, function *big.Float) {
	point, degree := bm.New(x, 200), float64(n)
	if !isHermite {
		polynomial = laguerreSum(n, alpha, point)
		log := bm.Add(bm.Sub(bm.Times(bm.Log(bm.Abs(point)), alpha), point), bm.Sub(logGamma(degree, 1), logGamma(alpha, degree+1)))
		return polynomial, bm.Mul(polynomial, bm.Exp(bm.Times(log, 0.5)))
	}
	polynomial = bm.Mul(laguerreSum(n/2, float64(n&1)-0.5, bm.Mul(point, point)), bm.Exp(logGamma(float64(n/2), 1)))
	if polynomial.SetMantExp(bm.Times(polynomial, float64(1-n&2)), n); n&1 == 1 {
		polynomial.Mul(polynomial, point)
	}
	log := bm.Add(bm.Add(bm.Mul(point, point), logGamma(degree, 1)), bm.Add(bm.Times(bm.Log(bm.New(2, 200)), degree), logGamma(0.5, 0)))
	return polynomial, bm.Mul(polynomial, bm.Exp(bm.Times(log, -0.5)))
}

func TestSweepLaguerreAndHermite(t *testing.T) {
	random := rand.New(rand.NewPCG(21, 1))
	for i := range *sweepPoints / testkit.Size(10, 3) {
		u, isHermite := random.Float64(), i&1 == 1
		n, alpha := int(math.Pow(2000, random.Float64())), [...]float64{0, 6 - 7*u, -1 + math.Pow(0x1p-53, u), math.Pow(1e10, u)}[random.IntN(4)]
		r, _ := quad.Laguerre(n, alpha, quad.Normalized())
		if isHermite {
			r, _ = quad.Hermite(n)
		}
		zero, _ := r.At(random.IntN(n))
		x := [...]float64{zero, zero * (1 + 0.2*random.NormFloat64()), -zero, math.Pow(10, 600*u-300)}[random.IntN(4)]
		if i == 0 {
			n, alpha, x = testkit.Size[int](2e4, 1e6), -0.7, 3e-6
		}
		all, functions, one := make([]float64, n+1), make([]float64, n+1), 0.0
		if isHermite {
			one = poly.Hermite(n, x)
			poly.HermiteAll(all, x)
			poly.HermiteFunctions(functions, x)
		} else {
			one = poly.Laguerre(n, alpha, x)
			poly.LaguerreAll(all, alpha, x)
			poly.LaguerreFunctions(functions, alpha, x)
		}
		p, f := exactUnbounded(isHermite, n, alpha, x)
		pBefore, fBefore := exactUnbounded(isHermite, n-1, alpha, x)
		isClose := func(got float64, want, before *big.Float) bool {
			size := slices.MaxFunc([]*big.Float{bm.Abs(want), bm.Abs(before), big.NewFloat(0x1p-1022)}, (*big.Float).Cmp)
			return got == bm.Float64(want) || math.IsInf(bm.Float64(size), 0) && !math.IsNaN(got) || testkit.Within(got-bm.Float64(want), 0x1p-52*bm.Float64(size))
		}
		if one != all[n] || !isClose(one, p, pBefore) || (isHermite || x > 0) && !isClose(functions[n], f, fBefore) {
			t.Errorf("Hermite %v (%d, %v) at %v: got %v and %v, want %.17g and %.17g", isHermite, n, alpha, x, one, functions[n], bm.Float64(p), bm.Float64(f))
		}
	}
}

func TestFunctionsAreOrthonormalUnderScaledRules(t *testing.T) {
	const n = 2000
	laguerre, _ := quad.Laguerre(n, 300, quad.Scaled())
	hermite, _ := quad.Hermite(n, quad.Scaled())
	for r, functions := range map[*quad.Rule]func([]float64, float64){
		laguerre: func(p []float64, x float64) { poly.LaguerreFunctions(p, 300, x) }, hermite: poly.HermiteFunctions,
	} {
		p, products := make([]float64, n), make([]float64, n)
		for i := range n {
			x, w := r.At(i)
			functions(p, x)
			for k := range p {
				products[k] += w * p[k] * p[n-2]
			}
		}
		products[n-2]--
		if worst := max(slices.Max(products), -slices.Min(products)); !(worst < n*0x1p-52) {
			t.Errorf("a product errs by %v", worst)
		}
	}
}

func TestSpecialCasesOfLaguerreAndHermite(t *testing.T) {
	inf, nan, p := math.Inf(1), math.NaN(), make([]float64, 3)
	last := func(fill func()) float64 { fill(); return p[2] }
	for i, c := range [][2]float64{
		{poly.Laguerre(-1, 0, 1), nan}, {poly.Laguerre(2, -1, 1), nan}, {poly.Laguerre(2, nan, 1), nan}, {poly.Hermite(0, nan), nan},
		{poly.Laguerre(3, 0, inf), -inf}, {poly.Hermite(3, -inf), -inf}, {poly.Hermite(0, inf), 1}, {poly.Hermite(3, 2), 40},
		{poly.Hermite(1001, 0), 0}, {poly.Hermite(1000, 0), inf}, {poly.Laguerre(2, 2, 0), 6},
		{last(func() { poly.LaguerreFunctions(p, 0, 0) }), 1}, {last(func() { poly.LaguerreFunctions(p, 1, 0) }), 0},
		{last(func() { poly.LaguerreFunctions(p, -0.5, 0) }), inf}, {last(func() { poly.LaguerreFunctions(p, 0, -1) }), nan},
		{last(func() { poly.LaguerreFunctions(p, 0, inf) }), 0}, {last(func() { poly.HermiteFunctions(p, -1e300) }), 0},
	} {
		if c[0] != c[1] && (!math.IsNaN(c[0]) || !math.IsNaN(c[1])) {
			t.Errorf("case %d: got %v, want %v", i, c[0], c[1])
		}
	}
}
