package kernel

import (
	"math"
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/kernel/evaluator"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// deriveZeros sets those of the Bessel function, and returns j_1/π.
func (t *tables) deriveZeros(side string, s *nodeSeries, h *evaluator.Half) float64 {
	// From this many zeros on, these terms of McMahon's series hold to 2^−70.
	const leastZeros, terms = 16, 16
	// The rest of that series is a plain float64, so the table goes on until it is this small.
	const mostRest = 1.0 / 24
	order := bm.FromRat(s.order, prec+uint(s.order.Denom().BitLen()))
	offset, pi := bm.Plus(bm.Over(order, 2), -0.25), bm.Pi(prec)
	c := constants(s.inner.McMahon(terms))
	tabulated := max(leastZeros, int(math.Abs(bm.Float64(c[1]))/(math.Pi*math.Pi*mostRest)-bm.Float64(offset)))
	var indices []int
	for k := 1; k <= tabulated; k++ {
		indices = append(indices, k)
	}
	zeros, densities := bm.BesselZeros(order, indices...)
	for k := range zeros {
		h.Zeros = append(h.Zeros, pair(bm.Quo(zeros[k], pi)))
		h.Densities = append(h.Densities, pair(densities[k]))
	}
	declare(t, side+"Zeros", h.Zeros, "has j_k/π for k ≤ %d, to 2^−64. "+
		"j_k is the k-th zero of the Bessel function of order %.6g, as in (3.14).", tabulated, order)
	declare(t, side+"Densities", h.Densities, "has d_k = 2/(π·j_k·J′(j_k)²) for those, to 2^−64. It comes from (4.2).")

	sum := func(factor func(m int) float64) func(*big.Float) *big.Float {
		return func(square *big.Float) *big.Float {
			total, perPiSquared := bm.New(0, prec), bm.Quo(bm.New(1, prec), bm.Mul(pi, pi))
			for m := terms; m > 0; m-- {
				total = bm.Mul(bm.Add(bm.Mul(total, square), bm.Times(c[m], factor(m))), perPiSquared)
			}
			return total
		}
	}
	h.Offset = onGrid(offset)
	first := float64(tabulated) + bm.Float64(offset)
	h.McMahon = t.fit(side+"McMahon", "is b·(j_k/π − b) in 1/b², for b = k + α/2 − ¼ (DLMF 10.21.19)",
		0, 1/(first*first), 0x1p-60*first, sum(func(int) float64 { return 1 }))
	h.Density = t.fit(side+"Density", "is b²·(d_k − 1) in 1/b², as d_k is the derivative of j_k/π in k",
		0, 1/(first*first), 0x1p-60*first*first, sum(func(m int) float64 { return float64(1 - 2*m) }))
	return bm.Float64(zeros[0]) / math.Pi
}

// derivePower returns the tables of y^(α+½), given j_1/π.
func (t *tables) derivePower(side string, s spec, firstZero float64) *evaluator.Power {
	// cos²(θ/2) can be a little below ½, and takes no octave.
	const inOctave, belowHalf = 128, 8
	exponent := bm.Plus(bm.FromRat(s.alpha, prec), 0.5)
	power := func(y *big.Float) *big.Float { return bm.Exp(bm.Mul(exponent, bm.Log(y))) }
	p := &evaluator.Power{}
	for i := range inOctave + belowHalf {
		c := math.Ldexp(1-float64(i%inOctave)/(2*inOctave), -(i / inOctave))
		p.Table = append(p.Table, pair(power(bm.New(c, prec))))
	}
	declare(t, side+"PowerTable", p.Table, "has c^p for p = %.6g, to 2^−64, where c = 1 − i/256, and past ½ falls by 1/512. "+
		"That is the power of sin²(θ/2) in (4.4).", exponent)
	// A node has y ≈ (j_k/2κ)², and an end takes (π/κ)². For α next to −1, the first node lies far below all others.
	octave := func(zero, kappa float64) int {
		halfAngle := zero * math.Pi / (2 * kappa)
		return -math.Ilogb(halfAngle * halfAngle)
	}
	mostKappa := 1.5*float64(s.maxN) + 12
	for e := range octave(min(firstZero, 1), mostKappa) + 1 {
		var entry evaluator.Pair
		if e <= octave(1, mostKappa) || e >= octave(firstZero, leastTabulated/2) {
			entry = pair(bm.Mul(s.twos(), power(bm.New(math.Ldexp(1, -e), prec))))
		}
		p.Octaves = append(p.Octaves, entry)
	}
	declare(t, side+"PowerOctaves", p.Octaves, "has 2^(α+β+1)·2^(−pe) for e < %d, to 2^−64, "+
		"or 0 where no y lies. The first factor is that of (4.1).",
		len(p.Octaves))
	p.Binomial = t.fit(side+"Binomial", "is ((1 + r)^p − 1)/r in r", -0x1p-8, 0x1p-8, 0x1p-52, func(r *big.Float) *big.Float {
		return bm.Quo(bm.Plus(power(bm.Plus(r, 1)), -1), r)
	})
	return declare(t, side+"Power", p, "joins the tables of y^p.")
}

// twos returns 2^(α+β+1).
func (s spec) twos() *big.Float {
	sum := bm.FromRat(new(big.Rat).Add(s.alpha, s.beta), prec)
	return bm.Exp(bm.Mul(bm.Plus(sum, 1), bm.Log(bm.New(2, prec))))
}

// deriveEnd sets the tables of the weight at x = 1. With a = α+1, and b = β or β+1 for the inner nodes, that is
// 2^(α+β+1)·a·Γ(a)²·Γ(κ + (1−a−b)/2)·Γ(κ + (1−a+b)/2)/(Γ(κ + (1+a−b)/2)·Γ(κ + (1+a+b)/2)).
func (t *tables) deriveEnd(side string, s *nodeSeries, h *evaluator.Half, leastN int) {
	a, pi := bm.FromRat(s.order, prec), bm.Pi(prec)
	h.EndScale = pair(bm.Mul(a, bm.Exp(bm.Times(bm.Sub(bm.LogGamma(a), bm.Mul(a, bm.Log(pi))), 2))))
	mostStep := math.Pi / s.kappa(leastN)
	h.EndSeries = t.fit(side+"End", "is the end's weight over its limit for large κ, less 1, in (π/κ)² (section 5.2)",
		0, mostStep*mostStep, 0x1p-60, func(square *big.Float) *big.Float {
			kappa := bm.Quo(pi, bm.Sqrt(square))
			log := bm.Times(bm.Mul(a, bm.Log(kappa)), 2)
			for _, upper := range []*big.Float{s.kappaOffset, bm.Sub(bm.Plus(a, 1), s.kappaOffset)} {
				upper = bm.Add(kappa, upper)
				log = bm.Add(log, bm.Sub(bm.LogGamma(bm.Sub(upper, a)), bm.LogGamma(upper)))
			}
			return bm.Plus(bm.Exp(log), -1)
		})
}
