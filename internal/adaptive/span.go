package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// A span is a range of the variable t. In a finite piece t is x. In a tail, x is
// origin + length/t, for t from 0 to 1.
type span struct {
	origin, length float64
	ends           [2]float64
	known          [2]float64 // f at each end, or NaN at a limit or a break point
	// sliver is the distance from such an end within which the terms of f cancel and make it infinite, or 0.
	sliver [2]float64
}

// narrowest is the width below which nothing is split.
const narrowest = 0x1p-1000

func (s *span) isTail() bool { return s.length != 0 }

// isOpen reports whether f is unknown at an end.
func (s *span) isOpen() bool { return math.IsNaN(s.known[left]) || math.IsNaN(s.known[right]) }

func (s *span) width() float64 { return s.ends[right] - s.ends[left] }

// x returns the argument of f.
func (s *span) x(t float64) float64 {
	if !s.isTail() {
		return t
	}
	x := s.origin + s.length/t
	if !dd.IsFinite(x) {
		return math.Copysign(math.MaxFloat64, x)
	}
	return x
}

// inside returns the t at a distance from one end.
func (s *span) inside(side int, distance float64) float64 {
	if side == right {
		return s.ends[right] - distance
	}
	return s.ends[left] + distance
}

// spacing returns how far rounding can move a t of this magnitude.
func (s *span) spacing(size float64) float64 {
	if s.isTail() {
		size *= 2 + float64(size*math.Abs(s.origin/s.length))
	}
	return float64(size*0x1p-53) + math.SmallestNonzeroFloat64
}

// resolution returns the distance from an end below which rounding hides what f does.
func (s *span) resolution(side int) float64 {
	return max(s.spacing(math.Abs(s.ends[side])), s.sliver[side])
}

// canCut reports whether both parts would have room for distinct nodes.
func (s *span) canCut(t float64) bool {
	const room = 256
	least := float64(room*s.spacing(math.Abs(t))) + narrowest
	return t-s.ends[left] > least && s.ends[right]-t > least
}

// level makes values of f comparable along a span. In a tail it is the integral for each factor in x.
func (s *span) level(t, f float64) float64 {
	if s.isTail() {
		return math.Abs(f) / t
	}
	return math.Abs(f)
}
