package rule

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// A placement puts a node at (origin/zoom ± length·near)·zoom. The zoom is a power of two. It keeps
// the low parts of a tiny rule from underflowing, and the sums of a huge one from overflowing.
type placement struct {
	origins [2]float64
	length  dd.Float // over the zoom
	zoom    float64
}

const (
	tinyLength, tinyZoom = 0x1p-690, 0x1p-500
	hugeLength, hugeZoom = 0x1p1000, 0x1p30
)

var one = dd.Extended{Factor: dd.Float{Hi: 1}}

// Length returns upper − lower. A sum cannot overflow on the way if its first term is the larger.
func Length(lower, upper float64) dd.Float {
	if math.Abs(lower) > math.Abs(upper) {
		return dd.Sum(-lower, upper)
	}
	return dd.Sum(upper, -lower)
}

// Move puts a rule on [lower, upper], and reports whether its weights fit in float64.
func (r *Rule) Move(lower, upper float64) bool {
	length := Length(lower, upper)
	r.placement = placement{origins: [2]float64{Right: upper, Left: lower}, length: length, zoom: 1}
	if length.Hi < tinyLength {
		r.placement.length, r.placement.zoom = length.Scale(1/tinyZoom), tinyZoom
	}
	switch {
	case length == dd.New(1):
		return r.grow(one)
	case length == dd.New(2):
		return r.grow(dd.Extended{Factor: dd.New(1), Twos: dd.New(1)})
	}
	return r.grow(length.Extend())
}

// Place puts an unbounded rule at origin + length·x, and reports whether its weights fit in float64.
func (r *Rule) Place(origin float64, length dd.Extended) bool {
	zoom := 1.0
	if rough := length.Float64(); rough < tinyLength && math.Abs(origin) < 1 {
		zoom = tinyZoom
	} else if rough > hugeLength {
		zoom = hugeZoom
	}
	zoomed := length
	if zoom != 1 {
		zoomed = length.Mul(dd.New(1 / zoom).Extend())
	}
	r.placement = placement{origins: [2]float64{origin, origin}, length: zoomed.Wide().Float(), zoom: zoom}
	return r.grow(length)
}

// placeParams returns those of the nodes that are measured from one side. Negative ones lie below the line's center.
func (r *Rule) placeParams(origin int, negative bool) stage.PlaceParams {
	p := &r.placement
	slope := p.length
	if negative || origin == Right {
		slope = slope.Neg()
	}
	return stage.PlaceParams{Origin: p.origins[origin] / p.zoom, Slope: slope, Zoom: p.zoom}
}

// NodesFit reports whether the outermost nodes of a rule on the line are finite.
func (r *Rule) NodesFit() bool {
	p := &r.placement
	if p.zoom != hugeZoom && math.Abs(p.origins[Left]) < hugeLength {
		return true
	}
	lowest, _ := r.At(0)
	highest, _ := r.At(r.Len() - 1)
	return lowest >= -math.MaxFloat64 && highest <= math.MaxFloat64
}
