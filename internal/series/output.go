package series

import "github.com/gaussjacobi/gaussjacobi/internal/dd"

// An Output says how a half's nodes are placed and weighted.
type Output struct {
	outer   outerParams
	central centralParams
	weight  logarithmParams
	root    bool
}

// Place puts the half's own end at near and the other end at far.
func (o *Output) Place(near, far float64) {
	length := dd.Sum(far, -near)
	o.outer = outerParams{origin: [2]float64{near, 0}, slope: parts(length)}
	o.central = centralParams{origin: parts(dd.Sum(float64(near/2), float64(far/2))), slope: parts(length.Scale(-0.5))}
}

// Weigh makes a weight e^logScale·density·near^a·(1−near)^b, or the same with the
// square root of the density. Every weight must lie within 2^±950.
func (o *Output) Weigh(logScale, a, b dd.Float, root bool) {
	scale := logScale.Mul(dd.Log2E)
	coarse := scale.Hi + 0x3p21 - 0x3p21 // on the grid of the logarithm stage
	o.weight = logarithmParams{scale: [2]float64{coarse, scale.Hi - coarse + scale.Lo}, a: parts(a), b: parts(b)}
	o.root = root
}

// finish turns the angles of n lanes into nodes and, if asked, weights.
func (o *Output) finish(z zone, batches []batch, n int, weights bool) {
	if z == outerZone {
		outer(&o.outer, batches, n)
	} else {
		central(&o.central, batches, n)
	}
	if !weights {
		return
	}
	if o.root {
		root(&rootParams{}, batches, n)
	}
	logarithm(&o.weight, batches, n)
	exponential(&exponentialParams{}, batches, n)
}
