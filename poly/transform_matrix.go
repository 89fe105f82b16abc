package poly

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// A matrixRoute stores the orthogonal matrix √w_i·p_k(x_i), and its transpose.
type matrixRoute struct {
	toNodes, toDegrees strips
	measure
}

// A measure holds √w_i and its inverse.
type measure struct{ roots, inverses []float64 }

func newMeasure(p *preciseRoute) measure {
	m := measure{make([]float64, len(p.nodes)), make([]float64, len(p.nodes))}
	for i, g := range p.nodes {
		m.roots[i], m.inverses[i] = g.root.over(p.first).float64(), p.first.over(g.root).float64()
	}
	return m
}

// weigh turns values into √w_i·values[i]/2^twos, of which the largest is about 1.
func (m *measure) weigh(values []float64) (twos int) {
	for i, root := range m.roots {
		values[i] *= root
	}
	return normalize(values)
}

// normalize divides the values by 2^twos, so that the largest is about 1.
func normalize(values []float64) (twos int) {
	twos, _ = exponentRange(values)
	scale := dd.PowerOfTwo(-twos)
	for i := range values {
		values[i] *= scale
	}
	return twos
}

// Strips hold a matrix by groups of Lanes rows. Each strip has an even number of columns.
type strips [][][stage.Lanes]float64

func newStrips(n int) strips {
	s := make(strips, stage.Batches(n))
	for i := range s {
		s[i] = make([][stage.Lanes]float64, n+n&1)
	}
	return s
}

// multiply sets out to the matrix times the workspace's input, and times scale.
func (s strips) multiply(out []float64, work *workspace, scale float64) {
	for k, value := range work.input {
		work.factors[k][0] = value
	}
	var sums, unused [stage.Lanes]float64
	for i, strip := range s {
		stage.Combine(work.factors, strip, &sums, &unused)
		some := out[i*stage.Lanes:]
		for lane := range min(len(some), stage.Lanes) {
			some[lane] = sums[lane] * scale
		}
	}
}

func newMatrixRoute(p *preciseRoute) *matrixRoute {
	m := &matrixRoute{newStrips(len(p.nodes)), newStrips(len(p.nodes)), newMeasure(p)}
	for i := range p.nodes {
		p.walk(&p.nodes[i], p.nodes[i].root, func(k int, value product) {
			entry := value.float64()
			m.toNodes[i/stage.Lanes][k][i%stage.Lanes], m.toDegrees[k/stage.Lanes][i][k%stage.Lanes] = entry, entry
		})
	}
	return m
}

func (m *matrixRoute) equip(work *workspace) { work.factors = make([][2]float64, len(m.toNodes[0])) }

func (m *matrixRoute) toValues(values []float64, work *workspace) {
	scale := dd.PowerOfTwo(normalize(work.input))
	m.toNodes.multiply(values, work, 1)
	for i, inverse := range m.inverses {
		values[i] = values[i] * inverse * scale
	}
}

func (m *matrixRoute) toCoefficients(c []float64, work *workspace) {
	m.toDegrees.multiply(c, work, math.Ldexp(1, m.weigh(work.input)))
}
