package jacobi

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

// A Problem describes a rule whose arguments are valid.
type Problem struct {
	Inner              int // nodes inside the interval
	Parameter          [2]dd.Float
	Multiplicity       [2]int // of the ends
	EndsAreNodes       bool
	Lower, Upper       float64
	Normalized, Scaled bool
	Workers            int
}

// ErrOverflow says that a weight is too large for float64.
var ErrOverflow error = overflow{}

type overflow struct{}

func (overflow) Error() string { return "a weight overflows" }

// shape returns the Gauss rule whose nodes are the inner nodes.
func (p *Problem) shape() series.Shape {
	return series.Shape{
		N:     p.Inner,
		Alpha: p.Parameter[right].Plus(float64(p.Multiplicity[right])),
		Beta:  p.Parameter[left].Plus(float64(p.Multiplicity[left])),
	}
}

func (p *Problem) logLength() dd.Float {
	if p.Lower == -1 && p.Upper == 1 {
		return dd.Ln2
	}
	return dd.Sum(p.Upper, -p.Lower).Log()
}

// logUnitMass returns the logarithm of the weight function's integral on [0, 1].
func (p *Problem) logUnitMass() dd.Float {
	return dd.LogBeta(p.Parameter[right].Plus(1), p.Parameter[left].Plus(1))
}

// logScale returns the logarithm of what turns weights on [0, 1] into the ones asked for.
func (p *Problem) logScale() dd.Float {
	if p.Normalized {
		return p.logUnitMass().Neg()
	}
	return p.Parameter[right].Add(p.Parameter[left]).Plus(1).Mul(p.logLength())
}

// The logarithm of the largest float64, and a bound on that of the mass on [0, 1].
const (
	logMaxFloat    = 1024 * math.Ln2
	maxLogUnitMass = 56 * math.Ln2
)

// checkMass refuses a rule whose mean weight overflows, before any node is computed,
// and reports whether its largest weight still might.
func (p *Problem) checkMass(logScale dd.Float) (mightOverflow bool, err error) {
	if p.Scaled {
		return true, nil
	}
	if p.Normalized || logScale.Hi < logMaxFloat-maxLogUnitMass {
		return false, nil
	}
	logMass := logScale.Add(p.logUnitMass())
	if logMass.Sub(dd.New(float64(p.Inner+2)).Log()).Hi > logMaxFloat {
		return true, ErrOverflow
	}
	return logMass.Hi > logMaxFloat-1, nil
}

// Solve makes r the rule of a problem.
func (r *Rule) Solve(p *Problem) error {
	logScale := p.logScale()
	mightOverflow, err := p.checkMass(logScale)
	if err != nil {
		return err
	}
	*r = Rule{n: p.Inner, workers: p.Workers, bounds: [2]float64{p.Upper, p.Lower}}
	if err := r.inner.solve(p.shape()); err != nil {
		return err
	}
	var exponents [2]dd.Float
	for side, multiplicity := range p.Multiplicity {
		exponents[side] = r.inner.exponents[side].Plus(-float64(multiplicity))
		if p.Scaled {
			exponents[side] = exponents[side].Sub(p.Parameter[side].Plus(0.5))
		}
		if p.EndsAreNodes && multiplicity == 1 {
			var weight [1]float64
			if err := p.endWeights(side, logScale, weight[:]); err != nil {
				return err
			}
			r.endNodes[side] = 1
			r.weights.ends[side] = weight[0]
			r.n++
		}
	}
	r.weights.init(r, logScale.Add(r.inner.logScale), exponents, false)
	if mightOverflow && p.Inner > 0 {
		if _, peak := r.weights.peak(&r.inner); math.IsInf(peak.Exp().Times(dd.New(1)), 0) {
			return ErrOverflow
		}
	}
	return nil
}
