package derive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

// The domain of the tables and the errors to reach in it. The designs derive the rest.
const (
	MaxParameter = 6 // Radau and Lobatto rules for α, β ≤ 5 need α+1 and β+1

	polynomialMinN   = 100
	polynomialTarget = 0x1p-56 // truncation error of P_n, relative to its envelope
	familyTarget     = 0x1p-55 // truncation error of one A_m, S_m, …, relative to its largest term
)

// A Design holds the orders and switch-over points that reach the targets for P_n.
type Design struct {
	reach                                float64 // κθ at which P_n changes expansion
	elementaryOrder, besselOrder, aOrder int     // of the expansions of P_n
	a                                    [][]coeffgen.Poly
	uv                                   []coeffgen.Poly
	bessel                               coeffgen.BesselTables
}

// The search derives this much. A target that needs more makes it panic.
const (
	searchTerms           = 18
	searchBesselOrder     = 7
	searchElementaryOrder = 16
)

func choose() *Design {
	symbolic := coeffgen.Symbolic()
	d := &Design{
		a:      symbolic.A(2*searchBesselOrder-3, searchTerms),
		uv:     symbolic.UV(searchElementaryOrder),
		bessel: symbolic.Bessel(searchBesselOrder, searchTerms),
	}
	d.reach = math.Floor(phase(endNodes(), -1))
	d.elementaryOrder = lastAbove(polynomialTarget, len(d.uv), d.elementaryEffect)
	d.besselOrder = lastAbove(polynomialTarget, len(d.bessel.S), d.besselEffect)
	d.aOrder = lastAbove(polynomialTarget, len(d.a), d.aEffect)
	return d
}

// maxTheta returns the θ up to which the Bessel tables hold: that of the last node which they serve.
func maxTheta() float64 {
	return math.Ceil(10*phase(endNodes(), MaxParameter)/kappa(polynomialMinN, MaxParameter, -1)) / 10
}

func kappa(n, alpha, beta float64) float64 { return n + (alpha+beta+1)/2 }

// phase returns κt for the k-th node, which is about the k-th zero of J_α.
func phase(k int, alpha float64) float64 { return (float64(k) + alpha/2 - 0.25) * math.Pi }

// lastAbove returns the last index whose effect exceeds the target, or −1.
func lastAbove(target float64, count int, effect func(i int) float64) int {
	last := count - 1
	for last >= 0 && effect(last) <= target {
		last--
	}
	if last == count-1 {
		panic("derive: the search ends before the target is reached")
	}
	return last
}

// worst returns the largest |f| on a grid over α and β up to top.
func worst(top float64, f func(alpha, beta float64) float64) float64 {
	largest := 0.0
	for alpha := -1.0; alpha <= top; alpha++ {
		for beta := -1.0; beta <= top; beta++ {
			largest = max(largest, math.Abs(f(alpha, beta)))
		}
	}
	return largest
}

// numeric returns p as a function of α, β and tan(θ/2).
func numeric(p coeffgen.Poly) func(alpha, beta, tan float64) float64 {
	var terms [][4]float64
	for _, t := range p.Terms() {
		c, _ := t.Coefficient.Float64()
		terms = append(terms, [4]float64{
			c, float64(t.Exponent(coeffgen.Alpha)), float64(t.Exponent(coeffgen.Beta)),
			float64(t.Exponent(coeffgen.Tan)),
		})
	}
	return func(alpha, beta, tan float64) float64 {
		sum := 0.0
		for _, t := range terms {
			sum += t[0] * math.Pow(alpha, t[1]) * math.Pow(beta, t[2]) * math.Pow(tan, t[3])
		}
		return sum
	}
}

// worstInside is worst for a term f/κ^power of an elementary series. Such a term peaks
// where the series starts, at κθ = start(α), or in the middle of the smallest rule.
func worstInside(minN, top float64, power int, start func(alpha float64) float64, f func(alpha, beta, tan float64) float64) float64 {
	return worst(top, func(alpha, beta float64) float64 {
		small, large := kappa(minN, alpha, beta), kappa(100*minN, alpha, beta)
		at := func(kappa, theta float64) float64 {
			return math.Abs(f(alpha, beta, math.Tan(theta/2))) / math.Pow(kappa, float64(power))
		}
		return max(at(small, start(alpha)/small), at(small, math.Pi/2), at(large, start(alpha)/large))
	})
}

func (d *Design) elementaryEffect(m int) float64 {
	return worstInside(polynomialMinN, MaxParameter, m, func(float64) float64 { return d.reach }, numeric(d.uv[m]))
}

// besselEffect returns the size of S_m/κ^2m and T_m/κ^(2m+1).
func (d *Design) besselEffect(m int) float64 {
	if m == 0 {
		return 1
	}
	theta := d.reach / kappa(polynomialMinN, -1, -1)
	step := theta / math.Sin(theta) / kappa(polynomialMinN, -1, -1)
	sum := 0.0
	for j := range searchTerms {
		sum += (termSize(d.bessel.S[m], j, theta)*theta + termSize(d.bessel.T[m], j, theta)*step) * theta
	}
	return sum * math.Pow(step, float64(2*m))
}

// aEffect returns the size of A_m/κ^m.
func (d *Design) aEffect(m int) float64 {
	theta := d.reach / kappa(polynomialMinN, -1, -1)
	return termSize(d.a[m], 0, theta) * math.Pow(theta*theta/math.Sin(theta)/kappa(polynomialMinN, -1, -1), float64(m))
}

// termSize returns the largest |row[j]|·θ^2j.
func termSize(row []coeffgen.Poly, j int, theta float64) float64 {
	c := numeric(row[j])
	size := worst(MaxParameter, func(alpha, beta float64) float64 { return c(alpha, beta, 0) })
	return size * math.Pow(theta, float64(2*j))
}

// trimmed returns the first rows of a Bessel table, each with the terms that reach
// familyTarget.
func trimmed(table [][]coeffgen.Poly, order int) [][]coeffgen.Poly {
	rows := make([][]coeffgen.Poly, order+1)
	for m := range rows {
		if row := table[m]; len(row) > 0 {
			size := func(j int) float64 { return termSize(row, j, maxTheta()) }
			rows[m] = row[:1+lastAbove(familyTarget*max(size(0), size(1)), len(row), size)]
		}
	}
	return rows
}
