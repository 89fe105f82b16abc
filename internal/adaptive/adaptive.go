// Package adaptive integrates to a tolerance. It keeps improving the panel with the largest
// error, by more nodes or by a split. A panel at a limit takes that limit's power into its Gauss rule.
//
// No sample of f is forgotten. A split is at a node, so f is known where two panels meet, and
// each must predict that value. The part that holds the largest sample must find it again. Next
// to a limit or a break point, where f is not known, probes look past the outermost node. Once the
// error is small, a search looks at the other scales, and wherever all samples are equal.
package adaptive

import (
	"math"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// A Problem is an integral with valid arguments.
type Problem struct {
	F              func(x float64) float64
	Points         []float64  // the limits and the break points between them, strictly ascending
	Exponents      [2]float64 // of the limits, by side
	RelTol, AbsTol float64
	AcceptRounding bool // whether an error that only rounding causes counts as success
	MaxEvaluations int

	isComponent bool // of a vector that another component shows not to be 0
}

// A Status says why an integration ended.
type Status int

// The statuses.
const (
	Done       Status = iota
	NotFinite         // f is
	Divergent         // or so it seems
	Rounding          // keeps the error above the tolerance
	Unresolved        // float64 has no room to split a panel
	Exhausted         // the evaluations are
	Overflow          // of the integral
	Dropped           // f has, to 0, as if one of its terms overflowed
	AllZero           // f is, at every sample of an infinite range
)

// A Result is the best estimate. Unless it is Done, Where is the x at which it failed, or
// at which its error is largest.
type Result struct {
	Value, Error  float64
	Evaluations   int
	Status        Status
	Where, FWhere float64
}

// MinEvaluations suffice for the first panels between two limits.
const MinEvaluations = 65

const (
	// divergentStall is the number of halvings over which an integrable singularity must lose
	// three quarters of its integral. Powers below −0.9 do not.
	divergentStall = 20
	// A lax tolerance would accept the foot of a peak for the whole of it. So until
	// resolvingCalls are spent, the error must also be below this share of the integral of |f|.
	resolvedShare  = 1e-3
	resolvingCalls = 6000
)

type integration struct {
	Problem
	Result
	panels       panelSet
	bases        basisCache
	limits       [2]float64
	weighted     bool    // whether an exponent is not 0
	largest      float64 // of |f| so far
	gaps         gaps
	nextToZero   [2]float64 // f on both sides, if knowsZero
	foundAt      int        // the evaluations when more of f was last found
	convergedAt  float64    // the error when refinement last ended
	knowsZero    bool
	samples      samples
	pairs        [maxNodes + 1][2]float64
	batches      [(maxNodes + 2 + stage.Lanes - 1) / stage.Lanes]stage.Batch
	lengthPowers [2]float64 // the length of the range to each exponent, or 0 if stages cannot weigh
	aborted      bool       // f was not finite, or could not be called again
}

// An integration holds buffers that are too large to clear at each call.
var integrations sync.Pool

// Integrate solves the problem.
func (p *Problem) Integrate() Result {
	in := p.start()
	in.solve(nil)
	return in.finish()
}

func (p *Problem) start() *integration {
	in, ok := integrations.Get().(*integration)
	if !ok {
		in = new(integration)
	}
	in.Problem, in.Result = *p, Result{}
	in.limits = [2]float64{left: p.Points[0], right: p.Points[len(p.Points)-1]}
	in.weighted = p.Exponents != [2]float64{}
	in.setLengthPowers()
	in.bases.reset()
	in.foundAt = 0
	in.forget()
	return in
}

// forget drops all that the samples of f have shown.
func (in *integration) forget() {
	in.largest, in.gaps, in.knowsZero, in.aborted = 0, gaps{}, false, false
	in.panels.reset()
}

func (in *integration) finish() Result {
	result := in.Result
	in.Problem = Problem{}
	integrations.Put(in)
	return result
}

// solve begins with the outlines, or with the pieces between the points if there are none.
// Where f turns out to be singular between the points, it begins again with more of them.
func (in *integration) solve(outlines []outline) {
	in.solveBetweenPoints(outlines)
	for in.Status != Done && in.Status != Exhausted && in.Status != Overflow {
		points, before := in.withSingularPoints(), in.Result
		if len(points) == len(in.Points) {
			return
		}
		in.Points, in.Result = points, Result{Evaluations: in.Evaluations}
		in.forget()
		in.solveBetweenPoints(nil)
		if in.Status == Exhausted && !(in.Error < before.Error) {
			before.Evaluations = in.Evaluations
			in.Result = before
			return
		}
	}
}

func (in *integration) solveBetweenPoints(outlines []outline) {
	complete := in.begin(outlines)
	if complete {
		in.converge()
		in.search()
	}
	in.panels.sum()
	in.Value, in.Error = in.panels.value.Hi, in.panels.error
	if in.Status == Rounding && in.AcceptRounding {
		in.Status = Done
	}
	in.checkGaps()
	in.checkDrops()
	if in.Status == Done && in.largest == 0 && in.isInfinite() && in.AbsTol == 0 {
		in.Status = AllZero
	}
	if !complete || in.Status == NotFinite || in.Status == Divergent || in.Status == Overflow || in.Status == Dropped {
		in.Error = math.Inf(1)
	}
}

// call returns f(x), which need not be finite, or 0 once the integration is aborted.
func (in *integration) call(x float64) float64 {
	if in.Evaluations >= in.MaxEvaluations {
		in.abort(Exhausted, x)
	}
	if in.aborted {
		return 0
	}
	in.Evaluations++
	return in.F(x)
}

func (in *integration) abort(status Status, x float64) {
	if !in.aborted {
		in.aborted, in.Status, in.Where = true, status, x
	}
}

func (in *integration) tolerance() float64 {
	return max(in.AbsTol, in.RelTol*math.Abs(in.panels.value.Hi))
}

// goal is the tolerance, or less while f may be unresolved.
func (in *integration) goal() float64 {
	if in.Evaluations < in.foundAt+resolvingCalls {
		return min(in.tolerance(), resolvedShare*in.panels.magnitude)
	}
	return in.tolerance()
}

func (in *integration) converge() {
	for known := in.panels.magnitude; in.Status == Done && !(in.panels.currentError() <= in.goal()); {
		in.refine()
		if in.panels.magnitude*resolvedShare > known { // so what was known was only the foot of f
			known, in.foundAt = in.panels.magnitude, in.Evaluations
		}
	}
	// Rounding noise in f is never resolved, but can meet the tolerance.
	gaveUp := in.Status == Rounding || in.Status == Unresolved || in.Status == Exhausted && !in.panels.worst().steep
	if gaveUp && in.panels.currentError() <= in.tolerance() {
		in.Status = Done
	}
	in.convergedAt = in.panels.currentError()
}
