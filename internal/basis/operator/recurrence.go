package operator

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
)

// A Recurrence evaluates the orthonormal polynomials of any a and b:
//
//	√b_(k+1)·p_(k+1) = (x − a_k)·p_k − √b_k·p_(k−1),  from p_0 = 1/√b_0.
//
// Unlike the classical ones, these can fall while their errors grow, as at a mass of a discrete weight. So it works in
// triple-double, and again in double-double to see how much is lost.
type Recurrence struct{ roots []root }

type root struct{ value, inverse td.Float }

// LayOut divides an arena for n polynomials.
func (r *Recurrence) LayOut(arena *memory.Arena, n int) { r.roots = memory.Take[root](arena, n) }

// Begin takes b, which must be positive and finite.
func (r *Recurrence) Begin(b []float64) {
	for k, square := range b {
		fraction, twos := math.Frexp(square)
		value := td.New(fraction * float64(1+twos&1)).Sqrt()
		r.roots[k] = root{value.Shifted(twos >> 1), td.New(1).Div(value).Shifted(-(twos >> 1))}
	}
}

// Row sets the polynomials at x. It reports false if one that is finite has lost its digits.
func (r *Recurrence) Row(row, a []float64, x float64) bool {
	// The pairs may lose all but so much of the largest value so far. The triples then have 60 bits.
	const slack = 0x1p-10
	current, previous := r.roots[0].inverse, td.Float{}
	rough, roughBefore, largest := pair(current), dd.Float{}, 0.0
	for k := range row {
		row[k] = current.Hi + current.Mid
		if largest = max(largest, math.Abs(row[k])); math.Abs(rough.Hi-row[k]) > slack*largest {
			return false
		}
		if k+1 == len(row) {
			break
		}
		inverse := r.roots[k+1].inverse
		factor, carry := td.Sum(x, -a[k], 0).Mul(inverse), r.roots[k].value.Mul(inverse)
		if k == 0 { // where b is the mass, whose ratio to the next may overflow
			carry = td.Float{}
		}
		current, previous = factor.Mul(current).Sub(carry.Mul(previous)), current
		rough, roughBefore = pair(factor).MulAdd(rough, pair(carry).Mul(roughBefore).Neg()), rough
	}
	return true
}

func pair(x td.Float) dd.Float { return dd.Float{Hi: x.Hi, Lo: x.Mid} }
