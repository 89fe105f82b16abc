package poly_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// amplitude returns P_n and its local amplitude.
func amplitude(n int, alpha, beta, x float64) (value, size *big.Float) {
	value, slope := reference.Jacobi(n, alpha, beta, x)
	return value, bm.Sqrt(bm.Add(bm.Mul(value, value), bm.Times(bm.Mul(slope, slope), (1-x)*(1+x)/math.Pow(float64(max(n, 1)), 2))))
}

// norm is that of P_n, from DLMF table 18.3.1.
func norm(n int, alpha, beta float64) *big.Float {
	a, b, k := bm.New(alpha, 256), bm.New(beta, 256), float64(n)
	sum := bm.Plus(bm.Add(a, b), 1)
	log := bm.Add(bm.Mul(sum, bm.Log(bm.New(2, 256))), bm.Add(bm.LogGamma(bm.Plus(a, k+1)), bm.LogGamma(bm.Plus(b, k+1))))
	log = bm.Sub(log, bm.Add(bm.LogGamma(bm.New(k+1, 256)), bm.LogGamma(bm.Plus(sum, k+1))))
	if n > 0 {
		log.Add(log, bm.Log(bm.Quo(bm.Plus(sum, k), bm.Plus(sum, 2*k))))
	}
	return bm.Exp(bm.Times(log, 0.5))
}

func TestSweepEveryDegree(t *testing.T) {
	random, worst := rand.New(rand.NewPCG(11, 12)), 0.0
	parameter := func() float64 {
		return [...]float64{6 - 7*random.Float64(), 60 * random.Float64(), math.Pow(1e4, random.Float64()), -1 + math.Pow(0x1p-53, random.Float64())}[random.IntN(4)]
	}
	for range *sweepPoints / 6 {
		count, alpha, beta := 1+random.IntN(1+random.IntN(1500)), parameter(), parameter()
		points := []float64{2*random.Float64() - 1, 1 - math.Pow(0x1p-53, random.Float64()), math.Pow(0x1p-53, random.Float64()) - 1, 1, -1}
		points = append(points, 0, math.Pow(1e-300, random.Float64()), random.Float64(), -random.Float64(), 0.5) // a whole batch, and part of one
		random.Shuffle(len(points), func(i, j int) { points[i], points[j] = points[j], points[i] })
		row, k := random.IntN(len(points)), random.IntN(count)
		value, size := amplitude(k, alpha, beta, points[row])
		for form, divisor := range []*big.Float{big.NewFloat(1), norm(k, alpha, beta)} {
			p, c, matrix := make([]float64, count), make([]float64, count), make([]float64, count*len(points))
			c[k] = 1
			[...]func([]float64, float64, float64, float64){poly.JacobiAll, poly.JacobiOrthonormalAll}[form](p, alpha, beta, points[row])
			[...]func(_, _ []float64, _, _ float64){poly.Vandermonde, poly.OrthonormalVandermonde}[form](matrix, points, alpha, beta)
			sum := [...]func([]float64, float64, float64, float64) float64{poly.JacobiSum, poly.JacobiOrthonormalSum}[form](c, alpha, beta, points[row])
			for way, got := range []float64{p[k], matrix[row*count+k], sum} {
				if want := bm.Quo(value, divisor); relativeUnits(got, want) > 1 {
					e := units(got, want, bm.Quo(size, divisor))
					if worst = max(worst, e); e > 1 {
						t.Errorf("way %d of form %d: (%d, %v, %v) at %v = %v, want %.17g", way, form, k, alpha, beta, points[row], got, want)
					}
				}
			}
		}
	}
	t.Logf("%d points: within 1 ulp, or else %.2g units", *sweepPoints/6, worst)
}

