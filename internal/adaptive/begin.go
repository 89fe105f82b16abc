package adaptive

import (
	"math"
	"slices"
)

// begin evaluates the finite part, and a tail for each infinite end.
func (in *integration) begin() (ok bool) {
	finite, spans := span{ends: in.Ends, known: [2]float64{math.NaN(), math.NaN()}}, []span(nil)
	for _, end := range in.Ends {
		if !math.IsInf(end, 0) {
			in.origin = end
		}
	}
	for side, end := range in.Ends {
		if math.IsInf(end, 0) {
			reach := math.Copysign(max(1, math.Abs(in.origin)/1024), end)
			finite.ends[side] = in.x(&span{tail: reach}, 1)
			if finite.known[side], ok = in.call(finite.ends[side]); !ok {
				return false
			}
			spans = append(spans, span{finite.ends[side] - in.origin, [2]float64{right: 1}, [2]float64{right: finite.known[side], left: math.NaN()}})
		}
	}
	var first []panel
	for _, s := range append(spans, finite) {
		p, ok := in.evaluate(s, firstSize)
		if p.mark = p.magnitude; !ok {
			return false
		}
		first = append(first, p)
	}
	first, ok = in.search(first)
	for i := 0; ok && i < len(first); i++ {
		ok = in.add(&first[i])
	}
	return ok
}

// search distrusts an f that is 0 at every node. It looks ever closer to the ends of the
// range, until it finds another value or has spent maxSearch evaluations.
func (in *integration) search(all []panel) (_ []panel, ok bool) {
	const maxSearch = 1000
	for i := 0; i < len(all) && !in.seen && in.Evaluations+2*(firstNodes+1) <= min(maxSearch, in.MaxEvaluations); i++ {
		p, atLeft, atRight := all[i], math.IsNaN(all[i].known[left]), math.IsNaN(all[i].known[right])
		if atLeft != atRight {
			if p.graded = right; atLeft {
				p.graded = left
			}
		}
		if (atLeft || atRight) && in.splittable(&p) {
			children, ok := in.split(&p, firstSize)
			if !ok {
				return nil, false
			}
			all = append(slices.Delete(all, i, i+1), children[:]...)
			i--
		}
	}
	return all, true
}
