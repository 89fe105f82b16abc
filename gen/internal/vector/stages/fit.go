package stages

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// fit interpolates the samples of a block, which lie in consecutive batches: the center,
// then each pair at ±u. The samples are close, so differences of their high parts are exact.
func fit(row string) *lanes.Program {
	const pairs = derive.BlockPairs
	s := newStage(batch, row+"Fit", "sets "+row+"Term in the batch i places on to the interpolant's coefficient of "+
		"u^i, for i ≥ 1.")
	center := s.loadPair(row)
	var odd, even [pairs]pair
	for i := range pairs {
		s.Ahead(2*i + 1)
		above := s.loadPair(row)
		s.Ahead(2*i + 2)
		below := s.loadPair(row)
		odd[i] = pair{above.hi.Sub(below.hi), above.lo.Sub(below.lo)}
		evenHi := above.hi.Sub(center.hi).Add(below.hi.Sub(center.hi))
		evenLo := above.lo.Sub(center.lo).Add(below.lo.Sub(center.lo))
		even[i] = pair{evenHi, evenLo}
	}
	s.storeTerms(row, 1, joined(s.fitPart(1, odd[:])))
	s.storeTerms(row, 2, joined(s.fitPart(2, even[:])))
	return s.Program
}

// logFit is fit for logarithms. Their linear term is large, so it stays in two parts.
func logFit() *lanes.Program {
	const pairs = derive.BlockPairs
	s := newStage(batch, "logFit", "is WFit for the row log. "+
		"The first batch's wTerm takes the larger part of the coefficient of u.")
	center := s.loadPair("log")
	var odd, even [pairs]pair
	for i := range pairs {
		s.Ahead(2*i + 1)
		above := s.loadPair("log").sub(center)
		s.Ahead(2*i + 2)
		below := s.loadPair("log").sub(center)
		odd[i], even[i] = above.sub(below), above.add(below)
	}
	leading, rest := s.fitPart(1, odd[:])
	s.Ahead(0)
	s.Store("wTerm", leading)
	s.storeTerms("w", 1, rest)
	s.storeTerms("w", 2, joined(s.fitPart(2, even[:])))
	return s.Program
}

// logBlock rounds only the terms past the linear one, which the layout keeps below 1/10.
func logBlock() *lanes.Program {
	s := newStage(batch, "logBlock", "sets w to 2^(center + slope·u + u·terms(u)), for a u from −1 to 1.")
	u := s.Load("k").MulAdd(s.Param("step", "u is first + k·step"), s.Param("first", "see above"))
	center, slope := s.pairParam("center", "see above"), s.Param("slope", "see above")
	line := twoProduct(slope, u)
	sum := twoSum(center.hi, line.hi)
	terms := s.Params("terms", "see above", 2*derive.BlockPairs)
	curve := splitHorner(terms, u).MulAdd(u, sum.lo.Add(line.lo).Add(center.lo))
	power, first, second := s.wideExp2(pair{sum.hi, curve})
	s.Store("wHi", power.hi.Add(power.lo).Mul(first).Mul(second))
	return s.Program
}

func joined(leading value, c []value) []value {
	c[0] = c[0].Add(leading)
	return c
}

func (s stage) storeTerms(row string, power int, c []value) {
	for i := range c {
		s.Ahead(2*i + power)
		s.Store(row+"Term", c[i])
	}
}

// fitPart finds the coefficients of u^power, u^(power+2), …. The matrix would magnify
// rounding errors a hundredfold, so it sees only what the leading term leaves. That
// term is still to be added to the first.
func (s stage) fitPart(power int, differences []pair) (leading value, c []value) {
	matrix := s.Table([...]string{1: "blockOdd", 2: "blockEven"}[power], derive.BlockPairs*derive.BlockPairs)
	share := func(sample int) float64 { // 2u^power, which is exact
		u, _ := derive.BlockPoint(sample).Float64()
		return [...]float64{1: 2 * u, 2: 2 * u * u}[power]
	}
	count := len(differences)
	leading = differences[count-1].hi.Mul(s.Const(1 / share(count-1)))
	c = make([]value, count)
	for sample, d := range differences {
		rest := s.Const(share(sample)).NegMulAdd(leading, d.hi).Add(d.lo)
		for i, weight := range matrix[count*sample:][:count] {
			if sample == 0 {
				c[i] = weight.Mul(rest)
			} else {
				c[i] = weight.MulAdd(rest, c[i])
			}
		}
	}
	return leading, c
}
