// Package reference computes Gauss rules and Jacobi polynomials in arbitrary
// precision. It shares no code and no table with the runtime, which it judges.
//
// A zero is isolated by a Sturm count and refined on Taylor's series, from one
// evaluation of the polynomial in fixed point or by its recurrence. Above n = 4096, where that grows slow, the
// guess comes from the WKB phase and the polynomial from a series, if one converges.
package reference

import (
	"math/big"
	"sync"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// Bits is enough precision to judge float64 results.
const Bits = 128

// guardBits covers ln Γ of the largest arguments, and rounding in long recurrences.
const guardBits = 96

// A Rule is a Gauss rule, or a Radau or Lobatto rule if it has end nodes. It is safe
// for concurrent use.
type Rule struct {
	inner       int
	left, right int // 1 if that end is a node
	alpha, beta *big.Float
	sides       [2]*polynomial // in (1−x)/2, and mirrored in (1+x)/2
	norm        func() *big.Float
	node        func(i int) Node // set in place of most other fields
	// LogMass is the logarithm of the sum of the weights.
	LogMass *big.Float
}

// A Node is a node of a rule. Weights are logarithms, as they can exceed even the
// range of big.Float.
type Node struct {
	X         *big.Float
	Below     *big.Float // (1−x)/2
	Above     *big.Float // (1+x)/2
	LogWeight *big.Float
	LogScaled *big.Float // of the weight over the weight function, in place of Below and Above for unbounded rules
	LogGauss  *big.Float // of the Gauss weight, at such a node of a Kronrod rule
}

// Theta returns arccos x.
func (n Node) Theta() *big.Float { return bm.Angle(n.Below, n.Above) }

// Weight returns the weight.
func (n Node) Weight() *big.Float { return bm.Exp(n.LogWeight) }

// Gauss returns the n-point Gauss rule, good to Bits bits.
func Gauss(n int, alpha, beta float64) *Rule {
	return New(n, new(big.Rat).SetFloat64(alpha), new(big.Rat).SetFloat64(beta), false, false, Bits)
}

// New returns the rule with n nodes, among them x = −1 if left is set and x = 1 if
// right is, good to the given number of bits.
func New(n int, alpha, beta *big.Rat, left, right bool, bits uint) *Rule {
	prec := bits + guardBits + nearMinusOneBits(alpha) + nearMinusOneBits(beta)
	r := &Rule{alpha: bm.FromRat(alpha, prec), beta: bm.FromRat(beta, prec)}
	if left {
		r.left = 1
	}
	if right {
		r.right = 1
	}
	r.inner = n - r.left - r.right
	// Shifting before rounding keeps an inner rule with equal parameters symmetric.
	a := bm.FromRat(new(big.Rat).Add(alpha, big.NewRat(int64(r.right), 1)), prec)
	b := bm.FromRat(new(big.Rat).Add(beta, big.NewRat(int64(r.left), 1)), prec)
	r.sides = [2]*polynomial{newPolynomial(r.inner, a, b, bits), newPolynomial(r.inner, b, a, bits)}
	logTwos := bm.Mul(bm.Plus(bm.Add(r.alpha, r.beta), 1), bm.Log(bm.New(2, prec)))
	r.LogMass = bm.Add(logTwos, logBeta(bm.Plus(r.alpha, 1), bm.Plus(r.beta, 1)))
	r.norm = sync.OnceValue(func() *big.Float {
		m := float64(r.inner) + 1
		above := bm.Add(bm.LogGamma(bm.Plus(a, m)), bm.LogGamma(bm.Plus(b, m)))
		below := bm.Add(bm.LogGamma(bm.New(m, prec)), bm.LogGamma(bm.Plus(bm.Add(a, b), m)))
		return bm.Add(logTwos, bm.Sub(above, below))
	})
	return r
}

// nearMinusOneBits returns the bits that forming p+1 cancels.
func nearMinusOneBits(p *big.Rat) uint {
	return uint(max(0, -bm.FromRat(new(big.Rat).Add(p, big.NewRat(1, 1)), 64).MantExp(nil)))
}

func logBeta(p, q *big.Float) *big.Float {
	return bm.Sub(bm.Add(bm.LogGamma(p), bm.LogGamma(q)), bm.LogGamma(bm.Add(p, q)))
}

// Len returns the number of nodes.
func (r *Rule) Len() int { return r.inner + r.left + r.right }

// Node returns node i, counted from the smallest.
func (r *Rule) Node(i int) Node {
	if r.node != nil {
		return r.node(i)
	}
	prec := r.alpha.Prec()
	switch i -= r.left; i {
	case -1:
		logWeight := r.logEndWeight(r.beta, r.alpha, r.right)
		return Node{X: bm.New(-1, prec), Below: bm.New(1, prec), Above: bm.New(0, prec), LogWeight: logWeight}
	case r.inner:
		logWeight := r.logEndWeight(r.alpha, r.beta, r.left)
		return Node{X: bm.New(1, prec), Below: bm.New(0, prec), Above: bm.New(1, prec), LogWeight: logWeight}
	}
	side, guess := r.sides[0], r.sides[0].guess(r.inner-i)
	if guess > 0.5 {
		side, guess = r.sides[1], r.sides[1].guess(i+1)
	}
	if i == r.inner-1-i && side.alpha.Cmp(side.beta) == 0 {
		guess = 0.5
	}
	near, slope := side.refine(guess)
	node := Node{Below: near, Above: bm.Plus(bm.Neg(near), 1)}
	if side == r.sides[1] {
		node.Below, node.Above = node.Above, node.Below
	}
	node.X = bm.Sub(node.Above, node.Below)
	divisor := bm.Mul(bm.Mul(slope, slope), bm.Mul(node.Below, node.Above))
	if r.left == 1 {
		divisor.Mul(divisor, node.Above)
	}
	if r.right == 1 {
		divisor.Mul(divisor, node.Below)
	}
	node.LogWeight = bm.Sub(bm.Sub(r.norm(), bm.Times(side.logAtEnd(), 2)), bm.Log(divisor))
	return node
}

// logEndWeight returns the weight of the end node whose exponent is near, where
// farNodes is 1 if the other end is a node too.
func (r *Rule) logEndWeight(near, far *big.Float, farNodes int) *big.Float {
	// 2^(α+β+1) (near+1) B(near+1, m+1) B(near+1, far+m+farNodes+1), for m inner nodes.
	first, m := bm.Plus(near, 1), float64(r.inner)
	sum := bm.Add(bm.Sub(r.LogMass, logBeta(first, bm.Plus(far, 1))), bm.Log(first))
	sum.Add(sum, logBeta(first, bm.New(m+1, near.Prec())))
	return sum.Add(sum, logBeta(first, bm.Plus(far, m+float64(farNodes)+1)))
}
