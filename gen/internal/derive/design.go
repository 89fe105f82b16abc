package derive

import (
	"math"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

// The domain of the tables and the errors to reach in it. Choose derives the rest.
const (
	MinN         = 100
	MaxParameter = 6 // Radau and Lobatto rules for α, β ≤ 5 need α+1 and β+1

	ruleTarget       = 0x1p-60 // relative truncation error of a weight
	polynomialTarget = 0x1p-56 // truncation error of P_n, relative to its envelope
	familyTarget     = 0x1p-55 // truncation error of one A_m, S_m, …, relative to its largest term
	// The series are summed in float64, so the part of a weight that they supply must
	// be small for their rounding errors to vanish in it.
	maxCorrection = 1.0 / 16

	// Lanes is the number of nodes that the vector stages take at a time.
	Lanes = 8
	// RowGroup is the number of rows that the combine kernel takes at a time.
	RowGroup = 4
	// BriefTerms powers of the cotangent serve from a few hundred nodes past the end on.
	// The runtime finds that index for its α and β.
	BriefTerms = 4
	// preciseOrder is the order of θ_m kept for large α and β. The series then holds
	// from about the 5α-th node on, and more terms gain little.
	preciseOrder = 11
)

// A Design holds the orders and switch-over points that reach the targets.
type Design struct {
	EndNodes    int   // nodes at each end that take the Bessel series
	Order       int   // of the elementary node series
	BesselTerms []int // t_jm that a rule reads, for m = 1, 2, …

	maxTheta                             float64 // up to which the Bessel tables hold
	reach                                float64 // κθ at which P_n changes expansion
	elementaryOrder, besselOrder, aOrder int     // of the expansions of P_n
	a                                    [][]coeffgen.Poly
	nodes                                []coeffgen.Poly
	besselNodes                          [][]coeffgen.Poly
	uv                                   []coeffgen.Poly
	bessel                               coeffgen.BesselTables
}

// The search derives this much. A target that needs more makes it panic.
const (
	searchTerms           = 18
	searchBesselOrder     = 7
	searchElementaryOrder = 16
)

// Choose returns the design, which it derives once.
var Choose = sync.OnceValue(func() *Design {
	symbolic := coeffgen.Symbolic()
	d := &Design{
		EndNodes:    endNodes(),
		nodes:       symbolic.ElementaryNodes(preciseOrder),
		besselNodes: symbolic.BesselNodes(searchBesselOrder+1, searchTerms),
		a:           symbolic.A(2*searchBesselOrder-3, searchTerms),
		uv:          symbolic.UV(searchElementaryOrder),
		bessel:      symbolic.Bessel(searchBesselOrder, searchTerms),
	}
	d.maxTheta = math.Ceil(10*phase(d.EndNodes, MaxParameter)/kappa(MinN, MaxParameter, -1)) / 10
	d.reach = math.Floor(phase(d.EndNodes, -1))
	d.Order = lastAbove(ruleTarget, len(d.nodes), d.elementaryNodeEffect)
	for m := 1; ; m++ {
		terms := 1 + lastAbove(ruleTarget/4, searchTerms, func(j int) float64 { return d.besselNodeEffect(j, m) })
		if terms == 0 {
			break
		}
		d.BesselTerms = append(d.BesselTerms, terms)
	}
	d.elementaryOrder = lastAbove(polynomialTarget, len(d.uv), d.elementaryEffect)
	d.besselOrder = lastAbove(polynomialTarget, len(d.bessel.S), d.besselEffect)
	d.aOrder = lastAbove(polynomialTarget, len(d.a), d.aEffect)
	return d
})

func kappa(n, alpha, beta float64) float64 { return n + (alpha+beta+1)/2 }

// phase returns κt for the k-th node, which is about the k-th zero of J_α.
func phase(k int, alpha float64) float64 { return (float64(k) + alpha/2 - 0.25) * math.Pi }

// endNodes returns the first multiple of Lanes past which θ_1/κ², about α²t/(2·phase²),
// changes a weight by less than maxCorrection.
func endNodes() int {
	for k := Lanes; ; k += Lanes {
		ratio := MaxParameter / phase(k+1, MaxParameter)
		if (2*MaxParameter+1)*ratio*ratio/2 <= maxCorrection {
			return k
		}
	}
}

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

// worst returns the largest |f| on a grid over the domain of α and β.
func worst(f func(alpha, beta float64) float64) float64 {
	largest := 0.0
	for alpha := -1.0; alpha <= MaxParameter; alpha++ {
		for beta := -1.0; beta <= MaxParameter; beta++ {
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
			c, float64(t.Exponent(coeffgen.Alpha)), float64(t.Exponent(coeffgen.Beta)), float64(t.Exponent(coeffgen.Tan)),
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
func worstInside(power int, start func(alpha float64) float64, f func(alpha, beta, tan float64) float64) float64 {
	return worst(func(alpha, beta float64) float64 {
		small, large := kappa(MinN, alpha, beta), kappa(100*MinN, alpha, beta)
		at := func(kappa, theta float64) float64 {
			return math.Abs(f(alpha, beta, math.Tan(theta/2))) / math.Pow(kappa, float64(power))
		}
		return max(at(small, start(alpha)/small), at(small, math.Pi/2), at(large, start(alpha)/large))
	})
}

// elementaryNodeEffect returns the relative change that θ_m makes to a weight.
func (d *Design) elementaryNodeEffect(m int) float64 {
	shift, slope := numeric(d.nodes[m]), numeric(d.nodes[m].Derivative())
	start := func(alpha float64) float64 { return phase(d.EndNodes+1, alpha) }
	return worstInside(2*m, start, func(alpha, beta, tan float64) float64 {
		sensitivity := math.Abs(alpha+0.5)/tan + math.Abs(beta+0.5)*tan
		return sensitivity*math.Abs(shift(alpha, beta, tan)) + math.Abs(slope(alpha, beta, tan))
	})
}

// besselNodeEffect returns the relative change that t_jm makes to a weight.
func (d *Design) besselNodeEffect(j, m int) float64 {
	t := numeric(d.besselNodes[m][j])
	return worst(func(alpha, beta float64) float64 {
		kappa := kappa(MinN, alpha, beta)
		theta := phase(d.EndNodes, alpha) / kappa
		size := math.Pow(theta, float64(2*j)) * math.Pow(theta/math.Sin(theta)/kappa, float64(2*m))
		return t(alpha, beta, 0) * size * (math.Abs(2*alpha+1) + float64(2*j+1))
	})
}

func (d *Design) elementaryEffect(m int) float64 {
	return worstInside(m, func(float64) float64 { return d.reach }, numeric(d.uv[m]))
}

// besselEffect returns the size of S_m/κ^2m and T_m/κ^(2m+1).
func (d *Design) besselEffect(m int) float64 {
	if m == 0 {
		return 1
	}
	theta := d.reach / kappa(MinN, -1, -1)
	step := theta / math.Sin(theta) / kappa(MinN, -1, -1)
	sum := 0.0
	for j := range searchTerms {
		sum += (termSize(d.bessel.S[m], j, theta)*theta + termSize(d.bessel.T[m], j, theta)*step) * theta
	}
	return sum * math.Pow(step, float64(2*m))
}

// aEffect returns the size of A_m/κ^m.
func (d *Design) aEffect(m int) float64 {
	theta := d.reach / kappa(MinN, -1, -1)
	return termSize(d.a[m], 0, theta) * math.Pow(theta*theta/math.Sin(theta)/kappa(MinN, -1, -1), float64(m))
}

// termSize returns the largest |row[j]|·θ^2j.
func termSize(row []coeffgen.Poly, j int, theta float64) float64 {
	c := numeric(row[j])
	return worst(func(alpha, beta float64) float64 { return c(alpha, beta, 0) }) * math.Pow(theta, float64(2*j))
}

// trimmed returns the first rows of a Bessel table, each with the terms that reach
// familyTarget.
func (d *Design) trimmed(table [][]coeffgen.Poly, order int) [][]coeffgen.Poly {
	rows := make([][]coeffgen.Poly, order+1)
	for m := range rows {
		if row := table[m]; len(row) > 0 {
			size := func(j int) float64 { return termSize(row, j, d.maxTheta) }
			rows[m] = row[:1+lastAbove(familyTarget*max(size(0), size(1)), len(row), size)]
		}
	}
	return rows
}

func (d *Design) limits() []Table {
	return []Table{
		{Name: "MinN", Doc: "MinN is the smallest n for which the node series reach full accuracy.", Data: integer(MinN)},
		{Name: "MaxParameter", Doc: "MaxParameter is the largest α and β that the fits of Bessel zeros serve.", Data: integer(MaxParameter)},
		{Name: "EndNodes", Doc: "EndNodes is the number of nodes at each end that take the Bessel series.", Data: integer(d.EndNodes)},
		{Name: "Order", Doc: "Order is the number of terms θ_m that the elementary stage sums.", Data: integer(d.Order)},
		{Name: "briefTerms", Doc: "briefTerms is the number of powers of the cotangent that the brief stage sums.", Data: integer(BriefTerms)},
		{Name: "maxDegree", Doc: "maxDegree is the highest total degree in α² and β² of a term that the stages sum.", Data: integer(max(d.Order, len(d.BesselTerms)))},
	}
}
