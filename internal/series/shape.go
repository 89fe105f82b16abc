package series

import "github.com/gaussjacobi/gaussjacobi/internal/dd"

// A Shape is the size and the parameters of a rule, as seen from one half.
type Shape struct {
	N           int
	Alpha, Beta dd.Float
}

// Mirror returns the shape as seen from the other half.
func (s Shape) Mirror() Shape { return Shape{s.N, s.Beta, s.Alpha} }

// Kappa returns κ = n + (α+β+1)/2.
func (s Shape) Kappa() dd.Float { return s.Alpha.Add(s.Beta).Scale(0.5).Plus(float64(s.N) + 0.5) }

// Offset returns α/2 − ¼. The k-th node is near θ = (k + offset)·π/κ.
func (s Shape) Offset() dd.Float { return s.Alpha.Scale(0.5).Plus(-0.25) }

// middle returns the k at which that angle is π/2.
func (s Shape) middle() dd.Float {
	return s.Beta.Sub(s.Alpha).Scale(0.25).Plus(float64((float64(s.N) + 1) / 2))
}

// Counts returns the number of nodes in this half and in the other.
func (s Shape) Counts() [2]int {
	count := int(min(max(s.middle().Hi, 0), float64(s.N)))
	return [2]int{count, s.N - count}
}

// Centered reports whether the last node of this half lies exactly in the middle.
func (s Shape) Centered() bool { return s.Alpha == s.Beta && s.N&1 == 1 }
