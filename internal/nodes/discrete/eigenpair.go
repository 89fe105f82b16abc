package discrete

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// Eigenvectors come from twisted factorizations (Dhillon and Parlett, "Orthogonal eigenvectors and
// relative gaps"). Each entry is a product, so a tiny one keeps its digits.

// A trial is what one shift tells of the eigenvalue next to it.
type trial struct {
	below int         // the number of eigenvalues below the shift
	step  float64     // to Rayleigh's quotient
	size  float64     // of the matrix's entries, where the eigenvector lies
	share dd.Extended // the square of its first entry
}

// eigenpair returns the i-th smallest eigenvalue, and the last trial. Bisection takes over
// wherever Rayleigh's quotient does not head for that one.
func (m *Matrix) eigenpair(i int, guess float64) (node float64, t trial, ok bool) {
	const bound, maxTrials = 4, 200 // the scaled entries are below 1
	low, high, shift := dd.New(-bound), dd.New(bound), dd.New(guess)
	for range maxTrials {
		t = m.try(shift)
		isNext := t.below == i || t.below == i+1
		if isNext && math.Abs(t.step) <= float64(0x1p-96*t.size)+2*minCoupling {
			node = shift.Plus(t.step).Hi
			if math.Abs(node) < float64(0x1p-98*t.size)+2*minCoupling {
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
	smaller := min(math.Abs(low.Hi), math.Abs(high.Hi))
	larger := max(math.Abs(low.Hi), math.Abs(high.Hi))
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

// factor sets the pivots from both ends, and returns how many eigenvalues lie below the shift.
func (m *Matrix) factor(shift dd.Float) (below int) {
	n := len(m.A)
	m.fromAbove[0], m.fromBelow[n-1] = dd.Float{}, dd.Float{}
	for k := range n {
		if k > 0 {
			m.fromAbove[k] = m.B[k].Div(m.pivots[k-1])
			pivot := m.A[n-k].Sub(shift).Sub(m.fromBelow[n-k])
			m.fromBelow[n-k-1] = m.B[n-k].Div(nonzero(pivot, m.couplings[n-k]))
		}
		m.pivots[k] = nonzero(m.A[k].Sub(shift).Sub(m.fromAbove[k]), m.couplings[k+1])
		if m.pivots[k].Hi < 0 {
			below++
		}
	}
	return below
}

func (m *Matrix) sizeAt(k int) float64 {
	return math.Abs(m.A[k].Hi) + m.couplings[k] + m.couplings[k+1] + m.cancelled[k]
}

func (m *Matrix) try(shift dd.Float) (t trial) {
	t.below = m.factor(shift)
	// The eigenvector is largest where the residual is least. It is 1 there.
	twist, residual := 0, math.MaxFloat64
	for k := range m.A {
		if other := m.pivots[k].Sub(m.fromBelow[k]).Hi; math.Abs(other) < math.Abs(residual) {
			twist, residual = k, other
		}
	}
	norm, size := dd.New(1), m.sizeAt(twist)
	square := dd.New(1)
	for k := twist + 1; k < len(m.A); k++ {
		square = square.Mul(m.fromBelow[k-1].Div(m.B[k])).Mul(m.fromBelow[k-1])
		norm, size = norm.Add(square), size+float64(square.Hi*m.sizeAt(k))
	}
	first := dd.NewWide(1)
	for k := twist - 1; k >= 0; k-- {
		first = first.Mul(m.fromAbove[k+1].Div(m.pivots[k]).Widen())
		square = first.Float()
		norm, size = norm.Add(square), size+float64(square.Hi*m.sizeAt(k))
	}
	t.step, t.size = residual/norm.Hi, size/norm.Hi
	t.share = dd.Extended{Factor: first.Fraction.Div(norm), Twos: dd.New(float64(first.Twos))}
	return t
}
