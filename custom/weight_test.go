package custom_test

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/custom"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

var inf = math.Inf(1)

func one(float64) float64 { return 1 }

func gamma(x float64) *big.Float { return bm.Exp(bm.LogGamma(bm.New(x, 150))) }

// power returns ∫ x^k over [a, b].
func power(k int, a, b float64) *big.Float {
	low, high := exact(1), exact(1)
	for range k + 1 {
		low, high = bm.Times(low, a), bm.Times(high, b)
	}
	return bm.Over(bm.Sub(high, low), float64(k+1))
}

// normalMoments returns those of e^(−(x−m)²/2s²) on the whole line, over √(2π)·s.
func normalMoments(m, s float64) func(k int) *big.Float {
	all := []*big.Float{exact(1), exact(m)}
	return func(k int) *big.Float {
		for i := len(all); i <= k; i++ {
			all = append(all, bm.Add(bm.Times(all[i-1], m), bm.Times(bm.Times(bm.Times(all[i-2], s), s), float64(i-1))))
		}
		return all[k]
	}
}

func density(m, s float64) func(float64) float64 {
	return func(x float64) float64 { return math.Exp(-(x-m)/s*(x-m)/s/2) / (s * math.Sqrt(2*math.Pi)) }
}

type weightCase struct {
	name   string
	weight func(float64) float64
	a, b   float64
	moment func(k int) *big.Float
	option custom.Option
	mostN  int
}

func weightCases(random *rand.Rand) []weightCase {
	c, u := random.Float64(), random.Float64()
	if random.IntN(3) == 0 {
		c = []float64{0.5 + 1e-4*u, 1e-5 * u, 1 - 1e-5*u}[random.IntN(3)] // next to a panel's edge
	}
	low, high, exponent := -3*u, 0.5+2*c, 0.85*u
	sd := math.Pow(10, 16*u-8)
	mean := sd * 300 * c
	near, far := normalMoments(0, 1), normalMoments(60, 0.25)
	indicator := func(x float64) float64 { return max(0, math.Copysign(1, c-x)) }
	return []weightCase{
		{"log", func(x float64) float64 { return -math.Log(x) }, 0, 1, func(k int) *big.Float { return bm.Over(exact(1), float64((k+1)*(k+1))) }, custom.Option{}, 100},
		{"log at 1", func(x float64) float64 { return -math.Log1p(-x) }, 0, 1, func(k int) *big.Float {
			sum := exact(0)
			for j := range k + 1 {
				sum.Add(sum, bm.Over(exact(1), float64(j+1)))
			}
			return bm.Over(sum, float64(k+1))
		}, custom.Option{}, 100},
		{"Maxwell", func(x float64) float64 { return x * x * math.Exp(-x*x) }, 0, inf, func(k int) *big.Float { return bm.Times(gamma(float64(k+3)/2), 0.5) }, custom.Option{}, 100},
		{"truncated normal", func(x float64) float64 { return math.Exp(-x * x / 2) }, low, high, func(k int) *big.Float {
			sum, factor, below, above := exact(0), exact(1), bm.Times(power(k, 0, low), float64(k+1)), bm.Times(power(k, 0, high), float64(k+1))
			for j := 0.0; j < 70; j++ {
				sum.Add(sum, bm.Over(bm.Mul(factor, bm.Sub(above, below)), float64(k+1)+2*j))
				factor, below, above = bm.Over(factor, -2*(j+1)), bm.Times(bm.Times(below, low), low), bm.Times(bm.Times(above, high), high)
			}
			return sum
		}, custom.Option{}, 100},
		{"kink", func(x float64) float64 { return math.Abs(x - c) }, 0, 1, func(k int) *big.Float {
			return bm.Sub(bm.Sub(power(k+1, c, 1), power(k+1, 0, c)), bm.Times(bm.Sub(power(k, c, 1), power(k, 0, c)), c))
		}, custom.Option{}, 100},
		{"step", func(x float64) float64 { return 1 + indicator(x) }, 0, 1, func(k int) *big.Float { return bm.Add(power(k, 0, 1), power(k, 0, c)) }, custom.Option{}, 100},
		{"part of the range", indicator, 0, 1, func(k int) *big.Float { return power(k, 0, c) }, custom.Option{}, 100},
		{"declared step", indicator, 0, inf, func(k int) *big.Float { return power(k, 0, c) }, custom.Breaks(c, 0), 100},
		{"undeclared power", func(x float64) float64 { return math.Pow(x, -exponent) }, 0, 1, func(k int) *big.Float {
			return bm.Quo(exact(1), bm.Plus(exact(-exponent), float64(k+1)))
		}, custom.Option{}, 100},
		{"normal", density(mean, sd), -inf, inf, normalMoments(mean, sd), custom.Option{}, 100},
		{"normal in a wide range", density(u, 1), -1e6, 1e7, normalMoments(u, 1), custom.Option{}, 100},
		{"two peaks", func(x float64) float64 { return density(0, 1)(x) + density(60, 0.25)(x)/128 }, -inf, inf,
			func(k int) *big.Float { return bm.Add(near(k), bm.Over(far(k), 128)) }, custom.Option{}, 100},
		{"Laplace", func(x float64) float64 { return math.Exp(-math.Abs(x)) }, -inf, inf, func(k int) *big.Float { return bm.Times(gamma(float64(k+1)), float64(2-2*(k&1))) }, custom.Option{}, 100},
		{"Inf·0 in the tail", func(x float64) float64 { return math.Exp(x) * math.Exp(-x) * math.Exp(-4*x) }, 0, inf, func(k int) *big.Float {
			return bm.Times(gamma(float64(k+1)), math.Ldexp(1, -2*k-2))
		}, custom.Option{}, 100},
		{"Bose", func(x float64) float64 { return x / (math.Exp(x) - 1) * -math.Expm1(-x) }, 0, inf, func(k int) *big.Float { return gamma(float64(k + 2)) }, custom.Option{}, 100},
		{"Pareto", func(x float64) float64 { return math.Pow(x, -21.5) }, 1, inf, func(k int) *big.Float { return bm.Over(exact(1), 20.5-float64(k)) }, custom.Option{}, 9},
		{"lognormal", func(x float64) float64 { return density(0, 0.5)(math.Log(x)) / x }, 0, inf, func(k int) *big.Float { return bm.Exp(bm.New(float64(k*k)/8, 150)) }, custom.Option{}, 20},
	}
}

