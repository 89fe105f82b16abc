package march

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// maxTaylorTerms suffices for a step of a quarter of the radius of convergence.
const maxTaylorTerms = 72

// A taylorSeries is a marcher's v at y + z·step, for 0 ≤ z ≤ 1.
type taylorSeries struct {
	step           float64
	c              [maxTaylorTerms]dd.Float
	precise, terms int // the terms from precise on are small enough for float64
}

// chooseStep returns a step that holds at most one new zero, by Sturm's comparison
// theorem: less than 2π of phase from a zero, and less than π from elsewhere.
func chooseStep(m *Marcher, q *[3]dd.Float, room float64) float64 {
	phase := 0.8 * math.Pi
	if m.v.Hi == 0 {
		phase = 1.15 * math.Pi
	}
	y := m.y.Hi
	step := min(min(y, 1-y)/4, math.Abs(room), phase*y*(1-y)/math.Sqrt(math.Abs(q[0].Hi)))
	for ; ; step *= 0.75 {
		largest := float64((float64(math.Abs(q[2].Hi)*step)+math.Abs(q[1].Hi))*step) + math.Abs(q[0].Hi)
		sigma := min(y*(1-y), (y+float64(step))*(1-y-float64(step)))
		if step*step*largest <= 1.5*phase*phase*sigma*sigma {
			return math.Copysign(step, room)
		}
	}
}

// expand finds the series at the marcher's position, for a step of at most room.
func (t *taylorSeries) expand(m *Marcher, room float64) {
	q := [3]dd.Float{m.q[2].MulAdd(m.y, m.q[1]).MulAdd(m.y, m.q[0]), m.q[2].MulAdd(m.y.Scale(2), m.q[1]), m.q[2]}
	t.step = chooseStep(m, &q, room)

	// In z the equation is (1 + p1·z + p2·z²)²·v″ + q(z)·v = 0. The factors of its
	// recurrence apply to the last three terms of v, then to the last four of v″.
	ratio := dd.New(t.step).Div(m.sigma())
	p1, p2, square := m.y.Scale(2).Complement().Mul(ratio), ratio.Times(-t.step), ratio.Mul(ratio)
	factors := [7]dd.Float{
		q[0].Mul(square), q[1].Mul(square).Times(t.step), q[2].Mul(square).Times(t.step).Times(t.step),
		p1.Scale(2), p1.MulAdd(p1, p2.Scale(2)), p1.Mul(p2).Scale(2), p2.Mul(p2),
	}
	t.c[0], t.c[1] = m.v, m.slope.Times(t.step)
	negligible := m.tolerance * (math.Abs(t.c[0].Hi) + math.Abs(t.c[1].Hi))
	recent := [7]dd.Float{t.c[0]}
	t.precise = maxTaylorTerms
	for k := 2; ; k++ {
		var curvature dd.Float
		divisor := float64(k * (k - 1))
		if k < t.precise {
			curvature = dd.Dot(factors[:], recent[:]).Neg()
			t.c[k] = curvature.Div(dd.New(divisor))
		} else {
			for i := len(factors) - 1; i >= 0; i-- {
				curvature.Hi -= float64(factors[i].Hi * recent[i].Hi)
			}
			t.c[k] = dd.New(curvature.Hi / divisor)
		}
		recent = [7]dd.Float{t.c[k-1], recent[0], recent[1], curvature, recent[3], recent[4], recent[5]}
		size := math.Abs(t.c[k].Hi) + math.Abs(t.c[k-1].Hi) + float64(math.Abs(t.c[k-2].Hi)/16)
		if size < 0x1p52*negligible && k > 3 {
			t.precise = min(t.precise, k+1)
		}
		if size < negligible && k > 3 || k == maxTaylorTerms-1 {
			t.terms = k + 1
			return
		}
	}
}

// tail sums the terms from first on in float64, and their derivative, less z^first.
func (t *taylorSeries) tail(first int, z float64) (v, slope float64) {
	for k := t.terms - 1; k >= first; k-- {
		v, slope = float64(v*z)+t.c[k].Hi, float64(slope*z)+v
	}
	return v, slope
}

func (t *taylorSeries) at(z float64) (v, slope dd.Float) {
	v.Hi, slope.Hi = t.tail(t.precise, z)
	for k := t.precise - 1; k >= 0; k-- {
		v, slope = v.MulAdd(dd.New(z), t.c[k]), slope.MulAdd(dd.New(z), v)
	}
	return v, slope
}

// atEnd returns v at z = 1, with the right sign even next to a zero.
func (t *taylorSeries) atEnd() float64 {
	if v, slope := t.tail(0, 1); math.Abs(v) > 0x1p-30*math.Abs(slope) {
		return v
	}
	v, _ := t.at(1)
	return v.Hi
}

// zero returns, to about 45 bits, the z at which v loses the given sign.
func (t *taylorSeries) zero(sign float64) float64 {
	low, high, z := 0.0, 1.0, 1/1.15
	for high-low > 0x1p-50 {
		v, slope := t.tail(0, z)
		if v*sign > 0 {
			low = z
		} else {
			high = z
		}
		next := z - v/slope
		if math.Abs(next-z) < 0x1p-17 && slope*sign < 0 {
			return next // Newton's method is cubic where v″ = 0
		}
		if z = next; !(z > low && z < high) {
			z = (low + high) / 2
		}
	}
	return z
}
