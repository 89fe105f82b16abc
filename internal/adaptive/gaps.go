package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// f may be NaN or infinite at single points, which become break points, and in dead zones.
// Those lie far from |x| = 1, where a term of f overflows after f itself has died away.
type gaps struct {
	holes int
	zones [4]deadZone // by sign, and by whether |x| is large
}

type deadZone struct {
	edge  float64 // the last |x| at which f is finite, or 0 if there is no zone
	mass  float64 // the integral for each factor in x, on the way to the edge
	first observation
}

// An observation is a value of f.
type observation struct{ x, f float64 }

const (
	maxHoles = 64
	// A dead zone lies beyond this |x|, or below its inverse.
	deadFrom = 16
	// overflowsFrom is the |x| from which a sudden end of f is taken for overflow inside it.
	overflowsFrom = 1e18
)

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
	if zone := in.gaps.zone(x); in.aborted || zone != nil && zone.holds(x) {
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

func (g *gaps) zone(x float64) *deadZone {
	index := 0
	if x > 0 {
		index = 2
	}
	switch size := math.Abs(x); {
	case size >= deadFrom:
		return &g.zones[index+1]
	case size <= 1.0/deadFrom && size > 0:
		return &g.zones[index]
	}
	return nil
}

func (z *deadZone) holds(x float64) bool {
	return z.edge > 0 && (math.Abs(x) > z.edge) == (math.Abs(x) > 1)
}

// inDeadZone reports whether a zone can excuse an f that is not finite. If need be, it finds
// the zone's edge. Only the final tolerance tells whether f has died by then.
func (in *integration) inDeadZone(x, f float64) bool {
	zone := in.gaps.zone(x)
	if zone == nil {
		return false
	}
	if zone.holds(x) {
		return true
	}
	inward := 0.875
	if math.Abs(x) < 1 {
		inward = 1 / inward
	}
	// The edge lies between x and |x| = 1, or the nearest limit.
	bad := x
	good := min(max(math.Copysign(1, x), math.Nextafter(in.limits[left], x)), math.Nextafter(in.limits[right], x))
	for math.Abs(math.Log(bad/good)) > 0.02 && !in.aborted {
		between := math.Copysign(math.Sqrt(math.Abs(bad))*math.Sqrt(math.Abs(good)), x)
		if dd.IsFinite(in.callInside(between)) {
			good = between
		} else {
			bad = between
		}
	}
	mass := 0.0
	for i, at := 0, good; i < 3; i, at = i+1, float64(at*inward) {
		mass = max(mass, math.Abs(in.integrand(&span{}, at, in.callInside(at), at)))
	}
	if live := in.panels.magnitude; !dd.IsFinite(mass) || live > 0 && mass > resolvedShare*live && math.IsInf(f, 0) {
		return false
	}
	*zone = deadZone{math.Abs(good), max(mass, zone.mass), observation{x, f}}
	return true
}

// checkGaps fails an integration whose f had not died before a dead zone.
func (in *integration) checkGaps() {
	for i := range in.gaps.zones {
		zone := &in.gaps.zones[i]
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

// noteFarthest takes the samples of a tail, from the farthest on.
func (in *integration) noteFarthest(s *span, t, f []float64) {
	farthest := &in.farthest[left]
	if s.length > 0 {
		farthest = &in.farthest[right]
	}
	for i := range t {
		if x := s.x(t[i]); f[i] != 0 {
			if math.Abs(x) > math.Abs(farthest.x) {
				*farthest = observation{x, f[i]}
			}
			return
		}
	}
}

// checkTails fails an integration whose f drops to 0 at once, where a power of x or an
// exponential overflows.
func (in *integration) checkTails() {
	const logOfLargest = 1024 * math.Ln2
	for _, last := range in.farthest {
		size := math.Abs(last.x)
		if size < deadFrom || in.Status != Done {
			continue
		}
		suspect := size > overflowsFrom
		for _, exponent := range [...]float64{size, 2 * size, size / 2, size * size} {
			suspect = suspect || math.Abs(exponent-logOfLargest) < 1
		}
		mass := math.Abs(in.integrand(&span{}, last.x, last.f, last.x))
		if !suspect || mass <= in.Error || in.Evaluations >= in.MaxEvaluations {
			continue
		}
		if beyond := in.callInside(last.x * 1.01); beyond == 0 || !dd.IsFinite(beyond) {
			in.Status, in.Where = Divergent, last.x
		}
	}
}
