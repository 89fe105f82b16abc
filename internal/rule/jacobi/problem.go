// Package jacobi finds Gauss–Jacobi rules, and their Radau and Lobatto variants, on [0, 1].
package jacobi

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/paper"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

const right, left = rule.Right, rule.Left

// A Problem describes a rule whose arguments are valid.
type Problem struct {
	Inner        int         // nodes inside the interval
	Parameter    [2]dd.Float // α and β
	Multiplicity [2]int      // of the ends
	// EndsAreNodes is set for Radau and Lobatto rules, whose multiplicities are at most 1.
	EndsAreNodes       bool
	Normalized, Scaled bool
}

// shape returns the Gauss rule whose nodes are the inner nodes.
func (p *Problem) shape() paper.Shape {
	lowered := max(p.Multiplicity[right], p.Multiplicity[left])
	return paper.Shape{N: p.Inner, Alpha: p.raised(right), Beta: p.raised(left), Lowered: float64(lowered)}
}

// raised returns a parameter of that rule.
func (p *Problem) raised(side int) dd.Float {
	if p.Multiplicity[side] == 0 {
		return p.Parameter[side]
	}
	return p.Parameter[side].Plus(float64(p.Multiplicity[side]))
}

// mass returns the weight function's integral on [0, 1]. It is below 2^maxLog2Mass.
func (p *Problem) mass() dd.Extended {
	return dd.Beta(p.Parameter[right].Plus(1), p.Parameter[left].Plus(1))
}

// Log2Mass returns the logarithm of that integral on an interval of a length.
func (p *Problem) Log2Mass(length float64) float64 {
	return dd.New(length).Log2().MulAdd(p.lengthPower(), p.mass().Log2()).Hi
}

const maxLog2Mass = 56

func (p *Problem) lengthPower() dd.Float {
	if p.Normalized {
		return dd.Float{}
	}
	return p.Parameter[right].Add(p.Parameter[left]).Plus(1)
}

func (p *Problem) isTabulated() bool {
	switch {
	case p.Parameter[right].Hi != 0 || p.Parameter[left].Hi != 0:
		return false
	case p.EndsAreNodes:
		return p.Multiplicity == [2]int{1, 1} && table.HasLegendre(p.Inner+2, true)
	}
	return p.Multiplicity == [2]int{} && table.HasLegendre(p.Inner, false)
}

func (p *Problem) isSymmetric() bool {
	return p.Parameter[right] == p.Parameter[left] && p.Multiplicity[right] == p.Multiplicity[left]
}

// Solve sets r, which must be zero but for its storage, to the rule.
func (p *Problem) Solve(r *rule.Rule, work rule.Scratch) {
	p.begin(r)
	p.finish(r, p.findNodes(r, work))
}

// begin sets what does not depend on the method.
func (p *Problem) begin(r *rule.Rule) {
	if p.EndsAreNodes {
		r.EndNodes = p.Multiplicity
	}
	r.Halves[right].Origin, r.Halves[left].Origin = right, left
	r.Symmetric = p.isSymmetric()
	r.Weights.Scale.Factor, r.LengthPower, r.MaxLog2 = dd.New(1), p.lengthPower(), maxLog2Mass
}

// finish adds the weights of the ends, and turns all into the kind that is asked for.
func (p *Problem) finish(r *rule.Rule, normalized bool) {
	for side, isNode := range r.EndNodes {
		r.Barycentric.Powers[side] = dd.New(float64(1 + p.Multiplicity[side] - 2*isNode))
		if isNode == 0 {
			continue
		}
		r.Barycentric.Ends[side] = p.Parameter[side].Plus(1)
		if end := &r.Weights.Ends[side]; end.Factor.Hi == 0 {
			*end = p.endMoment(side)
			if normalized {
				*end = end.Div(p.mass())
			}
		}
	}
	switch {
	case p.Normalized && !normalized:
		r.Rescale(p.mass().Inverse())
	case normalized && !p.Normalized && p.Parameter != [2]dd.Float{}:
		r.Rescale(p.mass())
	}
	if p.Scaled {
		p.scale(r)
	}
}

// scale divides the weights by the powers of the paper's scaled weights.
func (p *Problem) scale(r *rule.Rule) {
	for side, parameter := range p.Parameter {
		power := parameter.Plus(0.5)
		r.Weights.Powers[side] = r.Weights.Powers[side].Sub(power)
		r.Barycentric.Powers[side] = r.Barycentric.Powers[side].Add(power)
	}
	// They are about dθ/dk, over the mass if they are normalized.
	r.MaxLog2 = 2 * maxLog2Mass
	if p.Normalized && max(p.Parameter[right].Hi, p.Parameter[left].Hi) > paper.MaxParameter {
		r.MaxLog2 = math.MaxFloat32
	}
}
