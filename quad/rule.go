package quad

import (
	"strconv"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// A Rule is a quadrature rule. It is immutable and safe for concurrent use. Its methods
// panic, with a message that begins "quad:", on an index or a length that does not fit.
//
// Below 100 nodes, the first call of [Rule.At] or [Rule.Integrate] allocates a list of the
// nodes and weights, which later calls read.
type Rule struct {
	n       int
	workers int
	options core.Options
	list    *list // of a rule below maxListed, unless it was moved
	solved  rule.Rule
}

// maxListed is the n below which computing a rule again would cost more than a cheap integrand.
const maxListed = 100

// finish completes a rule that is solved and in place.
func (r *Rule) finish(options core.Options, workers int) {
	r.n, r.options, r.workers = r.solved.Len(), options, workers
	if r.n < maxListed {
		r.list = new(list)
	}
}

// A list holds the nodes and then the weights. It waits for its first use, as its memory
// would add a quarter to the time of a rule that is only filled.
type list struct {
	once   sync.Once
	values []float64
}

func (r *Rule) listed() (x, w []float64) {
	l := r.list
	l.once.Do(func() {
		l.values = make([]float64, 2*r.n)
		r.solved.FillSerially(0, l.values[:r.n], l.values[r.n:])
	})
	return l.values[:r.n], l.values[r.n:]
}

// Len returns the number of nodes.
func (r *Rule) Len() int { return r.n }

// On returns the rule on [a, b], as its constructor would with the option [Interval]. It
// does not solve for the nodes again, and does not allocate unless the result outlives the
// calling function. That suits composite rules and loops over elements.
//
// Of a [GeneralizedRule] it moves only the inner nodes. An unbounded rule gives an error.
func (r *Rule) On(a, b float64) (*Rule, error) { return r.moveTo(new(Rule), a, b) }

func (r *Rule) moveTo(moved *Rule, a, b float64) (*Rule, error) {
	*moved = *r
	moved.list = nil
	if status := core.Move(&moved.solved, r.options, a, b); status != core.OK {
		q := request{Request: core.Request{Options: r.options, Lower: a, Upper: b}}
		return nil, q.refusal(status)
	}
	return moved, nil
}

// At returns node i and its weight, in O(1) time. They are as accurate as those of
// [Rule.Fill], but can differ from them in the last bit.
func (r *Rule) At(i int) (x, w float64) {
	if r.requireIndex(i); r.list != nil {
		nodes, weights := r.listed()
		return nodes[i], weights[i]
	}
	x, weight := r.solved.At(i)
	return x, weight.Hi
}

// Theta returns the arccosine of node i, to full relative accuracy. With [Interval] it
// is that of the node on [−1, 1]. Laguerre, Hermite and normal rules have no angles, and panic.
func (r *Rule) Theta(i int) float64 {
	if r.requireIndex(i); r.solved.Domain != rule.Interval {
		panic("quad: Theta is for rules on an interval, not for Laguerre, Hermite or normal rules")
	}
	return r.solved.Theta(i)
}

// Fill sets x to the nodes and w to the weights. Each slice must be nil, which spares
// its cost, or have length [Rule.Len]. With one worker it does not allocate.
func (r *Rule) Fill(x, w []float64) {
	requireLen("x", x, r.n)
	requireLen("w", w, r.n)
	r.solved.Fill(0, x, w, r.workers)
}

// FillRange is [Rule.Fill] for the nodes from start on, as many as the slices hold. It
// gives the same bits as Fill. Unless one is nil, x and w must have the same length.
func (r *Rule) FillRange(start int, x, w []float64) {
	if x != nil && w != nil && len(x) != len(w) {
		panic("quad: " + unequalLengths(x, w))
	}
	r.requireRange(start, max(len(x), len(w)))
	r.solved.Fill(start, x, w, r.workers)
}

// NonZero returns the range start ≤ i < end from the first weight that is not 0 in
// float64 to the last. It takes O(log n) time at most.
func (r *Rule) NonZero() (start, end int) { return r.solved.Support() }

func unequalLengths(x, w []float64) string {
	return "len(x) is " + strconv.Itoa(len(x)) + " and len(w) is " + strconv.Itoa(len(w)) + "; want them equal"
}

// requireLen accepts nil.
func requireLen(name string, values []float64, n int) {
	if values != nil && len(values) != n {
		panic(wrongLen(name, values, n))
	}
}

func wrongLen(name string, values []float64, n int) string {
	return "quad: len(" + name + ") is " + strconv.Itoa(len(values)) + "; want " + strconv.Itoa(n)
}

func (r *Rule) requireIndex(i int) {
	if i < 0 || i >= r.n {
		panic("quad: index is " + strconv.Itoa(i) + "; want 0 ≤ index < " + strconv.Itoa(r.n))
	}
}

func (r *Rule) requireRange(start, count int) {
	if core.CheckRange(r.n, start, count) != core.OK {
		asked := strconv.Itoa(count) + " nodes from " + strconv.Itoa(start)
		panic("quad: a range of " + asked + " does not fit a rule of " + strconv.Itoa(r.n))
	}
}
