package transform

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// Many vectors at once are a product of matrices. A plan that stores its matrix gives the bits of a single transform.
// One that sweeps finds a block of the matrix at a time, and applies it to a whole group of vectors.
//
// In the workspace, each vector is cut into pieces. The same piece of all vectors lie together, a stride apart.
const (
	piece, stride, sides = 256, stage.ProductStride, stage.ProductSides
	// A block has a piece along the input, and so many strips of Lanes along the output.
	blockStrips = 4
	// Fewer vectors are quicker one by one. A larger n would make the workspace pass 30 MB.
	leastVectors, leastManyN, mostManyN = 2 * sides, 16, 1 << 14
	// A group must repay finding the blocks, or else only stay in the cache.
	sweptGroup, storedGroup = 32 * sides, 8 * sides
)

// A group is the workspace for some vectors.
type group struct {
	size          int // the vectors that it has room for
	input, output []float64
	points        []stage.SweepTile
	// The strips of the block, and the same memory as plain numbers.
	block [][lanes]float64
	flat  []float64
}

func (g *group) layOut(arena *memory.Arena, n, size int) {
	pieces := (n + piece - 1) / piece
	g.size = size
	g.input = memory.Take[float64](arena, pieces*size*stride)
	g.output = memory.Take[float64](arena, pieces*size*stride)
	if n > maxSmallMatrix {
		g.points = memory.Take[stage.SweepTile](arena, stage.Batches(n))
		again := *arena
		g.block = memory.Take[[lanes]float64](arena, blockStrips*piece)
		g.flat = memory.Take[float64](&again, blockStrips*piece*lanes)
	}
}

// at returns the place of an entry of a vector.
func (g *group) at(vector, entry int) int { return (entry/piece*g.size+vector)*stride + entry%piece }

func groupSize(n, vectors int) int {
	most := storedGroup
	if n > maxSmallMatrix {
		most = sweptGroup
	}
	return (min(vectors, most) + sides - 1) / sides * sides
}

// ManyWorkSize returns the length of the workspace for ApplyMany, or 0 if that does not serve.
func ManyWorkSize(n, vectors int) int {
	if vectors < leastVectors || n < leastManyN || n > mostManyN {
		return 0
	}
	var g group
	var measuring memory.Arena
	g.layOut(&measuring, n, groupSize(n, vectors))
	return measuring.Used
}

// MostManyWork bounds that for any n and vectors whose product is the count.
func MostManyWork(count int) int {
	if count < leastVectors*leastManyN {
		return 0
	}
	// A group has at most 2 spare vectors, and each vector one spare piece.
	size := min(count/leastManyN+sides, sweptGroup)
	entries := min(count, sweptGroup*mostManyN)
	return 2*stride*size + 5*entries + blockStrips*piece*lanes*min(count/(leastVectors*maxSmallMatrix), 1)
}

// ApplyMany takes the columns of the input to those of the output, which may be the same. It reports false, and writes
// nothing, unless it has the room, and the vectors and the plan are of ordinary size.
func (p *Plan) ApplyMany(direction Direction, vectors int, output, input *memory.Matrix, work []float64) bool {
	n := len(p.nodes)
	if needed := ManyWorkSize(n, vectors); needed == 0 || len(work) < needed || p.Header[0].route == Precise {
		return false
	}
	var g group
	arena := memory.Arena{Words: work}
	g.layOut(&arena, n, groupSize(n, vectors))
	before, after := p.ones, p.inverses
	if direction == TowardsCoefficients {
		before, after = p.roots, p.ones
	}
	for v := g.size; v < vectors; v++ { // the first group is checked as it is loaded
		if !g.load(0, input, v, before) {
			return false
		}
	}
	for first := 0; first < vectors; first += g.size {
		count := min(g.size, vectors-first)
		for v := range count {
			if !g.load(v, input, first+v, before) {
				return false
			}
		}
		p.multiplyGroup(direction, &g, count)
		for v := range count {
			g.unload(v, output, first+v, after)
		}
	}
	return true
}

