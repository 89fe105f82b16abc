package coeffgen

import (
	"fmt"
	"math/big"
)

// Params stands for α and β, as symbols or as numbers.
type Params struct{ alpha, beta Poly }

// Symbolic returns the Params that leave α and β as variables.
func Symbolic() Params { return Params{Power(Alpha, 1), Power(Beta, 1)} }

// Exact returns the Params for one rational α and β.
func Exact(alpha, beta *big.Rat) Params { return Params{Const(alpha), Const(beta)} }

// halfSum returns (a·α + b·β + c)/2.
func (p Params) halfSum(a, b, c int) Poly {
	return p.alpha.scale(a, 2).Add(p.beta.scale(b, 2)).plus(c, 2)
}

// quarterMinusSquare returns ¼ − p².
func quarterMinusSquare(p Poly) Poly { return Frac(1, 4).Sub(p.Mul(p)) }

// potential returns F, given cot²(θ/2) and tan²(θ/2). Jacobi's equation in normal
// form is W″ + (κ² + F)W = 0.
func (p Params) potential(cot2, tan2 Poly) Poly {
	near := quarterMinusSquare(p.alpha).Mul(cot2.plus(1, 1))
	far := quarterMinusSquare(p.beta).Mul(tan2.plus(1, 1))
	return near.Add(far).scale(1, 4)
}

func requireCounts(counts ...int) {
	for _, count := range counts {
		if count < 0 {
			panic(fmt.Sprintf("coeffgen: an order or number of terms is %d; it must be at least 0", count))
		}
	}
}
