package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// f may be NaN or infinite at single points, which become break points, and in dead zones. Those
// reach to a limit or to 0, from where a term of f overflows after f itself has died away.
type gaps struct {
	holes  int
	pivots [2]float64     // on each side of 0: an x at which f is finite, NaN if there is none, or 0 before the search
	zones  [2][2]deadZone // on each side of 0, and of its pivot's magnitude
}

type deadZone struct {
	edge  float64 // the last x at which f is finite, or 0 if there is no zone
	mass  float64 // the integral for each factor in x, on the way to the edge
	first observation
}

// An observation is a value of f.
type observation struct{ x, f float64 }

const maxHoles = 64

// valueAt returns f, or 0 in a dead zone, or NaN at a single point where it is not finite.
func (in *integration) valueAt(s *span, t float64) float64 {
	f := in.call(s.x(t))
	if dd.IsFinite(f) {
		return f
	}
	return in.replaceNonFinite(s, t, f)
}

// replaceNonFinite is valueAt for an f that is not finite. It aborts if there is no excuse for that.
func (in *integration) replaceNonFinite(s *span, t, f float64) float64 {
	x := s.x(t)
	if in.aborted || in.gaps.holds(x) {
		return 0
	}
	if in.gaps.holes < maxHoles && in.isHole(s, t) {
		in.gaps.holes++
		return math.NaN()
	}
	if !in.inDeadZone(x, f) && !in.aborted {
		in.abort(NotFinite, x)
		in.FWhere = f
	}
	return 0
}

func (in *integration) isHole(s *span, t float64) bool {
	if !s.canCut(t) && t != s.ends[right] {
		return false
	}
	step := max(s.width()*0x1p-20, 4*s.spacing(math.Abs(t)))
	step = min(step, (t-s.ends[left])/2)
	return dd.IsFinite(in.callInside(s.x(t-step))) && dd.IsFinite(in.callInside(s.x(t+step)))
}

// callInside returns NaN unless x lies between the limits, and is no break point.
func (in *integration) callInside(x float64) float64 {
	if !in.isInside(x) {
		return math.NaN()
	}
	return in.call(x)
}

func (g *gaps) holds(x float64) bool {
	zones := &g.zones[sideOf(x)]
	return zones[right].edge != 0 && x/zones[right].edge > 1 || zones[left].edge != 0 && x/zones[left].edge < 1
}

// clamp returns the nearest x between the limits.
func (in *integration) clamp(x float64) float64 {
	return min(max(x, math.Nextafter(in.limits[left], in.limits[right])), math.Nextafter(in.limits[right], in.limits[left]))
}

// pivot returns that on the side of x. It tries the scales next to 1 first.
func (in *integration) pivot(x float64) float64 {
	const step = 16
	pivot := &in.gaps.pivots[sideOf(x)]
	if *pivot != 0 {
		return *pivot
	}
	*pivot = math.NaN()
	var tried [2]float64
	for size := 1.0; size < 1/narrowest; size *= step {
		for i, wanted := range [2]float64{size, 1 / size / step} {
			at := in.clamp(math.Copysign(wanted, x))
			if at != tried[i] && at/x > 0 && dd.IsFinite(in.peek(at)) {
				*pivot = at
				return at
			}
			tried[i] = at
		}
	}
	return *pivot
}

// inDeadZone reports whether a zone can excuse an f that is not finite. If need be, it finds
// the zone's edge. Only the final tolerance tells whether f has died by then.
func (in *integration) inDeadZone(x, f float64) bool {
	if in.gaps.holds(x) {
		return true
	}
	bad, good := x, in.pivot(x)
	if math.IsNaN(good) || x == 0 {
		return false
	}
	zone, inward, end := &in.gaps.zones[sideOf(x)][right], 0.875, 1/narrowest
	if bad/good < 1 {
		zone, inward, end = &in.gaps.zones[sideOf(x)][left], 1/inward, narrowest
	}
	if atEnd := in.peek(in.clamp(math.Copysign(end, x))); atEnd != 0 && dd.IsFinite(atEnd) {
		return false
	}
	for math.Abs(math.Log(bad/good)) > 0.02 && !in.aborted {
		between := math.Copysign(math.Sqrt(math.Abs(bad))*math.Sqrt(math.Abs(good)), x)
		if dd.IsFinite(in.callInside(between)) {
			good = between
		} else {
			bad = between
		}
	}
	massBefore := func(at float64) (mass float64) {
		for range 3 {
			mass = max(mass, math.Abs(in.integrand(&span{}, at, in.callInside(at), at)))
			at *= inward
		}
		return mass
	}
	mass := massBefore(good)
	// However small, a mass that still rises has not died.
	if mass > massBefore(in.clamp(good*inward*inward)) {
		return false
	}
	if live := in.panels.magnitude; !dd.IsFinite(mass) || live > 0 && mass > resolvedShare*live && math.IsInf(f, 0) {
		return false
	}
	*zone = deadZone{good, max(mass, zone.mass), observation{x, f}}
	return true
}

// checkGaps fails an integration whose f had not died before a dead zone.
func (in *integration) checkGaps() {
	for i := range 4 {
		zone := &in.gaps.zones[i/2][i%2]
		if zone.edge == 0 || in.Status == Divergent {
			continue
		}
		// The rest of a tail can be some times its mass in one factor.
		rest := float64(8 * zone.mass)
		negligible := rest <= max(in.tolerance(), in.Error)-in.Error || rest <= in.Error/16
		if !negligible || in.largest < unseen {
			in.Status, in.Where, in.FWhere = NotFinite, zone.first.x, zone.first.f
			return
		}
		in.Error = max(in.Error, min(in.Error+rest, in.tolerance()))
	}
}