// load copies a column times the factors, and reports whether nothing can leave the range of float64 on its way.
func (g *group) load(vector int, a *memory.Matrix, column int, factors []float64) bool {
	size := 0.0
	for from := 0; from < len(factors); from += piece {
		count := min(piece, len(factors)-from)
		to, given := g.input[g.at(vector, from):][:count+1], a.Values[from*a.RowStride+column*a.ColumnStride:]
		if a.RowStride != 1 {
			for i := range count {
				to[i] = given[i*a.RowStride]
			}
			given = to
		}
		size += stage.ScalePart(to, given[:count], factors[from:])
		to[count] = 0 // as the products take an even number
	}
	for i := 0; size == 0 && i < len(factors); i++ {
		if a.At(i, column) != 0 {
			return false
		}
	}
	return size == 0 || size > 0x1p-200 && size < 0x1p200
}

func (g *group) unload(vector int, a *memory.Matrix, column int, factors []float64) {
	for from := 0; from < len(factors); from += piece {
		sums := g.output[g.at(vector, from):][:min(piece, len(factors)-from)]
		to := a.Values[from*a.RowStride+column*a.ColumnStride:]
		if a.RowStride == 1 {
			stage.ScalePart(to, sums, factors[from:])
			continue
		}
		for i, sum := range sums {
			to[i*a.RowStride] = sum * factors[from+i]
		}
	}
}

func (p *Plan) multiplyGroup(direction Direction, g *group, count int) {
	n, length := len(p.nodes), stripLength(len(p.nodes))
	whole := (count + sides - 1) / sides * sides
	for from := 0; from < n; from += piece {
		clear(g.input[g.at(count, from):g.at(whole, from)])
		for v := range whole {
			clear(g.output[g.at(v, from):][:min(piece, stage.Batches(n)*lanes-from)])
		}
	}
	stored, isSwept := p.toNodes, p.Header[0].route == bySweeps
	if direction == TowardsCoefficients {
		stored = p.toDegrees
	}
	if isSwept {
		p.beginEntries(g.points)
	}
	for from := 0; from < n; from += piece {
		rows := min(piece, length-from)
		for strip := range stage.Batches(n) {
			var entries [][lanes]float64
			if isSwept && strip%blockStrips == 0 {
				p.findBlock(direction, g, from, strip)
			}
			if isSwept {
				entries = g.block[strip%blockStrips*piece:][:rows]
			} else {
				entries = stored[strip*length+from:][:rows]
			}
			weights, sums := g.input[g.at(0, from):], g.output[g.at(0, strip*lanes):]
			for at := 0; at < whole*stride; at += sides * stride {
				stage.Product(weights[at:], entries, sums[at:])
			}
		}
	}
}

// beginEntries starts each node's recurrence at the root of its normalized weight.
func (p *Plan) beginEntries(points []stage.SweepTile) {
	clear(points)
	first := p.Header[0].first.Float64()
	for i, distance := range p.distances {
		b := &points[i/lanes]
		b.Y[i%lanes], b.P[i%lanes] = distance, p.roots[i]*first
	}
}

// findBlock sets the block's strips from one on, for the piece of the input from an entry on. Each batch of nodes
// meets its tiles of degrees in order.
func (p *Plan) findBlock(direction Direction, g *group, from, strip int) {
	all := len(g.points)
	inputs, outputs := [2]int{from / lanes, min(all, (from+piece)/lanes)}, [2]int{strip, min(all, strip+blockStrips)}
	tiles, batches := inputs, outputs
	if direction == TowardsCoefficients {
		tiles, batches = outputs, inputs
	}
	byRows := memory.Matrix{Values: g.flat, RowStride: lanes, ColumnStride: 1}
	onRight := min(max(stage.Batches(int(p.Header[0].onLeft)), batches[0]), batches[1])
	for t := tiles[0]; t < tiles[1]; t++ {
		p.sides[0].findEntries(t, g.points[batches[0]:onRight])
		p.sides[1].findEntries(t, g.points[onRight:batches[1]])
		for b := batches[0]; b < batches[1]; b++ {
			values := &g.points[b].Value
			if direction == TowardsValues {
				copy(g.block[(b-strip)*piece+t*lanes-from:], values[:])
			} else {
				stage.WriteTile(&byRows, (t-strip)*piece+b*lanes-from, 0, values, lanes, lanes)
			}
		}
	}
}

func (s *sweepSide) findEntries(tile int, points []stage.SweepTile) {
	if len(points) > 0 {
		stage.SweepEntries(&s.tiles[tile], points, len(points)*lanes)
	}
}