func TestSweepMomentsOfWeights(t *testing.T) {
	random := rand.New(rand.NewPCG(23, 1))
	worst := map[string]float64{}
	for round := range testkit.Size(3, 40) {
		for _, c := range weightCases(random) {
			n := c.mostN
			if round > 0 {
				n = int(math.Pow(float64(n), math.Sqrt(random.Float64())))
			}
			x, w, err := custom.FromWeight(n, c.weight, c.a, c.b, c.option)
			if err != nil {
				t.Errorf("%s, n = %d, round %d: %v", c.name, n, round, err)
				continue
			}
			off := momentError(t, x, w, c.moment)
			if worst[c.name] = max(worst[c.name], off); len(x) != n || !(off <= 1e-12) {
				t.Errorf("%s, n = %d, round %d: a moment errs by %v", c.name, n, round, off)
			}
		}
	}
	t.Log(worst)
}

func TestWeightsGiveTheClassicalRules(t *testing.T) {
	random := rand.New(rand.NewPCG(23, 2))
	decay := func(x float64) float64 { return math.Exp(-x) }
	var worstNode, worstWeight float64
	for round := range testkit.Size(3, 30) {
		n, alpha, beta := 100, math.Pow(100, random.Float64())-1.99, 3-3.999*random.Float64()
		if round > 0 {
			n = 1 + random.IntN(100)
		}
		compare := func(r *quad.Rule, _ error) func(x, w []float64, err error) {
			return func(x, w []float64, err error) {
				if err != nil {
					t.Fatal(n, alpha, beta, err)
				}
				wantX, wantW := make([]float64, n), make([]float64, n)
				r.Fill(wantX, wantW)
				node, weight := relativeGap(x, wantX, 0.01), relativeGap(w, wantW, 0)
				if worstNode, worstWeight = max(worstNode, node), max(worstWeight, weight); !(node < 1e-13 && weight < 1e-12) {
					t.Errorf("(%d, %v, %v): nodes differ by %v, and weights by %v", n, alpha, beta, node, weight)
				}
			}
		}
		compare(quad.Jacobi(n, alpha, beta, quad.Interval(2, 5)))(custom.FromWeight(n, one, 2, 5, custom.Exponents(alpha, beta)))
		compare(quad.Laguerre(n, alpha/2))(custom.FromWeight(n, decay, 0, inf, custom.Exponents(0, alpha/2)))
		compare(quad.Hermite(n))(custom.FromWeight(n, func(x float64) float64 { return decay(x * x) }, -inf, inf))
	}
	t.Logf("nodes %.2g, weights %.2g", worstNode, worstWeight)
}

func errorOf(_, _ []float64, err error) error { return err }

