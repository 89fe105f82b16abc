package stages

import (
	"fmt"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// The stages of Lagrange's basis take a tile of nodes, at many points. Package bary has the formulas.
var lagrange = layout("Lagrange", "A Lagrange carries points X past the nodes. "+
	"Nearest is the index of each one's nearest node, which\n"+
	"lies at NearestX. The product of its distances from the others is Product·2^Twos, and Sum adds their inverses.",
	"x nearest nearestX twos magnitude "+tileRows(), "product sum own first second")

type lagrangeStage struct {
	stage
	nodes, counts, weightHi, weightLo []value
	offset                            value // of the nearest node, from the tile's first
}

func newLagrangeStage(name, doc string) lagrangeStage {
	s := lagrangeStage{stage: newStage(lagrange, name, doc)}
	s.ParamsName = "NodeTile"
	s.nodes = s.Params("nodes", "or any finite number past the last", derive.Lanes)
	s.counts = s.Params("counts", "1, or 0 past the last node", derive.Lanes)
	s.weightHi = s.Params("weightHi", "of each node", derive.Lanes)
	s.weightLo = s.Params("weightLo", "of each node", derive.Lanes)
	s.offset = s.Load("nearest").Sub(s.Param("index", "of the first node"))
	return s
}

// difference returns a − b exactly.
func difference(a, b value) pair {
	hi := a.Sub(b)
	fromB := a.Sub(hi)
	return pair{hi, a.Sub(hi.Add(fromB)).Add(fromB.Sub(b))}
}

// distance returns that from node k and isFar = 1. For the nearest node, and past the last, it returns 1 and 0.
func (s lagrangeStage) distance(k int) (d pair, isFar value) {
	isFar = s.abs(s.offset.Sub(s.Const(float64(k)))).Min(s.counts[k])
	d = difference(s.Load("x"), s.nodes[k])
	return pair{d.hi.MulAdd(isFar, s.Const(1).Sub(isFar)), d.lo.Mul(isFar)}, isFar
}

// farInverse returns isFar/d.
func farInverse(d pair, isFar value) pair {
	quotient := isFar.Div(d.hi)
	return pair{quotient, quotient.NegMulAdd(d.lo, quotient.NegMulAdd(d.hi, isFar)).Mul(quotient)}
}

// multiplyDistances needs them within 2^±100.
func multiplyDistances(name string, withSum bool) *lanes.Program {
	s := newLagrangeStage(name, "multiplies the product by the distances, and moves its exponent to twos.")
	product, sum := s.loadPair("product"), s.loadPair("sum")
	for k := range s.nodes {
		d, isFar := s.distance(k)
		product, sum = product.mul(d), sum.add(farInverse(d, isFar))
	}
	product = product.normalized()
	exponent := product.hi.AndBits(s.Bits(exponentMask))
	s.storePair("product", product.scaled(s.inversePower(exponent)))
	s.Store("twos", s.Load("twos").Add(s.exponentOf(exponent)))
	if withSum {
		s.Doc = "is MultiplyDistances, and adds their inverses to the sum."
		s.storePair("sum", sum.resummed())
	}
	return s.Program
}

func shares() *lanes.Program {
	s := newLagrangeStage("shares", "stores weightHi/(x − node), and adds it to the sum and its size to the magnitude.")
	sum, magnitude := s.loadPair("sum"), s.Load("magnitude")
	for k, node := range s.nodes {
		distance := s.Load("x").Sub(node).MulAdd(s.counts[k], s.Const(1).Sub(s.counts[k]))
		share := s.weightHi[k].Div(distance)
		s.Store(fmt.Sprintf("value[%d]", k), share)
		sum, magnitude = sum.plus(share), magnitude.Add(s.abs(share))
	}
	s.storePair("sum", sum)
	s.Store("magnitude", magnitude)
	return s.Program
}

func invertProduct() *lanes.Program {
	s := newStage(lagrange, "invertProduct", "sets own to 1/product, which at a node is its weight but for 2^−twos.")
	s.storePair("own", s.inverse(s.loadPair("product")).normalized())
	return s.Program
}

func beginBasis(name string, order int) *lanes.Program {
	s := newStage(lagrange, name, "follows the products, and sets what all entries of a row share.")
	s.ParamsName = "BeginBasisParams"
	power := s.Load("twos").Add(s.Param("twos", "the exponent of the weights")).Add(s.Const(integers)).ShiftUp()
	product, gap := s.loadPair("product").scaled(power), difference(s.Load("x"), s.Load("nearestX"))
	if order == 0 {
		s.storePair("own", product)
		s.storePair("first", product.mul(gap))
		return s.Program
	}
	own := product.mul(s.loadPair("sum"))
	first := product.add(own.mul(gap))
	s.storePair("own", own)
	s.storePair("first", first.resummed())
	s.storePair("second", product.mul(gap))
	return s.Program
}

// basisEntries stores no useful number for the nearest node, whose entry is weight·own.
func basisEntries(name string, order int) *lanes.Program {
	s := newLagrangeStage(name, "stores weight·(first − second/d)/d, for each node but the nearest.")
	if order == 0 {
		s.Doc = "stores weight·first/d, for each node but the nearest."
	}
	for k, node := range s.nodes {
		d, entry := difference(s.Load("x"), node), s.loadPair("first")
		inverse := s.Const(1).Div(d.hi)
		if order == 1 {
			entry = entry.sub(s.loadPair("second").over(d, inverse))
		}
		entry = entry.over(d, inverse)
		rest := entry.hi.MulAdd(s.weightLo[k], entry.lo.MulAdd(s.weightHi[k], s.Const(0)))
		s.Store(fmt.Sprintf("value[%d]", k), entry.hi.MulAdd(s.weightHi[k], rest))
	}
	return s.Program
}

var run = layout("Run", "A Run is a part of any array.", "values", "")

func scaleRun() *lanes.Program {
	s := newStage(run, "scaleRun", "multiplies the values by the factor.")
	s.Store("values", s.Load("values").Mul(s.Param("factor", "see above")))
	return s.Program
}
