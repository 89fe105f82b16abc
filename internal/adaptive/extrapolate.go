package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// Next to a power singularity, the integrals over rings of halving width are a sum of geometric
// sequences. Wynn's ε algorithm finds the limit of their sums, where float64 cannot go.
const (
	minRings, maxRings = 12, 32
	// Slower convergence than a power's never gets this far, in relative terms.
	extrapolatedShare = 1e-6
	// minRate is the least p+1 of a power p that counts as integrable.
	minRate = 1e-3
	// Splitting ends with an error of up to this many times the integral that it cannot reach.
	unreachedMargin = 16
	// Within this distance of an end, a power can be followed past an overflow inside f.
	overflowsWithin = 1e-18
)

// extrapolate sets p to the integral over a panel with one singular end, and reports whether it could.
func (in *integration) extrapolate(p, parent *panel) bool {
	side := left
	if parent.singular[right] {
		side = right
	}
	s := &parent.span
	failedLately := parent.retryBelow > 0 && s.width() > parent.retryBelow
	if !parent.singular[side] || math.IsNaN(s.known[1-side]) || failedLately {
		return false
	}
	parent.retryBelow = s.width() / 8
	goal := in.goal() / 8
	rate, unreached := in.followPower(s, side, goal/64)
	if !(rate > minRate) {
		return false
	}
	value, bound, magnitude := in.sumRings(s, side, rate, goal)
	bound += in.massPastLimit(s, side, rate)
	splittingDoesBetter := bound > max(goal, unreachedMargin*unreached)
	if in.aborted || !(bound <= extrapolatedShare*magnitude) || splittingDoesBetter {
		return false
	}
	*p = panel{span: *s, cuts: parent.cuts, graded: middle, settled: true, highest: math.Inf(1)}
	p.value, p.error, p.magnitude = value, bound, max(magnitude, math.Abs(value))
	return true
}

// followPower returns p+1 if the integrand approaches a power p of the distance from an end,
// and else 0. It follows that until the rest of the integral is negligible or out of reach, and returns that too.
func (in *integration) followPower(s *span, side int, negligible float64) (rate, rest float64) {
	const step = 32
	spacing := s.resolution(side)
	var mass, distance, drift, settling float64
	for i, wanted := 0, s.width(); wanted > float64(64*spacing)+narrowest; i, wanted = i+1, wanted/step {
		t := s.inside(side, wanted)
		nextDistance := math.Abs(t - s.ends[side])
		f := in.call(s.x(t))
		nextMass := math.Abs(in.integrand(s, t, f, nextDistance))
		if !(math.Abs(f) > 0x1p-1000 && nextMass > 0 && dd.IsFinite(nextMass)) {
			if drop := in.drop(s, s.inside(side, distance), t); nextDistance >= overflowsWithin || i <= 3 || f == 0 && !drop.IsOverflow() {
				return 0, 0
			}
			return rate, mass / rate
		}
		if i > 0 {
			nextRate := math.Log(mass/nextMass) / math.Log(distance/nextDistance)
			nextDrift, noise := math.Abs(nextRate-rate), 1e-12+float64(8*spacing/nextDistance)
			if i > 2 && nextDrift > float64(drift*settling)+noise || i > 1 && nextRate < minRate {
				return 0, 0
			}
			settling = 1
			if i > 2 {
				settling = min(1, 3*(nextDrift+noise)/drift)
			}
			if i < 3 || nextDrift > noise {
				rate = nextRate
			}
			drift = nextDrift
		}
		mass, distance = nextMass, nextDistance
		if i > 3 && mass < negligible*rate {
			break
		}
	}
	return rate, mass / rate
}

