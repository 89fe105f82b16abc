package poly

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/expansion"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
)

// A polynomial is P_n^(α,β) for any finite α and β. Unlike package ortho's, its recurrence must pass
// singular steps, and tell how many digits it loses.
type polynomial struct {
	n           int
	alpha, beta dd.Float
}

// A noise follows two made-up sequences of rounding errors through the recurrence, for
// its last two values. Its unit is the relative error of one step. Two sequences make it
// most unlikely that the errors which matter cancel.
type noise struct{ main, other [2]float64 }

func (e *noise) size() float64 { return math.Abs(e.main[0]) + math.Abs(e.main[1]) }

// jitter returns a number in [−1, 1) that looks random in its arguments.
func jitter(k, sequence int) float64 {
	bits := (2*uint64(k) + uint64(sequence) + 1) * 0x9e3779b97f4a7c15
	bits = (bits ^ bits>>31) * 0xbf58476d1ce4e5b9
	return float64(float64(int64(bits^bits>>29)) * 0x1p-63)
}

// A scaledPair is two values and their noise, which share the factor 2^twos.
type scaledPair struct {
	main, other dd.Float
	noise       noise
	twos        float64
}

// rescale keeps the larger value small, so that any finite factor may follow.
func (s *scaledPair) rescale() {
	if size := max(math.Abs(s.main.Hi), math.Abs(s.other.Hi)); size > 0.25 || size < 0x1p-200 && size != 0 {
		_, twos := math.Frexp(size)
		twos = min(max(twos, -900)+50, 1070)
		factor := math.Ldexp(1, -twos)
		s.main, s.other, s.twos = s.main.Scale(factor), s.other.Scale(factor), s.twos+float64(twos)
		for i := range s.noise.main {
			s.noise.main[i] *= factor
			s.noise.other[i] *= factor
		}
	}
}

// underflowNoise stands for what a step loses to underflow.
const underflowNoise = 0x1p-960

// classical reports whether the recurrence is stable at every x.
func (p polynomial) classical() bool {
	return min(p.alpha.Hi, p.beta.Hi) > -1 && max(p.alpha.Hi, p.beta.Hi) <= 2*maxOrthonormal
}

// firstRegular returns the degree from which the recurrence, which divides by k+α+β+1 and
// 2k+α+β, meets none of their zeros.
func (p polynomial) firstRegular() int {
	if first := math.Ceil(1 - (p.alpha.Hi + p.beta.Hi)); first < float64(p.n) {
		return int(max(1, first))
	}
	return p.n
}

// at returns the polynomial at x ≥ 0.
func (p polynomial) at(x float64) expansion.Value {
	switch {
	case p.n == 0:
		return expansion.Value{Factor: dd.New(1)}
	case math.IsInf(x, 1):
		return p.atInfinity()
	case x == 0 && p.alpha == p.beta && p.n&1 == 1:
		return expansion.Value{}
	case x == 1 && p.alpha.Hi > -1 && p.alpha.Hi < maxN:
		n := dd.New(float64(p.n))
		return expansion.Value{Factor: dd.New(1).Div(n), Log: dd.LogBeta(p.alpha.Plus(1), n).Neg()}
	case x > ortho.MaxWalked && p.classical():
		return p.leadingTerm(x)
	}
	start := p.firstRegular()
	if x == 1 {
		start = p.n
	}
	s := p.begin(start, x)
	p.recur(&s, start, x)
	if s.trusted() || p.classical() {
		return expansion.Value{Factor: s.main, Log: dd.Ln2.Times(s.twos)}
	}
	return p.inArbitraryPrecision(x, start)
}

// leadingTerm returns (n+α+β+1)_n/n!·(x/2)^n.
func (p polynomial) leadingTerm(x float64) expansion.Value {
	n := float64(p.n)
	first := p.alpha.Plus(1).Add(p.beta.Plus(1)).Plus(n - 1)
	coefficient := first.Plus(n).LogGamma().Sub(first.LogGamma()).Sub(dd.New(n + 1).LogGamma())
	return expansion.Value{Factor: dd.New(1), Log: dd.New(x/2).Log().MulAdd(dd.New(n), coefficient)}
}

// begin returns the polynomial of degree start, and the one before if the recurrence needs it.
func (p polynomial) begin(start int, x float64) scaledPair {
	s := polynomial{start, p.alpha, p.beta}.explicitSum(x)
	if start < p.n {
		before := polynomial{start - 1, p.alpha, p.beta}.explicitSum(x)
		factor := math.Ldexp(1, int(min(max(before.twos-s.twos, -2000), 2000)))
		s.other = before.main.Scale(factor)
		for i, e := range before.noise.main {
			s.noise.other[i] = (float64(e*factor) + underflowNoise) * jitter(-1, i)
		}
	}
	return s
}

