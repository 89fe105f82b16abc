// Package march follows a differential equation from zero to zero.
package march

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
)

// A Marcher steps from zero to zero along σ²v″ + Qv = 0, by Taylor series in
// double-double (Glaser, Liu and Rokhlin, "A fast algorithm for the calculation of the
// roots of special functions"). σ is y(1−y), and Q is a quadratic.
type Marcher struct {
	q           [3]dd.Float // Q, by powers of y
	y, v, slope dd.Float
	sign        float64 // of v, just past y
	tolerance   float64 // of each series
}

// arrival is how near a step must land to count as being there.
const arrival = 0x1p-95

func (m *Marcher) sigma() dd.Float { return m.y.Mul(m.y.Complement()) }

// Collect appends zeros to nodes, until there are count or y reaches limit.
func (m *Marcher) Collect(nodes []series.Node, count int, limit float64) []series.Node {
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

func (m *Marcher) advance(t *taylorSeries, z float64) {
	v, slope := t.at(z)
	m.y, m.v, m.slope = m.y.Add(dd.Product(t.step, z)), v, slope.Div(dd.New(t.step))
}

// EnergyInMiddle moves to y = ½, and returns a squared amplitude of v that is the same
// from either side.
func (m *Marcher) EnergyInMiddle() dd.Float {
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

// New starts at y, below the first zero, where v′/v is slope.
func New(q [3]dd.Float, y, slope dd.Float, tolerance float64) Marcher {
	return Marcher{q: q, y: y, v: dd.New(1), slope: slope, sign: 1, tolerance: tolerance}
}
