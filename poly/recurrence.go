package poly

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/expansion"
)

// A polynomial is P_n^(α,β) for any finite α and β.
type polynomial struct {
	n           int
	alpha, beta dd.Float
}

// A scaledPair is two values, each times 2^twos.
type scaledPair struct {
	main, other dd.Float
	twos        float64
}

// rescale keeps the larger value small, so that any finite factor may follow.
func (s *scaledPair) rescale() {
	if size := max(math.Abs(s.main.Hi), math.Abs(s.other.Hi)); size > 0.25 || size < 0x1p-200 && size != 0 {
		_, twos := math.Frexp(size)
		twos = min(max(twos, -900)+50, 1070)
		factor := math.Ldexp(1, -twos)
		*s = scaledPair{s.main.Scale(factor), s.other.Scale(factor), s.twos + float64(twos)}
	}
}

func (s *scaledPair) value() expansion.Value {
	return expansion.Value{Factor: s.main, Log: dd.Ln2.Times(s.twos)}
}

// at returns the polynomial at x ≥ 0.
func (p polynomial) at(x float64) expansion.Value {
	switch {
	case p.n == 0:
		return expansion.Value{Factor: dd.New(1)}
	case math.IsInf(x, 1):
		return p.atInfinity()
	case x == 1 && p.alpha.Hi > -1 && p.alpha.Hi < maxN:
		n := dd.New(float64(p.n))
		return expansion.Value{Factor: dd.New(1).Div(n), Log: dd.LogBeta(p.alpha.Plus(1), n).Neg()}
	}
	// The recurrence divides by k+α+β+1 and 2k+α+β. It starts past their zeros.
	start := int(min(float64(p.n), max(1, math.Ceil(1-(p.alpha.Hi+p.beta.Hi)))))
	if x == 1 {
		start = p.n
	}
	s := polynomial{start, p.alpha, p.beta}.explicitSum(x)
	if start < p.n {
		before := polynomial{start - 1, p.alpha, p.beta}.explicitSum(x)
		s.other = before.main.Scale(math.Ldexp(1, int(min(before.twos-s.twos, 1023))))
		p.recur(&s, start, x)
	}
	if !finite(s.main.Hi) {
		// A factor of one step overflowed, and those of the others are as large.
		a, b := float64(p.alpha.Hi/4), float64(p.beta.Hi/4)
		factor := float64((a+b+float64(p.n))*x) + (a - b)
		return expansion.Value{Factor: dd.New(math.Inf(1) * math.Pow(math.Copysign(1, factor), float64(p.n&1)))}
	}
	return s.value()
}

// atInfinity finds the last nonzero term of Σ (n+α+β+1)_l (α+l+1)_(n−l)/(l!(n−l)!)·((x−1)/2)^l.
func (p polynomial) atInfinity() expansion.Value {
	n := float64(p.n)
	degree, first := n, p.alpha.Add(p.beta).Plus(n+1)
	if first.Lo == 0 && first.Hi <= 0 && first.Hi == math.Floor(first.Hi) {
		degree = min(n, -first.Hi)
	}
	if degree == 0 {
		return p.at(1)
	}
	sign := risingSign(first.Hi, degree) * risingSign(p.alpha.Plus(degree+1).Hi, n-degree)
	if sign == 0 {
		return expansion.Value{}
	}
	return expansion.Value{Factor: dd.New(math.Inf(int(sign)))}
}

// risingSign returns the sign of (a)_count.
func risingSign(a, count float64) float64 {
	if a <= 0 && a == math.Floor(a) && -a < count {
		return 0
	}
	return 1 - float64(2*math.Mod(min(max(math.Ceil(-a), 0), count), 2))
}

// explicitSum returns Σ C(n+α, n−s) C(n+β, s) ((x−1)/2)^s ((x+1)/2)^(n−s), which has no
// singular case (DLMF 18.5.8).
func (p polynomial) explicitSum(x float64) scaledPair {
	below, above, n := dd.Sum(x, -1).Scale(0.5), dd.Sum(x, 1).Scale(0.5), float64(p.n)
	s := scaledPair{main: dd.New(1), other: dd.New(1)}
	for k := 1.0; k <= n; k++ {
		s.rescale()
		s.main, s.other = s.main.Mul(above), s.other.Mul(below)
		s.rescale()
		s.other = s.other.Mul(p.beta.Plus(n - k + 1).Div(dd.New(k)))
		s.main = s.main.MulAdd(p.alpha.Plus(k).Div(dd.New(n-k+1)), s.other)
	}
	s.other = dd.Float{}
	s.rescale()
	return s
}

// recur advances s from degree start (DLMF 18.9.2). Each factor is a product of
// quotients, so that none overflows before the result does.
func (p polynomial) recur(s *scaledPair, start int, x float64) {
	mean, skew := p.alpha.Scale(0.5).Add(p.beta.Scale(0.5)), p.alpha.Scale(0.5).Sub(p.beta.Scale(0.5))
	// Past x = 1 a classical polynomial grows with its degree, so it can stop once even its
	// orthonormal form overflows.
	ceiling := math.Inf(1)
	if x > 1 && min(p.alpha.Hi, p.beta.Hi) > -1 {
		ceiling = p.alpha.Hi + p.beta.Hi + 2000
	}
	for k := float64(start); k < float64(p.n) && finite(s.main.Hi) && s.twos < ceiling; k++ {
		s.rescale()
		half, divisor, next := mean.Plus(k), mean.Plus(float64((k+1)/2)), dd.New(k+1)
		gain := half.Plus(1).MulAdd(dd.New(x), skew.Mul(mean.Div(half))).Mul(half.Plus(0.5).Div(divisor).Div(next))
		carry := p.alpha.Plus(k).Div(next).Mul(p.beta.Plus(k).Div(divisor).Scale(0.5)).Mul(half.Plus(1).Div(half))
		s.main, s.other = gain.MulAdd(s.main, carry.Mul(s.other).Neg()), s.main
	}
}
