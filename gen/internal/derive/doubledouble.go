package derive

import (
	"math/big"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// gridSteps is the number of table entries in a unit of the argument.
const gridSteps = 64

func doubleDoubleTables() []Table {
	constant := func(name, doc string, x *big.Float) Table {
		return Table{Name: name, Doc: name + " is " + doc + ".", Type: "Float", Data: approximate(x).doubled()}
	}
	grid := func(name, doc string, count int, f func(x *big.Float) *big.Float) Table {
		doc = name + "[i] is " + doc + "."
		return Table{Name: name, Doc: doc, Type: "[...]Float", Data: list(count, func(i int) Entry {
			return approximate(f(bm.New(float64(i)/gridSteps, prec))).doubled()
		})}
	}
	reciprocals := func(name, doc string, count int, f func(i int64) *big.Int) Table {
		doc = name + "[i] is " + doc + "."
		return Table{Name: name, Doc: doc, Type: "[...]Float", Data: list(count, func(i int) Entry {
			return exact(new(big.Rat).SetFrac(big.NewInt(1), f(int64(i)))).doubled()
		})}
	}
	return []Table{
		constant("Pi", "π", bm.Pi(prec)),
		constant("Ln2", "ln 2", ln2()),
		constant("Log2E", "1/ln 2", bm.Quo(bm.New(1, prec), ln2())),
		constant("InverseRootPi", "1/√π", bm.Quo(bm.New(1, prec), bm.Sqrt(bm.Pi(prec)))),
		constant("RootTwo", "√2", bm.Sqrt(bm.New(2, prec))),
		constant("logRootTwoPi", "ln √(2π)", bm.Times(bm.Log(bm.Times(bm.Pi(prec), 2)), 0.5)),
		{Name: "gridSteps", Doc: "gridSteps is the number of table entries in a unit of " +
			"the argument.", Data: integer(gridSteps)},
		grid("powersOfTwo", "2^(i/gridSteps), up to 2", gridSteps, func(x *big.Float) *big.Float {
			return bm.Exp(bm.Mul(x, ln2()))
		}),
		grid("logarithms", "ln(¾ + i/gridSteps), up to ln 1.5", 3*gridSteps/4+1, func(x *big.Float) *big.Float {
			return bm.Log(bm.Plus(x, 0.75))
		}),
		grid("sines", "sin(i/gridSteps), up to just past π/4", 13*gridSteps/16, func(x *big.Float) *big.Float {
			sin, _ := bm.SinCos(x)
			return sin
		}),
		grid("cosines", "cos(i/gridSteps), up to just past π/4", 13*gridSteps/16, func(x *big.Float) *big.Float {
			_, cos := bm.SinCos(x)
			return cos
		}),
		reciprocals("inverseFactorials", "1/i!, as far as arguments within half a grid step need", 12,
			func(i int64) *big.Int { return new(big.Int).MulRange(1, i) }),
		reciprocals("inverseOdds", "1/(2i+1), as far as arguments within half a grid step need", 7,
			func(i int64) *big.Int { return big.NewInt(2*i + 1) }),
		Fit{"inverseGammaFit", 4, "1/Γ(3/2 + x)", func(x *big.Float) *big.Float {
			return bm.Exp(bm.Neg(bm.LogGamma(bm.Plus(x, 1.5))))
		}, interval{0, 0.501}, 63, 60}.table(),
		{
			Name: "stirling", Type: "[...]float64",
			Doc: "stirling[i] is B_k/(k(k−1)), with k = 2i+2: the coefficient of x^(1−k) in ln Γ(x). " +
				"The terms reach 2^-64 for x ≥ 20.",
			Data: list(7, stirlingCoefficient),
		},
	}
}
