package custom

import (
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/adaptive"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// A division covers the range with panels, whose samples form a discrete measure.
type division struct {
	*problem
	plain, atA, atB *pattern
	panels          []*panel
	center, spread  float64 // of the bulk of the weight
	mass            float64 // as the survey found it
	// unit is a power of two, in which the masses are counted. It keeps those of a narrow weight from underflowing.
	unit float64
	// Beyond these, an infinite range is sampled only to see that nothing is left.
	farBelow, farAbove float64
}

const (
	// maxDoublings bounds the panels along an infinite tail.
	maxDoublings = 200
	// A finite tail is followed while it is this many times as long as the next panel.
	wideTail = 8
	// maxHalvings takes the largest float64 to the smallest.
	maxHalvings = 2100
	// Within this part of the spread from a limit, a term such as eˣ − 1 rounds to a few ulps, or to 0.
	roundedEnd = 0x1p-49
	// The mass that is left out there may take this part of the tolerance.
	roundedEndTolerance = momentTolerance / 50
)

func newDivision(p *problem, found *survey, parts int) (*division, error) {
	d := &division{problem: p, mass: found.mass, plain: newPattern(p.n, 0)}
	if p.beta != 0 {
		d.atA = newPattern(p.n, p.beta)
	}
	if p.alpha != 0 {
		d.atB = newPattern(p.n, p.alpha)
	}
	bulk := found.bulk(parts)
	d.spread = bulk[parts] - bulk[0]
	d.center = bulk[0] + d.spread/2
	if !(d.spread > 0 && dd.IsFinite(d.spread)) {
		return nil, errMassIsMissing
	}
	d.unit = min(1, math.Ldexp(1, math.Ilogb(d.spread)))
	edges := d.firstEdges(bulk)
	for i, high := range edges[1:] {
		panel, err := d.newPanel(edges[i], high)
		if err != nil {
			return nil, err
		}
		d.panels = append(d.panels, panel)
	}
	d.markOverflows()
	return d, nil
}

// markOverflows takes a tail as cut off where the weight drops to 0 because one of its terms overflows.
func (d *division) markOverflows() {
	// The samples in this last part of such a tail stand for the rest of it.
	const lastPart = 1.0 / 16
	x, _, _ := d.samples(func(*panel, int) float64 { return 0 })
	if len(x) == 0 {
		return
	}
	inside := func(x float64) float64 {
		if x > d.a && x < d.b {
			return d.weight(x)
		}
		return 0
	}
	for _, drop := range [2]adaptive.Drop{{Live: slices.Min(x), Limit: d.a}, {Live: slices.Max(x), Limit: d.b}} {
		drop.F, drop.Dead = inside, min(max(2*drop.Live, math.Nextafter(d.a, d.b)), math.Nextafter(d.b, d.a))
		isOutward := drop.Limit/drop.Live > 1 && inside(drop.Live) >= nearUnderflow
		if !isOutward || inside(drop.Dead) > 0 || !drop.IsOverflow() {
			continue
		}
		if far := drop.Live * (1 - lastPart); far > 0 {
			d.farAbove = min(d.farAbove, far)
		} else {
			d.farBelow = max(d.farBelow, far)
		}
	}
}

// firstEdges are the limits and the break points, the edges of a narrow bulk, and doublings along each tail.
func (d *division) firstEdges(bulk []float64) []float64 {
	edges := d.edges()
	if d.spread < (d.b-d.a)/8 || len(bulk) > 2 {
		for _, point := range bulk {
			// An edge next to a limit would hide that limit's power from its pattern.
			if margin := d.spread / 4; len(bulk) > 2 || point > d.a+margin && point < d.b-margin {
				edges = append(edges, point)
			}
		}
	}
	if len(edges) == 2 && d.alpha != 0 && d.beta != 0 {
		edges = append(edges, d.a+(d.b-d.a)/2)
	}
	edges = slices.DeleteFunc(edges, func(edge float64) bool { return !dd.IsFinite(edge) })
	below, above := bulk[0], bulk[len(bulk)-1]
	if !dd.IsFinite(d.a) {
		below = slices.Min(edges)
	}
	if !dd.IsFinite(d.b) {
		above = slices.Max(edges)
	}
	edges, d.farBelow = d.followTail(edges, below, d.a)
	edges, d.farAbove = d.followTail(edges, above, d.b)
	slices.Sort(edges)
	return slices.Compact(edges)
}

// followTail adds edges until they near the limit, or the weight is 0 at two in a row. If neither
// happens on the way to an infinite limit, it returns the last but one.
func (d *division) followTail(edges []float64, edge, limit float64) (more []float64, far float64) {
	direction := math.Copysign(1, limit-d.center)
	zeros := 0
	for count := 0; dd.IsFinite(limit) || count < maxDoublings; count++ {
		step := max(d.spread, math.Abs(edge-d.center))
		if dd.IsFinite(limit) && math.Abs(limit-edge) < wideTail*step {
			return edges, math.Inf(int(direction))
		}
		next := edge + direction*step
		if !dd.IsFinite(2 * next) {
			break
		}
		far, edge, edges = edge, next, append(edges, next)
		zeros++
		if d.weight(edge) > 0 {
			zeros = 0
		}
		if zeros == 2 {
			return edges, math.Inf(int(direction))
		}
	}
	return edges, far
}

// hasDiedBefore reports whether x lies in a tail in which the weight has already fallen to nothing.
// Inf·0 is common there.
func (d *division) hasDiedBefore(x float64) bool {
	near, far := d.center, x
	for range maxHalvings {
		middle := near + (far-near)/2
		switch weight := d.weight(middle); {
		case !dd.IsFinite(weight):
			far = middle
		case weight < nearUnderflow:
			return true
		default:
			near = middle
		}
	}
	return false
}

// isNegligibleEnd reports whether x lies so close to a limit that the mass between does not count.
// x/(eˣ−1) is not finite there.
func (d *division) isNegligibleEnd(x float64) bool {
	limit, exponent, distance := d.a, d.beta, roundedEnd*d.spread
	if d.b-x < x-d.a {
		limit, exponent, distance = d.b, d.alpha, -distance
	}
	if !(math.Abs(x-limit) < math.Abs(distance)) || limit+distance == limit {
		return false
	}
	mass := d.weight(limit+distance) * math.Pow(math.Abs(distance), exponent+1) / (exponent + 1)
	return mass <= roundedEndTolerance*d.mass
}

// samples returns all points and their masses, and the part of each mass that is uncertain.
func (d *division) samples(uncertainty func(p *panel, j int) float64) (x, masses, uncertain []float64) {
	count := len(d.panels) * len(d.plain.t)
	x, masses, uncertain = make([]float64, 0, count), make([]float64, 0, count), make([]float64, 0, count)
	for _, p := range d.panels {
		for j, value := range p.value {
			if mass := p.base[j] * value; mass > 0 {
				x = append(x, p.x[j].Hi)
				masses = append(masses, mass)
				uncertain = append(uncertain, mass*uncertainty(p, j))
			}
		}
	}
	return x, masses, uncertain
}

// Below this value, a weight is about to lose its digits.
const nearUnderflow = 0x1p-1000

// isCutOff reports whether a sample stands for values that the panels cannot hold.
func (d *division) isCutOff(p *panel, j int) bool {
	return p.value[j] < nearUnderflow || p.x[j].Hi < d.farBelow || p.x[j].Hi > d.farAbove
}

// checkTails returns an error if a moment still gains where the weight underflows, or the panels end.
func (d *division) checkTails() error {
	x, masses, uncertain := d.samples(func(p *panel, j int) float64 {
		if d.isCutOff(p, j) {
			return 1
		}
		return 0
	})
	const cause = "the moment of degree %d does not exist, or needs values of the weight whose terms leave float64"
	switch k := firstMomentSpoilt(x, masses, uncertain, 2*d.n, momentTolerance/1000); {
	case k < 0:
		return nil
	case k < 2:
		return fail(quad.ErrDivergent, cause+"; every Gauss rule needs it, so want a shorter range, or logarithms", k)
	default:
		return fail(quad.ErrDivergent, cause+"; want n ≤ %d, a shorter range, or logarithms", k, k/2)
	}
}

// checkResolution returns an error if the panels that cannot be refined leave a moment uncertain.
func (d *division) checkResolution() error {
	worst, where := 0.0, d.center
	x, masses, uncertain := d.samples(func(p *panel, j int) float64 {
		share := p.relativeTail
		if !p.isFinal() || share < momentTolerance/100 {
			return 0
		}
		if bound := share * p.base[j] * p.value[j]; bound > worst {
			worst, where = bound, p.x[j].Hi
		}
		return share
	})
	if firstMomentSpoilt(x, masses, uncertain, 2*d.n, momentTolerance/2) >= 0 {
		return fail(quad.ErrTolerance, "float64 is too coarse to resolve the weight near x = %.6g; "+
			"give a limit's power with Exponents, or shift x so that this point is 0", where)
	}
	return nil
}
