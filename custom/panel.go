package custom

import (
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// What lies between an edge and its nearest sample shows only at a probe. That is this part of the
// width from the edge, or of the edge's own size if that is less: a tail can die within a tiny part of its panel.
const probeShare = 0x1p-44

// A panel holds samples of the weight, at the nodes of a pattern.
type panel struct {
	low, high float64
	x         []dd.Float
	// The mass of a sample is base·value. The value leaves out the power that the pattern has.
	base, value []float64
	// tail estimates how far the values lie from a polynomial, and gaps how far that lies from the
	// weight next to the first and the last sample's edge.
	tail         float64
	gaps         [2]float64
	relativeTail float64 // over the largest value
	// isAtNoise says that those are no more than rounding, of the values or of x, would make them.
	isAtNoise bool
	kernel    []float64 // Σ p_k² at each sample, for the orthonormal polynomials of the whole weight
}

// newPanel counts its samples from the end whose power the pattern has.
func (d *division) newPanel(low, high float64) (*panel, error) {
	pattern, from, to := d.plain, low, high
	if low == d.a && d.beta != 0 {
		pattern = d.atA
	} else if high == d.b && d.alpha != 0 {
		pattern, from, to = d.atB, high, low
	}
	size, length := len(pattern.t), dd.Sum(to, -from)
	numbers := make([]float64, 3*size)
	p := &panel{low: low, high: high, x: make([]dd.Float, size)}
	p.base, p.value, p.kernel = numbers[:size], numbers[size:2*size], numbers[2*size:]
	first, last := math.Nextafter(low, high), math.Nextafter(high, low)
	valueAt := func(x dd.Float) (float64, float64) {
		inside := min(max(x.Hi, first), last)
		value := d.weight(inside)
		if d.beta != 0 && pattern != d.atA {
			value *= math.Pow(x.Plus(-d.a).Hi, d.beta)
		}
		if d.alpha != 0 && pattern != d.atB {
			value *= math.Pow(x.Neg().Plus(d.b).Hi, d.alpha)
		}
		return inside, value
	}
	mass := math.Pow(high-low, pattern.exponent) * ((high - low) / d.unit) / (pattern.exponent + 1)
	for j, t := range pattern.t {
		p.x[j] = length.Times(t).Plus(from)
		if t > 0.5 {
			p.x[j] = length.Times(-pattern.rest[j]).Plus(to)
		}
		x, value := valueAt(p.x[j])
		if !(value >= 0 && dd.IsFinite(value)) {
			if value < 0 || !d.isNegligibleEnd(x) && !d.hasDiedBefore(x) {
				return nil, badValue(x, value)
			}
			value = 0
		}
		p.base[j], p.value[j] = mass*pattern.weights[j], value
	}
	var probes, atEdges [2]float64
	for side, edge := range [2]float64{from, to} {
		share := probeShare
		if edge != 0 {
			share *= min(1, math.Abs(edge/length.Hi))
		}
		inwards := float64(1 - 2*side)
		probes[side] = float64(side) + float64(inwards*share)
		_, atEdges[side] = valueAt(length.Times(inwards * share).Plus(edge))
	}
	p.judge(pattern, probes, atEdges)
	return p, nil
}

// noise bounds what rounding, of the values and of x, adds to their coefficients.
func (p *panel) noise(values []float64) float64 {
	least, largest := slices.Min(values), slices.Max(values)
	return 0x1p-48*max(largest, -least) + 4*(largest-least)*(p.ulp()/(p.high-p.low))
}

// judge takes the t of a probe next to each edge, and the weight there, or NaN.
func (p *panel) judge(pattern *pattern, probes, atEdges [2]float64) {
	isSmooth := func(values []float64, atEdges [2]float64, noise float64) (tail float64, gaps [2]float64, ok bool) {
		for side, t := range probes {
			if dd.IsFinite(atEdges[side]) {
				gaps[side] = math.Abs(atEdges[side] - pattern.interpolate(values, t))
			}
		}
		tail = pattern.tail(values)
		return tail, gaps, tail <= noise && max(gaps[0], gaps[1]) <= 32*noise
	}
	p.tail, p.gaps, p.isAtNoise = isSmooth(p.value, atEdges, p.noise(p.value))
	p.relativeTail = p.tail / slices.Max(p.value)

	// The noise of large values would hide a kink among small ones, but not from their logarithms.
	const maxVariation = 100
	if p.isAtNoise && slices.Max(p.value) > maxVariation*slices.Min(p.value) {
		logs := make([]float64, len(p.value))
		for j, value := range p.value {
			logs[j] = math.Log(value)
		}
		logsAtEdges := [2]float64{math.Log(atEdges[0]), math.Log(atEdges[1])}
		_, _, p.isAtNoise = isSmooth(logs, logsAtEdges, p.noise(logs))
		p.isAtNoise = p.isAtNoise && min(atEdges[0], atEdges[1], slices.Min(p.value)) > 0
	}
}

func (p *panel) ulp() float64 { return max(0x1p-52*max(-p.low, p.high), 0x1p-1040) }

// isFinal reports whether splitting the panel would gain nothing.
func (p *panel) isFinal() bool { return p.isAtNoise || p.high-p.low <= 16*p.ulp() }
