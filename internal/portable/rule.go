package portable

import (
	"github.com/gaussjacobi/gaussjacobi/internal/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/laguerre"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// A Rule points into itself, so a copy must be built again from its Request.
type Rule struct {
	Request Request
	solved  rule.Rule
	room    rule.Room
}

// Build makes r the rule that its Request names. Neither r nor any workspace need be zero.
func (r *Rule) Build(work *corrector.Workspace) Status {
	if status := r.Request.check(); status != OK {
		return status
	}
	r.solved = rule.Rule{}
	storage := r.room.Storage()
	storage.Corrector = work
	if r.Request.isBounded() {
		return r.buildBounded(&storage)
	}
	return r.buildUnbounded(&storage)
}

func (r *Rule) buildBounded(storage *rule.Storage) Status {
	q := &r.Request
	p := jacobi.Problem{EndsAreNodes: true, Normalized: q.has(Normalized), Scaled: q.has(Scaled)}
	p.Multiplicity = [2]int{rule.Right: q.Ends & RightEnd / RightEnd, rule.Left: q.Ends & LeftEnd}
	p.Inner = q.N - p.Multiplicity[rule.Right] - p.Multiplicity[rule.Left]
	p.Parameter = [2]dd.Float{dd.New(q.Alpha), dd.New(q.Beta)}
	if q.Family == Gegenbauer {
		alpha := dd.Sum(q.Alpha, -0.5)
		p.Parameter = [2]dd.Float{alpha, alpha}
	}
	p.Solve(&r.solved, storage)
	if !r.solved.Move(q.Lower, q.Upper) {
		return q.overflow()
	}
	return OK
}

func (r *Rule) buildUnbounded(storage *rule.Storage) Status {
	q := &r.Request
	p := laguerre.Problem{N: q.N, Hermite: true, Normalized: q.has(Normalized), Scaled: q.has(Scaled)}
	center, length := 0.0, dd.Extended{Factor: dd.New(1)}
	switch q.Family {
	case Laguerre:
		p.Hermite, p.Alpha = false, q.Alpha
	case HermiteE:
		length.Factor = dd.RootTwo
	case Normal:
		p.Normalized = true
		center, length = q.Mean, dd.New(q.SD).Extend().Times(dd.RootTwo)
	}
	p.Solve(&r.solved, storage)
	if q.Family == HermiteE && q.Options == 0 { // Place leaves the sum of such weights as it is
		r.solved.Rescale(length)
	}
	if !r.solved.Place(center, length) {
		return q.overflow()
	}
	if q.Family == Normal && !r.solved.NodesFit() {
		return NodeOverflow
	}
	return OK
}

// Move puts a bounded rule on [lower, upper], without solving it again. After an error it is unchanged.
func (r *Rule) Move(lower, upper float64) Status {
	moved := r.solved
	switch {
	case !r.Request.isBounded():
		return Unbounded
	case !isInterval(lower, upper):
		return BadInterval
	case !moved.Move(lower, upper):
		return r.Request.overflow()
	}
	r.solved = moved
	r.Request.Lower, r.Request.Upper = lower, upper
	return OK
}

// A Quantity is a value that each node has.
type Quantity int

// The quantities.
const (
	Weights Quantity = iota
	LogWeights
	Barycentric
	Angles
)

// Fill sets x to count nodes from start on, and values to a quantity of theirs. Each slice is nil or of that length.
func (r *Rule) Fill(work *rule.Workspace, start, count int, x []float64, quantity Quantity, values []float64) Status {
	switch {
	case start < 0 || count < 0 || start > r.Request.N-count:
		return BadRange
	case quantity == Angles && !r.Request.isBounded():
		return Unbounded
	case len(x) == 0 && len(values) == 0:
		return OK
	}
	switch quantity {
	case Weights:
		r.solved.FillWith(work, start, x, values)
	case LogWeights:
		logarithms := r.solved.Logarithms()
		logarithms.FillWith(work, start, x, values)
	case Barycentric:
		magnitudes, peak := r.solved.BarycentricMagnitudes()
		magnitudes.FillWith(work, start, x, values)
		r.solved.SignBarycentric(values, start, peak)
	case Angles:
		for i := range values {
			values[i] = r.solved.Theta(start + i)
		}
	}
	return OK
}
