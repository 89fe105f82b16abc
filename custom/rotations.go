package custom

import (
	"cmp"
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// A bulgeChase is an atom on its way down the matrix: its point, and the state of its rotations.
type bulgeChase struct {
	x, bulge, shift dd.Float
	cosine2, sine2  dd.Float // the squares, of the last rotation
}

// matrixOf adds the atoms one by one, each by rotations that keep the matrix tridiagonal. That is
// stable at any n (Gragg and Harrod, "The numerically stable reconstruction of Jacobi matrices from
// spectral data"). Several atoms pass each row together, which hides the latency of each.
func matrixOf(n int, atoms []atom) *matrix {
	m, massTwos := emptyMatrix(n, atoms)
	// A light atom far off makes large entries. If it comes last, they stay in the last rows.
	atoms = slices.Clone(atoms)
	slices.SortStableFunc(atoms, func(a, b atom) int { return cmp.Compare(b.mass.Hi, a.mass.Hi) })
	var bulges [16]bulgeChase
	for some := range slices.Chunk(atoms, len(bulges)) {
		for i, a := range some {
			x, mass := dd.Wide{Fraction: a.x, Twos: -m.twos}, dd.Wide{Fraction: a.mass, Twos: -massTwos}
			bulges[i] = bulgeChase{x: x.Float(), bulge: mass.Float(), cosine2: dd.New(1)}
		}
		for k := range n {
			for i := range some {
				m.cancelled[k] = max(m.cancelled[k], math.Abs(bulges[i].shift.Hi))
				bulges[i].rotate(&m.a[k], &m.b[k])
			}
		}
	}
	m.mass = dd.Extended{Factor: m.b[0], Twos: dd.New(float64(massTwos))}
	return m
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
