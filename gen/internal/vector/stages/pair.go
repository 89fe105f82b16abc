package stages

import "github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"

type value = lanes.Value

// A pair is an unevaluated sum, which carries about twice the bits of a float64.
type pair struct{ hi, lo value }

// A stage is a program under construction.
type stage struct{ *lanes.Program }

func (s stage) loadPair(row string) pair { return pair{s.Load(row + "Hi"), s.Load(row + "Lo")} }

func (s stage) storePair(row string, p pair) {
	s.Store(row+"Hi", p.hi)
	s.Store(row+"Lo", p.lo)
}

func (s stage) pairParam(name, doc string) pair {
	hi, lo := s.PairParam(name, doc)
	return pair{hi, lo}
}

// twoSum returns a + b exactly.
func twoSum(a, b value) pair {
	sum := a.Add(b)
	fromB := sum.Sub(a)
	return pair{sum, a.Sub(sum.Sub(fromB)).Add(b.Sub(fromB))}
}

// orderedSum returns a + b exactly, if |a| ≥ |b| or a lies on a coarser grid than b.
func orderedSum(a, b value) pair {
	sum := a.Add(b)
	return pair{sum, a.Sub(sum).Add(b)}
}

// orderedMulAdd returns a·b + c almost exactly, if |a·b| ≤ |c|/2 or c is 0.
func orderedMulAdd(a, b, c value) pair {
	sum := a.MulAdd(b, c)
	return pair{sum, a.MulAdd(b, c.Sub(sum))}
}

// twoProduct returns a·b exactly.
func twoProduct(a, b value) pair {
	product := a.Mul(b)
	return pair{product, a.MulSub(b, product)}
}

func (p pair) normalized() pair { return orderedSum(p.hi, p.lo) }

// resummed is normalized for a pair whose high part may have cancelled.
func (p pair) resummed() pair { return twoSum(p.hi, p.lo) }

func (p pair) add(q pair) pair {
	sum := twoSum(p.hi, q.hi)
	return pair{sum.hi, sum.lo.Add(p.lo.Add(q.lo))}
}

func (p pair) times(v value) pair {
	product := twoProduct(p.hi, v)
	return pair{product.hi, p.lo.MulAdd(v, product.lo)}
}

func (p pair) mul(q pair) pair {
	product := p.times(q.hi)
	return pair{product.hi, p.hi.MulAdd(q.lo, product.lo)}
}

// grown returns p·(1 + small).
func (p pair) grown(small value) pair { return orderedSum(p.hi, p.hi.MulAdd(small, p.lo)) }

// complement returns 1 − p, for 0 ≤ p ≤ 1.
func (s stage) complement(p pair) pair {
	rest := s.Const(1).Sub(p.hi)
	return pair{rest, s.Const(1).Sub(rest).Sub(p.hi).Sub(p.lo)}
}

func (p pair) sub(q pair) pair {
	difference := p.hi.Sub(q.hi)
	fromQ := p.hi.Sub(difference)
	return pair{difference, p.hi.Sub(difference.Add(fromQ)).Add(fromQ.Sub(q.hi)).Add(p.lo.Sub(q.lo))}
}

// cross returns p·q − r·s. It splits the rounded difference as sub does, and takes each part
// from its exact product, which finds all three rounding errors at once. The low part
// gathers in three short chains, which older processors overlap better than one.
func cross(p, q, r, s pair) pair {
	taken, product := r.hi.Mul(s.hi), p.hi.Mul(q.hi)
	difference := product.Sub(taken)
	lows := p.lo.Mul(q.hi)
	fromRS := product.Sub(difference)
	lows = r.hi.NegMulAdd(s.lo, lows)
	fromPQ, second := difference.Add(fromRS), r.hi.NegMulAdd(s.hi, fromRS)
	lows = p.hi.MulAdd(q.lo, lows)
	first := p.hi.MulSub(q.hi, fromPQ)
	second = r.lo.NegMulAdd(s.hi, second)
	return pair{difference, lows.Add(first).Add(second)}
}

// scaled returns p times a power of two, a sign or 0.
func (p pair) scaled(power value) pair { return pair{p.hi.Mul(power), p.lo.Mul(power)} }

// div needs a normalized divisor.
func (p pair) div(q pair) pair {
	quotient := p.hi.Div(q.hi)
	return pair{quotient, quotient.NegMulAdd(q.lo, quotient.NegMulAdd(q.hi, p.hi).Add(p.lo)).Div(q.hi)}
}

// over is div, given about the inverse of the divisor.
func (p pair) over(q pair, inverse value) pair {
	quotient := p.hi.Mul(inverse)
	return pair{quotient, quotient.NegMulAdd(q.lo, quotient.NegMulAdd(q.hi, p.hi).Add(p.lo)).Mul(inverse)}
}

// inverse needs a normalized p.
func (s stage) inverse(p pair) pair {
	hi := s.Const(1).Div(p.hi)
	return pair{hi, hi.NegMulAdd(p.lo, hi.NegMulAdd(p.hi, s.Const(1))).Mul(hi)}
}

func (p pair) sqrt() pair {
	root := p.hi.Sqrt()
	return pair{root, root.NegMulAdd(root, p.hi).Add(p.lo).Div(root.Add(root))}
}

// plus returns p + v.
func (p pair) plus(v value) pair {
	sum := twoSum(p.hi, v)
	return pair{sum.hi, sum.lo.Add(p.lo)}
}

// shrunk returns p·(1 − small).
func (p pair) shrunk(small value) pair {
	hi := p.hi.NegMulAdd(small, p.hi)
	return pair{hi, p.hi.NegMulAdd(small, p.hi.Sub(hi)).Add(p.lo)}
}

func (s stage) one() pair { return pair{s.Const(1), s.Const(0)} }

func (s stage) abs(v value) value { return v.AndBits(s.Bits(1<<63 - 1)) }

// inversePower returns 1/power, for a power of two.
func (s stage) inversePower(power value) value { return s.Const(0x1p1023).SubBits(power) }

// exponentOf returns log₂ of a power of two.
func (s stage) exponentOf(power value) value {
	return power.ShiftDown().AddBits(s.Const(0x1p52)).Sub(s.Const(0x1p52 + exponentBias))
}
