package quad

import (
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/jacobi"
)

// A Rule is a quadrature rule. It is immutable and safe for concurrent use. Its methods
// panic, with a message that begins "quad:", on an index or a length that does not fit.
type Rule struct {
	n      int
	solved jacobi.Rule
}

// Len returns the number of nodes.
func (r *Rule) Len() int { return r.n }

// At returns node i and its weight, in O(1) time. They are as accurate as those of
// [Rule.Fill], but can differ from them in the last bit.
func (r *Rule) At(i int) (x, w float64) {
	r.requireIndex(i)
	return r.solved.At(i)
}

// Theta returns the arccosine of node i, to full relative accuracy. With [Interval] it
// is that of the node on [−1, 1].
func (r *Rule) Theta(i int) float64 {
	r.requireIndex(i)
	return r.solved.Theta(i)
}

// Fill sets x to the nodes and w to the weights. Each slice must be nil, which spares
// its cost, or have length [Rule.Len]. With one worker it does not allocate.
func (r *Rule) Fill(x, w []float64) {
	r.requireLen("x", x)
	r.requireLen("w", w)
	r.FillRange(0, x, w)
}

func (r *Rule) requireLen(name string, values []float64) {
	if values != nil && len(values) != r.n {
		panic("quad: len(" + name + ") is " + strconv.Itoa(len(values)) + "; want " + strconv.Itoa(r.n))
	}
}

// FillRange is [Rule.Fill] for the nodes from start on, as many as the slices hold. It
// gives the same bits as Fill. Unless one is nil, x and w must have the same length.
func (r *Rule) FillRange(start int, x, w []float64) {
	count := max(len(x), len(w))
	if x != nil && w != nil && len(x) != len(w) {
		panic("quad: len(x) is " + strconv.Itoa(len(x)) + " and len(w) is " + strconv.Itoa(len(w)) + "; want them equal")
	}
	r.requireRange(start, count)
	r.solved.FillRange(start, x, w)
}

func (r *Rule) requireRange(start, count int) {
	if start < 0 || start > r.n-count {
		panic("quad: a range of " + strconv.Itoa(count) + " nodes from " + strconv.Itoa(start) + " does not fit a rule of " + strconv.Itoa(r.n))
	}
}

func (r *Rule) requireIndex(i int) {
	if i < 0 || i >= r.n {
		panic("quad: index is " + strconv.Itoa(i) + "; want 0 ≤ index < " + strconv.Itoa(r.n))
	}
}
