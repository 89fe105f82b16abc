package stages

// A fixed is a number below 4 in two parts. The coarse part is a multiple of 2^−24, so that sums of
// products of those are exact. That takes half the operations of pairs, for an error of 2^−53 times the fine part.
type fixed struct{ coarse, fine value }

// fixedGrid rounds to such a multiple when it is added.
const fixedGrid = 0x3p27

// A factor is a fixed that also has the sum of its parts.
type factor struct {
	fixed
	whole value
}

func (s stage) fix(p pair) fixed {
	coarse := p.hi.Add(s.Const(fixedGrid)).Sub(s.Const(fixedGrid))
	return fixed{coarse, p.hi.Sub(coarse).Plus(p.lo)}
}

func (f fixed) rounded() value { return f.coarse.Plus(f.fine) }

func (f fixed) factor() factor { return factor{f, f.rounded()} }

func (f fixed) add(g fixed) fixed { return fixed{f.coarse.Add(g.coarse), f.fine.Add(g.fine)} }

func (f fixed) sub(g fixed) fixed { return fixed{f.coarse.Sub(g.coarse), f.fine.Sub(g.fine)} }

// products are a sum of those. The first part is exact, and the others run side by side, which halves their latency.
type products struct{ coarse, byCoarse, byFine value }

// plus takes a part that is the zero value for 0.
func (p products) plus(f factor, g fixed) products {
	p.coarse = p.coarse.PlusProduct(f.coarse, g.coarse)
	p.byCoarse = p.byCoarse.PlusProduct(f.fine, g.coarse)
	p.byFine = p.byFine.PlusProduct(f.whole, g.fine)
	return p
}

func (p products) less(f factor, g fixed) products {
	p.coarse = f.coarse.NegMulAdd(g.coarse, p.coarse)
	p.byCoarse = f.fine.NegMulAdd(g.coarse, p.byCoarse)
	p.byFine = f.whole.NegMulAdd(g.fine, p.byFine)
	return p
}

func (p products) sum() pair { return pair{p.coarse, p.byCoarse.Plus(p.byFine)} }

// share divides by a small whole number.
func (s stage) share(f fixed, divisor int) fixed {
	inverse, grid := s.Const(1/float64(divisor)), s.Const(fixedGrid)
	coarse := f.coarse.MulAdd(inverse, grid).Sub(grid)
	return fixed{coarse, coarse.NegMulAdd(s.Const(float64(divisor)), f.coarse).Add(f.fine).Mul(inverse)}
}
