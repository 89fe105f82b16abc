package kernel

import (
	"fmt"
	"math"
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/kernel/evaluator"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/parallel"
)

const (
	// The t_jm are derived for these m and j. The last order only shows the error of those before it.
	orders, termsOfOrder = 13, 36
	// slopeTolerance is that of dθ/dt, for each order. θ/t, which is its mean, errs far less.
	slopeTolerance = 0x1p-60
	// The series holds a little past t = π/2, where the last node of a half can lie.
	mostSigma = 0x1p-8
)

// A nodeSeries is the paper's series θ = t + Σ θ_m(t)/κ^2m, for the inner nodes that count from the right end.
type nodeSeries struct {
	spec
	inner       coeffgen.Params
	order       *big.Rat       // of the Bessel function
	kappaOffset *big.Float     // κ less the inner nodes
	t           [][]*big.Float // t_jm, by m and j
}

// newNodeSeries returns those of both ends.
func newNodeSeries(s spec) (right, left *nodeSeries) {
	halves := []*nodeSeries{{spec: s}}
	if !s.isSymmetric() {
		halves = append(halves, &nodeSeries{spec: s.mirrored()})
	}
	parallel.ForEach(len(halves), func(i int) { halves[i].derive() })
	return halves[0], halves[len(halves)-1]
}

func (s *nodeSeries) derive() {
	s.order = new(big.Rat).Add(s.alpha, big.NewRat(int64(count(s.hasRight)), 1))
	other := new(big.Rat).Add(s.beta, big.NewRat(int64(count(s.hasLeft)), 1))
	s.kappaOffset = bm.Over(bm.Plus(bm.FromRat(new(big.Rat).Add(s.order, other), prec), 1), 2)
	s.inner = coeffgen.Exact(shortened(s.order), shortened(other))
	for _, order := range s.inner.BesselNodes(orders, termsOfOrder) {
		s.t = append(s.t, constants(order))
	}
}

// shortened keeps the rationals of the series short. It moves no coefficient by a bit that a table holds.
func shortened(parameter *big.Rat) *big.Rat {
	const bits = 90
	if parameter.Denom().BitLen() <= bits {
		return parameter
	}
	scaled, _ := bm.Times(bm.FromRat(parameter, prec), 1<<bits).Int(nil)
	return new(big.Rat).SetFrac(scaled, new(big.Int).Lsh(big.NewInt(1), bits))
}

func constants(terms []coeffgen.Poly) (values []*big.Float) {
	for _, term := range terms {
		values = append(values, bm.FromRat(term.Constant(), prec))
	}
	return values
}

// slope returns θ_m′(t), where σ = (2t/π)² − 1. By (3.18), θ_m = t·χ^(2m−1)·Σ t_jm·t^2j.
func (s *nodeSeries) slope(m int, sigma *big.Float) *big.Float {
	t := bm.Mul(bm.Sqrt(bm.Plus(sigma, 1)), bm.Over(bm.Pi(prec), 2))
	sine, cosine := bm.SinCos(t)
	chi, square := bm.Quo(t, sine), bm.Mul(t, t)
	sum, weighted := bm.New(0, prec), bm.New(0, prec)
	for j := len(s.t[m]) - 1; j >= 0; j-- {
		sum = bm.Add(bm.Mul(sum, square), s.t[m][j])
		weighted = bm.Add(bm.Mul(weighted, square), bm.Times(s.t[m][j], float64(2*j+1)))
	}
	power := chi
	for range 2*m - 2 {
		power = bm.Mul(power, chi)
	}
	growth := bm.Times(bm.Plus(bm.Neg(bm.Mul(chi, cosine)), 1), float64(2*m-1)) // of that power, in ln t
	return bm.Mul(power, bm.Add(weighted, bm.Mul(growth, sum)))
}

// size returns the larger of |θ_m′| at the two ends of its range, where it peaks.
func (s *nodeSeries) size(m int) float64 {
	atEnd, atMiddle := s.slope(m, bm.New(-0.999, prec)), s.slope(m, bm.New(0, prec))
	return max(math.Abs(bm.Float64(atEnd)), math.Abs(bm.Float64(atMiddle)))
}

func (s *nodeSeries) kappa(n int) float64 { return float64(n-s.endNodes()) + bm.Float64(s.kappaOffset) }

// leastN returns the n from which the last order is negligible.
func (s *nodeSeries) leastN() int {
	n, last := leastTabulated+1, s.size(orders)
	for last > slopeTolerance*math.Pow(s.kappa(n), 2*orders) {
		n++
	}
	return n
}

// rows returns θ_m(t)/t in σ for each order that counts from an n on, and the sum of all that is cut off.
func (s *nodeSeries) rows(leastN int) (rows [][]*big.Float, cut float64) {
	for m := 1; m < orders; m++ {
		scale := math.Pow(s.kappa(leastN), float64(2*m))
		slope, rest := derive.Economize(func(sigma *big.Float) *big.Float {
			return s.slope(m, sigma)
		}, -1, mostSigma, slopeTolerance*scale)
		cut += rest / scale
		// The slope has (2j+1)·c_j + (2j+2)·c_(j+1), for the coefficients c of the ratio.
		next := bm.New(0, prec)
		for j := len(slope) - 1; j >= 0; j-- {
			next = bm.Over(bm.Sub(slope[j], bm.Times(next, float64(2*j+2))), float64(2*j+1))
			slope[j] = next
		}
		rows = append(rows, slope)
	}
	for len(rows) > 1 && len(rows[len(rows)-1]) == 0 {
		rows = rows[:len(rows)-1]
	}
	return rows, cut + s.size(orders)/math.Pow(s.kappa(leastN), 2*orders)
}

func (t *tables) deriveHalf(side string, s *nodeSeries, leastN int) *evaluator.Half {
	h := &evaluator.Half{EndNodes: count(s.hasRight)}
	rows, cut := s.rows(leastN)
	if len(rows[0]) > 0 {
		h.Lead = pair(bm.Quo(rows[0][0], bm.Mul(bm.Pi(prec), bm.Pi(prec))))
		rows[0][0] = bm.New(0, prec)
	}
	for i, row := range rows {
		p := polynomial(row)
		for j, c := range p.C[:p.Terms] {
			p.C[j] = shortest(c, 0x1p-72*math.Pow(s.kappa(leastN), float64(2*i+2)))
		}
		h.Series = append(h.Series, p)
	}
	declare(t, side+"Series", h.Series, "has θ_m(t)/t for m = 1, 2, …, as polynomials in σ = (2t/π)² − 1, for t in [0, π/2]. "+
		"A node has θ = t + Σ θ_m(t)/κ^2m, by (3.14) and (3.15), with θ_m = t·χ^(2m−1)·Σ t_jm·t^2j, by (3.18). "+
		"The first lacks its constant L, which needs a pair. For n ≥ %d, dθ/dt errs by at most %.1g.", leastN, cut)
	t.label(func(i int) string { return fmt.Sprint("m = ", i+1) })

	firstZero := t.deriveZeros(side, s, h)
	h.Near = t.derivePower(side, s.spec, firstZero)
	if s.hasRight {
		t.deriveEnd(side, s, h, leastN)
	}
	// Over a block, the square of the relative change in the weight must be small, and so must the 12th power of this ratio.
	alpha, _ := s.alpha.Float64()
	beta, _ := s.beta.Float64()
	h.BlockRatio = 1 / math.Ceil(max(16, 2.75*(2*max(alpha, beta)+1)))
	return h
}
