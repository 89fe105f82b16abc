package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// Between an open end and the outermost node lies a ladder of probes.
const (
	rungs     = 9
	rungRatio = 1.0 / 32
	// The first look is at the last rung, and at this one.
	middleRung = rungRatio * rungRatio * rungRatio
	// A sliver is at most this part of a panel. A wider one leaves no room to extrapolate across it.
	widestSliver = 0x1p-16
)

// A rung is a probe, and how far the panel's interpolant misses it.
type rung struct {
	cut
	g, miss float64
}

// A ladder probes one end of a panel.
type ladder struct {
	in   *integration
	p    *panel
	v    *samples
	side int
}

// at returns the probe at a fraction of the width from the end.
func (l *ladder) at(fraction float64) rung {
	r := l.sample(fraction)
	fraction = math.Abs(r.t-l.p.ends[l.side]) / l.p.width()
	r.miss = r.g - l.v.basis.interpolate(&l.v.g, l.side, fraction)
	return r
}

// sample is at, without the miss.
func (l *ladder) sample(fraction float64) (r rung) {
	in, s, b := l.in, &l.p.span, l.v.basis
	r.t = s.inside(l.side, float64(fraction*s.width()))
	r.f = in.call(s.x(r.t))
	if math.IsInf(r.f, 0) && l.findSliver(fraction) {
		return r
	}
	// A dead zone begins only on the way to infinity or to 0.
	if x := s.x(r.t); !dd.IsFinite(r.f) && (in.gaps.holds(x) || s.ends[l.side] == 0 && in.inDeadZone(x, r.f)) {
		r.f = 0
	}
	r.g = r.f
	if s.isTail() {
		r.g = s.withSlope(r.t, r.f)
	}
	if in.weighted && r.g != 0 {
		var fractions [2]float64
		fractions[l.side], fractions[1-l.side] = fraction, 1-fraction
		r.g = float64(r.g * math.Exp(in.logFactor(s, b, fractions)))
	}
	if r.g != 0 {
		r.g = float64(r.g * l.v.unit)
	}
	return r
}

// findSliver takes a fraction of the width at which f is infinite. It reports whether f is so only
// on a sliver next to the end, and notes that in the panel.
func (l *ladder) findSliver(fraction float64) bool {
	s := &l.p.span
	if s.isTail() || s.sliver[l.side] > 0 {
		return s.sliver[l.side] > 0
	}
	for ; fraction < widestSliver; fraction *= 2 {
		distance := float64(fraction * s.width())
		if dd.IsFinite(l.in.call(s.inside(l.side, distance))) {
			s.sliver[l.side] = 2 * distance // the next step of the rounded term may be the wider one
			return true
		}
	}
	return false
}

// isNoise reports whether a miss changes erratically from one point to the next. Where the
// terms of f cancel, it does so long before it is as large as the values themselves.
func (l *ladder) isNoise(r rung, fraction float64) bool {
	largest := 0.0
	for _, g := range l.v.g[:l.v.basis.n] {
		largest = max(largest, math.Abs(g))
	}
	if !(math.Abs(r.miss) < largest/4) {
		return false
	}
	// Two more points lie a step and some steps away. Neither number is round, so the points fall
	// at unrelated places between the float64 that an inner term of f rounds to.
	const step, steps = 0.00043, 2.53
	// Noise bends the misses by about their size on both sides, and a kink on one side only. One
	// bend can be small by chance, so the second is held to far less.
	const firstBend, secondBend = 1.0 / 8, 1.0 / 1024
	bend := func(step float64) float64 {
		near := l.at(fraction*(1+step)).miss - r.miss
		far := l.at(fraction*(1+float64(step*steps))).miss - r.miss
		return math.Abs(far - float64(steps*near))
	}
	return bend(step) > firstBend*math.Abs(r.miss) && bend(-step) > secondBend*math.Abs(r.miss)
}

// probe returns what the interpolant misses next to an open end, as a part of the mean of g.
// A part far below the panel's other error is not looked into.
func (in *integration) probe(p *panel, v *samples, side int, sums *summary, otherError float64) float64 {
	l, sliver := ladder{in, p, v, side}, p.sliver[side]
	missed := l.descend(sums, otherError)
	if p.sliver[side] != sliver { // the ladder must end above it
		missed = l.descend(sums, otherError)
	}
	return missed
}

// descend is probe, down to the resolution of the end as it is known.
func (l *ladder) descend(sums *summary, otherError float64) (missed float64) {
	p, v, side := l.p, l.v, l.side
	outermost := &v.basis.nodes[v.basis.outermost(side)]
	power := v.basis.exponents[side]
	closest := (float64(8*p.resolution(side)) + narrowest*0x1p-16) / p.width()
	first := float64(outermost.distance[side] * rungRatio)
	count, deepest := 0, first/rungRatio
	for deepest*rungRatio > closest && count < rungs {
		count, deepest = count+1, deepest*rungRatio
	}
	if count == 0 || power > maxProbedPower {
		return 0
	}
	matters := func(mass float64) bool { return !(mass <= otherError/4) }
	isQuiet := func(fraction, predicted float64) bool {
		return fraction < deepest || !matters(math.Abs(l.sample(fraction).g-predicted)*outermost.weight)
	}
	// Two rungs tell whether the others are needed, unless g is rising steeply towards them.
	edge, next := v.basis.outermost(side), v.basis.outermost(side)+2*side-1
	rising := !p.smooth() && math.Abs(v.g[edge]) > 1.1*math.Abs(v.g[next])
	inward := outermost.distance[side] * middleRung
	if !rising && isQuiet(deepest, sums.atLimit[side]) && isQuiet(inward, sums.atRung[side]) {
		return 0
	}

	if p.ends[side] != 0 && p.sliver[side] == 0 && !p.isTail() { // a sliver there can lie below the last rung
		if fraction := closest / 4; math.IsInf(l.in.call(p.inside(side, float64(fraction*p.width()))), 0) {
			l.findSliver(fraction)
		}
	}

	// Each rung stands for the mass between it and the rung before.
	share, shrink := outermost.weight, math.Pow(rungRatio, power+1)
	var before, last rung
	var beforeMass, lastMass float64
	tested := 0
	for i, fraction := 0, first; i < count; i, fraction = i+1, fraction*rungRatio {
		r := l.at(fraction)
		if !dd.IsFinite(r.f) {
			// This is NaN over a range, or 0/0 where the terms of f have cancelled. Narrower panels tell.
			return missed + float64(share*(math.Abs(last.g)+math.Abs(v.g[v.basis.outermost(side)])))
		}
		mass := float64(math.Abs(r.miss) * share)
		if matters(mass) && tested < 2 {
			tested++
			if l.isNoise(r, fraction) {
				p.scanned[side] = true
				return missed
			}
		}
		p.highest = max(p.highest, p.level(r.t, r.f))
		if v.integral(mass) > p.dominant.mass && math.Abs(r.g) > math.Abs(r.miss)/2 {
			p.dominant, p.steep = dominantSample{r.cut, v.integral(mass)}, true
		}
		missed += mass
		before, last, beforeMass, lastMass = last, r, lastMass, mass
		share *= shrink
	}
	if count < 2 || lastMass == 0 {
		return missed
	}
	p.singular[side] = math.Abs(last.g) > 1.1*math.Abs(before.g)
	// The masses past the last rung fall as the last two do, if they do.
	if ratio := lastMass / beforeMass; ratio < 1 {
		return missed + lastMass*ratio/(1-ratio)
	}
	if p.singular[side] {
		return math.Inf(1)
	}
	return missed + lastMass
}
