package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// An outline is a panel before it is evaluated.
type outline struct {
	span
	size int
}

// hugeRange is the width above which a feature of the usual size, at 0, could fall between the nodes.
const hugeRange = 64

func (in *integration) isHuge() bool { return in.limits[right]-in.limits[left] > hugeRange }

func (in *integration) isInfinite() bool {
	return !dd.IsFinite(in.limits[left]) || !dd.IsFinite(in.limits[right])
}

// begin evaluates the first panels, and reports whether it could.
func (in *integration) begin(outlines []outline) bool {
	for _, o := range outlines {
		for side, f := range o.known {
			if !math.IsNaN(f) {
				o.known[side] = in.valueAt(&o.span, o.ends[side])
			}
		}
		in.addFirst(o.span, o.size)
	}
	for i := 1; i < len(in.Points) && outlines == nil; i++ {
		from, to := in.Points[i-1], in.Points[i]
		if in.isHuge() && from < -narrowest && to > narrowest {
			in.addPiece(from, 0)
			from = 0
		}
		in.addPiece(from, to)
	}
	return !in.aborted
}

// addPiece adds a finite panel, and a tail if an end is infinite.
func (in *integration) addPiece(from, to float64) {
	unknown, size := math.NaN(), firstSize
	piece := span{ends: [2]float64{left: from, right: to}, known: [2]float64{unknown, unknown}}
	if !dd.IsFinite(in.limits[left]) && !dd.IsFinite(in.limits[right]) {
		size = firstSizeOnLine
	}
	for side, end := range piece.ends {
		if dd.IsFinite(end) {
			continue
		}
		origin := piece.ends[1-side]
		length := math.Copysign(max(1, math.Abs(origin)/1024), end)
		tail := span{origin: origin, length: length, ends: [2]float64{right: 1}}
		piece.ends[side] = tail.x(1)
		tail.length = piece.ends[side] - origin
		piece.known[side] = in.valueAt(&tail, 1)
		tail.known = [2]float64{left: unknown, right: piece.known[side]}
		in.addFirst(tail, size)
	}
	in.addFirst(piece, size)
}

func (in *integration) addFirst(s span, size int) {
	var p panel
	if in.evaluate(&p, &s, size, nil); in.fits(&p) {
		in.panels.add(&p)
	}
}
