package bigmath

import (
	"math/big"
	"sync"
)

var bernoulli = struct {
	sync.Mutex
	even []*big.Rat // B_2, B_4, …
}{}

// Bernoulli returns the Bernoulli number B_n, with B_1 = −½.
func Bernoulli(n int) *big.Rat {
	switch {
	case n < 2:
		return big.NewRat(int64(1-2*n), int64(1+n))
	case n&1 == 1:
		return new(big.Rat)
	}
	bernoulli.Lock()
	defer bernoulli.Unlock()
	if len(bernoulli.even) < n/2 {
		bernoulli.even = evenBernoulli(n)
	}
	return new(big.Rat).Set(bernoulli.even[n/2-1])
}

// evenBernoulli returns B_2 … B_2count from the tangent numbers, which need integers only.
func evenBernoulli(count int) []*big.Rat {
	tangent := make([]*big.Int, count)
	for k := range tangent {
		tangent[k] = new(big.Int).MulRange(1, int64(k))
	}
	var scratch big.Int
	numbers := make([]*big.Rat, count)
	for k := range tangent {
		for j := k; k > 0 && j < count; j++ {
			tangent[j].Mul(tangent[j], big.NewInt(int64(j-k+2)))
			tangent[j].Add(tangent[j], scratch.Mul(tangent[j-1], big.NewInt(int64(j-k))))
		}
		four := new(big.Int).Lsh(big.NewInt(1), uint(2*k+2))
		numerator := new(big.Int).Mul(tangent[k], big.NewInt(int64((2*k+2)*(1-2*(k&1)))))
		numbers[k] = new(big.Rat).SetFrac(numerator, four.Mul(four, scratch.Sub(four, big.NewInt(1))))
	}
	return numbers
}

// LogGamma returns ln Γ(x) for x > 0, by Stirling's series after a shift.
func LogGamma(x *big.Float) *big.Float {
	work := x.Prec() + guardBits
	z, product := WithPrec(x, work), New(1, work)
	for Float64(z) < float64(work) {
		product, z = Mul(product, z), Plus(z, 1)
	}
	sum := Sub(Mul(Plus(z, -0.5), Log(z)), z)
	sum.Add(sum, Log(Quo(Sqrt(Times(Pi(work), 2)), product)))
	power, square := z, Mul(z, z)
	for k := 2; ; k += 2 {
		term := Quo(FromRat(Bernoulli(k), work), Times(power, float64(k*(k-1))))
		if term.MantExp(nil) < -int(work) {
			return WithPrec(sum, x.Prec())
		}
		sum.Add(sum, term)
		power = Mul(power, square)
	}
}
