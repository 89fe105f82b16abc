package quad

import (
	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/laguerre"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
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
	q := request{Request: core.Request{Family: core.Laguerre, N: n, Alpha: alpha}}
	return q.unbounded(r, opts)
}

// Hermite returns the n-point Gauss rule for the weight function e^−x² on the whole line,
// for 1 ≤ n ≤ [MaxN] (DLMF 3.5.28). It is exactly symmetric. Only about 24√n weights are
// above 0 in float64.
func Hermite(n int, opts ...Option) (*Rule, error) {
	return new(Rule).hermite(n, opts)
}

func (r *Rule) hermite(n int, opts []Option) (*Rule, error) {
	if len(opts) == 0 && n >= 1 && n <= table.MaxTabulated {
		laguerre.SetHermite(&r.solved, n)
		r.finish(0, 1)
		return r, nil
	}
	q := request{Request: core.Request{Family: core.Hermite, N: n}}
	return q.unbounded(r, opts)
}

// Normal returns the n-point Gauss rule whose weight function is the density of the normal
// distribution, so the weights sum to 1. It needs sd > 0, and nodes that fit in float64.
//
// A node is within 1 ulp of its true value, or of |mean|/256 if that is larger.
func Normal(n int, mean, sd float64, opts ...Option) (*Rule, error) {
	return new(Rule).normal(n, mean, sd, opts)
}

func (r *Rule) normal(n int, mean, sd float64, opts []Option) (*Rule, error) {
	q := request{Request: core.Request{Family: core.Normal, N: n, Mean: mean, SD: sd}}
	return q.unbounded(r, opts)
}
