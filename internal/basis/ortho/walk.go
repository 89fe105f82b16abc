package ortho

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// A Walk is the last two values of a recurrence. Unlike two dd.Wide, they share their exponent.
type Walk struct {
	current, previous dd.Float
	twos              int64
}

// NewWalk begins with a first value.
func NewWalk(first dd.Wide) Walk { return Walk{current: first.Fraction, twos: first.Twos} }

// MaxWalked is the |x| past which a step could overflow, and only the leading term shows.
const MaxWalked = 0x1p500

// Advance takes a step.
func (w *Walk) Advance(s *Step, x dd.Float) {
	if math.Abs(x.Hi) > MaxWalked {
		*w = NewWalk(w.Value().MulAny(s.Slope.Widen().MulAny(x.Widen())))
		return
	}
	w.current, w.previous = s.Slope.MulAdd(x, s.Shift).MulAdd(w.current, s.Carry.Mul(w.previous).Neg()), w.current
	if size := math.Abs(w.current.Hi) + math.Abs(w.previous.Hi); size > 0x1p200 || size < 0x1p-200 {
		_, twos := math.Frexp(size)
		factor := math.Ldexp(1, -max(twos, -1000))
		*w = Walk{w.current.Scale(factor), w.previous.Scale(factor), w.twos + int64(max(twos, -1000))}
	}
}

// Value returns the current one.
func (w *Walk) Value() dd.Wide { return w.current.Widen().Shifted(w.twos) }

// nextSlope takes the derivative of the step.
func (s *Step) nextSlope(x float64, value, slope, slopeBefore dd.Wide) dd.Wide {
	factor := s.Slope.Widen().Mul(dd.NewWide(x)).Add(s.Shift.Widen())
	return factor.Mul(slope).Add(s.Slope.Widen().Mul(value)).Add(s.Carry.Neg().Widen().Mul(slopeBefore))
}

// nearestEnd is that of Jacobi's interval.
func (r *Recurrence) nearestEnd(x float64) (end float64, parameter dd.Float) {
	switch {
	case x > 0.5:
		return 1, r.alpha
	case r.IsShifted:
		return 0, r.beta
	}
	return -1, r.beta
}

// cancelsAt reports whether x is next to an end whose parameter is so near to −1 that the recurrence cancels there.
func (r *Recurrence) cancelsAt(x float64) bool {
	const nearPole, nearEnd = -1 + 0x1p-10, 0x1p-30
	end, parameter := r.nearestEnd(x)
	return r.family == jacobi && parameter.Hi < nearPole && math.Abs(x-end) < nearEnd
}

// An endWalk is Reinsch's form of the recurrence, which does not cancel there. With the ratio r_j = P_(j+1)/P_j at the end,
//
//	P_(j+1) = r_j·P_j + d_(j+1),  where d_(j+1) = slope·(x − end)·P_j + carry·d_j/r_(j−1).
type endWalk struct {
	value  dd.Wide
	excess dd.Wide // d_j/r_(j−1)
}

// advance takes x − end, and a term to add to d.
func (w *endWalk) advance(s *Step, ratio, offset, term dd.Wide) {
	d := s.Slope.Widen().Mul(offset.Mul(w.value).Add(term)).Add(s.Carry.Widen().Mul(w.excess))
	w.value, w.excess = ratio.Mul(w.value).Add(d), d.Div(ratio)
}

// A walker takes the values at one point, and the slopes of the functions if they are meant, through the degrees.
type walker struct {
	x                  float64
	isAtEnd            bool
	inside             Walk
	slope, slopeBefore dd.Wide
	values, slopes     endWalk
}

func (r *Recurrence) beginWalk(w *walker, x float64) {
	first := r.First(x)
	w.x, w.isAtEnd, w.inside, w.values.value = x, r.cancelsAt(x), NewWalk(first), first
	if r.isSlope {
		w.slope = r.firstSlope(x)
		w.slopes.value = w.slope
	}
}

// next returns the result of degree j, and takes its step.
func (r *Recurrence) next(w *walker, s *Step, j int) dd.Wide {
	value, slope := w.inside.Value(), w.slope
	if w.isAtEnd { // where |P_j| is (parameter + 1)_j/j!
		value, slope = w.values.value, w.slopes.value
		end, parameter := r.nearestEnd(w.x)
		degree, offset := float64(j)+1, dd.Difference(w.x, end)
		ratio := parameter.Plus(degree).Mul(s.Gain).Div(dd.New(math.Copysign(degree, end-0.5))).Widen()
		w.values.advance(s, ratio, offset, dd.Wide{})
		w.slopes.advance(s, ratio, offset, value)
	} else {
		w.inside.Advance(s, dd.New(w.x))
	}
	if !r.isSlope {
		return value
	}
	w.slope, w.slopeBefore = s.nextSlope(w.x, value, w.slope, w.slopeBefore), w.slope
	return slope
}

// walk does the task at one point, at any magnitude.
func (r *Recurrence) walk(t *task, row int, x float64, s *stretch) {
	var w walker
	var value, sum dd.Wide
	r.beginWalk(&w, x)
	count := t.count
	if t.goal == ownDegree {
		count = int(t.c[row]) + 1
	}
	for from := 0; from < count; from += stretchTiles * lanes {
		tiles := r.find(s, from, count)
		for j := from; j < min(count, from+stretchTiles*lanes); j++ {
			step := stepOf(tiles, j-from)
			value = r.next(&w, &step, j)
			switch t.goal {
			case everyDegree:
				t.matrix.Set(row, r.order+j, value.Float64())
			case series:
				sum = sum.Add(dd.NewWide(t.c[j]).MulAny(value))
			}
		}
	}
	switch t.goal {
	case lastDegree, ownDegree:
		t.matrix.Set(row, 0, value.Float64())
	case series:
		t.matrix.Set(row, 0, sum.Float64())
	}
}
