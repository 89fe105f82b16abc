package quad_test

import (
	"cmp"
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit/integrands"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// checkEstimate allows for the rounding of want.
func checkEstimate(t *testing.T, name any, q quad.Adaptive, e quad.Estimate, err error, want float64) {
	t.Helper()
	if off := math.Abs(e.Value-want) - 0x1p-50*math.Abs(want); err != nil || !(off <= e.Error) || e.Error > max(q.AbsTol, q.RelTol*math.Abs(e.Value)) {
		t.Errorf("%v with %+v: got %+v, %v; want %v", name, q, e, err, want)
	}
}

func TestAdaptiveCallsNoMoreOftenThanQAWS(t *testing.T) {
	calls, theirs := map[string]int{}, map[string]int{}
	for _, row := range testkit.Read(t, "../testdata/integrals.tsv") {
		p := integrands.Problem{Family: row["family"], P: row.Float("p"), Q: row.Float("q"), Alpha: row.Float("alpha"), Beta: row.Float("beta")}
		if got := p.Integral(); !testkit.Within(got/row.Float("value")-1, 0x1p-50) {
			t.Errorf("%v: the sweep's own value is %v", row, got)
		}
		q := quad.Adaptive{Alpha: p.Alpha, Beta: p.Beta, RelTol: 1e-10}
		e, err := q.Integrate(p.F, 0, 1)
		checkEstimate(t, p, q, e, err, row.Float("value"))
		calls[p.Family], theirs[p.Family] = calls[p.Family]+e.Evaluations, theirs[p.Family]+row.Int("qaws_calls")
	}
	spared := 0
	for _, family := range integrands.Families {
		t.Logf("%s: %d calls, and QAWS %d", family, calls[family], theirs[family])
		spared += theirs[family] - calls[family]
	}
	if spared < 0 {
		t.Errorf("%d calls more than QAWS", -spared)
	}
}

func TestSweepAdaptive(t *testing.T) {
	d := newDraw(*sweepSeed + 30)
	for _, family := range append(integrands.Families, "step") {
		worst := 0.0
		for i := range 20 * *sweepRules {
			p := integrands.Draw(family, d.Rand)
			q := quad.Adaptive{Alpha: p.Alpha, Beta: p.Beta, RelTol: [...]float64{1e-10, d.logBetween(1e-11, 1e-4)}[i&1]}
			if i%4 == 0 { // just beyond the outermost nodes of two panels
				p.Alpha, p.Beta, q.Alpha, q.Beta, p.P = 0, 0, 0, 0, 0.5+d.between(-1, 1)*d.logBetween(1e-9, 2e-3)
			}
			e, err := q.Integrate(p.F, 0, 1)
			want := p.Integral()
			checkEstimate(t, p, q, e, err, want)
			worst = max(worst, (math.Abs(e.Value-want)-0x1p-50*want)/e.Error)
		}
		t.Logf("%s: %d integrals, whose error is at most %.2g of the estimate", family, 20**sweepRules, worst)
	}
}

func TestAdaptiveLimitsAndSingularities(t *testing.T) {
	inf := math.Inf(1)
	decay, bell := func(x float64) float64 { return math.Exp(-math.Abs(x)) }, func(x float64) float64 { return math.Exp(-x * x) }
	for name, c := range map[string]struct {
		alpha, beta float64
		f           func(float64) float64
		a, b, want  float64
	}{
		"reversed":           {1, 0, func(x float64) float64 { return x }, 3, 0, -9},
		"empty":              {-0.5, 0, math.Log, 0, 0, 0},
		"half-line":          {0, -0.5, decay, 0, inf, math.SqrtPi},
		"left half-line":     {1.5, 0, decay, -inf, 0, 0.75 * math.SqrtPi},
		"from infinity":      {2, 0, decay, inf, 0, -2},
		"large power":        {0, 150, decay, 0, inf, math.Gamma(151)},
		"line":               {0, 0, bell, -inf, inf, math.SqrtPi},
		"far from the limit": {0, 0, bell, -100, inf, math.SqrtPi},
		"close to the limit": {0, 0, func(x float64) float64 { return math.Exp(-1e7 * x) }, 0, inf, 1e-7},
		"one sighting":       {0, 0, func(x float64) float64 { return bell(2000 * (x - 0.645)) }, 0, 1, math.SqrtPi / 2000},
		"nothing":            {0, 0, func(float64) float64 { return 0 }, -1, 1, 0},
		"slow tail":          {0, 0, func(x float64) float64 { return math.Pow(x, -1.5) }, 4, inf, 1},
		"logarithm":          {0, 0, math.Log, 0, 1, -1},
		"undeclared root":    {0, 0, func(x float64) float64 { return math.Pow(x, -0.8) }, 0, 1, 5},
		"far from 0":         {0.5, 0.5, one, 1.7e9, 1.7e9 + 2, math.Pi / 2},
		"narrow weight":      {1e4, 1e4, math.Abs, -1, 1, 1 / (1e4 + 1)},
		"huge":               {0, 0, func(x float64) float64 { return 1e308 * math.Abs(x-0.25) }, 0, 1, 0.3125e308},
		"next to −1":         {0, -1 + 0x1p-40, func(x float64) float64 { return math.Abs(x - 0.5) }, 0, 1, 0x1p39 - math.Ln2},
	} {
		q := quad.Adaptive{Alpha: c.alpha, Beta: c.beta, RelTol: 1e-10}
		e, err := q.Integrate(func(x float64) float64 {
			if !(x > min(c.a, c.b) && x < max(c.a, c.b)) {
				t.Errorf("%s: f is called at %v", name, x)
			}
			return c.f(x)
		}, c.a, c.b)
		checkEstimate(t, name, q, e, err, c.want)
	}
	if e, err := (quad.Adaptive{}).Integrate(func(x float64) float64 { return 3*x*x + 2*x + 5 }, 5, 10); err != nil || !testkit.Within(e.Value-975, 2e-13) || e.Evaluations != 25 {
		t.Errorf("a polynomial gives %+v, %v", e, err)
	}
	if e, err := (quad.Adaptive{}).Integrate(math.Sin, -2, 2); err != nil || !testkit.Within(e.Value, e.Error) || e.Error > 1e-13 {
		t.Errorf("an integral of 0 gives %+v, %v", e, err)
	}
}

func TestAdaptiveSaysWhatFailedAndWhere(t *testing.T) {
	inf, inverse := math.Inf(1), func(x float64) float64 { return 1 / x }
	for _, c := range []struct {
		q     quad.Adaptive
		f     func(float64) float64
		a, b  float64
		kind  error
		names string
	}{
		{quad.Adaptive{}, inverse, 0, 1, quad.ErrDivergent, "e-30"},
		{quad.Adaptive{RelTol: 0.1}, inverse, 1, inf, quad.ErrDivergent, "e+"},
		{quad.Adaptive{}, func(x float64) float64 { return 1 / (x * x) }, 0, 1, quad.ErrDivergent, "e-15"},
		{quad.Adaptive{}, func(x float64) float64 { return 1 / (x - 0.3) }, 0, 1, quad.ErrDivergent, "near x = 0."},
		{quad.Adaptive{Alpha: -0.5}, func(x float64) float64 { return 1 / (1 - x) }, 0, 1, quad.ErrDivergent, "0.99999"},
		{quad.Adaptive{}, one, 0, inf, quad.ErrDivergent, "e+"},
		{quad.Adaptive{}, math.Sqrt, -1, 1, quad.ErrNotFinite, "NaN at x = -0.99"},
		{quad.Adaptive{RelTol: 1e-18}, math.Exp, 0, 1, quad.ErrTolerance, "rounding"},
		{quad.Adaptive{RelTol: 1e-9}, func(x float64) float64 { return math.Sin(1 / (x - 1)) }, 1, 1 + 1e-13, quad.ErrTolerance, "near x = 1."},
		{quad.Adaptive{MaxEvaluations: 500}, func(x float64) float64 { return math.Sin(1 / x) }, 0, 1, quad.ErrLimit, "500 evaluations"},
		{quad.Adaptive{}, math.Sin, 0, inf, quad.ErrDivergent, "e+"},
		{quad.Adaptive{Alpha: 400}, one, 0, 100, quad.ErrOverflow, "overflows"},
		{quad.Adaptive{Beta: -1}, one, 0, 1, quad.ErrInvalid, "-1 < Beta"},
		{quad.Adaptive{Alpha: 1}, one, 0, inf, quad.ErrInvalid, "infinite limit"},
		{quad.Adaptive{RelTol: -1}, one, 0, 1, quad.ErrInvalid, "RelTol"},
		{quad.Adaptive{MaxEvaluations: 3}, one, 0, 1, quad.ErrInvalid, "at least 65"},
		{quad.Adaptive{}, one, math.NaN(), 1, quad.ErrInvalid, "NaN"},
		{quad.Adaptive{}, nil, 0, 1, quad.ErrInvalid, "nil"},
	} {
		e, err := c.q.Integrate(c.f, c.a, c.b)
		if !errors.Is(err, c.kind) || !strings.Contains(err.Error(), c.names) || math.IsNaN(e.Value+e.Error) || e.Evaluations > cmp.Or(c.q.MaxEvaluations, 100000) {
			t.Errorf("got %+v, %v; want %v with %q", e, err, c.kind, c.names)
		}
	}
	if e, _ := (quad.Adaptive{RelTol: 1e-18}).Integrate(math.Exp, 0, 1); ulpsApart(e.Value, math.E-1) > 2 {
		t.Errorf("the best estimate is %+v", e)
	}
}
