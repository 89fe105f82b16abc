package bary

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// Columns is the number of nodes whose weights a Workspace holds. More are taken in turns.
const Columns = 512

// A Workspace holds the weights of the nodes from an index on.
//
//gj:scratch
type Workspace struct {
	from, count int
	weights     [Columns]dd.Wide
	// For the stages: the weights over 2^twos, unless they lie too far apart.
	hi, lo  [Columns]float64
	twos    int64
	isDense bool
	// MayOverflow is set by Fill, unless the stages have served every row.
	MayOverflow bool
	// For a small differentiation matrix, the weights' own products serve its rows, and each batch keeps them.
	keepsProducts bool
	batches       [4]stage.Lagrange
}

// With the weights within 2^−maxSpread of 1, a row's own factor must be within these powers of two.
const (
	maxSpread               = 600
	leastFactor, mostFactor = -300, 700
)

// Begin prepares one Fill, and returns the weights of the last turn's nodes.
func (w *Workspace) Begin(nodes *Nodes, order int, points []float64) []dd.Wide {
	w.keepsProducts = order == 1 && len(points) <= len(w.batches)*lanes && nodes.areOrdinary() && nodes.are(points)
	w.MayOverflow = false
	return w.weigh(nodes, (len(nodes.x)-1)/Columns*Columns)
}

// weigh makes the workspace that of the nodes from an index on, and returns their weights.
func (w *Workspace) weigh(nodes *Nodes, from int) []dd.Wide {
	w.from, w.count = from, min(Columns, len(nodes.x)-from)
	weights := w.weights[:w.count]
	if w.keepsProducts {
		for i := range stage.Batches(w.count) {
			nodes.weighBatch(w.batches[i:], weights[i*lanes:], i*lanes, true)
		}
	} else {
		nodes.Weights(weights, from)
	}
	least := weights[0].Twos
	w.twos = least
	for i := range weights {
		least, w.twos = min(least, weights[i].Twos), max(w.twos, weights[i].Twos)
	}
	w.isDense = nodes.areOrdinary() && w.twos-least < maxSpread
	for i := 0; w.isDense && i < stage.Batches(w.count)*lanes; i++ {
		weight := &weights[min(i, w.count-1)]
		scaled := weight.Fraction.Scale(dd.PowerOfTwo(int(weight.Twos - w.twos)))
		w.hi[i], w.lo[i] = scaled.Hi, scaled.Lo
	}
	return weights
}

// The turns go from the last columns to the first. Until then, each row keeps there what its turns share,
// so that an entry takes O(1) time. Each of the two notes begins with a 1 once it is written.
const stageNote, taylorNote = 0, 8

// Fill sets entry (i, j) to the derivative of ℓ_j at point i. The order is that of the Taylor, and below
// the number of nodes.
func (w *Workspace) Fill(nodes *Nodes, taylor *Taylor, points []float64, a *memory.Matrix) {
	if w.from > 0 {
		a.Clear(len(points), taylorNote+1)
	}
	w.fillTurn(nodes, taylor, points, a)
	for w.from > 0 {
		w.weigh(nodes, w.from-Columns)
		w.fillTurn(nodes, taylor, points, a)
	}
}

func (w *Workspace) fillTurn(nodes *Nodes, taylor *Taylor, points []float64, a *memory.Matrix) {
	for row := 0; row < len(points); row += lanes {
		some := points[row:min(len(points), row+lanes)]
		isStaged, batch := w.isDense && taylor.Order <= 1, w.batches[:]
		if w.keepsProducts {
			batch = batch[row/lanes:]
		}
		if isStaged {
			w.fillByStages(batch, nodes, taylor.Order, some, row, a)
		}
		for lane, x := range some {
			if !isStaged || !w.isInRange(batch[0].Twos[lane], x) {
				w.MayOverflow = true
				target := taylorRow{x: x, matrix: a, index: row + lane}
				taylor.fillRow(nodes.x, w.weights[:w.count], w.from, &target)
			}
		}
	}
}

// isInRange reports whether the stages have served a point, given the exponent of its product.
func (w *Workspace) isInRange(ofProduct, x float64) bool {
	twos := ofProduct + float64(w.twos)
	return math.Abs(x) < ordinary/2 && twos > leastFactor && twos < mostFactor
}

