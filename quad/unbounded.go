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
	var s settings
	if err := firstError(checkCount("n", n, 1, MaxN), checkParameter("alpha", alpha, -1), s.applyUnbounded(opts)); err != nil {
		return nil, err
	}
	p, r := laguerre.Problem{N: n, Alpha: alpha, Normalized: s.normalized, Scaled: s.scaled}, new(Rule)
	if p.MustOverflow() {
		return nil, s.overflowError()
	}
	if excess := p.Solve(&r.solved); excess > 0 {
		return nil, storageError("alpha = "+formatFloat(alpha), excess)
	}
	if !r.solved.Place(0, dd.Extended{Factor: dd.New(1)}) {
		return nil, s.overflowError()
	}
	r.finish(s.weighting)
	return r, nil
}

// Hermite returns the n-point Gauss rule for the weight function e^−x² on the whole line,
// for 1 ≤ n ≤ [MaxN] (DLMF 3.5.28). It is exactly symmetric. Only about 24√n weights are
// above 0 in float64.
func Hermite(n int, opts ...Option) (*Rule, error) {
	return hermite(n, 0, dd.Extended{Factor: dd.New(1)}, opts, Option{})
}

// Normal returns the n-point Gauss rule whose weight function is the density of the normal
// distribution, so the weights sum to 1. It needs sd > 0, and nodes that fit in float64.
//
// A node is within 1 ulp of its true value, or of |mean|/256 if that is larger.
func Normal(n int, mean, sd float64, opts ...Option) (*Rule, error) {
	switch {
	case !(math.Abs(mean) <= math.MaxFloat64):
		return nil, &failure{ErrInvalid, "mean is " + formatFloat(mean) + "; want a finite number"}
	case !(sd > 0 && sd <= math.MaxFloat64):
		return nil, &failure{ErrInvalid, "sd is " + formatFloat(sd) + "; want a finite sd > 0"}
	case n > 0 && math.IsInf(math.Abs(mean)+float64(sd*math.Sqrt(float64(4*float64(n))+2)), 0):
		return nil, &failure{ErrLimit, "mean is " + formatFloat(mean) + " and sd is " + formatFloat(sd) + "; want |mean| + sd·√(4n+2) within float64"}
	}
	return hermite(n, mean, dd.New(sd).Extend().Times(dd.New(2).Sqrt()), opts, Normalized())
}

func hermite(n int, center float64, length dd.Extended, opts []Option, implied Option) (*Rule, error) {
	var s settings
	if err := firstError(checkCount("n", n, 1, MaxN), s.applyUnbounded(opts)); err != nil {
		return nil, err
	}
	r := new(Rule)
	laguerre.Problem{N: n, Normalized: s.normalized || implied == Normalized(), Scaled: s.scaled}.SolveHermite(&r.solved)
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
