package reference

import (
	"errors"
	"math/big"
	"slices"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/parallel"
)

// Kronrod returns the rule that adds n+1 nodes to the n-point Gauss–Jacobi rule, and is exact
// up to degree 3n+1. Its Gauss nodes have the odd indices. It fails unless all nodes are real
// and in [−1, 1], and all weights positive.
//
// Such a rule is the Gauss rule of a Jacobi matrix of order 2n+1 whose leading and trailing
// blocks of order n have the same eigenvalues x_i (Laurie, "Calculation of Gauss-Kronrod
// quadrature rules"). In the blocks' eigenvectors the matrix is an arrow, so the new nodes solve
//
//	F(x) = x − a_n − Σ ρ_i/(x − x_i) = 0,
//
// where ρ_i sums the two blocks' squared couplings to the middle row. It calls advance 2n times, as it works.
func Kronrod(n int, alpha, beta *big.Rat, bits uint, advance func()) (*Rule, error) {
	gauss := New(n, alpha, beta, false, false, bits+guardBits)
	m, prec := newJacobiMatrix(gauss.alpha, gauss.beta, 3*n/2+3), gauss.alpha.Prec()
	moments := m.trailingMoments(n, advance)
	k := arrow{m.a[n], make([]*big.Float, n), make([]*big.Float, n)}
	nodes, shares := make([]Node, n), make([]*big.Float, n)
	parallel.ForEach(n, func(i int) {
		defer advance()
		nodes[i] = gauss.Node(i)
		p, trailing := m.polynomials(n, nodes[i].X), bm.New(0, prec)
		for degree, moment := range moments {
			trailing.Add(trailing, bm.Mul(moment, p[degree]))
		}
		leading := bm.Mul(m.b[n], p[n-1])
		trailing.Mul(trailing, bm.Mul(m.b[n+1], m.b[n+1]))
		both := bm.Add(bm.Mul(leading, leading), trailing)
		k.x[i] = nodes[i].X
		k.rho[i] = bm.Mul(both, bm.Exp(bm.Sub(nodes[i].LogWeight, gauss.LogMass)))
		shares[i] = bm.New(-1, prec)
		if trailing.Sign() > 0 {
			shares[i].Quo(trailing, both)
		}
	})
	// A share that is 0 but for rounding is not positive.
	isNotPositive := func(share *big.Float) bool {
		return share.Sign() < 0 || share.MantExp(nil) < -int(bits+guardBits/2)
	}
	if slices.ContainsFunc(shares, isNotPositive) {
		return nil, errors.New("it would have complex nodes, or a weight that is not positive")
	}
	brackets := slices.Concat([]*big.Float{bm.New(-1, prec)}, k.x, []*big.Float{bm.New(1, prec)})
	onEnd := map[int]*big.Float{}
	for i, end := range map[int]*big.Float{0: brackets[0], n: brackets[n+1]} {
		switch value, slope := k.at(end); {
		case bm.Negligible(value, bm.Mul(slope, bm.Sub(end, k.x[min(i, n-1)])), bits+guardBits/2):
			onEnd[i] = end
		case value.Sign() != end.Sign():
			return nil, errors.New("a node would lie outside [-1, 1]")
		}
	}
	return &Rule{inner: 2*n + 1, alpha: gauss.alpha, beta: gauss.beta, LogMass: gauss.LogMass, node: func(i int) Node {
		if node := nodes[min(i/2, n-1)]; i&1 == 1 {
			return Node{
				X: node.X, Below: node.Below, Above: node.Above,
				LogWeight: bm.Add(node.LogWeight, bm.Log(shares[i/2])), LogGauss: bm.Plus(node.LogWeight, 0),
			}
		}
		x := onEnd[i/2]
		if x == nil {
			x = k.zero(brackets[i/2], brackets[i/2+1], bits+guardBits/2)
		}
		_, slope := k.at(x)
		p := m.polynomials(n, x)[n]
		below, above := bm.Times(bm.Plus(x, -1), -0.5), bm.Times(bm.Plus(x, 1), 0.5)
		logWeight := bm.Sub(gauss.LogMass, bm.Log(bm.Mul(slope, bm.Mul(p, p))))
		return Node{X: x, Below: below, Above: above, LogWeight: logWeight}
	}}, nil
}

// A jacobiMatrix holds x·p_k = b_(k+1)·p_(k+1) + a_k·p_k + b_k·p_(k−1), for the orthonormal
// polynomials of the normalized weight function.
type jacobiMatrix struct{ a, b []*big.Float }

