package reference

import (
	"math/big"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// On returns a Jacobi rule on [a, b], for the weight function (b−x)^α (x−a)^β.
func (r *Rule) On(a, b *big.Rat) *Rule {
	prec := r.alpha.Prec()
	lower, upper := bm.FromRat(a, prec), bm.FromRat(b, prec)
	halfLength := bm.Times(bm.FromRat(new(big.Rat).Sub(b, a), prec), 0.5)
	growth := bm.Mul(bm.Plus(bm.Add(r.alpha, r.beta), 1), bm.Log(halfLength))
	logMass := bm.Add(r.LogMass, growth)
	return &Rule{inner: r.Len(), alpha: r.alpha, beta: r.beta, LogMass: logMass, node: func(i int) Node {
		node := r.Node(i)
		node.X = bm.Add(bm.Mul(lower, node.Below), bm.Mul(upper, node.Above))
		node.LogWeight = bm.Add(node.LogWeight, growth)
		if node.LogGauss != nil {
			node.LogGauss = bm.Add(node.LogGauss, growth)
		}
		return node
	}}
}

// LogScaled returns the logarithm of a Gauss node's scaled weight.
func (r *Rule) LogScaled(node Node) *big.Float {
	if node.LogScaled != nil {
		return node.LogScaled
	}
	below, above := bm.Mul(bm.Plus(r.alpha, 0.5), bm.Log(node.Below)), bm.Mul(bm.Plus(r.beta, 0.5), bm.Log(node.Above))
	return bm.Sub(node.LogWeight, bm.Add(below, above))
}

// OrthonormalSeries returns x ↦ Σ c[k]·p_k(x), for the orthonormal Jacobi polynomials.
func OrthonormalSeries(c []float64, alpha, beta float64) func(x *big.Float) *big.Float {
	r := Gauss(1, alpha, beta)
	m, first := newJacobiMatrix(r.alpha, r.beta, len(c)+1), bm.Exp(bm.Times(r.LogMass, -0.5))
	return func(x *big.Float) *big.Float {
		sum := bm.New(0, x.Prec())
		for k, p := range m.polynomials(len(c)-1, x) {
			sum.Add(sum, bm.Times(p, c[k]))
		}
		return sum.Mul(sum, first)
	}
}
