package quad_test

import (
	"errors"
	"fmt"
	"math"
	"math/cmplx"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

type function = func(float64) float64

var infinity = math.Inf(1)

func normalDensity(mean, sd float64) function {
	return func(x float64) float64 { return math.Exp(-(x-mean)/sd*((x-mean)/sd)/2) / (sd * math.Sqrt(2*math.Pi)) }
}

// requireIntegral wants success, an honest error, and one near the tolerance.
func requireIntegral(t *testing.T, name any, q quad.Adaptive, f function, want float64, points ...float64) {
	t.Helper()
	e, err := q.IntegratePieces(f, points...)
	lax := max(q.AbsTol, max(q.RelTol, 1e-8)*math.Abs(want)*1.01)
	if off := math.Abs(e.Value-want) - 0x1p-49*math.Abs(want); err != nil || !(off <= e.Error) || e.Error > lax {
		t.Errorf("%v on %v with %+v: got %+v, %v; want %v", name, points, q, e, err, want)
	}
}

func TestAdaptiveSolvesWhatPeopleType(t *testing.T) {
	inf, standard := infinity, normalDensity(0, 1)
	for name, c := range map[string]struct {
		q      quad.Adaptive
		f      function
		want   float64
		points []float64
	}{
		"far peak":       {quad.Adaptive{}, normalDensity(322, 5), 1, []float64{-inf, inf}},
		"far peak, half": {quad.Adaptive{}, normalDensity(209, 1), 1, []float64{0, inf}},
		"finite range":   {quad.Adaptive{}, normalDensity(400, 1), 1, []float64{0, 1e4}},
		"AbsTol":         {quad.Adaptive{RelTol: 1e-10, AbsTol: 1e-12}, normalDensity(116, 3.81), 1, []float64{0, inf}},
		"AbsTol, line":   {quad.Adaptive{RelTol: 1e-10, AbsTol: 1e-12}, normalDensity(40, 1), 1, []float64{-inf, inf}},
		"AbsTol, power":  {quad.Adaptive{AbsTol: 1e-8}, func(x float64) float64 { return 1 / (x * x * x) }, 0.499999999999995, []float64{1, 1e7}},
		"far limit":      {quad.Adaptive{}, standard, 1, []float64{-inf, 1e5}},
		"huge range":     {quad.Adaptive{}, func(x float64) float64 { return math.Exp(-math.Abs(x)) / 2 }, 1, []float64{-1e8, 2e8}},
		"vast range":     {quad.Adaptive{}, standard, 1, []float64{-1e300, 3e299}},
		"on a plateau":   {quad.Adaptive{}, func(x float64) float64 { return 1e-4 + standard(x) }, 4, []float64{-1e4, 2e4}},
		"mixture":        {quad.Adaptive{}, func(x float64) float64 { return standard(x) + normalDensity(700, 1)(x) }, 2, []float64{-inf, inf}},
		"slow tail":      {quad.Adaptive{}, func(x float64) float64 { return math.Pow(1+x*x, -0.505) }, 100.69144417484807, []float64{0, inf}},
		"slow end":       {quad.Adaptive{RelTol: 1e-3}, func(x float64) float64 { return math.Pow(x, -0.99) }, 1 / (1 - 0.99), []float64{0, 1}},
		"largest":        {quad.Adaptive{RelTol: 1e-6}, math.Exp, 8.218407461554972e307, []float64{0, 709}},
		"layer":          {quad.Adaptive{}, func(x float64) float64 { return 1 + 1e4*math.Exp(-1e4*x) }, 2, []float64{0, 1}},
		"step by a limit": {quad.Adaptive{}, func(x float64) float64 { return math.Exp(x * (1.5 + math.Copysign(0.5, x-1))) },
			math.E - math.Exp(0.997) + (math.Exp(4)-math.Exp(2))/2, []float64{0.997, 2}},
		"arcsine":        {quad.Adaptive{}, func(x float64) float64 { return 1 / math.Sqrt(1-x*x) }, math.Pi, []float64{-1, 1}},
		"root of tan":    {quad.Adaptive{}, func(x float64) float64 { return math.Sqrt(math.Tan(x)) }, math.Pi / math.Sqrt2, []float64{0, math.Pi / 2}},
		"power and log":  {quad.Adaptive{}, func(x float64) float64 { return math.Log(1-x) / math.Sqrt(1-x) }, -4, []float64{0, 1}},
		"almost a power": {quad.Adaptive{}, func(x float64) float64 { return 1 / math.Sqrt(x+1e-16) }, 2 - 2e-8, []float64{0, 1}},
		"Inf·0":          {quad.Adaptive{}, func(x float64) float64 { return math.Exp(x) * standard(x) }, math.SqrtE, []float64{-inf, inf}},
		"logistic":       {quad.Adaptive{}, func(x float64) float64 { return math.Exp(x) / math.Pow(1+math.Exp(x), 2) }, 1, []float64{-inf, inf}},
		"Einstein": {quad.Adaptive{}, func(x float64) float64 { return math.Exp(1/x) / math.Pow(math.Expm1(1/x), 2) / math.Pow(x, 6) },
			4 * math.Pow(math.Pi, 4) / 15, []float64{0, inf}},
		"0/0":            {quad.Adaptive{}, func(x float64) float64 { return math.Sin(x) / x }, 1.892166140734366, []float64{-1, 1}},
		"0/0 far out":    {quad.Adaptive{}, func(x float64) float64 { return math.Sin(x-20) / (x - 20) }, 1.892166140734366, []float64{19, 21}},
		"0/0 at 1":       {quad.Adaptive{}, func(x float64) float64 { return math.Log(x) / (x*x - 1) }, math.Pi * math.Pi / 4, []float64{0, inf}},
		"pole at 0":      {quad.Adaptive{}, func(x float64) float64 { return 1 / math.Sqrt(math.Abs(x)) }, 4, []float64{-1, 1}},
		"noisy Bose":     {quad.Adaptive{}, func(x float64) float64 { return x / (math.Exp(x) - 1) }, math.Pi * math.Pi / 6, []float64{0, inf}},
		"noisy cosine":   {quad.Adaptive{}, func(x float64) float64 { return (1 - math.Cos(x)) / (x * x) }, 2 * 0.48638537623532274, []float64{-1, 1}},
		"uniform":        {quad.Adaptive{}, func(x float64) float64 { return 0.5 + math.Copysign(0.5, 30-x) }, 30, []float64{0, inf}},
		"zero":           {quad.Adaptive{AbsTol: 1e-30}, func(float64) float64 { return 0 }, 0, []float64{-inf, inf}},
		"pieces":         {quad.Adaptive{}, func(x float64) float64 { return 1 / math.Sqrt(math.Abs(x-0.25)) }, 1 + math.Sqrt(3), []float64{0, 0.25, 0.25, 1}},
		"descending":     {quad.Adaptive{Beta: 1}, math.Floor, -2.5, []float64{3, 2, 1, 0}},
		"needle at 0":    {quad.Adaptive{}, normalDensity(0, 1e-290), 1, []float64{-1, 3}},
		"vast, weighted": {quad.Adaptive{Beta: 2}, func(x float64) float64 { return math.Exp(-x) }, 2, []float64{0, 1e200}},
		"named peak":     {quad.Adaptive{}, func(x float64) float64 { return standard(x) + normalDensity(1e6, 1)(x) }, 2, []float64{-inf, 1e6, inf}},
	} {
		requireIntegral(t, name, c.q, c.f, c.want, c.points...)
	}
}

func TestAdaptiveRefusesWhatHasNoIntegral(t *testing.T) {
	inf := infinity
	for name, c := range map[string]struct {
		f    function
		a, b float64
	}{
		"x·x overflows":   {func(x float64) float64 { return x / (1 + x*x) }, 0, inf},
		"Cauchy's mean":   {func(x float64) float64 { return x / (1 + x*x) }, -inf, inf},
		"x⁴ overflows":    {func(x float64) float64 { return x * x * x / (1 + x*x*x*x) }, 0, inf},
		"eˣ overflows":    {func(x float64) float64 { return 1 / math.Log(1+math.Exp(x)) }, 0, inf},
		"x":               {func(x float64) float64 { return x }, 0, inf},
		"tiny 1/x":        {func(x float64) float64 { return 1e-20 / x }, 0, 1},
		"1/(x ln x)":      {func(x float64) float64 { return 1 / (x * math.Log(x)) }, 2, inf},
		"pole":            {func(x float64) float64 { return 1 / x }, -1, 1},
		"inner pole":      {func(x float64) float64 { return 1 / math.Abs(x-1.0/3) }, 0, 1},
		"odd inner pole":  {func(x float64) float64 { return 1 / (x - 0.3) }, 0, 1},
		"pole in sliver":  {func(x float64) float64 { return 1 / math.Sqrt(1-math.Cos(x)) }, 0, 1},
		"Bose's pole":     {func(x float64) float64 { return 1 / (math.Exp(x) - 1) }, 0, 1},
		"essential":       {func(x float64) float64 { return math.Exp(1e-6 / x) }, 0, 1},
		"tangent":         {math.Tan, 0, math.Pi / 2},
		"outside":         {func(x float64) float64 { return math.Sqrt(1 - x*x) }, 0, inf},
		"outside, far":    {func(x float64) float64 { return math.Sqrt(1e4 - x*x) }, 0, 200},
		"NaN by a limit":  {func(x float64) float64 { return 1 + math.Sqrt(x-1e-4) }, 0, 1},
		"tail still live": {func(x float64) float64 { return math.Cosh(x) * math.Exp(-1.001*x) }, 0, inf},
	} {
		for _, q := range []quad.Adaptive{{}, {RelTol: 1e-8}, {RelTol: 1e-5, AbsTol: 1e-8}} {
			if e, err := q.Integrate(c.f, c.a, c.b); err == nil || math.IsNaN(e.Value) || math.IsNaN(e.Error) {
				t.Errorf("%s with %+v: got %+v, %v", name, q, e, err)
			}
		}
	}
}

func TestSweepScalesAndSingularities(t *testing.T) {
	d, inf := newDraw(*sweepSeed+31), infinity
	for i := range 100 * *sweepRules {
		q := [...]quad.Adaptive{{}, {RelTol: 1e-10, AbsTol: 1e-12}, {AbsTol: 1e-6}, {RelTol: 1e-4}}[i&3]
		scale := d.logBetween(1e-12, 1e12)
		mean := scale * [...]float64{d.between(-1000, 1000), d.logBetween(0.1, 1000), d.between(-5, 5)}[i%3]
		name, f := fmt.Sprint("normal ", mean, scale), normalDensity(mean, scale)
		requireIntegral(t, name, q, f, 1, -inf, inf)
		if mean > -5*scale {
			requireIntegral(t, name, q, f, math.Erfc(-mean/scale/math.Sqrt2)/2, 0, inf)
		}
		requireIntegral(t, name, q, f, 1, -inf, mean+scale*d.logBetween(10, 1e9))
		requireIntegral(t, fmt.Sprint("decay ", scale), q, func(x float64) float64 { return math.Exp(-x/scale) / scale }, 1, 0, inf)
		requireIntegral(t, fmt.Sprint("Cauchy ", scale), q, func(x float64) float64 { return scale / (scale*scale + x*x) }, math.Pi, -inf, inf)
		requireIntegral(t, fmt.Sprint("peak at 0 ", scale), q, normalDensity(0, scale), 1, -scale*d.logBetween(10, 1e20), scale*d.logBetween(10, 1e20))

		layer := d.logBetween(1e-12, 1e-2)
		requireIntegral(t, fmt.Sprint("layer ", layer), q, func(x float64) float64 { return 1 + math.Exp(-x/layer)/layer }, 2, 0, 1)
		requireIntegral(t, fmt.Sprint("kink ", layer), q, func(x float64) float64 { return math.Abs(x - layer) }, 0.5-layer+layer*layer, 0, 1)

		p, r, a := d.between(-0.9, 0.5), d.between(-0.9, 0.5), [...]float64{0, 1, -3.7, 100}[i/4&3]
		width := (a + d.between(0.5, 3)) - a
		name = fmt.Sprint("powers ", p, r)
		beta := math.Gamma(p+1) * math.Gamma(r+1) / math.Gamma(p+r+2) * math.Pow(width, p+r+1)
		requireIntegral(t, name, q, func(x float64) float64 { return math.Pow(x-a, p) * math.Pow(a+width-x, r) }, beta, a, a+width)
		requireIntegral(t, name, q, func(x float64) float64 { return 1 + math.Pow(x-a, p) }, width+math.Pow(width, p+1)/(p+1), a, a+width)
		requireIntegral(t, name, q, func(x float64) float64 { return math.Pow(x-a, p) * math.Exp(a-x) }, math.Gamma(p+1), a, inf)
		requireIntegral(t, name, q, func(x float64) float64 { return math.Pow(1+x, -2-p) }, 1/(1+p), 0, inf)
		requireIntegral(t, fmt.Sprint(name, " ", layer), q, func(x float64) float64 { return math.Pow(x+layer*layer, p) },
			(math.Pow(1+layer*layer, p+1)-math.Pow(layer*layer, p+1))/(p+1), 0, 1)
	}
}

func TestComplexAndVectorIntegrands(t *testing.T) {
	q := quad.Adaptive{RelTol: 1e-10}
	z, err := q.IntegrateComplex(func(x float64) complex128 { return cmplx.Exp(complex(-x*x, 2*x)) }, infinity, -infinity)
	if err != nil || cmplx.Abs(z.Value+math.SqrtPi/math.E) > z.Error || z.Error > 1e-10*cmplx.Abs(z.Value) {
		t.Errorf("got %+v, %v", z, err)
	}
	calls := 0
	moments := func(x float64, values []float64) {
		calls++
		for k := range values {
			values[k] = math.Pow(x, float64(k)) * normalDensity(0, 1)(x)
		}
		values[1] = normalDensity(5e7, 1e5)(x)
	}
	v, err := q.IntegrateVector(moments, 7, -infinity, infinity)
	for k, want := range []float64{1, 1, 1, 0, 3, 0, 15} {
		if err != nil || !testkit.Within(v.Values[k]-want, v.Errors[k]) || v.Errors[k] > 15e-10 || calls != v.Evaluations {
			t.Errorf("component %d: got %+v, %v in %d calls", k, v, err, calls)
		}
	}
	_, err = q.IntegrateVector(func(x float64, values []float64) { values[0], values[1] = x, 1/x }, 2, 0, 1)
	if !errors.Is(err, quad.ErrDivergent) {
		t.Errorf("a divergent component gives %v", err)
	}
	for _, points := range [][]float64{nil, {1}, {0, 2, 1}, {0, 1, 0}, {0, math.NaN(), 1}} {
		if _, err := q.IntegratePieces(one, points...); !errors.Is(err, quad.ErrInvalid) {
			t.Errorf("the points %v give %v", points, err)
		}
	}
}

func BenchmarkAdaptive(b *testing.B) {
	for name, f := range map[string]function{
		"smooth": func(x float64) float64 { return 1 / (3 + x) },
		"peak":   func(x float64) float64 { return 1 / (1e-6 + (x-0.3)*(x-0.3)) },
	} {
		for _, q := range []quad.Adaptive{{}, {Alpha: 0.3, Beta: -0.4}} {
			b.Run(fmt.Sprint(name, "/", q.Alpha), func(b *testing.B) {
				calls := 0
				for b.Loop() {
					e, _ := q.Integrate(f, 0, 1)
					calls += e.Evaluations
				}
				b.ReportMetric(float64(b.Elapsed())/float64(calls), "ns/call")
			})
		}
	}
}

func TestAdaptiveCopesWithCancellationAndInnerPowers(t *testing.T) {
	for _, q := range []quad.Adaptive{{}, {RelTol: 1e-8}} {
		requireIntegral(t, "ln(1 − cos x)", q, func(x float64) float64 { return math.Log(1 - math.Cos(x)) }, -math.Pi*math.Ln2, 0, math.Pi)
		requireIntegral(t, "pendulum", q, func(x float64) float64 { return 1 / math.Sqrt(math.Cos(x)-math.Cos(0.1)) }, pendulum(0.1), 0, 0.1)
		requireIntegral(t, "Bose", q, func(x float64) float64 { return math.Sqrt(x) / (math.Exp(x) - 1) }, 2.315157373394117, 0, infinity)
		requireIntegral(t, "x²/(1 − cos x)", q, func(x float64) float64 { return x * x / (1 - math.Cos(x)) }, 4*math.Pi*math.Ln2, 0, math.Pi)
		requireIntegral(t, "1/√|sin x|", q, func(x float64) float64 { return 1 / math.Sqrt(math.Abs(math.Sin(x))) }, 5*5.244115108584239, 0, 5*math.Pi)
	}
	d := newDraw(*sweepSeed + 32)
	for range 20 * *sweepRules {
		angle, c, p := d.between(0.05, 3), d.between(0.01, 0.99), d.between(-0.9, -0.05)
		f := func(x float64) float64 { return 1 / math.Sqrt(math.Cos(x)-math.Cos(angle)) }
		requireIntegral(t, fmt.Sprint("pendulum ", angle), quad.Adaptive{}, f, pendulum(angle), 0, angle)
		f = func(x float64) float64 { return math.Pow(math.Abs(x-c), p) }
		want := (math.Pow(c, p+1) + math.Pow(1-c, p+1)) / (p + 1)
		requireIntegral(t, fmt.Sprint("inner power ", c, p), quad.Adaptive{RelTol: 1e-9}, f, want, 0, 1)
	}
	e, err := quad.Adaptive{Beta: -0.95}.Integrate(func(x float64) float64 { return math.Pow(-math.Log(x), 3) }, 0, 1)
	if err != nil || !testkit.Within(e.Value/960000-1, 1e-10) {
		t.Errorf("a cubed logarithm gives %+v, %v", e, err)
	}
}

// pendulum returns √2·K(sin(angle/2)), by the arithmetic-geometric mean.
func pendulum(angle float64) float64 {
	a, b := 1.0, math.Cos(angle/2)
	for range 9 {
		a, b = (a+b)/2, math.Sqrt(a*b)
	}
	return math.Pi / math.Sqrt2 / a
}

func TestAFailureKeepsEveryComponent(t *testing.T) {
	f := func(x float64) complex128 { return (1 + 2i) * complex(1/math.Sqrt(math.Abs(x-1.0/3)), 0) }
	for _, q := range []quad.Adaptive{{RelTol: 1e-17}, {MaxEvaluations: 400}} {
		z, err := q.IntegrateComplex(f, 0, 1)
		if off := cmplx.Abs(z.Value - (1+2i)*2.787693700234704); err == nil || off > 0.1 {
			t.Errorf("%+v: got %+v, %v", q, z, err)
		}
	}
}

// At these powers the entries of Wynn's table agree far better than the rings' noise warrants.
func TestChanceAgreementIsNotTakenForAccuracy(t *testing.T) {
	for _, p := range []float64{-0.8990796218816866, -0.9676964328991413, -0.9830205983584361} {
		requireIntegral(t, p, quad.Adaptive{}, func(x float64) float64 { return math.Pow(1+x, -2-p) }, 1/(1+p), 0, infinity)
	}
}