func newJacobiMatrix(alpha, beta *big.Float, size int) (m jacobiMatrix) {
	sum, skew := bm.Add(alpha, beta), bm.Sub(beta, alpha)
	m.a, m.b = []*big.Float{bm.Quo(skew, bm.Plus(sum, 2))}, []*big.Float{bm.New(0, sum.Prec())}
	for k := 1.0; len(m.a) < size; k++ {
		s := bm.Plus(sum, 2*k)
		above := bm.Times(bm.Mul(bm.Plus(alpha, k), bm.Plus(beta, k)), 4*k)
		square := bm.Quo(above, bm.Mul(bm.Mul(s, s), bm.Plus(s, 1)))
		if k > 1 {
			square.Mul(square, bm.Quo(bm.Plus(sum, k), bm.Plus(s, -1)))
		}
		m.a, m.b = append(m.a, bm.Quo(bm.Mul(skew, sum), bm.Mul(s, bm.Plus(s, 2)))), append(m.b, bm.Sqrt(square))
	}
	return m
}

// next returns p_(k+1), given x·p_k, p_k and p_(k−1).
func (m jacobiMatrix) next(k int, product, current, previous *big.Float) *big.Float {
	sum := bm.Sub(product, bm.Add(bm.Mul(m.a[k], current), bm.Mul(m.b[k], previous)))
	return sum.Quo(sum, m.b[k+1])
}

// polynomials returns p_0 to p_n at x.
func (m jacobiMatrix) polynomials(n int, x *big.Float) []*big.Float {
	p := []*big.Float{bm.New(1, x.Prec())}
	for k := range n {
		p = append(p, m.next(k, bm.Mul(x, p[k]), p[k], p[max(k-1, 0)]))
	}
	return p
}

// trailingMoments returns the integrals of p_0 to p_(n−1) for the trailing block. They are those
// for the matrix J from row n+1 on: the first entries of the vectors p_k(J)·e_1.
func (m jacobiMatrix) trailingMoments(n int, advance func()) (moments []*big.Float) {
	zeros := slices.Repeat([]*big.Float{bm.New(0, m.a[0].Prec())}, n/2+3)
	current, previous := slices.Clone(zeros), zeros
	current[1] = bm.Plus(current[1], 1) // entry 0 stays 0
	for k := range n {
		moments = append(moments, current[1])
		next := slices.Clone(zeros)
		for j := 1; j <= min(k+2, n-1-k); j++ { // others are 0, or cannot reach the first entry in time
			neighbours := bm.Add(bm.Mul(m.b[n+j], current[j-1]), bm.Mul(m.b[n+j+1], current[j+1]))
			product := bm.Add(bm.Mul(m.a[n+j], current[j]), neighbours)
			next[j] = m.next(k, product, current[j], previous[j])
		}
		current, previous = next, current
		advance()
	}
	return moments
}

// An arrow is the function F.
type arrow struct {
	center *big.Float
	x, rho []*big.Float
}

func (k arrow) at(x *big.Float) (value, slope *big.Float) {
	value, slope = bm.Sub(x, k.center), bm.New(1, x.Prec())
	gap, term := bm.New(0, x.Prec()), bm.New(0, x.Prec())
	for i, pole := range k.x {
		value.Sub(value, term.Quo(k.rho[i], gap.Sub(x, pole)))
		slope.Add(slope, term.Quo(term, gap))
	}
	return value, slope
}

// zero returns the one between low and high, where F rises. Newton's method is applied to
// F·(x − low)(high − x), which has no pole there, and bisection keeps it inside.
func (k arrow) zero(low, high *big.Float, bits uint) *big.Float {
	from, to := low, high
	for x := bm.Times(bm.Add(low, high), 0.5); ; {
		value, slope := k.at(x)
		if value.Sign() < 0 {
			from = x
		} else {
			to = x
		}
		below, above := bm.Sub(x, low), bm.Sub(high, x)
		step := bm.Quo(value, bm.Add(slope, bm.Mul(value, bm.Quo(bm.Sub(above, below), bm.Mul(below, above)))))
		isSettled := bm.Negligible(step, below, bits) && bm.Negligible(step, above, bits)
		if isSettled || bm.Negligible(bm.Sub(to, from), x, x.Prec()-4) {
			return x
		}
		if x = bm.Sub(x, step); x.Cmp(from) <= 0 || x.Cmp(to) >= 0 {
			x = bm.Times(bm.Add(from, to), 0.5)
		}
	}
}
