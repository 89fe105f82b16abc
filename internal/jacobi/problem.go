// Package jacobi finds Gauss–Jacobi rules, and their Radau and Lobatto variants, on [0, 1].
package jacobi

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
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
func (p *Problem) shape() nodeseries.Shape {
	s := nodeseries.Shape{N: p.Inner, Alpha: p.Parameter[right], Beta: p.Parameter[left]}
	if p.Multiplicity != [2]int{} {
		s.Alpha, s.Beta = s.Alpha.Plus(float64(p.Multiplicity[right])), s.Beta.Plus(float64(p.Multiplicity[left]))
		s.Lowered = float64(max(p.Multiplicity[right], p.Multiplicity[left]))
	}
	return s
}

// mass returns the weight function's integral on [0, 1]. It is below 2^maxMassTwos.
func (p *Problem) mass() dd.Extended {
	return dd.Beta(p.Parameter[right].Plus(1), p.Parameter[left].Plus(1))
}

const maxMassTwos = 56

func (p *Problem) lengthPower() dd.Float {
	if p.Normalized {
		return dd.Float{}
	}
	return p.Parameter[right].Add(p.Parameter[left]).Plus(1)
}

// MustOverflow reports whether the mean weight on an interval of that length overflows. It
// spares a large rule the time to find out.
func (p *Problem) MustOverflow(length float64) bool {
	if p.Inner < 1000 || p.Scaled || p.Normalized {
		return false
	}
	power := p.lengthPower()
	if _, twos := math.Frexp(length); float64(float64(twos)*power.Hi) < 1000-maxMassTwos {
		return false
	}
	return dd.New(length).Log2().MulAdd(power, p.mass().Log2()).Hi > 1025+dd.New(float64(p.Inner)+2).Log2().Hi
}

// Solve sets r, which must be zero, to the rule. If that would hold more than
// rule.MaxStored nodes, it returns how many instead. The storage may be nil.
func (p *Problem) Solve(r *rule.Rule, storage *Storage) (excess int64) {
	if p.EndsAreNodes {
		r.EndNodes = p.Multiplicity
	}
	r.Symmetric = p.Parameter[right] == p.Parameter[left] && p.Multiplicity[right] == p.Multiplicity[left]
	r.Weights.Scale.Factor, r.LengthPower, r.MaxTwos = dd.New(1), p.lengthPower(), maxMassTwos
	normalized, excess := p.findNodes(r, storage)
	if excess > 0 {
		return excess
	}
	for side, isNode := range r.EndNodes {
		r.Barycentric.Powers[side] = dd.New(float64(1 + p.Multiplicity[side] - 2*isNode))
		if isNode == 1 {
			r.Barycentric.Ends[side] = p.Parameter[side].Plus(1)
			if end := &r.Weights.Ends[side]; end.Factor.Hi == 0 {
				if *end = p.endMoment(side); normalized {
					*end = end.Div(p.mass())
				}
			}
		}
	}
	switch {
	case p.Normalized && !normalized:
		r.Rescale(dd.Extended{Factor: dd.New(1)}.Div(p.mass()))
	case normalized && !p.Normalized && p.Parameter != [2]dd.Float{}:
		r.Rescale(p.mass())
	}
	if p.Scaled {
		p.scale(r)
	}
	return 0
}

// scale divides the weights by the powers of the paper's scaled weights.
func (p *Problem) scale(r *rule.Rule) {
	for side, parameter := range p.Parameter {
		power := parameter.Plus(0.5)
		r.Weights.Powers[side], r.Barycentric.Powers[side] = r.Weights.Powers[side].Sub(power), r.Barycentric.Powers[side].Add(power)
	}
	// They are about dθ/dk, over the mass if they are normalized.
	if r.MaxTwos = 2 * maxMassTwos; p.Normalized && max(p.Parameter[right].Hi, p.Parameter[left].Hi) > nodeseries.MaxParameter {
		r.MaxTwos = math.Inf(1)
	}
}
