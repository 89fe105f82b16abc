package quad

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
)

// A marcher steps from zero to zero along Jacobi's equation, by Taylor series in
// double-double (Glaser, Liu and Rokhlin, "A fast algorithm for the calculation of the
// roots of special functions"). With y = sin²(θ/2) and σ = y(1−y), it follows
// v = y^((α+1)/2) (1−y)^((β+1)/2) P_n, which neither grows nor decays:
//
//	σ²v″ + Qv = 0,  Q = (1−α²)(1−y)/4 + (1−β²)y/4 + (κ²−¼)σ.
type marcher struct {
	q           [3]dd.Float // Q, by powers of y
	y, v, slope dd.Float
	sign        float64 // of v, just past y
	tolerance   float64 // of each series
}

// arrival is how near a step must land to count as being there.
const arrival = 0x1p-95

// newMarcher starts below the first zero, and will keep its accuracy over the given
// number of them.
func newMarcher(s series.Shape, zeros int) marcher {
	quarter := func(p dd.Float) dd.Float { return p.Complement().Mul(p.Plus(1)).Scale(0.25) }
	near, far, kappa := quarter(s.Alpha), quarter(s.Beta), s.Kappa()
	curvature := kappa.Mul(kappa).Plus(-0.25)
	m := marcher{
		q: [3]dd.Float{near, curvature.Add(far).Sub(near), curvature.Neg()},
		v: dd.New(1), sign: 1,
		// Errors add up, and a weight magnifies that of the phase by less than ⁴√κ·64.
		tolerance: 0x1p-66 / (float64(zeros) * math.Sqrt(math.Sqrt(kappa.Hi))),
	}
	n, first := float64(s.N), s.Alpha.Plus(1)
	both := first.Add(s.Beta.Plus(1))
	// No zero lies below Newton's first step from 0, nor below the turning point.
	start := first.Hi / (n * both.Plus(n-1).Hi) / 2
	if near.Hi < 0 {
		discriminant := m.q[1].MulAdd(m.q[1], near.Mul(curvature).Scale(4))
		start = max(start, -2*near.Hi/(m.q[1].Hi+math.Sqrt(discriminant.Hi)))
	}
	if m.y = dd.New(start); start < 0.5 {
		drift := both.MulAdd(m.y.Neg(), first).Div(m.sigma()).Scale(0.5)
		m.slope = logDerivative(s, m.y).Add(drift)
	}
	return m
}

// logDerivative returns P′/P at a y below the first zero. The derivatives of P obey a
// three-term recurrence, which gives a continued fraction.
func logDerivative(s series.Shape, y dd.Float) dd.Float {
	n, first := float64(s.N), s.Alpha.Plus(1)
	both, sigma := first.Add(s.Beta.Plus(1)), y.Mul(y.Complement())
	var previous dd.Float
	for depth := min(16, n); ; depth = min(2*depth, n) {
		var ratio dd.Float
		for k := depth - 1; k >= 0; k-- {
			tau := both.Plus(k+k).MulAdd(y.Neg(), first.Plus(k))
			ratio = both.Plus(n + k - 1).Times(k - n).Div(sigma.MulAdd(ratio, tau))
		}
		// Doubling the depth at least squares the error.
		if depth == n || math.Abs(ratio.Sub(previous).Hi) < 0x1p-58*math.Abs(ratio.Hi) {
			return ratio
		}
		previous = ratio
	}
}

func (m *marcher) sigma() dd.Float { return m.y.Mul(m.y.Complement()) }

// collect appends zeros to nodes, until there are count or y reaches limit.
func (m *marcher) collect(nodes []series.Node, count int, limit float64) []series.Node {
	for len(nodes) < count {
		room := m.y.Neg().Plus(limit).Hi
		if room < arrival {
			break
		}
		var t taylorSeries
		t.expand(m, room)
		if t.atEnd()*m.sign > 0 {
			m.advance(&t, 1)
			continue
		}
		z := t.zero(m.sign)
		m.advance(&t, z)
		// v″ is 0 here, so one Newton step doubles the digits and leaves the slope as it is.
		m.y, m.v, m.sign = m.y.Plus(-m.v.Hi/m.slope.Hi), dd.Float{}, -m.sign
		density := dd.New(1).Div(m.slope.Mul(m.slope).Mul(m.sigma().Sqrt()))
		nodes = append(nodes, series.Node{Near: m.y, Density: density})
	}
	return nodes
}

func (m *marcher) advance(t *taylorSeries, z float64) {
	v, slope := t.at(z)
	m.y, m.v, m.slope = m.y.Add(dd.Product(t.step, z)), v, slope.Div(dd.New(t.step))
}

// energyInMiddle moves to y = ½, and returns a squared amplitude of v that is the same
// from either side.
func (m *marcher) energyInMiddle() dd.Float {
	for {
		room := m.y.Neg().Plus(0.5).Hi
		if math.Abs(room) < arrival {
			break
		}
		var t taylorSeries
		t.expand(m, room)
		m.advance(&t, 1)
	}
	// Any positive stiffness will do, if it is the same on both sides.
	return m.v.Mul(m.v).MulAdd(m.q[2].Neg(), m.slope.Mul(m.slope))
}
