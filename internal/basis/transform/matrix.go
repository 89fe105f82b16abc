package transform

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// This route stores the orthogonal matrix √w_i·p_k(x_i) and its transpose, each in strips of Lanes rows.

// stripLength returns the number of columns in a strip, which is even.
func stripLength(n int) int { return n + n&1 }

func (p *Plan) makeMatrices() {
	clear(p.toNodes)
	clear(p.toDegrees)
	length := stripLength(len(p.nodes))
	for i := range p.nodes {
		walk, x := ortho.NewWalk(p.nodes[i].root), p.nodes[i].x()
		for k := range p.steps {
			entry := walk.Value().Float64()
			p.toNodes[i/lanes*length+k][i%lanes] = entry
			p.toDegrees[k/lanes*length+i][k%lanes] = entry
			walk.Advance(&p.steps[k], x)
		}
	}
}

// multiply sets out to a matrix times the input, and times scale.
func multiply(out []float64, strips [][lanes]float64, input []float64, scale float64, work *memory.Arena) {
	length := stripLength(len(input))
	factors := memory.Take[[2]float64](work, length)
	factors[length-1] = [2]float64{}
	for k, value := range input {
		factors[k] = [2]float64{value, 0}
	}
	var sums, unused [lanes]float64
	for i := range stage.Batches(len(out)) {
		stage.Combine(factors, strips[i*length:][:length], &sums, &unused)
		some := out[i*lanes:]
		for lane := range min(len(some), lanes) {
			some[lane] = sums[lane] * scale
		}
	}
}

func (p *Plan) matrixToValues(values, c []float64, work *memory.Arena) {
	scale := dd.PowerOfTwo(normalize(c))
	multiply(values, p.toNodes, c, 1, work)
	for i, inverse := range p.inverses {
		values[i] = values[i] * inverse * scale
	}
}

func (p *Plan) matrixToCoefficients(c, values []float64, work *memory.Arena) {
	scale := dd.PowerOfTwo(p.weigh(values))
	multiply(c, p.toDegrees, values, scale, work)
}
