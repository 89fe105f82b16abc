package derive

import (
	"math"
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// The fits of the vector stages. Each interval has a margin beyond the arguments that
// its stage meets.
var (
	Cotangent = Fit{"cotFit", 0, "√x·cot √x", func(x *big.Float) *big.Float {
		sin, cos := bm.SinCos(bm.Sqrt(x))
		return bm.Quo(bm.Mul(bm.Sqrt(x), cos), sin)
	}, interval{0.32, 0.32}, 55, 53}
	Sine = Fit{"sineFit", 2, "sin(√x)/√x", sinc, interval{0.22, 0.22}, 61, 59}
	Sinc = Fit{"sincFit", 0, "sin(√x)/√x", sinc, interval{0.65, 0.65}, 55, 53}

	SmallLogarithm = Fit{"smallLogFit", 1, "log₂(1+x)/x", func(x *big.Float) *big.Float {
		return bm.Quo(bm.Log(bm.Plus(x, 1)), bm.Mul(x, ln2()))
	}, interval{0, 0.00196}, 62, 60}
	PreciseLogarithm = Fit{"preciseLogFit", 8, "log₂((1+√x)/(1−√x))/√x", logRatio, interval{0.015, 0.015}, 99, 97}
	Exponential      = Fit{"exp2Fit", 2, "2^x", func(x *big.Float) *big.Float {
		return bm.Exp(bm.Mul(x, ln2()))
	}, interval{0, 0.501}, 60, 57}

	Arctangent = Fit{"atanFit", 0, "(4·atan(√x)/√x − π)/(1−x)", func(x *big.Float) *big.Float {
		return bm.Quo(bm.Sub(bm.Times(atanRatio(x), 4), bm.Pi(prec)), bm.Plus(bm.Neg(x), 1))
	}, interval{0.5, 0.5}, 15, 14}
	SmallArctangent = Fit{"smallAtanFit", 3, "atan(√x)/√x", atanRatio, interval{7.7e-6, 7.7e-6}, 105, 103}
)

func atanRatio(x *big.Float) *big.Float {
	return bm.Quo(bm.Asin(bm.Sqrt(bm.Quo(x, bm.Plus(x, 1)))), bm.Sqrt(x))
}

func sinc(x *big.Float) *big.Float {
	sin, _ := bm.SinCos(bm.Sqrt(x))
	return bm.Quo(sin, bm.Sqrt(x))
}

func logRatio(x *big.Float) *big.Float {
	s := bm.Sqrt(x)
	return bm.Quo(bm.Log(bm.Quo(bm.Plus(s, 1), bm.Plus(bm.Neg(s), 1))), bm.Mul(s, ln2()))
}

// DegreesInTile is the number of steps of a recurrence that one stage takes.
const DegreesInTile = 4

// BlockPairs is the number of pairs of samples that fix the polynomial of a block.
const BlockPairs = 4

// BlockPoint returns a Chebyshev point, rounded so that it scales to an exact index.
func BlockPoint(i int) *big.Rat {
	return big.NewRat(int64(math.Round(64*math.Sin(float64(i+1)*math.Pi/(2*BlockPairs+1)))), 64)
}

// blockMatrix maps the samples of 2·u^power·p(u²) to the coefficients of p, by
// Lagrange's formula.
func blockMatrix(power int) Entry {
	var matrix Entry
	for sample := range BlockPairs {
		u := BlockPoint(sample)
		basis := coeffgen.Frac(1, 2)
		for range power {
			basis = basis.Mul(coeffgen.Const(new(big.Rat).Inv(u)))
		}
		for other := range BlockPairs {
			if other != sample {
				square := new(big.Rat).Mul(BlockPoint(other), BlockPoint(other))
				gap := new(big.Rat).Sub(new(big.Rat).Mul(u, u), square)
				factor := coeffgen.Power(coeffgen.X, 1).Sub(coeffgen.Const(square))
				basis = basis.Mul(factor).Mul(coeffgen.Const(gap.Inv(gap)))
			}
		}
		for i := range BlockPairs {
			matrix.Items = append(matrix.Items, exact(basis.Coefficient(coeffgen.X, i).Constant()))
		}
	}
	return matrix
}

// StencilReach is the number of samples that a stencil takes on each side of an interval.
const StencilReach = 8

// stencilTable holds Everett's form of the polynomial through f(1−StencilReach), …,
// f(StencilReach). The second difference at j has the share that the interpolant gives to max(t−j, 0).
func stencilTable() Entry {
	share := func(j int, quarters int64) *big.Rat {
		sum := new(big.Rat)
		for i := j + 1; i <= StencilReach; i++ {
			term := big.NewRat(int64(i-j), 1)
			for other := 1 - StencilReach; other <= StencilReach; other++ {
				if other != i {
					term.Mul(term, big.NewRat(quarters-4*int64(other), 4*int64(i-other)))
				}
			}
			sum.Add(sum, term)
		}
		return sum
	}
	var table Entry
	for j := 1; j < StencilReach; j++ {
		near, far, half := share(j, 3), share(j, 1), big.NewRat(1, 2)
		even, odd := new(big.Rat).Add(near, far), new(big.Rat).Sub(near, far)
		table.Items = append(table.Items, exact(share(j, 2)), exact(even.Mul(even, half)), exact(odd.Mul(odd, half)))
	}
	return table
}

// DegreesInSweep is the number of steps that a transform takes while a point is in registers.
const DegreesInSweep = 8

// The kernel Product takes so many vectors, as fit the registers of AVX2. They lie a stride apart, which is no
// multiple of the cache's period.
const (
	ProductSides  = 3
	ProductStride = 256 + Lanes
)

// OddNumbers names a table of one row.
const OddNumbers = "oddNumbers"

// OtherLanes names a table for the stages with four lanes.
const OtherLanes = "otherLanes"

func otherLanesTable() Table {
	const lanes = 4
	isOther := func(row int) Entry {
		return list(lanes, func(lane int) Entry { return integer(min(1, row^lane)) })
	}
	return Table{
		Name: OtherLanes, Type: "[...][4]float64", Data: list(lanes, isOther),
		Doc: OtherLanes + "[k] is 0 in lane k, and 1 in the others.",
	}
}

func stageTables() []Table {
	odd := list(Lanes, func(i int) Entry { return exact(big.NewRat(int64(2*i+1), 1)) })
	return []Table{
		Cotangent.table(), Sine.table(), Sinc.table(), SmallArctangent.table(), arctangentTable(), logarithmTable(),
		SmallLogarithm.table(), PreciseLogarithm.table(), Exponential.table(), Arctangent.table(), LowPhase.table(),
		HighPhase.table(), otherLanesTable(),
		{
			Name: OddNumbers, Type: "[...][Lanes]float64", Data: Entry{Items: []Entry{odd}},
			Doc: OddNumbers + " holds 1, 3, 5, … in one row.",
		},
		{Name: "DegreesInTile", Doc: "DegreesInTile is the number of steps that the stages PreciseProject and " +
			"PreciseSeries take.", Data: integer(DegreesInTile)},
		{Name: "DegreesInSweep", Doc: "DegreesInSweep is the number of steps that the stages Project and " +
			"Series take.", Data: integer(DegreesInSweep)},
		{Name: "ProductSides", Doc: "ProductSides is the number of vectors that Product takes.", Data: integer(ProductSides)},
		{Name: "ProductStride", Doc: "ProductStride is the distance between those.", Data: integer(ProductStride)},
		{Name: "BlockPairs", Doc: "BlockPairs is the number of pairs of samples in a block, " +
			"beside the one at its center.", Data: integer(BlockPairs)},
		{
			Name: "BlockPoints", Type: "[BlockPairs]float64",
			Data: list(BlockPairs, func(i int) Entry { return exact(BlockPoint(i)) }),
			Doc: "BlockPoints holds the u > 0 at which a block on [−1, 1] is sampled: " +
				"Chebyshev points, rounded to 64ths.",
		},
		{
			Name: "blockOdd", Type: "[...]float64", Data: blockMatrix(1),
			Doc: "blockOdd[BlockPairs·s + i] is the share of f(u_s) − f(−u_s) in the interpolant's coefficient " +
				"of u^(2i+1).",
		},
		{
			Name: "blockEven", Type: "[...]float64", Data: blockMatrix(2),
			Doc: "blockEven[BlockPairs·s + i] is the share of f(u_s) − 2f(0) + f(−u_s) in the interpolant's " +
				"coefficient of u^(2i+2).",
		},
		{Name: "StencilReach", Doc: "StencilReach is the number of samples that the stage Refine reads on each " +
			"side of an interval.", Data: integer(StencilReach)},
		{
			Name: "stencil", Type: "[...]float64", Data: stencilTable(),
			Doc: "stencil has three entries for each j ≥ 1: the shares of δ²f(j) + δ²f(1−j) in f(½) and in f(½ ± " +
				"¼), and that of ±(δ²f(j) − δ²f(1−j)) in the latter.",
		},
	}
}
