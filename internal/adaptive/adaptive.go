// Package adaptive integrates to a tolerance. It keeps improving the panel with the largest
// error, by more nodes or by a split. A panel at an end takes that end's power into its Gauss rule.
//
// Every split is at a node, so f is known where two panels meet. Each must predict that
// value, which leaves no gap in which a kink or a step could hide.
package adaptive

import (
	"container/heap"
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// A Problem is an integral with valid arguments, and Ends[left] < Ends[right].
type Problem struct {
	F               func(x float64) float64
	Ends, Exponents [2]float64
	RelTol, AbsTol  float64
	AcceptRounding  bool // whether an error that only rounding causes counts as success
	MaxEvaluations  int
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
)

// A Result is the best estimate. Unless it is Done, Where is the x at which it failed, or
// at which its error is largest.
type Result struct {
	Value, Error  float64
	Evaluations   int
	Status        Status
	Where, FWhere float64
}

// MinEvaluations suffice for the first panels of any problem.
const MinEvaluations = 3*firstNodes + 2

// divergentStall is the number of halvings over which an integrable singularity must lose
// three quarters of its integral. Powers below −0.9 do not.
const divergentStall = 20

type integration struct {
	Problem
	Result
	origin float64 // of the tails
	seen   bool    // whether f has been large enough not to underflow in a sum
	bases  [len(sizes)][2][2]*basis
	// The panels that splitting can still improve, and the sums of all others.
	open               panels
	closedValue        dd.Float
	closedError        float64
	worstClosed        panel
	value, error       dd.Float // of all panels
	largestSinceResums float64
}

type panels []panel

func (p panels) Len() int           { return len(p) }
func (p panels) Less(i, j int) bool { return p[i].error > p[j].error }
func (p panels) Swap(i, j int)      { p[i], p[j] = p[j], p[i] }
func (p *panels) Push(any)          {} // they are appended beforehand, which spares an allocation
func (p *panels) Pop() any          { return nil }

func (in *integration) basis(size int, exponents [2]float64) *basis {
	used := func(side int) int {
		if exponents[side] == 0 {
			return 0
		}
		return 1
	}
	b := &in.bases[size][used(right)][used(left)]
	if *b == nil {
		*b = newBasis(sizes[size], exponents)
	}
	return *b
}

func (in *integration) call(x float64) (float64, bool) {
	in.Evaluations++
	f := in.F(x)
	in.seen = in.seen || math.Abs(f) > 0x1p-960
	if !(math.Abs(f) <= math.MaxFloat64) {
		in.Status, in.Where, in.FWhere = NotFinite, x, f
	}
	return f, in.Status == Done
}

// Integrate solves the problem.
func (p Problem) Integrate() Result {
	in := &integration{Problem: p}
	if !in.begin() {
		in.Value, in.Error = in.value.Hi, math.Inf(1)
		return in.Result
	}
	for in.Status == Done && in.resum() > in.tolerance() {
		in.refine()
	}
	in.largestSinceResums = math.Inf(1)
	if in.Error, in.Value = in.resum(), in.value.Hi; in.Status == NotFinite || in.Status == Divergent {
		in.Error = math.Inf(1)
	}
	if in.Status == Rounding && in.AcceptRounding {
		in.Status = Done
	}
	return in.Result
}

func (in *integration) tolerance() float64 { return max(in.AbsTol, in.RelTol*math.Abs(in.value.Hi)) }

// add takes in a panel, unless it overflows.
func (in *integration) add(p *panel) bool {
	if !(math.Abs(in.value.Hi)+p.magnitude <= math.MaxFloat64) {
		in.Status, in.Where = Overflow, in.center(p)
		return false
	}
	p.error = min(p.error, math.MaxFloat64/(1<<32))
	in.value, in.error = in.value.Add(p.value), in.error.Plus(p.error)
	in.largestSinceResums = max(in.largestSinceResums, p.error, p.magnitude)
	// Noise of the floor's size in the values gives about this much in their coefficients.
	const noiseGain = 12
	if p.error > noiseGain*p.floor && in.splittable(p) {
		in.open = append(in.open, *p)
		heap.Push(&in.open, nil)
		return true
	}
	if in.closedValue, in.closedError = in.closedValue.Add(p.value), in.closedError+p.error; p.error >= in.worstClosed.error {
		in.worstClosed = *p
	}
	return true
}

// splittable reports whether both parts of a panel would have room for distinct nodes.
func (in *integration) splittable(p *panel) bool {
	const room, tiniest = 256, 0x1p-1000
	t := p.cuts[p.graded].t
	return min(t-p.ends[left], p.ends[right]-t) > max(room*in.spacing(&p.span, t, t), tiniest)
}

func (in *integration) center(p *panel) float64 { return in.x(&p.span, p.cuts[middle].t) }

// resum returns the error. It sums all panels anew where the running sums have cancelled.
func (in *integration) resum() float64 {
	if in.error.Hi < 0x1p-70*in.largestSinceResums {
		in.value, in.error = in.closedValue, dd.New(in.closedError)
		for i := range in.open {
			in.value, in.error = in.value.Add(in.open[i].value), in.error.Plus(in.open[i].error)
		}
		in.largestSinceResums = in.error.Hi
	}
	return in.error.Hi
}

// refine replaces the worst panel, or else sets the status.
func (in *integration) refine() {
	if len(in.open) == 0 || in.closedError > in.tolerance() && in.error.Hi < 2*in.closedError {
		worst := &in.worstClosed
		switch in.Where = in.center(worst); {
		case worst.stalled >= divergentStall:
			in.Status = Divergent
		case !in.splittable(worst):
			in.Status = Unresolved
		default:
			in.Status = Rounding
		}
		return
	}
	parent := in.open[0]
	size, whole := in.plan(&parent)
	if in.Evaluations > in.MaxEvaluations-2*(sizes[size]+1) {
		in.Status, in.Where = Exhausted, in.center(&parent)
		return
	}
	var children [2]panel
	var ok bool
	if whole {
		children[0], ok = in.evaluate(parent.span, size)
		children[0].mark = children[0].magnitude
	} else {
		children, ok = in.split(&parent, size)
	}
	if ok {
		last := len(in.open) - 1
		heap.Pop(&in.open)
		in.open, in.value, in.error = in.open[:last], in.value.Sub(parent.value), in.error.Plus(-parent.error)
		ok = in.add(&children[0]) && (whole || in.add(&children[1]))
	}
	if !ok && parent.stalled >= divergentStall && !math.IsNaN(in.FWhere) {
		in.Status = Divergent
	}
}

// plan chooses the size of a panel's successors, and whether one takes the whole of it. It
// does if the decay promises to meet its share of the tolerance. Otherwise few nodes suffice
// to tell which part holds the trouble, unless waves fill both.
func (in *integration) plan(p *panel) (size int, whole bool) {
	const share = 1.0 / 8
	if p.smooth() {
		needed := float64(sizes[p.size]) + float64(2*math.Log(share*in.tolerance()/p.error)/math.Log(p.decay))
		for size = p.size + 1; size < len(sizes); size++ {
			if float64(sizes[size]) >= needed {
				return size, true
			}
		}
	}
	if p.wavy {
		return len(sizes) - 1, false
	}
	return 0, false
}

func (in *integration) split(parent *panel, size int) (children [2]panel, ok bool) {
	at := parent.cuts[parent.graded]
	for _, side := range [2]int{left, right} {
		s := parent.span
		s.ends[1-side], s.known[1-side] = at.t, at.f
		if children[side], ok = in.evaluate(s, size); !ok {
			return children, false
		}
	}
	for side := range children {
		child := &children[side]
		if child.mark = child.magnitude; !child.smooth() && child.magnitude > parent.mark/4 {
			child.mark, child.stalled = parent.mark, parent.stalled+math.Log2(parent.width()/child.width())
			// Most of the integral of so strong a singularity lies beyond the last node.
			child.error *= max(1, child.stalled/4)
		}
		// Trouble that stays at an end of the whole range probably lies there.
		if math.IsNaN(child.known[side]) && children[1-side].smooth() && !child.smooth() {
			child.graded = side
		}
	}
	return children, true
}
