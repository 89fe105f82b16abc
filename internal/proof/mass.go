package proof

import (
	"math/big"
	"sync"
)

// The sum of the plain weights is a product of powers and gamma functions. Its logarithm can cancel by 45 bits, so it
// is summed in exact rationals, from logarithms and Stirling's series with the errors stated below.

const fixedBits = 256

// atanhTwice returns ln((1+z)/(1−z)) = 2·Σ z^(2k+1)/(2k+1), for |z| ≤ ⅓, within 2^−245. In units of 2^−fixedBits,
// each of the 85 terms errs by less than 4, and those left out add up to less than 1.
func atanhTwice(z *big.Rat) *big.Rat {
	power := new(big.Int).Lsh(z.Num(), fixedBits)
	power.Quo(power, z.Denom())
	square, sum := new(big.Int).Mul(power, power), new(big.Int)
	for k := range int64(85) {
		sum.Add(sum, new(big.Int).Quo(power, big.NewInt(2*k+1)))
		power.Rsh(power.Mul(power, square), 2*fixedBits)
	}
	return shiftRat(new(big.Rat).SetInt(sum), 1-fixedBits)
}

var ln2 = sync.OnceValue(func() *big.Rat { return atanhTwice(big.NewRat(1, 3)) })

// logarithm returns ln x within 2^−215, for x within 2^±(2^29).
func logarithm(x *big.Rat) *big.Rat {
	twos := ratExponent(x)
	m := shiftRat(x, -twos) // between ½ and 2
	z := quotient(sum(m, whole(-1)), sum(m, whole(1)))
	return sum(atanhTwice(z), product(whole(twos), ln2()))
}

// stirlingTerms holds B_2k/(2k·(2k−1)), for k from 1 to 20. Bernoulli's numbers have Σ C(m+1, j)·B_j = 0 over j ≤ m.
var stirlingTerms = sync.OnceValue(func() (terms []*big.Rat) {
	bernoulli := []*big.Rat{whole(1)}
	for m := int64(1); m <= 40; m++ {
		total := new(big.Rat)
		for j, b := range bernoulli {
			total.Add(total, product(b, new(big.Rat).SetInt(new(big.Int).Binomial(m+1, int64(j)))))
		}
		bernoulli = append(bernoulli, quotient(total, whole(-m-1)))
		if m%2 == 0 {
			terms = append(terms, quotient(bernoulli[m], whole(m*(m-1))))
		}
	}
	return terms
})

// stirling returns ln Γ(z) − ln √(2π), for 0 < z < 2^40, within 2^−174. At z + 64 the series errs by less than its first
// omitted term, which is below 2^−197 (DLMF §5.11(ii)).
func stirling(z *big.Rat) *big.Rat {
	rising := big.NewInt(1) // of the numerators, as a product of rationals would reduce each step
	for k := range int64(64) {
		rising.Mul(rising, new(big.Int).Add(z.Num(), new(big.Int).Mul(big.NewInt(k), z.Denom())))
	}
	logRising := sum(logarithm(new(big.Rat).SetInt(rising)), product(whole(-64), logarithm(new(big.Rat).SetInt(z.Denom()))))
	z = sum(z, whole(64))
	series, square, terms := new(big.Rat), product(z, z), stirlingTerms()
	for k := len(terms) - 1; k >= 0; k-- {
		series = sum(quotient(series, square), terms[k])
	}
	leading := product(sum(z, big.NewRat(-1, 2)), logarithm(z))
	return sum(leading, negative(z), quotient(series, z), negative(logRising))
}

var stirlingAtOne = sync.OnceValue(func() *big.Rat { return stirling(whole(1)) })

// logGamma returns ln Γ(z) within 2^−173. As Γ(1) = 1, it needs no π.
func logGamma(z *big.Rat) *big.Rat { return sum(stirling(z), negative(stirlingAtOne())) }

// logError bounds that of a mass's logarithm: three logGamma, a logarithm times less than 2^40, and ln 2 times less than 2^62.
const logError = 0x1p-170

// exponential encloses e^x, given x within logError. It is 2^twos·e^r with |r| < 1, and the series of
// e^r from r^40/40! on is below 2/40! < 2^−158.
func exponential(x *big.Rat) Enclosure {
	ratio := quotient(x, ln2())
	twos := new(big.Int).Quo(ratio.Num(), ratio.Denom())
	if twos.BitLen() > 61 {
		return Enclosure{ball: failed}
	}
	r := fromRat(sum(x, negative(product(whole(twos.Int64()), ln2())))).add(within(logError))
	power := one
	for k := 39.0; k > 0; k-- {
		power = one.add(power.mul(r).div(exact(k)))
	}
	return enclose(power.add(within(0x1p-158)), twos.Int64())
}

func whole(n int64) *big.Rat          { return big.NewRat(n, 1) }
func negative(x *big.Rat) *big.Rat    { return new(big.Rat).Neg(x) }
func product(x, y *big.Rat) *big.Rat  { return new(big.Rat).Mul(x, y) }
func quotient(x, y *big.Rat) *big.Rat { return new(big.Rat).Quo(x, y) }

func sum(terms ...*big.Rat) *big.Rat {
	total := new(big.Rat)
	for _, term := range terms {
		total.Add(total, term)
	}
	return total
}
