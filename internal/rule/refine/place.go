package refine

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/ieee"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// A Placement maps distances to nodes. It keeps a power of two apart, so that no low part underflows.
type Placement struct {
	ends    [2]td.Float
	origins [2]td.Float // the ends, and their distance, over 2^twos
	length  td.Float
	twos    int64
}

// Between returns that of an interval.
func Between(lower, upper td.Float) Placement {
	_, twos := math.Frexp(max(math.Abs(lower.Hi), math.Abs(upper.Hi)))
	p := Placement{ends: [2]td.Float{right: upper, left: lower}, twos: int64(twos)}
	p.origins = [2]td.Float{right: upper.Shifted(-twos), left: lower.Shifted(-twos)}
	p.length = p.origins[right].Sub(p.origins[left])
	return p
}

// Around returns that of an unbounded rule, whose unit is scale·factor.
func Around(center, scale, factor td.Float) Placement {
	_, twos := math.Frexp(max(math.Abs(center.Hi), scale.Hi))
	p := Placement{length: scale.Shifted(-twos).Mul(factor), twos: int64(twos)}
	p.ends[left], p.origins[left] = center, center.Shifted(-twos)
	return p
}

// An Output takes nodes and weights. A dry one only notes what is wrong with them.
type Output struct {
	X, W                               ieee.Array
	IsDry                              bool
	NodeOverflows, Overflows, NearZero bool
	HasWeight                          bool // that does not round to 0
	Diverges                           bool // is noted by any output
}

func (out *Output) set(i int, x td.Wide, w ieee.Number) {
	node := ieee.New(x)
	if out.IsDry {
		out.NodeOverflows = out.NodeOverflows || !out.X.Holds(node)
		out.Overflows = out.Overflows || !out.W.Holds(w)
		out.HasWeight = out.HasWeight || float64(w.Twos) > out.W.MinTwos()
		return
	}
	out.X.Set(i, node)
	out.W.Set(i, w)
}

func (r *Rule) writeEnd(out *Output, side int) {
	i := 0
	if r.Guess.Domain == rule.Line {
		i = r.inner
	} else if side == right {
		i = r.Guess.Len() - 1
	}
	out.set(i, r.Placement.ends[side].Widen(), ieee.New(r.ends[side]))
}

// writeInner places inner node i, and its mirror image.
func (r *Rule) writeInner(out *Output, i, origin int, y td.Float, steepness td.Wide) {
	n, w := r.Guess.Len(), ieee.New(r.weight(origin, y, steepness))
	at := r.Guess.EndNodes[left] + i
	switch {
	case r.Guess.Domain == rule.Line:
		at, y = at+r.inner, y.Sqrt()
		r.place(out, n-1-at, left, y.Neg(), w)
	case r.isMirrored() && 2*at == n-1:
		y = td.New(0.5)
	case r.isMirrored():
		r.place(out, n-1-at, 1-origin, y, w)
	}
	r.place(out, at, origin, y, w)
}

// A node that has cancelled to less than noise/n of its distance from the origin is 0. One that has
// cancelled to less than Cancelled has lost its relative accuracy.
const (
	noise     = 0x1p-136
	Cancelled = 0x1p-26
)

func (r *Rule) place(out *Output, i, origin int, y td.Float, w ieee.Number) {
	p, n := &r.Placement, r.Guess.Len()
	if n == 1 && r.isBounded() {
		out.set(i, r.onlyNode(), w)
		return
	}
	offset := p.length.Mul(y)
	if origin == right {
		offset = offset.Neg()
	}
	x := p.origins[origin].Add(offset)
	remains := math.Abs(x.Hi / offset.Hi)
	if remains < noise/float64(n) {
		x = td.Float{}
	} else if remains < Cancelled && (i == 0 && x.Hi > 0 || i == n-1 && x.Hi < 0) {
		out.NearZero = true
	}
	out.set(i, x.Widen().Shifted(p.twos), w)
}

// onlyNode returns the mean of the weight function, in a form that does not cancel on [−b, b].
func (r *Rule) onlyNode() td.Wide {
	p := &r.Placement
	lower, upper, alpha, beta := p.origins[left], p.origins[right], r.Exponents[right], r.Exponents[left]
	moment := lower.Mul(alpha.Plus(1)).Add(upper.Mul(beta.Plus(1))).Widen()
	if lower == upper.Neg() {
		moment = beta.Sub(alpha).Widen().Mul(upper.Widen())
	}
	return moment.Div(alpha.Add(beta).Plus(2).Widen()).Shifted(p.twos)
}
