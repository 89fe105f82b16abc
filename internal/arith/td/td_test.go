package td

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

func exact(w Wide) *big.Float {
	sum := bm.Plus(bm.Plus(bm.New(w.Fraction.Hi, 300), w.Fraction.Mid), w.Fraction.Lo)
	return sum.SetMantExp(sum, int(w.Twos))
}

func TestAgainstBigFloat(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	draw := func(low, high float64) (Float, *big.Float) {
		hi := low * math.Pow(high/low, random.Float64())
		x := Sum(hi, hi*random.NormFloat64()*0x1p-53, hi*random.NormFloat64()*0x1p-106)
		return x, exact(x.Widen())
	}
	// The error may be 2^−bits times the result's magnitude plus the floor.
	check := func(name string, got Wide, want *big.Float, bits uint, floor float64) {
		if !bm.Negligible(bm.Sub(exact(got), want), bm.Plus(bm.Abs(want), floor), bits) {
			t.Errorf("%s = %v, want %.50g", name, got, want)
		}
	}
	for range 200 {
		x, bigX := draw(1e-20, 1e6)
		y, bigY := draw(1e-3, 1e3)
		check("Add", x.Add(y).Widen(), bm.Add(bigX, bigY), 155, 0)
		check("Mul", x.Mul(y).Widen(), bm.Mul(bigX, bigY), 154, 0)
		check("Div", x.Div(y).Widen(), bm.Quo(bigX, bigY), 152, 0)
		check("Sqrt", x.Sqrt().Widen(), bm.Sqrt(bigX), 153, 0)
		check("Exp", y.Neg().Exp(), bm.Exp(bm.Neg(bigY)), 144, 0)
		check("Log", x.Widen().Shifted(900).Log().Widen(), bm.Log(bm.Times(bigX, 0x1p900)), 152, 0)
		log, below := x.Gamma()
		check("Gamma", log.Sub(below.Log()).Widen(), bm.LogGamma(bigX), 148, 100)
		if rest := x.Sub(Float{x.Hi, x.Mid, 0}); rest != New(x.Lo) {
			t.Errorf("after cancelling, %v is left of %v", rest, x)
		}
	}
}
