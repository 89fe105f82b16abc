package coeffgen

import "math/big"

// A series is a truncated power series in a small quantity, such as 1/κ.
type series []Poly

// productTerm returns term m of a·b, up to the given degree in θ.
func productTerm(a, b series, m, degree int) Poly {
	var sum Poly
	for i := max(0, m+1-len(b)); i <= m && i < len(a); i++ {
		sum = sum.Add(a[i].mulUpTo(b[m-i], degree))
	}
	return sum
}

func (a series) mul(b series) series {
	product := make(series, len(a))
	for m := range product {
		product[m] = productTerm(a, b, m, untruncated)
	}
	return product
}

func (a series) each(f func(m int, term Poly) Poly) series {
	result := make(series, len(a))
	for m, term := range a {
		result[m] = f(m, term)
	}
	return result
}

// exp returns e^a, where a[0] is 0.
func (a series) exp() series {
	slope := a.each(func(m int, term Poly) Poly { return term.scale(m, 1) })
	result := series{one}
	for m := 1; m < len(a); m++ {
		result = append(result, productTerm(slope, result, m, untruncated).scale(1, m))
	}
	return result
}

// pow returns a^exponent up to the given degree in θ, where a[0] is 1.
func (a series) pow(exponent Poly, degree int) series {
	result := series{one}
	for m := 1; m < len(a); m++ {
		var sum Poly
		for i := 1; i <= m; i++ {
			weight := exponent.scale(i, m).plus(i-m, m)
			sum = sum.Add(a[i].mulUpTo(result[m-i], degree).Mul(weight))
		}
		result = append(result, sum)
	}
	return result
}

// inThetaSquared returns Σ a[j]·θ^2j.
func (a series) inThetaSquared() Poly {
	var sum Poly
	for j, term := range a {
		sum = sum.Add(term.shift(Theta, 2*j))
	}
	return sum
}

// powerTable holds the powers of a series without constant term, as its terms
// become known: entry [k][m] is term m of the k-th power.
type powerTable []series

func newPowerTable(length int) powerTable {
	table := make(powerTable, length)
	for k := range table {
		table[k] = make(series, length)
	}
	table[0][0] = one
	return table
}

// extend fills term m of the second and higher powers, from earlier terms.
func (t powerTable) extend(m, degree int) {
	for k := 2; k <= m; k++ {
		t[k][m] = productTerm(t[1], t[k-1], m, degree)
	}
}

func inverseFactorial(n int) Poly {
	return Const(new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).MulRange(1, int64(n))))
}

func binomial(n, k int) Poly {
	return Const(new(big.Rat).SetInt(new(big.Int).Binomial(int64(n), int64(k))))
}

func alternating(k int) int { return 1 - 2*(k&1) }