// trusted reports whether the main value has all its digits. A step errs by 2^−102, so
// this leaves a margin of 2^12 for the noise's luck.
func (s *scaledPair) trusted() bool {
	return dd.IsFinite(s.main.Hi) && s.noise.size() <= 0x1p42*math.Abs(s.main.Hi)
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
	sign := risingSign(first, degree) * risingSign(p.alpha.Plus(degree+1), n-degree)
	if sign == 0 {
		return expansion.Value{}
	}
	return expansion.Value{Factor: dd.New(math.Inf(int(sign)))}
}

// risingSign returns the sign of (a)_count.
func risingSign(a dd.Float, count float64) float64 {
	negatives := math.Ceil(-a.Hi)
	switch whole := negatives == -a.Hi; {
	case whole && a.Lo == 0 && negatives >= 0 && negatives < count:
		return 0
	case whole && a.Lo < 0:
		negatives++
	}
	return 1 - float64(2*math.Mod(min(max(negatives, 0), count), 2))
}

// explicitSum returns Σ C(n+α, n−s) C(n+β, s) ((x−1)/2)^s ((x+1)/2)^(n−s), which has no
// singular case (DLMF 18.5.8).
func (p polynomial) explicitSum(x float64) scaledPair {
	below, above, n := dd.Sum(x, -1).Scale(0.5), dd.Sum(x, 1).Scale(0.5), float64(p.n)
	s := scaledPair{main: dd.New(1), other: dd.New(1)}
	sum, term := &s.noise.main[0], &s.noise.other[0] // bounds on the errors of main and other
	for k := 1.0; k <= n; k++ {
		s.rescale()
		s.main, s.other = s.main.Mul(above), s.other.Mul(below)
		*sum, *term = float64(*sum*above.Hi)+underflowNoise, float64(*term*math.Abs(below.Hi))+underflowNoise
		s.rescale()
		rise, fall := p.alpha.Plus(k).Div(dd.New(n-k+1)), p.beta.Plus(n-k+1).Div(dd.New(k))
		s.other = s.other.Mul(fall)
		*term = float64(*term*math.Abs(fall.Hi)) + math.Abs(s.other.Hi) + underflowNoise
		*sum = float64((*sum+math.Abs(s.main.Hi))*math.Abs(rise.Hi)) + *term
		s.main = s.main.MulAdd(rise, s.other)
	}
	s.other, s.noise = dd.Float{}, noise{main: [2]float64{*sum * jitter(-2, 0), *sum}}
	s.rescale()
	return s
}

// recur advances s from degree start (DLMF 18.9.2). Each factor is a product of
// quotients, so that none overflows before the result does.
func (p polynomial) recur(s *scaledPair, start int, x float64) {
	mean, skew := p.alpha.Scale(0.5).Add(p.beta.Scale(0.5)), p.alpha.Scale(0.5).Sub(p.beta.Scale(0.5))
	// Past x = 1 a classical polynomial grows with its degree, so it can stop once even its
	// orthonormal form overflows.
	ceiling, classical := math.Inf(1), p.classical()
	if x > 1 && classical {
		ceiling = p.alpha.Hi + p.beta.Hi + 2000
	}
	for k := float64(start); k < float64(p.n) && dd.IsFinite(s.main.Hi) && s.twos < ceiling; k++ {
		s.rescale()
		half, divisor, next := mean.Plus(k), mean.Plus(float64((k+1)/2)), dd.New(k+1)
		shift, scale := skew.Mul(mean.Div(half)), half.Plus(0.5).Div(divisor).Div(next)
		gain := half.Plus(1).MulAdd(dd.New(x), shift).Mul(scale)
		carry := p.alpha.Plus(k).Div(next).Mul(p.beta.Plus(k).Div(divisor).Scale(0.5)).Mul(half.Plus(1).Div(half))
		if e := &s.noise; !classical {
			terms := (float64(math.Abs(half.Hi+1)*x) + math.Abs(shift.Hi)) * math.Abs(scale.Hi*s.main.Hi)
			terms = float64(terms) + math.Abs(carry.Hi*s.other.Hi) + underflowNoise
			for i := range e.main {
				perturbation := float64(terms * jitter(int(k), i))
				e.main[i], e.other[i] = float64(gain.Hi*e.main[i])-float64(carry.Hi*e.other[i])+perturbation, e.main[i]
			}
		}
		s.main, s.other = gain.MulAdd(s.main, carry.Mul(s.other).Neg()), s.main
	}
}
