package derive

import (
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// The tables from which each lane of a stage takes its own entry.
const (
	ArctangentTable = "arctangents"
	LogarithmTable  = "logarithms"
)

const entries = lanes.LookupEntries

// lookupTable has a column of high parts, and one of low parts. The residual checks their sum by the inverse function.
func lookupTable(name, doc string, high func(Entry) Entry, f func(i int) *big.Float,
	residual func(i int, sum *big.Float) *big.Float, bits int,
) Table {
	values := list(entries, func(i int) Entry { return approximate(f(i)) }).Items
	data := list(2*entries, func(i int) Entry {
		value := values[i%entries]
		if i < entries {
			return high(value)
		}
		return exact(new(big.Rat).Sub(value.Value, new(big.Rat).SetFloat64(high(value).Float64())))
	})
	return Table{Name: name, Doc: doc, Type: "[...]float64", Data: data, Confirm: func(stored Entry) (string, error) {
		var errors []*big.Float
		for i := range entries {
			errors = append(errors, residual(i, bm.Add(stored.Items[i].big(), stored.Items[entries+i].big())))
		}
		return confirmFit(bits, errors)
	}}
}

func arctangentTable() Table {
	const doc = "arctangents holds atan(i/(256−i)) in entry i, and its low part in entry 256+i."
	angle := func(i int) *big.Float {
		y, x := bm.New(float64(i*i), prec), bm.New(float64((entries-i)*(entries-i)), prec)
		return bm.Asin(bm.Sqrt(bm.Quo(y, bm.Add(x, y))))
	}
	residual := func(i int, angle *big.Float) *big.Float {
		sin, cos := bm.SinCos(angle)
		return bm.Over(bm.Sub(bm.Times(sin, float64(entries-i)), bm.Times(cos, float64(i))), entries)
	}
	return lookupTable(ArctangentTable, doc, func(e Entry) Entry { return e }, angle, residual, 105)
}

func logarithmTable() Table {
	const doc = "logarithms holds f − log₂(1+f) for f = i/256. " +
		"Entry i is a multiple of 2^−30, and entry 256+i the rest."
	fraction := func(i int) float64 { return float64(i) / entries }
	logarithm := func(i int) *big.Float {
		return bm.Plus(bm.Neg(bm.Quo(bm.Log(bm.New(1+fraction(i), prec)), ln2())), fraction(i))
	}
	coarse := func(e Entry) Entry { return exact(big.NewRat(int64(e.Float64()*(1<<30)), 1<<30)) }
	residual := func(i int, log *big.Float) *big.Float {
		return bm.Plus(bm.Times(bm.Exp(bm.Mul(bm.Plus(log, -fraction(i)), ln2())), 1+fraction(i)), -1)
	}
	return lookupTable(LogarithmTable, doc, coarse, logarithm, residual, 83)
}
