package adaptive

import (
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// A panel is a span and what its nodes tell.
type panel struct {
	span
	value, error float64
	magnitude    float64 // the integral of |f|
	size         int     // its place in sizes
	decay        float64 // of the coefficients, in two degrees
	highest      float64 // the largest level among the samples
	dominant     dominantSample

	cuts   [3]cut // nodes towards the right end, towards the left, and in the middle
	graded int    // the end at which the trouble seems to lie, or middle

	wavy     bool    // f turns so often that it hardly is resolved
	steep    bool    // one sample outweighs the others, or was not found again
	settled  bool    // no split can lower the error
	singular [2]bool // f grows without bound towards that end
	scanned  [2]bool // at all scales towards that end, or f is only noise there

	blank    bool    // f is the same at all nodes, or unseen
	constant float64 // is that value, or else 0

	// The magnitude has stayed above a quarter of stalledAt while the width halved stalled times.
	stalledAt, stalled float64
	retryBelow         float64 // the width from which extrapolation is worth another try, or 0
}

// A cut is a point at which a panel can be split, and f there.
type cut struct{ t, f float64 }

// A dominantSample is the sample that adds most to a panel's magnitude or error, and what it adds.
type dominantSample struct {
	cut
	mass float64
}

const middle = 2

func (p *panel) smooth() bool     { return p.decay < smoothDecay }
func (p *panel) center() float64  { return p.x(p.cuts[middle].t) }
func (p *panel) splittable() bool { return p.canCut(p.cuts[p.graded].t) }

// The samples of a panel lie at its nodes, and then at its two ends or their probes.
type samples struct {
	basis   *basis
	t, f    row
	g       row // f times the weight function, but for the powers in the basis, over scale
	scale   dd.Wide
	unit    float64 // turns f times the factor of logFactor into g
	highest float64 // of |f| at the nodes
	noise   float64 // relative, of each g
	hole    int     // a node at which alone f is not finite, or −1
}

// integral turns a mean of g into an integral.
func (s *samples) integral(mean float64) float64 {
	if s.scale.Twos == 0 {
		return float64(mean * s.scale.Fraction.Hi)
	}
	return math.Ldexp(mean*s.scale.Fraction.Hi, int(s.scale.Twos))
}

// evaluate sets p by the rule of the given size. It must account for the earlier dominant sample, if any.
func (in *integration) evaluate(p *panel, s *span, size int, earlier *dominantSample) {
	v := &in.samples
	v.basis = in.basis(size, s)
	in.sample(s, v)
	in.weigh(s, v)
	b := v.basis
	var sums summary
	b.summarize(&sums, &v.g, &in.pairs)
	// Rounding a node moves it by a part of the way to the next.
	moved := s.spacing(max(math.Abs(s.ends[left]), math.Abs(s.ends[right]))) / s.width()
	rounding := float64(roundingNoise * math.Abs(sums.mean-sums.offset))
	floor := float64(v.noise*sums.magnitude) + rounding + float64(min(moved, 1)*sums.variation)
	bound, decay := sums.judge()

	p.span, p.size, p.decay, p.graded = *s, size, decay, middle
	p.value, p.magnitude = v.integral(sums.mean), v.integral(sums.magnitude)
	p.stalledAt, p.wavy = p.magnitude, !p.smooth() && isWavy(v.f[:b.n])
	for kind, i := range [3]int{right: b.n - 1 - b.n/3, left: b.n / 3, middle: b.n / 2} {
		p.cuts[kind] = cut{v.t[i], v.f[i]}
	}
	p.findDominant(v, sums.heaviest)
	if v.highest < unseen {
		p.blank = true
	} else if areEqual(v.f[:b.n]) {
		p.blank, p.constant = true, v.f[0]
	}

	inner := bound + floor
	for side := range s.known {
		// What lies beyond the outermost node shows at the end. That node's weight bounds the mass between.
		outermost := b.nodes[b.outermost(side)].weight
		beyond := 0.0
		if known := v.g[b.n+side]; !math.IsNaN(known) {
			beyond = float64(outermost * math.Abs(sums.atEnd[side]-known))
		}
		if math.IsNaN(s.known[side]) && v.hole < 0 {
			beyond += in.probe(p, v, side, &sums, inner)
		}
		if beyond > 8*inner {
			p.graded, p.decay = side, 1
		}
		bound += beyond
	}
	p.error = v.integral(bound + floor)
	in.largest = max(in.largest, p.highest)

	if w := p.dominant; w.t < v.t[0] && !p.singular[left] || w.t > v.t[b.n-1] && !p.singular[right] {
		p.cutAt(w.cut) // at a probe
	}
	if earlier != nil {
		p.keepDominant(earlier)
	}
	in.checkZero(p, v)
	if v.hole >= 0 {
		p.cutAt(cut{v.t[v.hole], math.NaN()})
		p.error = math.Inf(1)
	}
	if math.IsNaN(p.error) {
		p.error = math.Inf(1)
	}
	// Noise of the floor's size in the values gives about this much in their coefficients.
	const noiseGain = 12
	p.settled = p.error <= noiseGain*v.integral(floor) || !p.splittable()
}

// findDominant makes a node the dominant sample, and finds the highest level.
func (p *panel) findDominant(v *samples, heaviest int) {
	mass := v.integral(math.Abs(v.basis.nodes[heaviest].weight * v.g[heaviest]))
	p.dominant, p.steep = dominantSample{cut{v.t[heaviest], v.f[heaviest]}, mass}, mass > 0.9*p.magnitude
	n := v.basis.n
	p.highest = v.highest
	from := n
	if p.isTail() {
		from = 0
	}
	for i := from; i < n+2; i++ {
		if level := p.level(v.t[i], v.f[i]); level > p.highest {
			p.highest = level
		}
	}
}

// keepDominant keeps what an earlier panel saw within this one, if no new sample comes near it.
func (p *panel) keepDominant(w *dominantSample) {
	if w.t > p.ends[left] && w.t < p.ends[right] && p.level(w.t, w.f) > 2*p.highest {
		p.dominant = *w
		p.error += w.mass
		p.cutAt(w.cut)
	}
}

func (p *panel) cutAt(at cut) {
	if p.decay, p.wavy, p.steep = 1, false, true; p.canCut(at.t) {
		p.cuts = [3]cut{at, at, at}
	}
}

// sample sets the nodes of a span, and f there.
func (in *integration) sample(s *span, v *samples) {
	b, width := v.basis, s.width()
	t, f := v.t[:b.n], v.f[:b.n]
	for i := range t {
		if node := &b.nodes[i]; node.distance[left] <= 0.5 {
			t[i] = s.ends[left] + float64(width*node.distance[left])
		} else {
			t[i] = s.ends[right] - float64(width*node.distance[right])
		}
	}
	if t[0] <= s.ends[left] || t[b.n-1] >= s.ends[right] {
		for i := range t {
			lowest := math.Nextafter(s.ends[left], math.Inf(1))
			highest := math.Nextafter(s.ends[right], math.Inf(-1))
			t[i] = min(max(t[i], lowest), highest)
		}
	}
	v.hole = -1
	if in.aborted || in.Evaluations > in.MaxEvaluations-b.n {
		in.abort(Exhausted, s.x(t[b.n/2]))
		return
	}
	in.Evaluations += b.n
	for i := range t {
		f[i] = in.F(s.x(t[i]))
	}
	// The bits of a magnitude rise with it, and those of NaN are the highest.
	var highest uint64
	for i := range f {
		bits := math.Float64bits(f[i]) &^ (1 << 63)
		if bits > math.Float64bits(math.MaxFloat64) {
			if f[i] = in.replaceNonFinite(s, t[i], f[i]); math.IsNaN(f[i]) {
				f[i], v.hole = 0, i
			}
			continue
		}
		highest = max(highest, bits)
	}
	v.highest = math.Float64frombits(highest)
	for side, distance := range b.probe {
		v.t[b.n+side], v.f[b.n+side] = s.ends[side], s.known[side]
		if t := s.inside(side, float64(width*distance)); t != s.ends[side] {
			v.t[b.n+side], v.f[b.n+side] = t, in.valueAt(s, t)
		}
	}
}

func areEqual(values []float64) bool {
	return !slices.ContainsFunc(values, func(value float64) bool { return value != values[0] })
}

func isWavy(values []float64) bool {
	turns := 0
	for i := 2; i < len(values); i++ {
		if values[i] > values[i-1] != (values[i-1] > values[i-2]) {
			turns++
		}
	}
	return turns >= max(4, len(values)/5)
}
