package reference

import (
	"math"
	"math/big"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// MaxUnbounded is the largest n of these rules, which take O(n) time for each node.
const MaxUnbounded = 1 << 24

// Laguerre returns the Gauss rule for x^α e^−x, good to the given number of bits.
func Laguerre(n int, alpha *big.Rat, bits uint) *Rule {
	first := bm.FromRat(new(big.Rat).Add(alpha, big.NewRat(1, 1)), bits+guardBits)
	l, count := laguerre{n: n, first: first}, bm.New(float64(n)+1, first.Prec())
	logMass := bm.LogGamma(first)
	logAtZero := bm.Sub(bm.LogGamma(bm.Plus(first, float64(n))), bm.Add(bm.LogGamma(count), logMass))
	l.fixed = &fixedPolynomial{}
	if n <= recurrenceLimit {
		_, unit := math.Frexp(4*float64(n) + 2*bm.Float64(first)) // above every zero
		l.fixed = l.equation().fixed(unit, int(min(bm.Float64(logAtZero)/math.Ln2, maxFixedBits)))
	}
	return &Rule{inner: n, LogMass: logMass, node: func(i int) Node {
		x, slope := l.refine(l.guess(i + 1))
		logWeight := bm.Sub(bm.Sub(logMass, logAtZero), bm.Log(bm.Mul(x, bm.Mul(slope, slope))))
		logScaled := bm.Sub(bm.Add(logWeight, x), bm.Mul(bm.Plus(first, -1), bm.Log(x)))
		return Node{X: x, LogWeight: logWeight, LogScaled: logScaled}
	}}
}

// Hermite returns the Gauss rule for e^−x², from Laguerre's in x² (DLMF 18.7.19 and 18.7.20).
func Hermite(n int, bits uint) *Rule {
	prec, m := bits+guardBits, n/2
	half, logRootPi := Laguerre(m, big.NewRat(int64(2*(n&1)-1), 2), bits), bm.Times(bm.Log(bm.Pi(prec)), 0.5)
	return &Rule{inner: n, LogMass: logRootPi, node: func(i int) Node {
		if i == n-1-i { // the weight is √π·Π 2k/(2k+1), over k ≤ m
			weight := bm.New(1, prec)
			for k := 1.0; k <= float64(m); k++ {
				weight = bm.Over(bm.Times(weight, 2*k), 2*k+1)
			}
			logWeight := bm.Add(logRootPi, bm.Log(weight))
			return Node{X: bm.New(0, prec), LogWeight: logWeight, LogScaled: bm.Add(logRootPi, bm.Log(weight))}
		}
		node, divisor := half.Node(max(m-1-i, i-(n-m))), bm.New(2, prec)
		if n&1 == 1 {
			divisor.Mul(divisor, node.X)
		}
		logWeight := bm.Sub(node.LogWeight, bm.Log(divisor))
		x := bm.Times(bm.Sqrt(node.X), math.Copysign(1, float64(i-m)))
		return Node{X: x, LogWeight: logWeight, LogScaled: bm.Add(logWeight, node.X)}
	}}
}

// Normal returns the Gauss rule for the normal distribution.
func Normal(n int, mean, sd *big.Rat, bits uint) *Rule {
	prec, h := bits+guardBits, Hermite(n, bits)
	length := bm.Mul(bm.FromRat(sd, prec), bm.Sqrt(bm.New(2, prec)))
	return &Rule{inner: n, LogMass: bm.New(0, prec), node: func(i int) Node {
		node := h.Node(i)
		x := bm.Add(bm.FromRat(mean, prec), bm.Mul(length, node.X))
		logScaled := bm.Add(node.LogScaled, bm.Log(length))
		return Node{X: x, LogWeight: bm.Sub(node.LogWeight, h.LogMass), LogScaled: logScaled}
	}}
}

// A laguerre is R(x) = L_n(x)/L_n(0).
type laguerre struct {
	n     int
	first *big.Float // α+1
	fixed *fixedPolynomial
}

func (l laguerre) equation() equation {
	return equation{float64(l.n), 0, l.first, bm.New(1, l.first.Prec())}
}

// guess isolates the k-th smallest zero by a Sturm count.
func (l laguerre) guess(k int) float64 {
	a := bm.Float64(l.first)
	const beta = 1e9 // for which Jacobi's zeros on [0, β] are near these
	estimate := beta * bisect(0, func(y float64) bool { return phaseCount(l.n, a-1, beta, y) >= float64(k) })
	return isolate(k, estimate, a/float64(l.n)/2, 4*float64(l.n)+2*a, func(x float64) (int, float64) {
		s := sturm{shift: -x, rate: -1}
		for j := range l.n {
			s.step(float64(j)+a, float64(j+1), x)
		}
		return s.count, s.logSlope
	})
}

// refine is polynomial.refine, for Laguerre's recurrence.
func (l laguerre) refine(guess float64) (zero, slope *big.Float) {
	prec := l.first.Prec()
	zero = bm.New(guess, prec)
	if value, slope, ok := l.fixed.at(guess, prec); ok {
		return l.equation().zeroNextTo(zero, value, slope)
	}
	value, difference := bm.New(1, prec), bm.New(0, prec)
	a, b, k := bm.New(0, prec), bm.New(0, prec), new(big.Float)
	for j := range l.n {
		a.Sub(a.Mul(k.SetInt64(int64(j)), difference), b.Mul(zero, value))
		value.Add(value, difference.Quo(a, b.Add(l.first, k)))
	}
	slope = bm.Quo(bm.Times(difference, float64(l.n)), zero)
	return l.equation().zeroNextTo(zero, value, slope)
}
