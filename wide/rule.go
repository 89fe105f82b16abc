package wide

import (
	"cmp"
	"math"
	"math/big"
	"strconv"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/ieee"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/refine"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// The limits of the constructors.
const (
	MaxN         = core.MaxWideN         // 2^22
	MaxParameter = core.MaxWideParameter // 1e6
)

// A Real is a parameter. The constant 1.0/3 is a float64, and big.NewRat(1, 3) a third. It counts to 159
// bits, which is in full unless it lies within 2^−38 of −1. A limit, a mean or an sd so near to 0 that its bits would
// be lost in subnormals gets an error from Fill.
type Real interface {
	int | float32 | float64 | Number | *big.Float | *big.Rat
}

// triple returns NaN for nil.
func triple[R Real](x R) td.Float {
	const bits = 192
	rest := new(big.Float)
	switch x := any(x).(type) {
	case int:
		return td.Sum(float64(x&^0xffff), float64(x&0xffff), 0)
	case float32:
		return td.New(float64(x))
	case float64:
		return td.New(x)
	case Number:
		rest.Set(x.Big())
	case *big.Float:
		if x == nil || x.IsInf() {
			return td.New(math.NaN())
		}
		rest.SetPrec(bits).Set(x)
	case *big.Rat:
		if x == nil {
			return td.New(math.NaN())
		}
		rest.SetPrec(bits).SetRat(x)
	}
	var parts [3]float64
	for i := range parts {
		if parts[i], _ = rest.Float64(); math.IsInf(parts[i], 0) {
			break
		}
		rest.Sub(rest, big.NewFloat(parts[i]))
	}
	return td.Float{Hi: parts[0], Mid: parts[1], Lo: parts[2]}
}

// bitsKept returns how many the triple of each number has at least, as none lies below 2^−1074.
func bitsKept[R Real](numbers ...R) int {
	bits := math.MaxInt
	for _, x := range numbers {
		exact := new(big.Float).SetPrec(192)
		switch x := any(x).(type) {
		case Number:
			exact.Set(x.Big())
		case *big.Float:
			exact.Set(cmp.Or(x, exact))
		case *big.Rat:
			exact.SetRat(cmp.Or(x, new(big.Rat)))
		}
		if twos := exact.MantExp(nil); twos-int(exact.MinPrec()) < -1074 {
			bits = min(bits, twos+1074)
		}
	}
	return bits
}

// An Option changes a rule. The zero Option changes nothing.
type Option struct {
	normalized, moves bool
	a, b              td.Float
	bitsKept          int
}

// Normalized divides the weights by their sum.
func Normalized() Option { return Option{normalized: true} }

// Interval moves a Jacobi rule to [a, b], for the weight function (b−x)^α (x−a)^β.
func Interval[R Real](a, b R) Option {
	return Option{moves: true, a: triple(a), b: triple(b), bitsKept: bitsKept(a, b)}
}

// A Rule names one of 1 ≤ n ≤ MaxN nodes, with −1 < α, β ≤ MaxParameter. Each Fill computes it anew.
// It is safe for concurrent use. Errors match those of package quad, by errors.Is.
type Rule struct {
	request  core.WideRequest
	bitsKept int // of the numbers that place it
}

// Jacobi returns the Gauss rule for (1−x)^α (1+x)^β on [−1, 1].
func Jacobi[R Real](n int, alpha, beta R, opts ...Option) (*Rule, error) {
	return bounded(n, triple(alpha), triple(beta), core.Gauss, opts)
}

// Radau returns the rule for that weight function whose n nodes include one end.
func Radau[R Real](n int, alpha, beta R, end quad.End, opts ...Option) (*Rule, error) {
	switch end {
	case quad.Left:
		return bounded(n, triple(alpha), triple(beta), core.RadauLeft, opts)
	case quad.Right:
		return bounded(n, triple(alpha), triple(beta), core.RadauRight, opts)
	}
	return nil, fail(quad.ErrInvalid, "end is "+strconv.Itoa(int(end))+"; want quad.Left or quad.Right")
}

// Lobatto returns the one whose n ≥ 2 nodes include both.
func Lobatto[R Real](n int, alpha, beta R, opts ...Option) (*Rule, error) {
	return bounded(n, triple(alpha), triple(beta), core.Lobatto, opts)
}

// Laguerre returns the Gauss rule for x^α e^−x on [0, ∞).
func Laguerre[R Real](n int, alpha R, opts ...Option) (*Rule, error) {
	return newRule(core.WideRequest{Family: core.Laguerre, N: n, Alpha: triple(alpha)}, opts)
}

// Hermite returns the Gauss rule for e^−x² on the whole line.
func Hermite(n int, opts ...Option) (*Rule, error) {
	return newRule(core.WideRequest{Family: core.Hermite, N: n}, opts)
}

// Normal returns the Gauss rule for the normal distribution.
func Normal[R Real](n int, mean, sd R) (*Rule, error) {
	r, err := newRule(core.WideRequest{Family: core.Normal, N: n, Lower: triple(mean), Upper: triple(sd)}, nil)
	if err == nil {
		r.bitsKept = bitsKept(mean, sd)
	}
	return r, err
}

func bounded(n int, alpha, beta td.Float, kind core.Kind, opts []Option) (*Rule, error) {
	q := core.WideRequest{N: n, Alpha: alpha, Beta: beta, Kind: kind, Lower: td.New(-1), Upper: td.New(1)}
	return newRule(q, opts)
}

func newRule(q core.WideRequest, opts []Option) (*Rule, error) {
	kept := math.MaxInt
	for _, o := range opts {
		switch {
		case o.normalized:
			q.Options = core.Normalized
		case o.moves && q.Family != core.Jacobi:
			return nil, explain(core.Unbounded)
		case o.moves:
			q.Lower, q.Upper, kept = o.a, o.b, o.bitsKept
		}
	}
	if status := q.Check(); status != core.OK {
		return nil, limitOrInvalid(&q, status)
	}
	return &Rule{q, kept}, nil
}

// Len returns the number of nodes.
func (r *Rule) Len() int { return r.request.N }

// Fill writes the ascending nodes and their weights. Each slice must be nil or have the length Len.
// After an error it has written nothing.
//
// It refuses a rule whose nodes lie on one side of 0, if one is nearer to 0 than 2^−26 of its distance from the
// end of the interval, or from the mean.
func (r *Rule) Fill(x, w []Number) error {
	if err := r.checkLengths(len(x), len(w)); err != nil {
		return err
	}
	out := refine.Output{X: ieee.Array{Numbers: values(x)}, W: ieee.Array{Numbers: values(w)}}
	return r.fill(out)
}

// FillFloat64 is Fill with the nearest float64 values. It is an error if one overflows, or if every weight underflows.
func (r *Rule) FillFloat64(x, w []float64) error {
	if err := r.checkLengths(len(x), len(w)); err != nil {
		return err
	}
	out := refine.Output{X: ieee.Array{Doubles: x}, W: ieee.Array{Doubles: w}}
	out.X.Digits, out.W.Digits = ieee.Double, ieee.Double
	return r.fill(out)
}

// FillFloat32 is FillFloat64 for float32. With float64 parameters it takes little longer than a rule of package quad.
func (r *Rule) FillFloat32(x, w []float32) error {
	if err := r.checkLengths(len(x), len(w)); err != nil {
		return err
	}
	out := refine.Output{X: ieee.Array{Singles: x}, W: ieee.Array{Singles: w}}
	out.X.Digits, out.W.Digits = ieee.Single, ieee.Single
	return r.fill(out)
}

func (r *Rule) checkLengths(lengths ...int) error {
	for _, length := range lengths {
		if length != 0 && length != r.Len() {
			want := "; want " + strconv.Itoa(r.Len()) + ", or nil"
			return fail(quad.ErrInvalid, "a slice has the length "+strconv.Itoa(length)+want)
		}
	}
	return nil
}

type memory struct {
	work rule.Workspace
	room rule.Room
	x, w [1 << 13]float64
}

var memories = sync.Pool{New: func() any { return new(memory) }}

func (r *Rule) fill(out refine.Output) error {
	const numberBits, spareBits = 124, 20
	if r.bitsKept < cmp.Or(out.W.Digits, numberBits)+spareBits {
		return fail(quad.ErrLimit, "a limit, the mean or sd is too near to 0 to keep its digits; "+
			"want a float64, or a magnitude above 1e-279")
	}
	m := memories.Get().(*memory)
	defer memories.Put(m)
	return explain(r.request.Fill(out, &m.room, &core.SingleRoom{Work: &m.work, X: m.x[:], W: m.w[:]}))
}
