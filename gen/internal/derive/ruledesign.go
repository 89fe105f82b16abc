package derive

import (
	"math"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

const (
	// MinN is the smallest n of the node series. Below it the first nodes of the two ends
	// meet, and a correction on the recurrence is as fast.
	MinN = 48
	// LargeN is the n from which less than half of the Bessel series suffices.
	LargeN = 100

	ruleTarget = 0x1p-60 // relative truncation error of a weight
	// The series are summed in float64, so the part of a weight that they supply must
	// be small for their rounding errors to vanish in it.
	maxCorrection = 1.0 / 16

	// Lanes is the number of nodes that the vector stages take at a time.
	Lanes = 8
	// RowGroup is the number of rows that the combine kernel takes at a time.
	RowGroup = 2
	// BriefTerms powers of the cotangent serve from a few hundred nodes past the end on.
	// The runtime finds that index for its α and β.
	BriefTerms = 4

	searchNodeOrder       = 11
	searchBesselNodeOrder = 10
	searchBesselNodeTerms = 15
)

// A RuleDesign holds the orders of the node series that reach ruleTarget.
type RuleDesign struct {
	Order           int   // of the elementary series
	BesselTerms     []int // t_jm that a rule with n ≥ LargeN reads, for m = 1, 2, …
	LongBesselTerms []int // the same for n ≥ MinN

	nodes       []coeffgen.Poly
	besselNodes [][]coeffgen.Poly
}

// ChooseForRules returns the design, which it derives once.
var ChooseForRules = sync.OnceValue(func() *RuleDesign {
	symbolic := coeffgen.Symbolic()
	d := &RuleDesign{nodes: symbolic.ElementaryNodes(searchNodeOrder), besselNodes: symbolic.BesselNodes(searchBesselNodeOrder, searchBesselNodeTerms)}
	d.Order = lastAbove(ruleTarget, len(d.nodes), d.elementaryNodeEffect)
	// Each term of the long series costs small rules time. Those left out add up to 0.1 ulp at worst.
	d.BesselTerms, d.LongBesselTerms = d.besselTermsFrom(LargeN, ruleTarget/4), d.besselTermsFrom(MinN, 2*ruleTarget)
	return d
})

func (d *RuleDesign) besselTermsFrom(n, target float64) (counts []int) {
	for m := 1; ; m++ {
		terms := 1 + lastAbove(target, searchBesselNodeTerms, func(j int) float64 { return d.besselNodeEffect(n, j, m) })
		if terms == 0 {
			return counts
		}
		counts = append(counts, terms)
	}
}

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

// elementaryNodeEffect returns the relative change that θ_m makes to a weight.
func (d *RuleDesign) elementaryNodeEffect(m int) float64 {
	shift, slope := numeric(d.nodes[m]), numeric(d.nodes[m].Derivative())
	start := func(alpha float64) float64 { return phase(endNodes()+1, alpha) }
	return worstInside(MinN, 2*m, start, func(alpha, beta, tan float64) float64 {
		sensitivity := math.Abs(alpha+0.5)/tan + math.Abs(beta+0.5)*tan
		return sensitivity*math.Abs(shift(alpha, beta, tan)) + math.Abs(slope(alpha, beta, tan))
	})
}

// besselNodeEffect returns the relative change that t_jm makes to a weight.
func (d *RuleDesign) besselNodeEffect(n float64, j, m int) float64 {
	t := numeric(d.besselNodes[m][j])
	return worst(func(alpha, beta float64) float64 {
		kappa := kappa(n, alpha, beta)
		theta := phase(endNodes(), alpha) / kappa
		size := math.Pow(theta, float64(2*j)) * math.Pow(theta/math.Sin(theta)/kappa, float64(2*m))
		return t(alpha, beta, 0) * size * (math.Abs(2*alpha+1) + float64(2*j+1))
	})
}

func (d *RuleDesign) limits() []Table {
	return []Table{
		{Name: "MinN", Doc: "MinN is the smallest n for which the node series reach full accuracy.", Data: integer(MinN)},
		{Name: "LargeN", Doc: "LargeN is the n from which the shorter Bessel series serves.", Data: integer(LargeN)},
		{Name: "MaxParameter", Doc: "MaxParameter is the largest α and β that the fits of Bessel zeros serve.", Data: integer(MaxParameter)},
		{Name: "EndNodes", Doc: "EndNodes is the number of nodes at each end that take the Bessel series.", Data: integer(endNodes())},
		{Name: "Order", Doc: "Order is the number of terms θ_m that the elementary stage sums.", Data: integer(d.Order)},
		{
			Name: "besselTerms", Doc: "besselTerms[m−1] is the number of t_jm that the Bessel stage sums.", Type: "[...]int",
			Data: list(len(d.BesselTerms), func(m int) Entry { return integer(d.BesselTerms[m]) }),
		},
		{Name: "briefTerms", Doc: "briefTerms is the number of powers of the cotangent that the brief stage sums.", Data: integer(BriefTerms)},
		{Name: "maxDegree", Doc: "maxDegree is the highest total degree in α² and β² of a term that the stages sum.", Data: integer(max(d.Order, len(d.LongBesselTerms)))},
	}
}
