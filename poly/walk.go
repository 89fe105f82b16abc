package poly

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// A step is P_(k+1) = (slope·x + shift)·P_k − carry·P_(k−1).
type step struct {
	slope, shift, carry dd.Float
	gain                dd.Float // of the orthonormal form's factor, or 1
}

// normalize turns a step into that of the orthonormal form, whose factor grows by gain.
func (s *step) normalize(gain dd.Float, before step) {
	*s = step{s.slope.Mul(gain), s.shift.Mul(gain), s.carry.Mul(gain).Mul(before.gain), gain}
}

// A recurrence returns the step from degree k, given the one before. It must be stable.
type recurrence func(k int, before step) step

// each yields the first count polynomials at x, in order.
func (r recurrence) each(count int, first product, x float64, yield func(k int, value product)) {
	s := step{gain: dd.New(1)}
	if math.Abs(x) > maxWalked { // where only the leading term shows
		for k := range count {
			yield(k, first)
			s = r(k, s)
			first = first.timesAny(newProduct(s.slope).timesAny(newProduct(dd.New(x))))
		}
		return
	}
	w := walk{current: first.fraction, twos: first.twos}
	for k := range count {
		yield(k, w.value())
		s = r(k, s)
		w.advance(&s, dd.New(x))
	}
}

func (r recurrence) fill(p []float64, first product, x float64) {
	r.each(len(p), first, x, func(k int, value product) { p[k] = value.float64() })
}

// last returns the polynomial of degree n, if that of degree 0 is 1.
func (r recurrence) last(n int, x float64) float64 {
	var last product
	r.each(n+1, unit, x, func(_ int, value product) { last = value })
	return last.float64()
}

// A walk is the last two values of the recurrence, each times 2^twos.
type walk struct {
	current, previous dd.Float
	twos              int64
}

func (w *walk) advance(s *step, x dd.Float) {
	w.current, w.previous = s.slope.MulAdd(x, s.shift).MulAdd(w.current, s.carry.Mul(w.previous).Neg()), w.current
	if size := math.Abs(w.current.Hi) + math.Abs(w.previous.Hi); size > 0x1p200 || size < 0x1p-200 {
		_, twos := math.Frexp(size)
		factor := math.Ldexp(1, -twos)
		*w = walk{w.current.Scale(factor), w.previous.Scale(factor), w.twos + int64(twos)}
	}
}

func (w *walk) value() product { return newProduct(w.current).shifted(w.twos) }
