package marching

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
	// negated[k+2] is term k of −v, and bent[k+4] that of −v″. The entries before stay 0.
	negated [maxTaylorTerms + 2]dd.Float
	bent    [maxTaylorTerms + 4]dd.Float
}

// overshoot is how far a step reaches past the expected zero.
const overshoot = 1.01

// chooseStep returns a step that holds at most one new zero, by Sturm's comparison
// theorem: less than 2π of phase from a zero, and less than π from elsewhere. q is Q about y.
func chooseStep(m *Marcher, q *[3]dd.Float, direction float64) float64 {
	y, e := m.y.Hi, &m.e
	radius := y
	if e.Bend != 0 {
		radius = min(y, 1-y)
	}
	phase, most := 0.8*math.Pi, 0.98*math.Pi
	if m.v.Hi == 0 {
		phase, most = overshoot*math.Pi, 1.4*math.Pi
	}
	size := min(radius/4, phase*e.roughSigma(y)/math.Sqrt(math.Abs(q[0].Hi)))
	if m.v.Hi == 0 {
		h := float64(direction * size / 2)
		middle := float64((float64(q[2].Hi*h)+q[1].Hi)*h) + q[0].Hi
		size = min(min(radius/4, 2*size), phase*e.roughSigma(y+h)/math.Sqrt(math.Abs(middle)))
	}
	for ; ; size = float64(size * 0.75) {
		step := float64(direction * size)
		largest := math.Abs(q[0].Hi) + max(float64(q[1].Hi*step), 0) + max(float64(q[2].Hi*size*size), 0)
		least := min(e.roughSigma(y), e.roughSigma(y+step))
		if size*size*largest <= most*most*least*least {
			return step
		}
	}
}

func (e *Equation) roughSigma(y float64) float64 { return y * (1 - float64(e.Bend*y)) }

// expand finds the series at the marcher's position.
func (t *taylorSeries) expand(m *Marcher, direction float64) {
	linear := m.q[2].MulAdd(m.y, m.q[1])
	q := [3]dd.Float{linear.MulAdd(m.y, m.q[0]), m.q[2].MulAdd(m.y, linear), m.q[2]}
	t.step = chooseStep(m, &q, direction)

	// In z the equation is (1 + p1·z + p2·z²)²·v″ + q(z)·v = 0. The factors of its
	// recurrence apply to the last three terms of v, then to the last four of v″.
	ratio := dd.New(t.step).Div(m.e.sigma(m.y))
	p1, stretch := m.y.Scale(2*m.e.Bend).Complement().Mul(ratio), ratio.Times(t.step)
	p2, square := stretch.Scale(-m.e.Bend), stretch.Mul(stretch)
	f := [7]dd.Float{
		q[0].Mul(ratio).Mul(ratio), q[1].Mul(ratio).Mul(stretch), q[2].Mul(square),
		p1.Scale(2), p1.MulAdd(p1, p2.Scale(2)), p1.Mul(p2).Scale(2), square.Scale(m.e.Bend),
	}
	t.c[0], t.c[1] = m.v, m.slope.Times(t.step)
	size := math.Abs(t.c[0].Hi) + math.Abs(t.c[1].Hi)
	negligible := m.tolerance * size
	v, bent := &t.negated, &t.bent
	v[2], v[3] = t.c[0].Neg(), t.c[1].Neg()
	grid := float64(size * 0x1p12) // which no term comes near
	k := 2
	for ; k < maxTaylorTerms-1 && (k < 5 || t.lastSize(k) >= 0x1p52*negligible); k++ {
		sum := onGrid{grid, 0}.add(&f[2], &v[k-2]).add(&f[1], &v[k-1]).add(&f[0], &v[k])
		sum = sum.add(&f[6], &bent[k-2]).add(&f[5], &bent[k-1]).add(&f[4], &bent[k]).add(&f[3], &bent[k+1])
		hi, divisor := sum.hi-grid, float64(k*(k-1))
		inverse := 1 / divisor
		quotient := float64((hi + sum.lo) * inverse)
		t.c[k] = dd.Float{Hi: quotient, Lo: float64((math.FMA(-quotient, divisor, hi) + sum.lo) * inverse)}
		v[k+2], bent[k+2] = t.c[k].Neg(), dd.Float{Hi: -hi, Lo: -sum.lo}
	}
	t.precise = k
	b1, b2, b3, b4 := bent[k+1].Hi+bent[k+1].Lo, bent[k].Hi+bent[k].Lo, bent[k-1].Hi+bent[k-1].Lo, bent[k-2].Hi+bent[k-2].Lo
	for ; k < maxTaylorTerms && t.lastSize(k) >= negligible; k++ {
		older := float64(f[2].Hi*t.c[k-4].Hi) + float64(f[1].Hi*t.c[k-3].Hi) - (float64(f[6].Hi*b4) + float64(f[5].Hi*b3) + float64(f[4].Hi*b2))
		b1, b2, b3, b4 = older+float64(f[0].Hi*t.c[k-2].Hi)-float64(f[3].Hi*b1), b1, b2, b3
		t.c[k].Hi = b1 * (-1 / float64(k*(k-1)))
	}
	t.terms = k
}

