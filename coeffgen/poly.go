package coeffgen

import (
	"maps"
	"math/big"
	"slices"
)

// A Var is a variable of a [Poly].
type Var int

// The variables.
const (
	Alpha Var = iota // α
	Beta             // β
	Theta            // θ
	Tan              // tan(θ/2)
	X                // x = cos θ
	varCount
)

// A monomial packs one signed exponent for each variable, so that adding two
// monomials multiplies them.
type monomial int64

const exponentBits = 12

func (v Var) pow(exponent int) monomial { return monomial(exponent) << (exponentBits * v) }

func (m monomial) exponent(v Var) int {
	const half = 1 << (exponentBits - 1)
	for u := range varCount {
		m += u.pow(half)
	}
	return int(m>>(exponentBits*v))&(2*half-1) - half
}

// A Poly is an immutable Laurent polynomial with rational coefficients and
// exponents below 2048 in magnitude. The zero value is 0.
type Poly struct {
	// One denominator serves all terms, which spares a GCD for each product.
	numerators  map[monomial]*big.Int
	denominator *big.Int
}

// Const returns the constant polynomial r.
func Const(r *big.Rat) Poly {
	return reduced(map[monomial]*big.Int{0: new(big.Int).Set(r.Num())}, new(big.Int).Set(r.Denom()))
}

// Frac returns the constant polynomial a/b.
func Frac(a, b int) Poly { return Const(big.NewRat(int64(a), int64(b))) }

// Power returns v to the given exponent.
func Power(v Var, exponent int) Poly { return one.shift(v, exponent) }

var one = Frac(1, 1)

// reduced brings its arguments, which it takes over, to lowest terms.
func reduced(numerators map[monomial]*big.Int, denominator *big.Int) Poly {
	common := new(big.Int).Set(denominator)
	for m, c := range numerators {
		if c.Sign() == 0 {
			delete(numerators, m)
		} else if common.BitLen() > 1 {
			common.GCD(nil, nil, common, c)
		}
	}
	if len(numerators) == 0 {
		return Poly{}
	}
	if common.BitLen() > 1 {
		for _, c := range numerators {
			c.Quo(c, common)
		}
		denominator.Quo(denominator, common)
	}
	return Poly{numerators, denominator}
}

// IsZero reports whether p is 0.
func (p Poly) IsZero() bool { return len(p.numerators) == 0 }

// Equal reports whether p and q are the same polynomial.
func (p Poly) Equal(q Poly) bool { return p.Sub(q).IsZero() }

// Add returns p + q.
func (p Poly) Add(q Poly) Poly {
	if p.IsZero() {
		return q
	}
	if q.IsZero() {
		return p
	}
	common := new(big.Int).GCD(nil, nil, p.denominator, q.denominator)
	pScale := new(big.Int).Quo(q.denominator, common)
	qScale := new(big.Int).Quo(p.denominator, common)
	sum := make(map[monomial]*big.Int, len(p.numerators))
	var scratch big.Int
	for m, c := range p.numerators {
		sum[m] = new(big.Int).Mul(c, pScale)
	}
	for m, c := range q.numerators {
		accumulate(sum, m, scratch.Mul(c, qScale))
	}
	return reduced(sum, pScale.Mul(pScale, p.denominator))
}

func accumulate(sum map[monomial]*big.Int, m monomial, c *big.Int) {
	if old, ok := sum[m]; ok {
		old.Add(old, c)
	} else {
		sum[m] = new(big.Int).Set(c)
	}
}

// Sub returns p − q.
func (p Poly) Sub(q Poly) Poly { return p.Add(q.scale(-1, 1)) }

// Mul returns p·q.
func (p Poly) Mul(q Poly) Poly { return p.mulUpTo(q, untruncated) }

const untruncated = 1 << exponentBits