func (w *Workspace) fillByStages(batch []stage.Lagrange, nodes *Nodes, order int, points []float64, row int, a *memory.Matrix) {
	b, areNodes := &batch[0], true
	for lane := 0; lane < lanes && !w.keepsProducts; lane++ {
		x := points[min(lane, len(points)-1)]
		nearest := min(row+lane, len(nodes.x)-1) // as in a differentiation matrix
		if nodes.x[nearest] != x {
			nearest, areNodes = nodes.nearest(x), false
		}
		b.X[lane], b.Nearest[lane], b.NearestX[lane] = x, float64(nearest), nodes.x[nearest]
	}
	if !w.keepsProducts {
		w.multiplyOnce(nodes, order, row, len(points), a)
	}
	params := stage.BeginBasisParams{Twos: float64(w.twos)}
	if order == 0 {
		stage.BeginValues(&params, batch, lanes)
	} else {
		stage.BeginSlopes(&params, batch, lanes)
	}
	var tile stage.NodeTile
	for i := 0; i < w.count; i += lanes {
		nodes.load(&tile, w.from+i)
		stage.CopyRow(&tile.WeightHi, (*[lanes]float64)(w.hi[i:]))
		stage.CopyRow(&tile.WeightLo, (*[lanes]float64)(w.lo[i:]))
		if order == 0 || areNodes { // where the slopes lack their second term
			stage.BasisValues(&tile, batch, lanes)
		} else {
			stage.BasisSlopes(&tile, batch, lanes)
		}
		stage.WriteTile(a, row, w.from+i, &b.Value, len(points), min(lanes, w.count-i))
	}
	for lane := range points {
		if j := int(b.Nearest[lane]) - w.from; j >= 0 && j < w.count {
			own := dd.Float{Hi: b.OwnHi[lane], Lo: b.OwnLo[lane]}
			a.Set(row+lane, w.from+j, own.RoundedMul(dd.Float{Hi: w.hi[j], Lo: w.lo[j]})+0) // never −0
		}
	}
}

// multiplyOnce is Nodes.multiply for so many rows from one on, unless their notes hold its result.
func (w *Workspace) multiplyOnce(nodes *Nodes, order, row, rows int, a *memory.Matrix) {
	isNoted := w.from > 0 && a.At(row, stageNote) == 1
	if !isNoted {
		nodes.multiply(w.batches[:], order == 1)
	}
	b := &w.batches[0]
	for lane := 0; lane < lanes && w.from > 0; lane++ {
		i := row + min(lane, rows-1)
		for k, shared := range [5][]float64{b.ProductHi[:], b.ProductLo[:], b.Twos[:], b.SumHi[:], b.SumLo[:]} {
			if isNoted {
				shared[lane] = a.At(i, stageNote+1+k)
			}
			a.Set(i, stageNote+1+k, shared[lane])
		}
		a.Set(i, stageNote, 1)
	}
}

// Cancels reports whether the terms of some row cancel so far that its largest entry loses digits.
func (w *Workspace) Cancels(nodes *Nodes, taylor *Taylor, points []float64) bool {
	if taylor.Order == 0 || !nodes.mayCancel() {
		return false
	}
	for _, x := range points {
		sizes := newSizes(x)
		for from := 0; from < len(nodes.x); from += Columns {
			if len(nodes.x) > Columns {
				w.weigh(nodes, from)
			}
			sizes.add(taylor, nodes.x, w.weights[:w.count], from)
		}
		if sizes.cancel(len(nodes.x)) {
			return true
		}
	}
	return false
}

// mayCancel is false for most nodes, as the largest entries cancel together only if theirs are nearly the same.
func (n *Nodes) mayCancel() bool { return n.gap <= 0x1p-40*n.span }

// rowSizes finds the largest entry of a row, and its largest sum of the terms' magnitudes.
type rowSizes struct{ entries, terms taylorRow }

func newSizes(x float64) rowSizes {
	return rowSizes{taylorRow{x: x, largest: math.MinInt64}, taylorRow{x: x, largest: math.MinInt64, addsMagnitudes: true}}
}

func (s *rowSizes) add(taylor *Taylor, nodes []float64, weights []dd.Wide, from int) {
	taylor.fillRow(nodes, weights, from, &s.entries)
	taylor.fillRow(nodes, weights, from, &s.terms)
}

func (s *rowSizes) cancel(n int) bool {
	spareBits := int64(49 - dd.Exponent(float64(n)))
	return s.terms.largest-s.entries.largest > spareBits
}