func TestErrors(t *testing.T) {
	cauchy := func(x float64) float64 { return 1 / (1 + x*x) }
	student := func(x float64) float64 { return math.Pow(1+x*x/9, -5) }
	noisy := func(x float64) float64 { return float64(float32(math.Exp(x))) }
	for i, c := range []struct {
		err, kind error
		words     string
	}{
		{errorOf(custom.FromWeight(0, one, 0, 1)), quad.ErrInvalid, "1 ≤ n ≤ 200"},
		{errorOf(custom.FromWeight(201, one, 0, 1)), quad.ErrLimit, "1 ≤ n ≤ 200"},
		{errorOf(custom.FromWeight(3, nil, 0, 1)), quad.ErrInvalid, "nil"},
		{errorOf(custom.FromWeight(3, one, 1, math.NaN())), quad.ErrInvalid, "a < b"},
		{errorOf(custom.FromWeight(3, one, 0, inf, custom.Exponents(1, 0))), quad.ErrInvalid, "0 at an infinite limit"},
		{errorOf(custom.FromWeight(3, one, 0, 1, custom.Breaks(2))), quad.ErrInvalid, "break point"},
		{errorOf(custom.FromWeight(3, math.Log, 0, 1)), quad.ErrInvalid, "not negative"},
		{errorOf(custom.FromWeight(3, math.Sin, 0, 3.1416)), quad.ErrInvalid, "not negative"},
		{errorOf(custom.FromWeight(3, math.Sqrt, -1, 1)), quad.ErrNotFinite, "NaN"},
		{errorOf(custom.FromWeight(3, func(float64) float64 { return 0 }, 0, 1)), quad.ErrInvalid, "0 at every sample"},
		{errorOf(custom.FromWeight(3, one, 0, inf)), quad.ErrDivergent, "diverges"},
		{errorOf(custom.FromWeight(1, cauchy, -inf, inf)), quad.ErrDivergent, "degree 1 does not exist"},
		{errorOf(custom.FromWeight(100, cauchy, 0, inf)), quad.ErrDivergent, "every Gauss rule needs it"},
		{errorOf(custom.FromWeight(5, student, -inf, inf)), quad.ErrDivergent, "want n ≤ 4"},
		{errorOf(custom.FromWeight(200, func(x float64) float64 { return math.Exp(-x) }, 0, inf)), quad.ErrTolerance, "underflow"},
		{errorOf(custom.FromWeight(5, func(x float64) float64 { return 1 / math.Sqrt(1-x*x) }, -1, 1)), quad.ErrTolerance, "Exponents"},
		{errorOf(custom.FromWeight(5, density(1e9, 1), 1e9-50, 1e9+50)), quad.ErrTolerance, "shift x"},
		{errorOf(custom.FromWeight(5, noisy, 0, 1)), quad.ErrTolerance, "noisy"},
		{errorOf(custom.FromPoints(3, []float64{1, 2, 2, 5}, []float64{1, 1, 1, 0})), quad.ErrInvalid, "only 2 distinct"},
		{errorOf(custom.FromPoints(1, []float64{1, 2}, []float64{1, -1})), quad.ErrInvalid, "masses[1]"},
		{errorOf(custom.FromPoints(1, []float64{1, inf}, nil)), quad.ErrInvalid, "points[1]"},
		{errorOf(custom.FromPoints(1, []float64{1, 2}, []float64{1})), quad.ErrInvalid, "len(masses)"},
		{errorOf(custom.FromPoints(1, []float64{1, 2}, []float64{1e308, 1e308})), quad.ErrOverflow, "overflows"},
		{errorOf(custom.FromRecurrence(nil, nil)), quad.ErrInvalid, "len(a) is 0"},
		{errorOf(custom.FromRecurrence([]float64{0, 0}, []float64{1})), quad.ErrInvalid, "b[0]"},
		{errorOf(custom.FromRecurrence([]float64{0, 0}, []float64{0, 1})), quad.ErrInvalid, "b[0] is 0"},
		{errorOf(custom.FromRecurrence([]float64{math.NaN()}, []float64{1})), quad.ErrInvalid, "a[0]"},
		{errorOf(custom.FromRecurrence([]float64{1, 1}, []float64{1, 1e-40})), quad.ErrTolerance, "too close"},
	} {
		if !errors.Is(c.err, c.kind) || !strings.HasPrefix(c.err.Error(), "custom: ") || !strings.Contains(c.err.Error(), c.words) {
			t.Errorf("case %d: got %v, want %v with %q", i, c.err, c.kind, c.words)
		}
	}
}