// massPastLimit returns what extrapolation adds if the singularity lies an ulp or more beyond a limit. One
// that is nearer, or that the rounding inside f blurs, counts as lying at the limit.
func (in *integration) massPastLimit(s *span, side int, rate float64) float64 {
	limit, power := s.ends[side], rate-1-in.Exponents[side]
	if s.isTail() || limit != in.limits[side] || limit == 0 {
		return 0
	}
	ulp := math.Abs(math.Nextafter(limit, s.ends[1-side]) - limit)
	nearest := in.call(s.inside(side, ulp))
	least, most := math.Inf(1), 0.0 // of the ulps from the limit to the singularity
	for _, ulps := range [...]float64{2, 3, 7, 40} {
		// This root of f is proportional to the distance from the singularity.
		growth := math.Pow(in.call(s.inside(side, float64(ulps*ulp)))/nearest, 1/power)
		offset := (ulps-1)/(growth-1) - 1
		least, most = min(least, offset), max(most, offset)
	}
	if !(least > 0.9 && most < 1.05*least) {
		return 0
	}
	return 2 * math.Abs(in.integrand(s, s.inside(side, ulp), nearest, (most+1)*ulp)) / rate
}

// sumRings returns the limit of the sums, a bound on its error, and the rings' magnitude.
func (in *integration) sumRings(s *span, side int, rate, goal float64) (value, bound, magnitude float64) {
	const roomInRing = 1 << 14
	narrowestRing := float64(roomInRing*s.resolution(side)) + narrowest
	remainder := 1 / (1 - math.Exp2(-rate)) // over the last ring
	var rings [maxRings]float64
	var sum, ringErrors float64
	bound = math.Inf(1)
	for k, outer := 0, s.width(); k < maxRings && outer > narrowestRing && !in.aborted; k, outer = k+1, outer/2 {
		ring, ringError := in.ring(s, side, outer, rate-1)
		sum, magnitude, ringErrors = sum+ring, magnitude+math.Abs(ring), ringErrors+ringError
		rings[k] = ring
		if !(ringErrors <= extrapolatedShare*magnitude) {
			break
		}
		if k+1 < minRings && outer/2 > narrowestRing {
			continue
		}
		rest, spread := epsilonRest(rings[:k+1])
		limit := sum + rest
		// The table's entries share the noise of the rings, so they can agree by chance.
		noise := math.Abs(limit) + float64(2*remainder*math.Abs(sum))
		spread += float64(roundingNoise * noise)
		if total := float64(spread*(2+remainder)) + ringErrors; total < bound {
			value, bound = limit, total
		}
		if bound <= min(goal, 1e-12*magnitude) {
			break
		}
	}
	return value, bound, magnitude
}

// ring integrates from half of a distance to the whole. The power undoes the rounding of the nodes.
func (in *integration) ring(s *span, side int, outer, power float64) (value, bound float64) {
	b, width := plainBasis(firstSize), float64(outer/2)
	var g row
	for i := range b.n + 2 {
		wanted := width + float64(width*b.fraction(i)[left])
		t := s.inside(side, wanted)
		distance := math.Abs(t - s.ends[side])
		g[i] = in.integrand(s, t, in.call(s.x(t)), width) * (1 + power*(wanted-distance)/distance)
	}
	var sums summary
	b.summarize(&sums, &g, &in.pairs)
	bound, _ = sums.judge()
	for end, predicted := range sums.atEnd {
		bound += float64(b.nodes[0].weight * math.Abs(predicted-g[b.n+end]))
	}
	return sums.mean, bound
}

// epsilonRest returns the sum of the terms that would follow. That is the last entry of the even column of
// Wynn's table whose last four entries agree best. The spread is their distances from it, summed.
func epsilonRest(terms []float64) (rest, spread float64) {
	// The table magnifies the rounding of the partial sums, so they count from the last, which keeps them small.
	var before, current [maxRings]float64
	for i := len(terms) - 1; i > 0; i-- {
		current[i-1] = current[i] - terms[i]
	}
	spread = math.Inf(1)
	for column, count := 0, len(terms); count >= 4; column, count = column+1, count-1 {
		last := current[count-1]
		apart := math.Abs(last-current[count-2]) + math.Abs(last-current[count-3]) + math.Abs(last-current[count-4])
		if column&1 == 0 && apart < spread {
			rest, spread = last, apart
		}
		for i := range count - 1 {
			before[i], current[i] = current[i], before[i+1]+1/(current[i+1]-current[i])
		}
		before[count-1] = last
	}
	return rest, spread
}
