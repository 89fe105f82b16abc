package rule

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// PlaceTabulated is Move to [−1, 1], or Place at 0, for a stored rule with the scale 1 and weights
// that grow with the length. The smallest rules would spend most of their time in those two.
func (r *Rule) PlaceTabulated() {
	r.placement.length.Hi, r.placement.zoom = 1, 1
	if r.Domain == Interval {
		r.placement.origins, r.placement.length.Hi = [2]float64{Right: 1, Left: -1}, 2
	}
	w := &r.weighing
	w.method, w.staysNormal = byProduct, true
	w.scale, w.growth.Factor = r.placement.length, r.placement.length
	for side := range w.ends {
		w.ends[side] = r.Weights.Ends[side].Factor.Hi * w.scale.Hi
	}
	r.route = route{flat, 0, r.inner()}
}

// fillWholeFlat spares small rules the cost of finding a range in each half.
func (r *Rule) fillWholeFlat(x, w []float64) {
	p, scale := &r.placement, r.weighing.scale
	last, onLeft := r.Len()-1, r.stored(Left)
	lower, upper := p.origins[Left], p.origins[Right]
	// What the second half mirrors, the first need not compute.
	isMirrored := r.Symmetric || r.Domain == Line
	ownX, ownW := x, w
	if isMirrored {
		ownW = nil
	}
	if isMirrored && lower == -upper {
		ownX = nil
	}
	if r.Domain == Line {
		r.fillEnd(Left, x, w, len(onLeft))
		fillFlat(onLeft, upper, p.length.Neg(), scale, &target{ownX, ownW, len(onLeft) - 1, -1})
		fillFlat(onLeft, lower, p.length, scale, &target{x, w, last + 1 - len(onLeft), 1})
	} else {
		r.fillEnd(Left, x, w, 0)
		r.fillEnd(Right, x, w, last)
		fillFlat(onLeft, lower, p.length, scale, &target{ownX, ownW, r.EndNodes[Left], 1})
		fillFlat(r.stored(Right), upper, p.length.Neg(), scale, &target{x, w, last - r.EndNodes[Right], -1})
	}
	if ownX == nil {
		mirror(x, -1)
	}
	if ownW == nil {
		mirror(w, 1)
	}
}

// FillSymmetric writes a whole rule on an interval from the first half of its nodes, with weights
// that grow with the length.
func FillSymmetric(nodes []table.Node, lower, upper float64, length dd.Float, x, w []float64) {
	n := max(len(x), len(w))
	fillFlat(nodes[:n/2], lower, length, length, &target{x, w, 0, 1})
	fillFlat(nodes, upper, length.Neg(), length, &target{x, w, n - 1, -1})
}

// fillFlat is the stages Place and Rescale, without their cost in small rules.
func fillFlat(nodes []table.Node, origin float64, slope, scale dd.Float, t *target) {
	x, w, step := t.x, t.w, t.direction
	if x != nil {
		at := t.origin
		for i := range nodes {
			node := &nodes[i]
			product := float64(slope.Hi * node.NearHi)
			rounding := math.FMA(slope.Hi, node.NearHi, -product)
			rest := math.FMA(slope.Hi, node.NearLo, math.FMA(slope.Lo, node.NearHi, rounding))
			sum := dd.Sum(origin, product)
			x[at] = sum.Hi + (sum.Lo + rest)
			at += step
		}
	}
	if w != nil {
		at := t.origin
		for i := range nodes {
			node := &nodes[i]
			product := float64(node.DensityHi * scale.Hi)
			rest := math.FMA(node.DensityLo, scale.Hi, math.FMA(node.DensityHi, scale.Hi, -product))
			w[at] = product + math.FMA(node.DensityHi, scale.Lo, rest)
			at += step
		}
	}
}
