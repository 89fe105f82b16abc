package core

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/ieee"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/jacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/refine"
)

// The limits within which triple-double holds a rule to 120 bits.
const (
	MaxWideN         = 1 << 22
	MaxWideParameter = 1e6
)

// A WideRequest names a correctly rounded rule. Its numbers count in full. Those of Normal are the
// mean in Lower and the standard deviation in Upper.
type WideRequest struct {
	Family       Family
	N            int
	Kind         Kind
	Options      Options
	Alpha, Beta  td.Float
	Lower, Upper td.Float
}

// rounded returns the request for the float64 rule.
func (q *WideRequest) rounded() Request {
	r := Request{Family: q.Family, N: q.N, Kind: q.Kind, Options: q.Options, Alpha: q.Alpha.Hi, Beta: q.Beta.Hi}
	r.Lower, r.Upper, r.Mean, r.SD = q.Lower.Hi, q.Upper.Hi, q.Lower.Hi, q.Upper.Hi
	if q.Family == ShiftedJacobi && (q.Alpha.Mid != 0 || q.Beta.Mid != 0) { // rounding p and q apart would move p − q
		exponents := q.exponents()
		r.Family, r.Alpha, r.Beta = Jacobi, exponents[rule.Right].Hi, exponents[rule.Left].Hi
	}
	return r
}

// exponents returns those of the weight function, as a refine.Rule takes them.
func (q *WideRequest) exponents() [2]td.Float {
	switch q.Family {
	case Jacobi:
		return [2]td.Float{q.Alpha, q.Beta}
	case Gegenbauer:
		return [2]td.Float{q.Alpha.Plus(-0.5), q.Alpha.Plus(-0.5)}
	case ShiftedJacobi:
		return [2]td.Float{q.Alpha.Sub(q.Beta), q.Beta.Plus(-1)}
	case Laguerre:
		return [2]td.Float{rule.Left: q.Alpha}
	}
	return [2]td.Float{rule.Left: td.New(-0.5)}
}

// Check returns the status of the first argument that is out of range.
func (q *WideRequest) Check() Status {
	rounded, exponents := q.rounded(), q.exponents()
	alpha, beta := exponents[rule.Right].Hi, exponents[rule.Left].Hi
	if q.Family == Laguerre {
		alpha = beta
	}
	switch {
	case q.Family < Jacobi || q.Family > Normal || q.Family == Chebyshev:
		return BadKind
	case q.N < 1 || q.N > MaxWideN:
		return BadWideN
	case rounded.has(Scaled):
		return BadWideScaled
	case !(alpha > -1 && alpha <= MaxWideParameter):
		return BadWideAlpha
	case !(beta > -1 && beta <= MaxWideParameter):
		return BadWideBeta
	}
	return rounded.Check()
}

func (q *WideRequest) exact(guess *rule.Rule) refine.Rule {
	one := td.New(1)
	r := refine.Rule{Guess: guess, Exponents: q.exponents(), Normalized: q.Options == Normalized || q.Family == Normal}
	switch q.Family {
	case Laguerre, Hermite:
		r.Placement = refine.Around(td.Float{}, one, one)
	case HermiteE:
		r.Placement = refine.Around(td.Float{}, one, td.New(2).Sqrt())
	case Normal:
		r.Placement = refine.Around(q.Lower, q.Upper, td.New(2).Sqrt())
	default:
		r.Placement = refine.Between(q.Lower, q.Upper)
	}
	return r
}

// log2Mass returns the logarithm of the sum of the weights, or 2 for the families in which that is less.
func (q *Request) log2Mass(length float64) float64 {
	switch {
	case q.has(Normalized) || q.Family > Laguerre:
		return 2
	case q.Family == Laguerre:
		return dd.Sum(q.Alpha, 1).Gamma().Log2().Hi
	}
	var p jacobi.Problem
	q.jacobiProblem(&p)
	return p.Log2Mass(length)
}

func (q *Request) solve(r *rule.Rule, room *rule.Room) Status {
	if q.IsBounded() {
		return q.SolveBounded(r, room)
	}
	return q.SolveUnbounded(r, room)
}

// Fill writes the whole rule. Singles is for the quick way to float32.
func (q *WideRequest) Fill(out refine.Output, room *rule.Room, singles *SingleRoom) Status {
	if status := q.Check(); status != OK {
		return status
	}
	if !out.X.IsKnown() || !out.W.IsKnown() {
		return BadFormat
	}
	rounded := q.rounded()
	log2Mass := rounded.log2Mass(q.Upper.Sub(q.Lower).Hi)
	if log2Mass-float64(dd.Exponent(float64(q.N))) > out.W.MaxTwos()+2 {
		return WideOverflow
	}
	mayOverflow := log2Mass > out.W.MaxTwos()-2 || float64(dd.Exponent(rounded.reach())) > out.X.MaxTwos()-2
	// The largest weight is at least the mean of all.
	mayUnderflow := log2Mass-float64(dd.Exponent(float64(q.N))) < out.W.MinTwos()+4
	isQuick := q.isQuick(&out) && !mayOverflow && !mayUnderflow
	if !isQuick {
		rounded.Options = Normalized // as only its nodes count
	}
	var guess rule.Rule
	if status := rounded.solve(&guess, room); status != OK {
		return status
	}
	if !out.X.IsWanted() && !out.W.IsWanted() {
		return OK
	}
	exact := q.exact(&guess)
	if isQuick {
		fillSingles(&exact, &rounded, &out, singles)
		return convergence(&out)
	}
	if mayOverflow || mayUnderflow || needsAllBits(&out.X) && endsNearZero(&guess, &rounded) {
		if status := tryOut(&exact, out); status != OK {
			return status
		}
	}
	exact.Write(&out)
	return convergence(&out)
}

func convergence(out *refine.Output) Status {
	if out.Diverges {
		return NotConverged
	}
	return OK
}

// reach bounds the magnitude of the nodes.
func (q *Request) reach() float64 {
	const inDeviations = 1 << 13 // √(4n+2), for MaxWideN
	switch {
	case q.IsBounded():
		return max(math.Abs(q.Lower), math.Abs(q.Upper))
	case q.Family == Normal:
		return min(math.Abs(q.Mean)+float64(inDeviations*q.SD), math.MaxFloat64)
	}
	return 8 * MaxWideN
}

func needsAllBits(a *ieee.Array) bool {
	return a.IsWanted() && (a.Digits == 0 || a.Digits > ieee.Extended)
}

// endsNearZero reports whether the first or the last node may have cancelled.
func endsNearZero(guess *rule.Rule, q *Request) bool {
	if q.nodeFloor() == 0 {
		return false
	}
	first, _ := guess.At(0)
	last, _ := guess.At(q.N - 1)
	return min(math.Abs(first), math.Abs(last)) < 2*refine.Cancelled*q.reach()
}

// tryOut computes the rule without writing it, where only that tells whether it can be given.
func tryOut(exact *refine.Rule, out refine.Output) Status {
	out.IsDry = true
	exact.Write(&out)
	switch {
	case out.Overflows:
		return WideOverflow
	case out.NodeOverflows:
		return WideNodeOverflow
	case out.NearZero && needsAllBits(&out.X):
		return NodeNearZero
	case !out.HasWeight:
		return Underflow
	}
	return convergence(&out)
}

// FillOnStack is Fill with its memory on the stack.
func (q *WideRequest) FillOnStack(out refine.Output) Status {
	var room rule.Room
	return q.Fill(out, &room, nil)
}
