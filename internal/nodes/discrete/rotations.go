package discrete

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// A bulgeChase is an atom on its way down the matrix: its point, and the state of its rotations.
type bulgeChase struct {
	x, bulge, shift dd.Float
	cosine2, sine2  dd.Float // the squares, of the last rotation
}

// SetByRotations adds the atoms one by one, each by rotations that keep the matrix tridiagonal. That is
// stable at any n (Gragg and Harrod, "The numerically stable reconstruction of Jacobi matrices from
// spectral data"). Several atoms pass each row together, which hides the latency of each. It leaves them ascending.
func (m *Matrix) SetByRotations(atoms []Atom) {
	massTwos := m.Begin(atoms)
	// A light atom far off makes large entries. If it comes last, they stay in the last rows.
	heaviestFirst.sort(atoms, m.spare)
	var bulges [16]bulgeChase
	for from := 0; from < len(atoms); from += len(bulges) {
		some := atoms[from:min(len(atoms), from+len(bulges))]
		for i, a := range some {
			scaled := m.Scaled(a, massTwos)
			bulges[i] = bulgeChase{x: scaled.X, bulge: scaled.Mass, cosine2: dd.New(1)}
		}
		for k := range m.A {
			for i := range some {
				m.cancelled[k] = max(m.cancelled[k], math.Abs(bulges[i].shift.Hi))
				bulges[i].rotate(&m.A[k], &m.B[k])
			}
		}
	}
	m.Finish(massTwos)
	ascending.sort(atoms, m.spare)
}

// rotate takes the atom past one row.
func (c *bulgeChase) rotate(a, b *dd.Float) {
	const negligible = 0x1p-1020 // whose inverse is still finite
	old, sine2Before, sum := *b, c.sine2, b.Add(c.bulge)
	*b = c.cosine2.Mul(sum)
	c.cosine2, c.sine2 = dd.New(1), dd.Float{}
	if sum.Hi > negligible {
		inverse := dd.New(1).Div(sum)
		c.cosine2, c.sine2 = old.Mul(inverse), c.bulge.Mul(inverse)
	}
	shift := c.sine2.MulAdd(a.Sub(c.x), c.cosine2.Mul(c.shift.Neg()))
	*a, c.shift = a.Add(c.shift.Sub(shift)), shift
	if c.sine2.Hi > negligible {
		c.bulge = shift.Div(c.sine2).Mul(shift)
	} else {
		c.bulge = sine2Before.Mul(old)
	}
}
