package custom

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// A solver finds eigenvectors from twisted factorizations, in double-double (Dhillon and Parlett,
// "Orthogonal eigenvectors and relative gaps"). Each entry is a product, so a tiny one keeps its digits.
type solver struct {
	*matrix
	couplings []float64 // the roots of b, with 0 at both ends
	// The pivots from the top, and what the rows above and below take from each diagonal entry.
	pivots, fromAbove, fromBelow []dd.Float
}

// A trial is what one shift tells of the eigenvalue next to it.
type trial struct {
	below int         // the number of eigenvalues below the shift
	step  float64     // to Rayleigh's quotient
	size  float64     // of the matrix's entries, where the eigenvector lies
	share dd.Extended // the square of its first entry
}

// eigenpair returns the i-th smallest eigenvalue, and the last trial. Bisection takes over
// wherever Rayleigh's quotient does not head for that one.
func (s *solver) eigenpair(i int, guess float64) (node float64, t trial, ok bool) {
	const bound, maxTrials = 4, 200 // the scaled entries are below 1
	low, high, shift := dd.New(-bound), dd.New(bound), dd.New(guess)
	for range maxTrials {
		t = s.try(shift)
		isNext := t.below == i || t.below == i+1
		if isNext && math.Abs(t.step) <= float64(0x1p-96*t.size)+2*minCoupling {
			if node = shift.Plus(t.step).Hi; math.Abs(node) < float64(0x1p-98*t.size)+2*minCoupling {
				node = 0
			}
			return node, t, true
		}
		if t.below > i {
			high = shift
		} else {
			low = shift
		}
		shift = shift.Plus(t.step)
		if !isNext || !low.Less(shift) || !shift.Less(high) {
			shift = between(low, high)
		}
	}
	return 0, t, false
}

// between halves the range of exponents first, as an eigenvalue may be tiny.
func between(low, high dd.Float) dd.Float {
	smaller, larger := min(math.Abs(low.Hi), math.Abs(high.Hi)), max(math.Abs(low.Hi), math.Abs(high.Hi))
	switch {
	case low.Hi < 0 && high.Hi > 0:
		return dd.Float{}
	case larger > 4*smaller:
		return dd.New(math.Copysign(math.Sqrt(max(smaller, minCoupling))*math.Sqrt(larger), low.Hi+high.Hi))
	}
	return low.Add(high).Scale(0.5)
}

// nonzero moves a pivot off 0, by less than any rounding error.
func nonzero(pivot dd.Float, coupling float64) dd.Float {
	if least := max(0x1p-120*coupling, minCoupling); math.Abs(pivot.Hi) < least {
		return dd.New(-least)
	}
	return pivot
}

func (s *solver) try(shift dd.Float) (t trial) {
	n := len(s.a)
	for k, mirrored := 0, n-1; k < n; k, mirrored = k+1, mirrored-1 {
		if k > 0 {
			s.fromAbove[k] = s.b[k].Div(s.pivots[k-1])
			pivot := s.a[mirrored+1].Sub(shift).Sub(s.fromBelow[mirrored+1])
			s.fromBelow[mirrored] = s.b[mirrored+1].Div(nonzero(pivot, s.couplings[mirrored+1]))
		}
		if s.pivots[k] = nonzero(s.a[k].Sub(shift).Sub(s.fromAbove[k]), s.couplings[k+1]); s.pivots[k].Hi < 0 {
			t.below++
		}
	}
	// The eigenvector is largest where the residual is least. It is 1 there.
	twist, residual := 0, math.Inf(1)
	for k := range n {
		if other := s.pivots[k].Sub(s.fromBelow[k]).Hi; math.Abs(other) < math.Abs(residual) {
			twist, residual = k, other
		}
	}
	sizeAt := func(k int) float64 { return math.Abs(s.a[k].Hi) + s.couplings[k] + s.couplings[k+1] + s.cancelled[k] }
	norm, size := dd.New(1), sizeAt(twist)
	square := dd.New(1)
	for k := twist + 1; k < n; k++ {
		square = square.Mul(s.fromBelow[k-1].Div(s.b[k])).Mul(s.fromBelow[k-1])
		norm, size = norm.Add(square), size+float64(square.Hi*sizeAt(k))
	}
	first := dd.Wide{Fraction: dd.New(1)}
	for k := twist - 1; k >= 0; k-- {
		if first.Fraction = first.Fraction.Mul(s.fromAbove[k+1].Div(s.pivots[k])); first.Fraction.Hi < 0x1p-100 || first.Fraction.Hi > 0x1p100 {
			scaled := first.Fraction.Extend()
			first = dd.Wide{Fraction: scaled.Factor, Twos: first.Twos + int(scaled.Twos.Hi)}
		}
		square = first.Float()
		norm, size = norm.Add(square), size+float64(square.Hi*sizeAt(k))
	}
	t.step, t.size = residual/norm.Hi, size/norm.Hi
	t.share = dd.Extended{Factor: first.Fraction.Div(norm), Twos: dd.New(float64(first.Twos))}
	return t
}
