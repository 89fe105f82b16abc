// Package laguerre finds Gauss–Laguerre rules, and from them Gauss–Hermite rules.
package laguerre

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

const right, left = rule.Right, rule.Left

// A Problem describes a rule whose arguments are valid. Normalized divides the weight
// function by its integral. So it does not change scaled weights, which are divided by that function.
type Problem struct {
	N     int
	Alpha float64
	// Hermite asks for the weight function e^−x² in place of x^α e^−x.
	Hermite            bool
	Normalized, Scaled bool
}

// Below this α, no weight comes near overflow.
const harmlessAlpha = 100

func (p *Problem) mass() dd.Extended { return dd.Sum(p.Alpha, 1).Gamma() }

// Solve sets r, which must be zero but for its storage, to the rule.
func (p *Problem) Solve(r *rule.Rule, work rule.Scratch) {
	if p.Hermite {
		p.solveHermite(r, work)
		return
	}
	r.Domain, r.Weights.Scale.Factor = rule.HalfLine, dd.New(1)
	r.Halves[right].Origin, r.Halves[left].Origin = left, left
	isNormalized := p.findNodes(r, work)
	wantNormalized := p.Normalized && !p.Scaled
	if isNormalized && !wantNormalized {
		r.Rescale(p.mass())
	} else if wantNormalized && !isNormalized {
		r.Rescale(p.mass().Inverse())
	}
	r.Barycentric.Powers[left] = dd.New(1)
	if p.Scaled {
		divideByWeightFunction(r, p.Alpha)
	} else if !p.Normalized && p.Alpha > harmlessAlpha {
		r.MaxLog2 = p.mass().Log2().Hi
	}
}

// divideByWeightFunction takes the power of near in it.
func divideByWeightFunction(r *rule.Rule, power float64) {
	f, b := &r.Weights, &r.Barycentric
	f.Powers[left], f.Decay = f.Powers[left].Plus(-power), f.Decay-1
	b.Powers[left], b.Decay = b.Powers[left].Plus(power), b.Decay+1
}
