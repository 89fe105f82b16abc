package derive

import (
	"math/big"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// tripled returns e as a triple-double.
func (e Entry) tripled() Entry { return Entry{Items: []Entry{e, e.low(), e.low().low()}} }

func stirlingCoefficient(i int) Entry {
	k := 2*i + 2
	return exact(new(big.Rat).Quo(bm.Bernoulli(k), big.NewRat(int64(k*(k-1)), 1)))
}

func tripleDoubleTables() []Table {
	const bits, stirlingFrom = 152, 24
	const expReach = 0.7 / 16 // ln 2, before four squarings
	constant := func(name, doc string, x *big.Float) Table {
		return Table{Name: name, Doc: name + " is " + doc + ".", Type: "Float", Data: approximate(x).tripled()}
	}
	// series takes the terms up to the first that is negligible, where term i has the factor first·ratio^i.
	series := func(name, doc string, first, ratio float64, coefficient func(i int) Entry) Table {
		var data Entry
		for factor := first; ; factor *= ratio {
			c := coefficient(len(data.Items))
			if size := c.Float64() * factor; max(size, -size) < 1.0/(1<<bits) {
				return Table{Name: name, Doc: name + "[i] is " + doc + ".", Type: "[...]Float", Data: data}
			}
			data.Items = append(data.Items, c.tripled())
		}
	}
	inverseFactorial := func(i int) Entry {
		return exact(new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).MulRange(1, int64(i))))
	}
	return []Table{
		constant("ln2", "ln 2", ln2()),
		constant("logRootTwoPi", "ln √(2π)", bm.Times(bm.Log(bm.Times(bm.Pi(prec), 2)), 0.5)),
		series("inverseFactorials", "1/i!, as far as arguments within (ln 2)/16 need", 1, expReach, inverseFactorial),
		{Name: "stirlingFrom", Doc: "stirlingFrom is the x from which stirling " +
			"reaches 2^-152.", Data: integer(stirlingFrom)},
		series("stirling", "B_k/(k(k−1)), with k = 2i+2: the coefficient of x^(1−k) in ln Γ(x)",
			1.0/stirlingFrom, 1.0/(stirlingFrom*stirlingFrom), stirlingCoefficient),
	}
}
