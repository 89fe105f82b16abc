package evaluator

// A Pair is Head + Tail, to about 75 bits. A head has at most 26 bits, so the product of two is exact. That
// needs no fused multiply-add, and a compiler that fuses does no harm.
type Pair struct{ Head, Tail float64 }

// shorten rounds x to a head.
func shorten(x float64) float64 {
	large := x * 268435456 // 2^28
	return (x + large) - large
}

// join returns the sum of a large part and a small one.
func join(large, small float64) Pair {
	head := shorten(large + small)
	return Pair{head, (large - head) + small}
}

// joinThree is join with two large parts, which may cancel.
func joinThree(first, second, small float64) Pair {
	head := shorten(first + second + small)
	return Pair{head, ((first - head) + second) + small}
}

func (a Pair) value() float64 { return a.Head + a.Tail }

func (a Pair) times(b Pair) Pair {
	exact := a.Head * b.Head
	head := shorten(exact)
	return Pair{head, (exact - head) + (a.Head*b.Tail + a.Tail*(b.Head+b.Tail))}
}

func (a Pair) over(b Pair) Pair {
	head := shorten(a.value() / b.value())
	return Pair{head, ((a.Head - head*b.Head) + (a.Tail - head*b.Tail)) / b.value()}
}

// scaled multiplies by a power of two.
func (a Pair) scaled(power float64) Pair { return Pair{a.Head * power, a.Tail * power} }

// complement returns 1 − a, for a < 0.6.
func (a Pair) complement() Pair {
	head := shorten(1 - a.Head)
	return Pair{head, ((1 - head) - a.Head) - a.Tail}
}

const lanes = 12

// A row has a number for each node of a batch.
type row [lanes]float64

// A Polynomial is Σ C[j]·x^j, over j < Terms.
type Polynomial struct {
	Terms int
	C     [20]float64
}

// at is Horner's scheme.
func (p *Polynomial) at(x *row) row {
	var sum row
	if p.Terms == 0 {
		return sum
	}
	top := p.C[p.Terms-1]
	for i := 0; i < lanes; i += 4 {
		x0, x1, x2, x3 := x[i], x[i+1], x[i+2], x[i+3]
		s0, s1, s2, s3 := top, top, top, top
		for j := p.Terms - 2; j >= 0; j-- {
			c := p.C[j]
			s0, s1, s2, s3 = s0*x0+c, s1*x1+c, s2*x2+c, s3*x3+c
		}
		sum[i], sum[i+1], sum[i+2], sum[i+3] = s0, s1, s2, s3
	}
	return sum
}
