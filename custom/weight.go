package custom

import (
	"errors"
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// An Option tells [FromWeight] more about the weight function. The zero Option changes nothing.
type Option struct {
	hasExponents bool
	alpha, beta  float64
	breaks       []float64
}

// Exponents multiplies the weight function by (b−x)^α (x−a)^β, as in package quad: α belongs to
// the upper limit. So the function itself must leave that factor out. It needs −1 < α, β ≤ 100, and
// 0 at an infinite limit. If it is given twice, the last counts.
func Exponents(alpha, beta float64) Option {
	return Option{hasExponents: true, alpha: alpha, beta: beta}
}

// Breaks names points in [a, b] where the weight function has a kink, a step or a narrow peak.
func Breaks(points ...float64) Option { return Option{breaks: slices.Clone(points)} }

const maxExponent = 100

// FromWeight returns the rule of 1 ≤ n ≤ 200 nodes for ∫ weight(x)·f(x) dx over a < x < b. Either
// limit may be infinite. The weight must not be negative, and is never called at a limit. Kinks,
// steps and singularities at 0 need not be declared. A power singularity at any other limit needs [Exponents].
//
// For n ≤ 100, the rule's sum of x^k is within 1e-12 times the integral of |x|^k, for every k < 2n,
// as long as no weight underflows.
// If such a moment does not exist, or float64 cannot resolve the weight that well, there is an error.
// Like [quad.Adaptive], it can miss a narrow peak that no sample comes near: name it with [Breaks].
func FromWeight(n int, weight func(x float64) float64, a, b float64, opts ...Option) (x, w []float64, err error) {
	p := problem{n: n, weight: weight, a: a, b: b}
	for _, o := range opts {
		if p.breaks = append(p.breaks, o.breaks...); o.hasExponents {
			p.alpha, p.beta = o.alpha, o.beta
		}
	}
	if err := p.check(); err != nil {
		return nil, nil, err
	}
	found, err := p.survey()
	if err != nil {
		return nil, nil, err
	}
	// A weight with peaks far apart needs a closer first division.
	for _, parts := range [...]int{1, 256} {
		if x, w, err = p.solve(found, parts); !errors.Is(err, errMassIsMissing) {
			return x, w, err
		}
	}
	return nil, nil, fail(quad.ErrTolerance, "a narrow peak of the weight cannot be resolved; name it with Breaks")
}

type problem struct {
	n           int
	weight      func(float64) float64
	a, b        float64
	alpha, beta float64
	breaks      []float64
}

func (p *problem) check() error {
	isExponent := func(e, limit float64) bool { return e == 0 || e > -1 && e <= maxExponent && dd.IsFinite(limit) }
	switch {
	case p.weight == nil:
		return fail(quad.ErrInvalid, "weight is nil; want a function")
	case !(p.a < p.b) || dd.IsFinite(p.a) && dd.IsFinite(p.b) && !dd.IsFinite(p.b-p.a):
		return fail(quad.ErrInvalid, "the range is [%v, %v]; "+
			"want a < b, with an infinite limit or a finite b − a", p.a, p.b)
	case !isExponent(p.alpha, p.b) || !isExponent(p.beta, p.a):
		return fail(quad.ErrInvalid, "the exponents are %v at b and %v at a; "+
			"want -1 < alpha, beta ≤ %d, and 0 at an infinite limit", p.alpha, p.beta, maxExponent)
	}
	for _, point := range p.breaks {
		if !(point >= p.a && point <= p.b) {
			return fail(quad.ErrInvalid, "a break point is %v; want one in [%v, %v]", point, p.a, p.b)
		}
	}
	return checkCount("n", p.n, maxWeightN)
}

// edges returns the limits, and the break points between them.
func (p *problem) edges() []float64 {
	edges := append([]float64{p.a, p.b}, p.breaks...)
	slices.Sort(edges)
	return slices.Compact(edges)
}

func badValue(x, value float64) error {
	if value < 0 {
		return fail(quad.ErrInvalid, "the weight is %v at x = %v; want one that is not negative", value, x)
	}
	return fail(quad.ErrNotFinite, "the weight is %v at x = %v; "+
		"keep the limits within its domain, or work with logarithms where its terms overflow", value, x)
}

var errMassIsMissing = errors.New("the panels hold less than the survey found")

// solve divides the range into panels, until a Gauss rule on each is exact enough.
func (p *problem) solve(found *survey, parts int) (x, w []float64, err error) {
	d, err := newDivision(p, found, parts)
	if err != nil {
		return nil, nil, err
	}
	if err := d.checkTails(); err != nil {
		return nil, nil, err
	}
	m, atoms, err := d.refine()
	if err != nil {
		return nil, nil, err
	}
	if err := d.checkResolution(); err != nil {
		return nil, nil, err
	}
	if mass := m.Mass.Float64() * d.unit; mass < found.mass*(1-1e-9)-found.error || math.IsNaN(mass) {
		return nil, nil, errMassIsMissing
	}
	if err := explain(core.OutcomeOf(m.Solve(m.Merge(atoms))), p.n); err != nil {
		return nil, nil, err
	}
	x, w = slices.Clone(m.X), slices.Clone(m.W)
	for i := range w {
		w[i] *= d.unit
	}
	return x, w, nil
}
