package bigmath

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/ALTree/bigfloat"
)

func TestLogAndExpAgreeWithBigfloat(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 300 {
		prec := uint(53 + random.IntN(1500))
		x := Over(New(math.Pow(2, 24*random.Float64()-14), prec), 3)
		if i%3 == 0 {
			x = Plus(Times(x, -0x1p-40), 1)
		}
		for name, pair := range map[string][2]*big.Float{
			"Log": {Log(x), bigfloat.Log(WithPrec(x, prec+200))}, "Exp": {Exp(Neg(x)), bigfloat.Exp(WithPrec(Neg(x), prec+200))},
		} {
			if pair[0].Prec() != prec || !Negligible(Sub(pair[0], pair[1]), pair[1], prec-2) {
				t.Fatalf("%s at %g, with %d bits", name, x, prec)
			}
		}
	}
}
