package reference

import (
	"math/big"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// An equation is y(1 − bend·y)R″ + (shape − drift·y)R′ + λR = 0, which a polynomial of degree n solves.
type equation struct {
	n, bend      float64
	shape, drift *big.Float
}

// zeroNextTo returns a zero and the slope there, from R and R′ at a y that has most of float64's
// digits right. It solves Taylor's series, so the recurrence runs only once.
func (e equation) zeroNextTo(y, value, slope *big.Float) (zero, zeroSlope *big.Float) {
	prec := y.Prec()
	step := bm.Neg(bm.Quo(value, slope))
	if bm.Negligible(step, y, prec-guardBits/2) {
		return y, slope
	}
	// Term k is that of z^k in R(y + z·step)/R(y).
	terms := []*big.Float{bm.New(1, prec), bm.New(-1, prec)}
	ratio := bm.Quo(step, bm.Mul(y, bm.Plus(bm.Times(y, -e.bend), 1)))
	for k := 0; !bm.Negligible(terms[k], terms[0], prec) || !bm.Negligible(terms[k+1], terms[0], prec); k++ {
		order := float64(k)
		tau := bm.Sub(bm.Plus(e.shape, order), bm.Mul(bm.Plus(e.drift, 2*order*e.bend), y))
		lambda := bm.Times(bm.Plus(e.drift, e.bend*(e.n+order-1)), e.n-order)
		sum := bm.Add(bm.Mul(tau, terms[k+1]), bm.Over(bm.Mul(bm.Mul(lambda, step), terms[k]), order+1))
		terms = append(terms, bm.Over(bm.Mul(sum, ratio), -order-2))
	}
	z, product := bm.New(1, prec), bm.New(0, prec)
	for iteration := range 100 {
		// Each iteration doubles the digits, and so the terms that count.
		count := min(len(terms), 1+2<<min(iteration, 20))
		sum, derivative := bm.New(0, prec), bm.New(0, prec)
		for k := count - 1; k >= 0; k-- {
			derivative.Add(product.Mul(derivative, z), sum)
			sum.Add(product.Mul(sum, z), terms[k])
		}
		change := bm.Quo(sum, derivative)
		if z.Sub(z, change); count == len(terms) && bm.Negligible(change, z, prec-16) {
			return bm.Add(y, bm.Mul(z, step)), bm.Neg(bm.Mul(derivative, slope))
		}
	}
	panic("reference: Newton's method did not converge")
}
