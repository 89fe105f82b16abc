package stages

import "github.com/gaussjacobi/gaussjacobi/gen/internal/derive"

func horner(c []value, x value) value {
	sum := c[len(c)-1]
	for i := len(c) - 2; i >= 0; i-- {
		sum = sum.MulAdd(x, c[i])
	}
	return sum
}

func evenAndOdd(c []value) (chains [2][]value) {
	for i, term := range c {
		chains[i&1] = append(chains[i&1], term)
	}
	return chains
}

// splitHorner runs the terms after the first in two chains, even and odd, which
// halves their latency.
func splitHorner(c []value, x value) value {
	square, chains := x.Mul(x), evenAndOdd(c[1:])
	return horner(chains[1], square).MulAdd(x, horner(chains[0], square)).MulAdd(x, c[0])
}

// A dual is a value and its derivative.
type dual struct{ value, slope value }

// step is one of Horner's scheme. The slope comes first, so that the new value can take the old one's register.
func (d dual) step(x, c value) dual {
	slope := d.value.PlusProduct(x, d.slope)
	return dual{d.value.MulAdd(x, c), slope}
}

func dualHorner(c []value, x value) dual {
	last := len(c) - 1
	d := dual{c[last].MulAdd(x, c[last-1]), c[last]}
	for i := last - 2; i >= 0; i-- {
		d = d.step(x, c[i])
	}
	return d
}

// splitDualHorner is dualHorner in two chains, even and odd.
func splitDualHorner(c []value, x value) dual {
	square, chains := x.Mul(x), evenAndOdd(c)
	last := len(chains[1]) - 1
	even, odd := dual{value: chains[0][last]}, dual{value: chains[1][last]}
	if len(chains[0]) > len(chains[1]) {
		even = dualHorner(chains[0][last:], square)
	}
	for i := last - 1; i >= 0; i-- {
		even, odd = even.step(square, chains[0][i]), odd.step(square, chains[1][i])
	}
	return dual{odd.value.MulAdd(x, even.value), odd.slope.MulAdd(x, even.slope).MulAdd(x.Add(x), odd.value)}
}

func (d dual) mul(e dual) dual {
	return dual{d.value.Mul(e.value), d.value.MulAdd(e.slope, d.slope.Mul(e.value))}
}

// coefficients returns those of a fit, and the low parts of the leading ones.
func (s stage) coefficients(f derive.Fit) (c, lows []value) {
	table := s.Table(f.Name, f.Lows+f.Terms())
	return table[f.Lows:], table[:f.Lows]
}

// twoLevelFit evaluates a fit whose first two coefficients have low parts. Only the
// terms from x² on, which are small, are rounded.
func (s stage) twoLevelFit(f derive.Fit, x value) pair {
	c, lows := s.coefficients(f)
	inner := orderedMulAdd(splitHorner(c[2:], x), x, c[1])
	outer := orderedMulAdd(inner.hi, x, c[0])
	return pair{outer.hi, outer.lo.Add(inner.lo.Add(lows[1]).MulAdd(x, lows[0]))}
}

// preciseFit evaluates a fit in pairs, as far as its coefficients have low parts. Each of
// those terms must be at least twice the sum of the following ones.
func (s stage) preciseFit(f derive.Fit, x pair) pair { return s.preciseFits(f, x)[0] }

// preciseFits is preciseFit at several points, which advance in step.
func (s stage) preciseFits(f derive.Fit, xs ...pair) (sums []pair) {
	c, lows := s.coefficients(f)
	for _, x := range xs {
		sums = append(sums, pair{splitHorner(c[len(lows):], x.hi), s.Const(0)})
	}
	for i := len(lows) - 1; i >= 0; i-- {
		for k, x := range xs {
			next := orderedMulAdd(sums[k].hi, x.hi, c[i])
			sums[k] = pair{next.hi, sums[k].lo.MulAdd(x.hi, sums[k].hi.MulAdd(x.lo, next.lo.Add(lows[i])))}
		}
	}
	return sums
}