// lastSize returns the size of the terms before k.
func (t *taylorSeries) lastSize(k int) float64 {
	return math.Abs(t.c[k-1].Hi) + math.Abs(t.c[k-2].Hi) + float64(math.Abs(t.c[k-3].Hi)/16)
}

// An onGrid is a sum whose first term is much larger than all others. Adding a product
// then takes half the operations that it otherwise would.
type onGrid struct{ hi, lo float64 }

func (s onGrid) add(a, b *dd.Float) onGrid {
	hi := math.FMA(a.Hi, b.Hi, s.hi)
	return onGrid{hi, s.lo + (math.FMA(a.Hi, b.Hi, s.hi-hi) + (float64(a.Hi*b.Lo) + float64(a.Lo*b.Hi)))}
}

// tail sums the terms from first on in float64, and their derivative, less z^first.
func (t *taylorSeries) tail(first, terms int, z float64) (v, slope float64) {
	// The even and the odd terms run side by side, which halves the latency.
	var even, odd, evenSlope, oddSlope float64
	square := float64(z * z)
	if (terms-first)&1 == 1 {
		terms--
		even = t.c[terms].Hi
	}
	for k := terms - 2; k >= first; k -= 2 {
		evenSlope, oddSlope = float64(evenSlope*square)+even, float64(oddSlope*square)+odd
		even, odd = float64(even*square)+t.c[k].Hi, float64(odd*square)+t.c[k+1].Hi
	}
	return even + float64(odd*z), odd + float64(2*z*(evenSlope+float64(oddSlope*z)))
}

func (t *taylorSeries) at(z float64) (v, slope dd.Float) {
	v.Hi, slope.Hi = t.tail(t.precise, t.terms, z)
	for k := t.precise - 1; k >= 0; k-- {
		next, product := dd.Product(v.Hi, z), dd.Product(slope.Hi, z)
		sum, total := dd.Sum(next.Hi, t.c[k].Hi), dd.Sum(product.Hi, v.Hi)
		slope = dd.Float{Hi: total.Hi, Lo: float64(slope.Lo*z) + (v.Lo + (total.Lo + product.Lo))}
		v = dd.Float{Hi: sum.Hi, Lo: float64(v.Lo*z) + (t.c[k].Lo + (sum.Lo + next.Lo))}
	}
	return dd.Sum(v.Hi, v.Lo), dd.Sum(slope.Hi, slope.Lo)
}

// atEnd returns v at z = 1, with the right sign even next to a zero.
func (t *taylorSeries) atEnd() float64 {
	if v, slope := t.tail(0, t.terms, 1); math.Abs(v) > 0x1p-30*math.Abs(slope) {
		return v
	}
	v, _ := t.at(1)
	return v.Hi
}

// zero returns, to about 45 bits, the z at which v loses the given sign, or else 1.
func (t *taylorSeries) zero(sign float64) (z float64, found bool) {
	low, high := 0.0, 1.0
	for z = 1 / overshoot; high-low > 0x1p-50; {
		v, slope := t.tail(0, t.terms, z)
		next := z - v/slope
		if math.Abs(next-z) < 0x1p-16 && slope*sign < 0 && (found || z == 1/overshoot) {
			return next, true // Newton's method is cubic where v″ = 0
		}
		if v*sign <= 0 {
			high, found = z, true
		} else if low = z; !found {
			if t.atEnd()*sign > 0 {
				return 1, false
			}
			found = true
		}
		if z = next; !(z > low && z < high) {
			z = (low + high) / 2
		}
	}
	return z, true
}