// mulUpTo returns p·q without the powers of θ above degree.
func (p Poly) mulUpTo(q Poly, degree int) Poly {
	if p.IsZero() || q.IsZero() {
		return Poly{}
	}
	type term struct {
		monomial monomial
		degree   int
		c        *big.Int
	}
	right := make([]term, 0, len(q.numerators))
	for m, c := range q.numerators {
		right = append(right, term{m, m.exponent(Theta), c})
	}
	product := map[monomial]*big.Int{}
	var scratch big.Int
	for m, c := range p.numerators {
		room := degree - m.exponent(Theta)
		for _, t := range right {
			if t.degree <= room {
				accumulate(product, m+t.monomial, scratch.Mul(c, t.c))
			}
		}
	}
	return reduced(product, new(big.Int).Mul(p.denominator, q.denominator))
}

func (p Poly) scale(a, b int) Poly { return p.Mul(Frac(a, b)) }
func (p Poly) plus(a, b int) Poly  { return p.Add(Frac(a, b)) }

func (p Poly) pow(exponent int) Poly {
	result := one
	for range exponent {
		result = result.Mul(p)
	}
	return result
}

// rising returns Pochhammer's symbol (p)_count.
func (p Poly) rising(count int) Poly {
	result := one
	for i := range count {
		result = result.Mul(p.plus(i, 1))
	}
	return result
}

// remap replaces each v^e by factor·v^exponent, as given by f(e).
func (p Poly) remap(v Var, f func(e int) (exponent, factor int)) Poly {
	if p.IsZero() {
		return p
	}
	sum := map[monomial]*big.Int{}
	var scratch big.Int
	for m, c := range p.numerators {
		e := m.exponent(v)
		if exponent, factor := f(e); factor != 0 {
			accumulate(sum, m+v.pow(exponent-e), scratch.Mul(c, big.NewInt(int64(factor))))
		}
	}
	return reduced(sum, new(big.Int).Set(p.denominator))
}

func (p Poly) shift(v Var, by int) Poly {
	return p.remap(v, func(e int) (int, int) { return e + by, 1 })
}

// Coefficient returns the coefficient of v^exponent in p.
func (p Poly) Coefficient(v Var, exponent int) Poly {
	return p.remap(v, func(e int) (int, int) {
		if e != exponent {
			return 0, 0
		}
		return 0, 1
	})
}

// Derivative returns dp/dθ, where p may hold [Theta] and [Tan].
func (p Poly) Derivative() Poly {
	lower := func(e int) (int, int) { return e - 1, e }
	return p.remap(Theta, lower).Add(p.remap(Tan, lower).Mul(tanDerivative))
}

var tanDerivative = Power(Tan, 2).plus(1, 1).scale(1, 2)

// Degrees returns the lowest and the highest exponent of v in p, and 0, 0 if p is 0.
func (p Poly) Degrees(v Var) (lowest, highest int) {
	first := true
	for m := range p.numerators {
		e := m.exponent(v)
		if first {
			lowest, highest, first = e, e, false
		}
		lowest, highest = min(lowest, e), max(highest, e)
	}
	return lowest, highest
}

// Substitute returns p with value in place of v. The value must not be 0 if p
// has a negative power of v.
func (p Poly) Substitute(v Var, value *big.Rat) Poly {
	lowest, highest := p.Degrees(v)
	lowest = min(lowest, 0)
	var sum Poly
	for e := highest; e >= lowest; e-- {
		sum = sum.Mul(Const(value)).Add(p.Coefficient(v, e))
	}
	for range -lowest {
		sum = sum.Mul(Const(new(big.Rat).Inv(value)))
	}
	return sum
}

// Constant returns the term of p that holds no variable.
func (p Poly) Constant() *big.Rat {
	if c, ok := p.numerators[0]; ok {
		return new(big.Rat).SetFrac(c, p.denominator)
	}
	return new(big.Rat)
}

// A Term is one nonzero term of a [Poly].
type Term struct {
	Coefficient *big.Rat
	monomial    monomial
}

// Exponent returns the power of v in t.
func (t Term) Exponent(v Var) int { return t.monomial.exponent(v) }

// Terms returns the terms of p by ascending powers, those of α varying fastest.
func (p Poly) Terms() []Term {
	terms := make([]Term, 0, len(p.numerators))
	for _, m := range slices.Sorted(maps.Keys(p.numerators)) {
		terms = append(terms, Term{new(big.Rat).SetFrac(p.numerators[m], p.denominator), m})
	}
	return terms
}
