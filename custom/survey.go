package custom

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// A survey says where the weight lies, from the samples that quad.Adaptive takes to integrate it.
type survey struct {
	mass, error float64
	x, below    []float64 // the samples in order, and roughly the mass below each
}

func (p *problem) survey() (*survey, error) {
	type sample struct{ x, value float64 }
	var samples []sample
	var negative, notFinite error
	record := func(x float64) float64 {
		value := p.weight(x)
		switch {
		case value < 0:
			negative = badValue(x, value)
		case dd.IsFinite(value):
			samples = append(samples, sample{x, value})
		case notFinite == nil:
			notFinite = badValue(x, value)
		}
		return value
	}
	estimate, err := quad.Adaptive{Alpha: p.alpha, Beta: p.beta, RelTol: 1e-7}.IntegratePieces(record, p.edges()...)
	switch {
	case negative != nil:
		return nil, negative
	case errors.Is(err, quad.ErrNotFinite) && notFinite != nil:
		return nil, notFinite
	case errors.Is(err, quad.ErrDivergent) || errors.Is(err, quad.ErrOverflow):
		return nil, fail(quad.ErrDivergent, "the weight's integral diverges, overflows or converges too slowly; "+
			"give a limit's power with Exponents, scale the weight down, or write it with logarithms")
	case errors.Is(err, quad.ErrInvalid):
		return nil, err
	case !(estimate.Value > 0) || len(samples) < 2:
		return nil, fail(quad.ErrInvalid, "the weight is 0 at every sample; name a narrow peak with Breaks")
	}
	slices.SortFunc(samples, func(a, b sample) int { return cmp.Compare(a.x, b.x) })
	s := &survey{estimate.Value, estimate.Error, make([]float64, len(samples)), make([]float64, len(samples))}
	for i, sample := range samples {
		if s.x[i] = sample.x; i > 0 { // by the geometric mean, so that a wide gap next to a peak counts little
			s.below[i] = s.below[i-1] + (sample.x-s.x[i-1])*math.Sqrt(sample.value)*math.Sqrt(samples[i-1].value)
		}
	}
	return s, nil
}

// bulk returns points that divide nearly all the mass into equal parts. The first is below the last.
func (s *survey) bulk(parts int) (points []float64) {
	outside, total := 0.02/float64(parts*parts*parts), s.below[len(s.below)-1]
	for i := range parts + 1 {
		share := outside + (1-2*outside)*float64(i)/float64(parts)
		at, _ := slices.BinarySearch(s.below, share*total)
		if at = min(max(at, 1), len(s.x)-1); i == 0 {
			at--
		}
		points = append(points, s.x[at])
	}
	return points
}
