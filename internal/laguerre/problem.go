// Package laguerre finds Gauss–Laguerre rules, and from them Gauss–Hermite rules.
package laguerre

import (
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

const right, left = rule.Right, rule.Left

// A Problem describes a rule whose arguments are valid. Normalized divides the weight
// function by its integral. So it does not change scaled weights, which are divided by that function.
type Problem struct {
	N                  int
	Alpha              float64
	Normalized, Scaled bool
}

func (p Problem) mass() dd.Extended { return dd.Sum(p.Alpha, 1).Gamma() }

// MustOverflow reports whether the mean weight overflows. It spares a large rule the time to find out.
func (p Problem) MustOverflow() bool {
	return p.Alpha > 170 && !p.Normalized && !p.Scaled && p.mass().Log2().Hi > 1025+dd.New(float64(p.N)).Log2().Hi
}

// Solve sets r, which must be zero, to the rule for x^α e^−x. If that would hold more than
// rule.MaxStored nodes, it returns how many instead.
func (p Problem) Solve(r *rule.Rule) (excess int64) {
	r.Domain, r.Weights.Scale.Factor = rule.HalfLine, dd.New(1)
	normalized, excess := p.findNodes(r)
	if excess > 0 {
		return excess
	}
	switch wanted := p.Normalized && !p.Scaled; {
	case normalized && !wanted:
		r.Rescale(p.mass())
	case wanted && !normalized:
		r.Rescale(dd.Extended{Factor: dd.New(1)}.Div(p.mass()))
	}
	r.Barycentric.Powers[left] = dd.New(1)
	switch {
	case p.Scaled:
		divide(r, p.Alpha)
	case !p.Normalized && p.Alpha > 100:
		r.MaxTwos = p.mass().Log2().Hi
	}
	return 0
}

// divide divides the weights by near^power·e^−near.
func divide(r *rule.Rule, power float64) {
	f, b := &r.Weights, &r.Barycentric
	f.Powers[left], b.Powers[left] = f.Powers[left].Plus(-power), b.Powers[left].Plus(power)
	f.Decay, b.Decay = f.Decay-1, b.Decay+1
}

// SolveHermite sets r, which must be zero, to the rule for e^−x². The squares of its nodes
// are the Laguerre nodes for α = −½ if n is even, and else 0 and those for α = ½.
func (p Problem) SolveHermite(r *rule.Rule) {
	half, odd := Problem{N: p.N / 2}, p.N&1
	half.Alpha = float64(odd) - 0.5
	half.Solve(r)
	r.Domain, r.EndNodes[left], r.Barycentric = rule.Line, odd, rule.Shift{}
	if odd == 1 {
		m := dd.New(float64(half.N))
		r.Weights.Powers[left], r.Barycentric.Ends[left] = r.Weights.Powers[left].Plus(-1), dd.New(1)
		r.Weights.Ends[left] = m.Plus(1).Gamma().Div(m.Plus(1.5).Gamma()).Times(dd.Pi)
	}
	share := dd.New(0.5)
	if p.Scaled {
		divide(r, 0)
		r.LengthPower, r.MaxTwos = dd.New(1), 1
	} else if p.Normalized {
		share = share.Div(dd.Pi.Sqrt())
	}
	r.Rescale(dd.Extended{Factor: share})
}
