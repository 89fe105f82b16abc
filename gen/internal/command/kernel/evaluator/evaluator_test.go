package evaluator

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func (a Pair) exact() *big.Float {
	sum := big.NewFloat(a.Head).SetPrec(300)
	return sum.Add(sum, big.NewFloat(a.Tail))
}

func TestPairsHoldSeventyBits(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	draw := func() Pair { // often next to a power of two, where a head is longest
		return join(math.Ldexp(1-math.Pow(random.Float64(), 30)/2, -1-random.IntN(60)), 0)
	}
	for range 10000 {
		a, b := draw(), draw()
		for name, c := range map[string][2]*big.Float{
			"times":      {a.times(b).exact(), new(big.Float).Mul(a.exact(), b.exact())},
			"over":       {a.over(b).exact(), new(big.Float).Quo(a.exact(), b.exact())},
			"complement": {a.complement().exact(), new(big.Float).Sub(big.NewFloat(1), a.exact())},
		} {
			if off, _ := c[0].Quo(c[0].Sub(c[0], c[1]), c[1]).Float64(); !(math.Abs(off) < 0x1p-72) {
				t.Fatalf("%s of %v and %v errs by %g", name, a, b, off)
			}
		}
	}
}

func TestABlockReproducesAPolynomial(t *testing.T) {
	const reach = 32
	f := func(v float64) float64 { return 3 + v/64 + math.Pow(v/64, 5) } // which is exact at these points
	offsets, samples, values := [pairs]float64{4, 12, 20, 25, 30, 32}, [lanes]Pair{}, make([]float64, 2*reach)
	for i, v := range offsets {
		samples[i], samples[pairs+i] = join(f(v), 0), join(f(-v), 0)
	}
	interpolate(values, reach, reach, &offsets, &samples)
	for i, got := range values {
		if want := f(float64(i-reach) + 0.5); got != want {
			t.Errorf("value %d is %v; want %v", i, got, want)
		}
	}
}