func TestSweepDerivativesOfEveryDegree(t *testing.T) {
	random := rand.New(rand.NewPCG(13, 14))
	parameter := func() float64 {
		return [...]float64{6 - 7*random.Float64(), -30 * random.Float64(), -float64(random.IntN(12)), 1e30}[random.IntN(7)/2]
	}
	for range *sweepPoints / 6 {
		p, order, alpha, beta := make([]float64, 1+random.IntN(40)), random.IntN(1+random.IntN(12)), parameter(), parameter()
		x := [...]float64{2*random.Float64() - 1, 2*random.Float64() - 1, 1, -1, 0, -7.3, 1e200}[random.IntN(7)]
		poly.JacobiDerivativeAll(p, order, alpha, beta, x)
		// Inside the interval, for raised parameters above −1, the bound at a zero is the local amplitude, which the degree before shows.
		isWithinAmplitude := func(got float64, want *big.Float, k int, x float64) bool {
			return math.Abs(x) < 1 && min(alpha, beta)+float64(order) > -1 && k > order &&
				units(got, want, bm.Abs(exactJacobi(order, k-1, alpha, beta, x))) <= 0x1p-20
		}
		for k, got := range p {
			if want := exactJacobi(order, k, alpha, beta, x); relativeUnits(got, want) > 1 && !isWithinAmplitude(got, want, k, x) {
				t.Fatalf("derivative %d of (%d, %v, %v) at %v = %v, want %.17g", order, k, alpha, beta, x, got, want)
			}
		}
	}
}

func TestSpecialCasesOfEveryDegree(t *testing.T) {
	p, inf := make([]float64, 6), math.Inf(1)
	for _, c := range [][3]float64{{1, 2, inf}, {1, 2, -inf}, {1, -3, inf}, {-1, -1, -inf}, {0, 0, math.NaN()}, {inf, 0, 0}, {1e308, 1e308, 0.5}} {
		poly.JacobiAll(p, c[0], c[1], c[2])
		for k, got := range p {
			if want := poly.Jacobi(k, c[0], c[1], c[2]); got != want && (!math.IsNaN(got) || !math.IsNaN(want)) {
				t.Errorf("%v: degree %d is %v, want %v", c, k, got, want)
			}
		}
	}
}

func TestSumsCancelWithinTheirBound(t *testing.T) {
	random := rand.New(rand.NewPCG(15, 16))
	for range 20 {
		c, alpha, beta, x := make([]float64, 60), 40*random.Float64()-1, 5*random.Float64()-1, 2*random.Float64()-1
		want, scale := bm.New(0, 200), bm.New(0, 200)
		for k := range c {
			value, size := amplitude(k, alpha, beta, x)
			if c[k] = random.NormFloat64(); k == len(c)-1 {
				c[k] = -bm.Float64(bm.Quo(want, value))
			}
			want, scale = bm.Add(want, bm.Times(value, c[k])), bm.Add(scale, bm.Times(size, math.Abs(c[k])))
		}
		if got := poly.JacobiSum(c, alpha, beta, x); units(got, want, scale) > 1 {
			t.Errorf("(%v, %v) at %v: got %v, want %.17g", alpha, beta, x, got, want)
		}
	}
}

func TestTransformsAndTheirRoundTrips(t *testing.T) {
	random := rand.New(rand.NewPCG(17, 18))
	for _, c := range []struct {
		n           int
		alpha, beta float64
	}{{1, 0, 0}, {9, -0.5, 2}, {47, -1 + 0x1p-53, 3}, {60, 5.5, 6}, {100, 1e8, 1e8}, {700, 0.3, -0.9}, {700, 500, 500}, {900, 300, 0}} {
		r, err := quad.Jacobi(c.n, c.alpha, c.beta)
		if err != nil {
			t.Fatal(err)
		}
		coefficients, values, back, logs := make([]float64, c.n), make([]float64, c.n), make([]float64, c.n), make([]float64, c.n)
		for k := range coefficients {
			coefficients[k] = random.NormFloat64()
		}
		poly.ToValues(values, coefficients, c.alpha, c.beta)
		poly.ToCoefficients(back, values, c.alpha, c.beta)
		size := floats.Norm(coefficients, 2) * 0x1p-52
		there := floats.Distance(back, coefficients, 2) / size
		poly.ToValues(back, back, c.alpha, c.beta)
		r.LogWeights(logs)
		for i := range back {
			back[i] = (back[i] - values[i]) * math.Exp(logs[i]/2)
		}
		again := floats.Norm(back, 2) / size
		if t.Logf("%v: %.2f and %.2f units, least weight 1e%.0f", c, there, again, floats.Min(logs)/math.Ln10); !(max(there, again) <= 2+float64(c.n)/64) {
			t.Error("past the bound")
		}
		x, _ := r.At(c.n / 2)
		if got := poly.JacobiOrthonormalSum(coefficients, c.alpha, c.beta, x); !(math.Abs(got-values[c.n/2])*math.Exp(logs[c.n/2]/2) < 1000*size) {
			t.Errorf("%v: the middle value is %v, but the sum %v", c, values[c.n/2], got)
		}
	}
}
