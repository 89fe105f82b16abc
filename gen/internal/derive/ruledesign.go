package derive

import (
	"math"
	"sort"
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
	// These bound each t_jm that is left out. The long series costs small rules time, and
	// what it leaves out adds up to 0.1 ulp at worst.
	shortTarget, longTarget = ruleTarget / 4, 2 * ruleTarget
	// The series are summed in float64, so the part of a weight that they supply must
	// be small for their rounding errors to vanish in it.
	maxCorrection = 1.0 / 16

	// Lanes is the number of nodes that the vector stages take at a time.
	Lanes = 8
	// RowGroup is the number of rows that the combine kernel takes at a time.
	RowGroup = 2
	// FarTerms powers of the cotangent serve from a few hundred nodes past the end on.
	// The runtime finds that index for its α and β.
	FarTerms = 4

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
	d := &RuleDesign{
		nodes:       symbolic.ElementaryNodes(searchNodeOrder),
		besselNodes: symbolic.BesselNodes(searchBesselNodeOrder, searchBesselNodeTerms),
	}
	d.Order = lastAbove(ruleTarget, len(d.nodes), func(m int) float64 {
		return d.elementaryNodeEffect(MaxParameter, m)
	})
	d.BesselTerms = d.besselTermsFrom(LargeN, MaxParameter, shortTarget)
	d.LongBesselTerms = d.besselTermsFrom(MinN, MaxParameter, longTarget)
	return d
})

func (d *RuleDesign) besselTermsFrom(n, top, target float64) (counts []int) {
	for m := 1; ; m++ {
		effect := func(j int) float64 { return d.besselNodeEffect(n, top, j, m) }
		terms := 1 + lastAbove(target, searchBesselNodeTerms, effect)
		if terms == 0 {
			return counts
		}
		counts = append(counts, terms)
	}
}

// A need is what α, β ≤ top need. What it leaves out is no more than at MaxParameter.
type need struct {
	order     int // of the elementary series
	longTerms int // columns of t_jm
	largeN    int // from which the shorter Bessel series serves
}

func (d *RuleDesign) need(top int) need {
	order := d.Order
	for d.elementaryNodeEffect(float64(top), order) < ruleTarget/2 {
		order--
	}
	long := d.besselTermsFrom(MinN, float64(top), longTarget)
	terms := len(d.BesselOrder(d.LongBesselTerms[:len(long)]))
	shortServes := func(n int) bool {
		for m, count := range d.besselTermsFrom(float64(n), float64(top), shortTarget) {
			if m >= len(d.BesselTerms) || count > d.BesselTerms[m] {
				return false
			}
		}
		return true
	}
	largeN := MinN + sort.Search(LargeN-MinN, func(i int) bool { return shortServes(MinN + i) })
	return need{max(order, len(long), len(d.BesselTerms)), terms, largeN}
}

func (d *RuleDesign) needEntry(top int) Entry {
	n := d.need(top)
	return Entry{Items: []Entry{integer(n.order), integer(n.longTerms), integer(n.largeN)}}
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

// elementaryNodeEffect returns the relative change that θ_m makes to a weight, for α, β ≤ top.
func (d *RuleDesign) elementaryNodeEffect(top float64, m int) float64 {
	shift, slope := numeric(d.nodes[m]), numeric(d.nodes[m].Derivative())
	start := func(alpha float64) float64 { return phase(endNodes()+1, alpha) }
	return worstInside(MinN, top, 2*m, start, func(alpha, beta, tan float64) float64 {
		sensitivity := math.Abs(alpha+0.5)/tan + math.Abs(beta+0.5)*tan
		return sensitivity*math.Abs(shift(alpha, beta, tan)) + math.Abs(slope(alpha, beta, tan))
	})
}

// besselNodeEffect returns the relative change that t_jm makes to a weight.
func (d *RuleDesign) besselNodeEffect(n, top float64, j, m int) float64 {
	t := numeric(d.besselNodes[m][j])
	return worst(top, func(alpha, beta float64) float64 {
		kappa := kappa(n, alpha, beta)
		theta := phase(endNodes(), alpha) / kappa
		size := math.Pow(theta, float64(2*j)) * math.Pow(theta/math.Sin(theta)/kappa, float64(2*m))
		return t(alpha, beta, 0) * size * (math.Abs(2*alpha+1) + float64(2*j+1))
	})
}

func (d *RuleDesign) limits() []Table {
	return []Table{
		{Name: "MinN", Doc: "MinN is the smallest n for which the node series reach " +
			"full accuracy.", Data: integer(MinN)},
		{Name: "MaxParameter", Doc: "MaxParameter is the largest α and β that the fits of Bessel " +
			"zeros serve.", Data: integer(MaxParameter)},
		{Name: "EndNodes", Doc: "EndNodes is the number of nodes at each end that take the " +
			"Bessel series.", Data: integer(endNodes())},
		{Name: "Order", Doc: "Order is the number of terms θ_m that the elementary " +
			"stage sums.", Data: integer(d.Order)},
		{
			Name: "needs", Type: "[...]need", Data: list(MaxParameter+1, d.needEntry),
			Doc: "needs[top] holds what α, β ≤ top need: the order, the number of terms of the long Bessel series, " +
				"and the n from which the shorter one serves.",
		},
		{Name: "farTerms", Doc: "farTerms is the number of powers of the cotangent that the stage " +
			"FarElementary sums.", Data: integer(FarTerms)},
		{
			Name: "maxDegree",
			Doc:  "maxDegree is the highest total degree in α² and β² of a term that the stages sum.",
			Data: integer(max(d.Order, len(d.LongBesselTerms))),
		},
	}
}
