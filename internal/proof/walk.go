package proof

import "fmt"

// A walk follows a multiple of the polynomial from one guess to the next. The recurrence in the degree would make
// radii grow exponentially. From zero to zero the step's matrix is nearly triangular, so they grow about linearly.
//
// It carries y and z = y′ + g·y, times 2^−twos. Any g would be sound. One near τ/2σ takes out the solutions'
// common growth, which would otherwise make the matrices cancel.
type walk struct {
	*equation
	u     float64
	state [2]ball
	twos  int64
}

func (e *equation) g(u float64) ball { return exact((e.near.hi - e.rate.hi*u) / (2 * u * (1 - e.c*u))) }

func (e *equation) newWalk(u float64) *walk {
	y := e.start(exact(u))
	return &walk{equation: e, u: u, state: [2]ball{y, one.add(e.g(u).mul(y))}}
}

func (w *walk) solution() solution {
	return solution{w.state[0], w.state[1].sub(w.g(w.u).mul(w.state[0]))}
}

// A matrix is stored by columns.
type matrix [2][2]ball

func (m *matrix) apply(v [2]ball) [2]ball {
	return [2]ball{m[0][0].mul(v[0]).add(m[1][0].mul(v[1])), m[0][1].mul(v[0]).add(m[1][1].mul(v[1]))}
}

// stepMatrix takes y and z from one point to another.
func (e *equation) stepMatrix(from, to float64) (m matrix) {
	units := [2]solution{{one, e.g(from).neg()}, {ball{}, one}}
	for i, s := range e.step(exact(from), exact(to).sub(exact(from)), units) {
		m[i] = [2]ball{s.y, s.slope.add(e.g(to).mul(s.y))}
	}
	return m
}

// maxSteps is far above what any gap between two zeros takes. It ends the walk to a wild guess.
const maxSteps = 10_000

// moveTo multiplies the steps' matrices together before it applies them, as only their product is nearly triangular.
func (w *walk) moveTo(target float64) {
	product := matrix{{one, ball{}}, {ball{}, one}}
	for steps := 0; w.u != target; steps++ {
		if steps == maxSteps || !(target > 0) {
			w.u, w.state = target, [2]ball{failed, failed}
			return
		}
		next := w.nextPoint(w.u, target)
		m := w.stepMatrix(w.u, next)
		product = matrix{m.apply(product[0]), m.apply(product[1])}
		twos := exponent(max(largest(product[0]), largest(product[1])))
		product = matrix{shifted(product[0], -twos), shifted(product[1], -twos)}
		w.u, w.twos = next, w.twos+twos
	}
	w.state = product.apply(w.state)
	twos := exponent(largest(w.state))
	w.state, w.twos = shifted(w.state, -twos), w.twos+twos
}

func shifted(v [2]ball, twos int64) [2]ball { return [2]ball{v[0].shift(twos), v[1].shift(twos)} }

// zero isolates the zero next to the walk's point, and returns 1/(σ·y′²) there, to which its weight is proportional.
// If the point is too far off for a small radius, it takes Newton's step to a better one.
func (w *walk) zero() (zero ball, weight Enclosure) {
	u, s := exact(w.u), w.solution()
	zero, slope := w.isolate(u, s)
	for range 3 {
		h := exact(-s.y.hi / s.slope.hi)
		if slope.looseness() < 0x1p-70 || !(s.y.looseness() < 1) {
			break
		}
		u, s = u.add(h), w.step(u, h, [2]solution{s, s})[0]
		zero, slope = w.isolate(u, s)
	}
	scaled := enclose(slope, w.twos)
	return zero, scaled.mul(scaled).times(w.sigma(zero)).inverse()
}

// A half holds the zeros that are measured from one end, in ascending order, and multiples of their weights.
type half struct {
	walk    *walk
	zeros   []ball
	weights []Enclosure
}

func (e *equation) proveHalf(guesses []float64, progress func()) (h half, err error) {
	h.zeros, h.weights = make([]ball, len(guesses)), make([]Enclosure, len(guesses))
	for i, guess := range guesses {
		if i == 0 {
			h.walk = e.newWalk(guess)
		}
		h.walk.moveTo(guess)
		h.zeros[i], h.weights[i] = h.walk.zero()
		if !h.weights[i].ball.isPositive() {
			return h, fmt.Errorf("%w: no zero is isolated at guess %d from an end", ErrNotProved, i)
		}
		if i > 0 && !h.zeros[i].sub(h.zeros[i-1]).isPositive() {
			return h, fmt.Errorf("%w: zero %d from an end does not lie past the one before", ErrNotProved, i)
		}
		progress()
	}
	return h, nil
}

// join checks that the halves' zeros differ, and gives the upper one the scale of the lower. Their walks follow
// multiples of one polynomial, in u and in 1 − u. At ½, either y or y′ gives the square of the factor.
func join(lower, upper half) error {
	if len(lower.zeros) == 0 || len(upper.zeros) == 0 {
		return nil
	}
	if !one.sub(lower.zeros[len(lower.zeros)-1]).sub(upper.zeros[len(upper.zeros)-1]).isPositive() {
		return fmt.Errorf("%w: the zeros from the two ends overlap", ErrNotProved)
	}
	lower.walk.moveTo(0.5)
	upper.walk.moveTo(0.5)
	below, above := lower.walk.solution(), upper.walk.solution()
	ratio := above.slope.div(below.slope)
	if below.y.looseness() < below.slope.looseness() {
		ratio = above.y.div(below.y)
	}
	factor := enclose(ratio, upper.walk.twos-lower.walk.twos)
	for i, weight := range upper.weights {
		upper.weights[i] = weight.mul(factor).mul(factor)
	}
	return nil
}
