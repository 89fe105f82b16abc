package quad

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
)

// The sides of a rule, which index every pair in this package. α belongs to the right.
const (
	right = 0
	left  = 1
)

// A problem describes a rule whose arguments are valid.
type problem struct {
	inner        int // nodes inside the interval
	parameter    [2]dd.Float
	multiplicity [2]int // of the ends
	settings
}

func newProblem(inner int, alpha, beta float64, multiplicity [2]int, opts []Option) (problem, error) {
	s, err := newSettings(opts)
	if s.scaled && multiplicity != [2]int{} {
		err = &failure{ErrInvalid, "the option Scaled is for Gauss rules only"}
	}
	err = firstError(checkParameter("alpha", alpha, -1), checkParameter("beta", beta, -1), err)
	return problem{inner, [2]dd.Float{dd.New(alpha), dd.New(beta)}, multiplicity, s}, err
}

// shape returns the Gauss rule whose nodes are the inner nodes.
func (p *problem) shape() series.Shape {
	return series.Shape{
		N:     p.inner,
		Alpha: p.parameter[right].Plus(float64(p.multiplicity[right])),
		Beta:  p.parameter[left].Plus(float64(p.multiplicity[left])),
	}
}

func (p *problem) logLength() dd.Float {
	if p.lower == -1 && p.upper == 1 {
		return dd.Ln2
	}
	return dd.Sum(p.upper, -p.lower).Log()
}

// logUnitMass returns the logarithm of the weight function's integral on [0, 1].
func (p *problem) logUnitMass() dd.Float {
	return dd.LogBeta(p.parameter[right].Plus(1), p.parameter[left].Plus(1))
}

// logScale returns the logarithm of what turns weights on [0, 1] into the ones asked for.
func (p *problem) logScale() dd.Float {
	if p.normalized {
		return p.logUnitMass().Neg()
	}
	return p.parameter[right].Add(p.parameter[left]).Plus(1).Mul(p.logLength())
}

// The logarithm of the largest float64, and a bound on that of the mass on [0, 1].
const (
	logMaxFloat    = 1024 * math.Ln2
	maxLogUnitMass = 56 * math.Ln2
)

// checkMass refuses a rule whose mean weight overflows, before any node is computed,
// and reports whether its largest weight still might.
func (p *problem) checkMass(logScale dd.Float) (mightOverflow bool, err error) {
	if p.scaled {
		return true, nil
	}
	if p.normalized || logScale.Hi < logMaxFloat-maxLogUnitMass {
		return false, nil
	}
	logMass := logScale.Add(p.logUnitMass())
	if logMass.Sub(dd.New(float64(p.inner+2)).Log()).Hi > logMaxFloat {
		return true, overflowError()
	}
	return logMass.Hi > logMaxFloat-1, nil
}

// newRule solves a problem. Ends of multiplicity 1 become nodes if withEnds is set.
func newRule(p problem, withEnds bool) (*Rule, error) {
	logScale := p.logScale()
	mightOverflow, err := p.checkMass(logScale)
	if err != nil {
		return nil, err
	}
	r := &Rule{n: p.inner, workers: p.workers, bounds: [2]float64{p.upper, p.lower}}
	if err := r.inner.solve(p.shape()); err != nil {
		return nil, err
	}
	var exponents [2]dd.Float
	for side, multiplicity := range p.multiplicity {
		exponents[side] = r.inner.exponents[side].Plus(-float64(multiplicity))
		if p.scaled {
			exponents[side] = exponents[side].Sub(p.parameter[side].Plus(0.5))
		}
		if withEnds && multiplicity == 1 {
			var weight [1]float64
			if err := p.endWeights(side, logScale, weight[:]); err != nil {
				return nil, err
			}
			r.endNodes[side] = 1
			r.weights.ends[side] = weight[0]
			r.n++
		}
	}
	r.weights.init(r, logScale.Add(r.inner.logScale), exponents, false)
	if mightOverflow && p.inner > 0 {
		if _, peak := r.weights.peak(&r.inner); math.IsInf(peak.Exp().Times(dd.New(1)), 0) {
			return nil, overflowError()
		}
	}
	return r, nil
}
