package quad_test

import (
	"errors"
	"fmt"
	"math"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func truncated(f function, from, to float64) function {
	return func(x float64) float64 {
		if x > from && x < to {
			return f(x)
		}
		return 0
	}
}

// requireRightOrRefused accepts an error. A want of +Inf needs one.
func requireRightOrRefused(t *testing.T, name any, f function, want float64, points ...float64) (refused bool) {
	t.Helper()
	e, err := quad.Adaptive{}.IntegratePieces(f, points...)
	if err == nil && !(testkit.Within(e.Value-want, max(e.Error, 2e-10*e.Value)) && e.Error < 4e-6*e.Value) {
		t.Errorf("%v on %v: got %+v; want %v or an error", name, points, e, want)
	}
	return err != nil
}

func TestIntegralsInSIUnits(t *testing.T) {
	const kT, m, mu = 1.380649e-23 * 300, 9.1093837015e-31, 5.5 * 1.602176634e-19
	q, inf := quad.Adaptive{}, infinity
	maxwell := func(p float64) float64 { return math.Exp(-p*p/(2*m*kT)) / math.Sqrt(2*math.Pi*m*kT) }
	requireIntegral(t, "Maxwell", q, maxwell, 1, -inf, inf)
	requireIntegral(t, "Maxwell", q, maxwell, 1, -inf, 0, inf)
	for name, fermi := range map[string]function{
		"cosh": func(e float64) float64 { return 1 / (4 * kT * math.Pow(math.Cosh((e-mu)/(2*kT)), 2)) },
		"exp":  func(e float64) float64 { return math.Exp((e-mu)/kT) / math.Pow(1+math.Exp((e-mu)/kT), 2) / kT },
	} {
		requireIntegral(t, name, q, fermi, 1, 0, mu, inf)
		requireIntegral(t, name, q, fermi, 1, 0, inf)
	}
}

func TestSweepPeaksAndStepsInAnyUnits(t *testing.T) {
	d, inf := newDraw(*sweepSeed+33), infinity
	shapes := map[string]function{ // each is even, with the integral 1
		"normal":   normalDensity(0, 1),
		"Laplace":  func(u float64) float64 { return math.Exp(-math.Abs(u)) / 2 },
		"Cauchy":   func(u float64) float64 { return 1 / math.Pi / (1 + u*u) },
		"logistic": func(u float64) float64 { return math.Exp(u) / math.Pow(1+math.Exp(u), 2) },
		"box":      truncated(func(float64) float64 { return 0.5 }, -1, 1),
		"ramp":     truncated(func(u float64) float64 { return math.Abs(u) / 25 }, -5, 5),
		"speeds":   func(u float64) float64 { return u * u * normalDensity(0, 1)(u) },
	}
	for i := range 10 * *sweepRules {
		q := [...]quad.Adaptive{{}, {RelTol: 1e-10, AbsTol: 1e-12}, {RelTol: 1e-5}}[i%3]
		scale := d.logBetween(1e-100, 1e100)
		at, far := scale*d.between(-300, 300), d.logBetween(max(1e12*scale, 1e-20), 1e120)
		for kind, shape := range shapes {
			name := fmt.Sprint(kind, " ", scale)
			f := func(x float64) float64 { return shape(x/scale) / scale }
			moved := func(x float64) float64 { return f(x - at) }
			requireIntegral(t, name, q, f, 1, -inf, inf)
			requireIntegral(t, name, q, f, 1, -inf, 0, inf)
			requireIntegral(t, name, q, f, 1, -inf, at, inf)
			requireIntegral(t, name, q, f, 0.5, 0, inf)
			requireIntegral(t, name, q, moved, 1, -inf, at, inf)
			requireIntegral(t, name, q, moved, 0.5, -inf, at)
			if kind == "Cauchy" {
				continue
			}
			requireIntegral(t, name, q, f, 1, -far, 2*far)
			requireIntegral(t, name, q, moved, 1, -far, at, far)
			if kind == "ramp" || kind == "speeds" || kind == "logistic" { // which have no top there, or hide the rest in NaN
				continue
			}
			sloped := func(x float64) float64 { return f(x) + (1+x/far)/far }
			requireIntegral(t, name+" on a slope", q, sloped, 5.5, -far, 2*far)
			requireIntegral(t, name+" on a slope", q, sloped, 2, 0, far)
			requireIntegral(t, name+" and a bell", q, func(x float64) float64 { return f(x) + shapes["normal"](x) }, 2, -inf, inf)
		}
		hiding := func(x float64) float64 { return shapes["logistic"](x/scale)/scale + 1/far }
		requireRightOrRefused(t, scale, hiding, 1.5, 0, far)
		requireIntegral(t, fmt.Sprint("far peak ", scale), q, normalDensity(at, scale), 1, -inf, inf)
	}
}

// A cut that the search makes in passing sees the foot of the peak.
func TestAPeakAtABreakPointBesideZero(t *testing.T) {
	const scale, far = 3.733138503931269e-26, 1.1967533278859752e-08
	const at = -1.0311317538495579e-23
	requireIntegral(t, "moved", quad.Adaptive{RelTol: 1e-10, AbsTol: 1e-12}, normalDensity(at, scale), 1, -far, at, far)
}

func TestAbsTolDoesNotEndTheClimbToAFarPeak(t *testing.T) {
	q := quad.Adaptive{RelTol: 1e-10, AbsTol: 1e-12}
	requireIntegral(t, "normal", q, normalDensity(-6.929537970157418e+87, 3.08838383342181e+86), 1, -infinity, infinity)
}

func TestASubnormalSampleDoesNotEndTheSearch(t *testing.T) {
	f := normalDensity(6.8284085684451664e+13, 1.0200076872618175e+11)
	requireIntegral(t, "normal", quad.Adaptive{}, f, 1, -infinity, 2.6385021965304598e+17)
}

func TestAStepNearWhereAPowerOverflowsIsAStep(t *testing.T) {
	const end = 8.455585662189312e-89 // within a thousandth of where x^−3.5 overflows
	requireIntegral(t, "box", quad.Adaptive{}, truncated(func(float64) float64 { return 1 / end }, 0, end), 1, 0, infinity)
}

func TestADropByOverflowIsNoStep(t *testing.T) {
	inf, refused, count := infinity, 0, 0
	for _, scale := range []float64{1, 3e-21, 7e40} {
		for a := 1.0; a < 160; a = math.Ceil(1.3 * a) {
			for _, b := range []float64{-0.5, 0, 0.01, 0.1, 0.5, 1, 1.5, 2.5, 4} {
				want := inf
				if b > 0 {
					logA, _ := math.Lgamma(a)
					logSum, _ := math.Lgamma(a + b)
					want = math.Exp(logA-logSum) * math.Gamma(b)
				}
				for name, shape := range map[string]function{
					"quotient": func(u float64) float64 { return math.Pow(u, a-1) / math.Pow(1+u, a+b) },
					"product":  func(u float64) float64 { return math.Pow(u, a-1) * math.Pow(1+u, -a-b) },
					"mirrored": func(u float64) float64 { return math.Pow(u, -a-1) / math.Pow(1+1/u, a+b) },
				} {
					count++
					f := func(x float64) float64 { return shape(x/scale) / scale }
					if requireRightOrRefused(t, fmt.Sprint(name, a, b, scale), f, want, 0, inf) {
						refused++
					}
				}
			}
		}
	}
	t.Log(refused, "of", count, "are refused")
	requireRightOrRefused(t, "no NaN", func(x float64) float64 { return math.Pow(1+math.Pow(x, 50), -0.02) }, inf, 0, inf)
	if !requireRightOrRefused(t, "finite", func(x float64) float64 { return math.Pow(x, 49) / math.Pow(1+x, 50.5) }, inf, 0, 1.5e6) {
		t.Error("a finite range hides the overflow")
	}
}

func TestATrueStepIsOne(t *testing.T) {
	d, inf := newDraw(*sweepSeed+34), infinity
	for i := range 30 * *sweepRules {
		end := [...]float64{d.logBetween(2, 1e12), math.Pow(10, float64(1+i%100)), math.Exp2(float64(1 + i%33))}[i%3]
		p := d.between(1.01, 3)
		pareto := truncated(func(x float64) float64 { return math.Pow(x, -p) }, 0, end)
		requireIntegral(t, fmt.Sprint("Pareto ", p, end), quad.Adaptive{}, pareto, (1-math.Pow(end, 1-p))/(p-1), 1, inf)
		requireIntegral(t, fmt.Sprint("ramp ", end), quad.Adaptive{}, truncated(math.Abs, 0, end), end*end/2, 0, inf)
	}
	power := truncated(func(x float64) float64 { return math.Pow(x, -0.9) }, 1e-20, 1)
	requireIntegral(t, "a power with a floor", quad.Adaptive{}, power, 9.9, 0, 1)
}

func TestEqualSamplesLeadToASearch(t *testing.T) {
	for _, scale := range []float64{1, 1e-30, 1e30} {
		for _, height := range []float64{1, -1, 1e-3} {
			box := truncated(func(float64) float64 { return height }, 0.3*scale, 0.35*scale)
			f := func(x float64) float64 { return (1 + box(x) + box(x-0.01*scale)) / scale }
			requireIntegral(t, height, quad.Adaptive{}, f, 1+0.1*height, 0, scale)
			requireIntegral(t, height, quad.Adaptive{}, f, 1+0.1*height, 0, 0.9*scale, scale)
		}
	}
}

func TestZerosOnAnInfiniteRangeAreNoResult(t *testing.T) {
	requireRightOrRefused(t, "far peak", normalDensity(10000, 1), 1, -infinity, infinity)
	if e, err := (quad.Adaptive{}).Integrate(func(float64) float64 { return 0 }, 0, infinity); !errors.Is(err, quad.ErrTolerance) || e.Value != 0 {
		t.Errorf("got %+v, %v", e, err)
	}
	for _, unit := range []complex128{1, 1i} {
		f := func(x float64) complex128 { return unit * complex(normalDensity(500, 1)(x), 0) }
		if z, err := (quad.Adaptive{}).IntegrateComplex(f, 0, infinity); err != nil || !(math.Abs(real(z.Value/unit)-1) < 1e-10) {
			t.Errorf("a part that is 0 gives %+v, %v", z, err)
		}
	}
}

func TestAPowerIsNotFollowedPastTheLimit(t *testing.T) {
	for _, p := range []float64{-0.9, -0.5, -0.2} {
		for ulps := 1.0; ulps < 1e6; ulps = math.Ceil(1.4 * ulps) {
			gap := ulps * 0x1p-53
			want := (1 - math.Pow(gap, p+1)) / (p + 1)
			requireRightOrRefused(t, p, func(x float64) float64 { return math.Pow(1-x, p) }, want, 0, 1-gap)
			requireRightOrRefused(t, p, func(x float64) float64 { return math.Pow(1+x, p) }, want, gap-1, 0)
		}
	}
}

func TestAVectorKeepsItsValuesWithinBounds(t *testing.T) {
	const n = 1 << 14
	e, err := quad.Adaptive{}.IntegrateVector(func(x float64, values []float64) { values[0], values[n-1] = math.Sin(1/x), x }, n, 0, 1)
	if !errors.Is(err, quad.ErrLimit) || e.Evaluations*n > 1<<26 {
		t.Errorf("got %v after %d calls", err, e.Evaluations)
	}
}
