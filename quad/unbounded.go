package quad

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/laguerre"
)

// Laguerre returns the n-point Gauss rule for the weight function x^α e^−x on [0, ∞), which
// is exact up to degree 2n−1 (DLMF 3.5.27). It needs 1 ≤ n ≤ [MaxN] and −1 < α ≤ [MaxParameter].
// With [Normalized] it gives means over the gamma distribution of shape α+1. Without, they
// sum to Γ(α+1), which overflows from α = 170.63 on; the largest of many does so a little later.
//
// Only about 17√n weights are above 0 in float64: see [Rule.NonZero] and [Scaled].
func Laguerre(n int, alpha float64, opts ...Option) (*Rule, error) {
	return new(Rule).laguerre(n, alpha, opts)
}

// laguerre makes r the rule, and returns it.
func (r *Rule) laguerre(n int, alpha float64, opts []Option) (*Rule, error) {
	var s settings
	if err := firstError(checkCount("n", n, 1, MaxN), checkParameter("alpha", alpha, -1), s.applyUnbounded(opts)); err != nil {
		return nil, err
	}
	p := laguerre.Problem{N: n, Alpha: alpha, Normalized: s.normalized, Scaled: s.scaled}
	p.Build(&r.solved, nil)
	if !r.solved.Place(0, unitLength) {
		return nil, s.overflowError()
	}
	r.finish(s.weighting)
	return r, nil
}

var unitLength = dd.Extended{Factor: dd.Float{Hi: 1}}

// Hermite returns the n-point Gauss rule for the weight function e^−x² on the whole line,
// for 1 ≤ n ≤ [MaxN] (DLMF 3.5.28). It is exactly symmetric. Only about 24√n weights are
// above 0 in float64.
func Hermite(n int, opts ...Option) (*Rule, error) {
	return new(Rule).hermite(n, opts)
}

func (r *Rule) hermite(n int, opts []Option) (*Rule, error) {
	if isTabulated(n, opts) {
		laguerre.SetHermite(&r.solved, n)
		r.finish(weighting{workers: 1})
		return r, nil
	}
	return r.onLine(n, 0, unitLength, opts, false)
}

// Normal returns the n-point Gauss rule whose weight function is the density of the normal
// distribution, so the weights sum to 1. It needs sd > 0, and nodes that fit in float64.
//
// A node is within 1 ulp of its true value, or of |mean|/256 if that is larger.
func Normal(n int, mean, sd float64, opts ...Option) (*Rule, error) {
	return new(Rule).normal(n, mean, sd, opts)
}

func (r *Rule) normal(n int, mean, sd float64, opts []Option) (*Rule, error) {
	switch {
	case !(math.Abs(mean) <= math.MaxFloat64):
		return nil, &failure{ErrInvalid, "mean is " + formatFloat(mean) + "; want a finite number"}
	case !(sd > 0 && sd <= math.MaxFloat64):
		return nil, &failure{ErrInvalid, "sd is " + formatFloat(sd) + "; want a finite sd > 0"}
	}
	if _, err := r.onLine(n, mean, dd.New(sd).Extend().Times(dd.RootTwo), opts, true); err != nil {
		return nil, err
	}
	if !r.solved.NodesFit() {
		return nil, &failure{ErrLimit, "mean is " + formatFloat(mean) + " and sd is " + formatFloat(sd) +
			"; want the nodes, which reach almost |mean| + sd·√(4n+2), within float64"}
	}
	return r, nil
}

// onLine makes r the Hermite rule at center + length·x.
func (r *Rule) onLine(n int, center float64, length dd.Extended, opts []Option, normalized bool) (*Rule, error) {
	var s settings
	if err := firstError(checkCount("n", n, 1, MaxN), s.applyUnbounded(opts)); err != nil {
		return nil, err
	}
	p := laguerre.Problem{N: n, Hermite: true, Normalized: s.normalized || normalized, Scaled: s.scaled}
	p.Build(&r.solved, nil)
	if !r.solved.Place(center, length) {
		return nil, &failure{ErrOverflow, "a scaled weight overflows float64; leave out the option Scaled"}
	}
	r.finish(s.weighting)
	return r, nil
}

func (s *settings) applyUnbounded(opts []Option) error {
	for _, o := range opts {
		if o.kind == optionInterval {
			return unboundedError()
		}
	}
	return s.apply(opts)
}

func unboundedError() error {
	return &failure{ErrInvalid, "Laguerre, Hermite and normal rules cannot move to an interval; want neither Interval nor On"}
}
