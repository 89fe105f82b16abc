package accuracy

import (
	"math"
	"math/big"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/proof"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// A Proof holds the enclosures of a rule.
type Proof struct {
	Rule proof.Rule
	X, W []proof.Enclosure
}

func exact(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }

// Exact returns the rule as the proof names it, with plain weights and on its usual interval. The spec must be valid.
func (s Spec) Exact() proof.Rule {
	families := map[string]proof.Family{Laguerre: proof.Laguerre, Hermite: proof.Hermite, Normal: proof.Normal}
	return proof.Rule{
		Family: families[s.Family], N: s.N, Alpha: exact(s.Alpha), Beta: exact(s.Beta), Left: s.Left, Right: s.Right,
		Lower: exact(-1), Upper: exact(1), Mean: exact(s.Mean), SD: exact(s.SD),
	}
}

// Guesses returns the nodes of package quad, as the proof takes them.
func (s Spec) Guesses() (guesses proof.Guesses, err error) {
	nodes := func(options ...quad.Option) []float64 {
		r, refusal := s.Rule(append(options, quad.Normalized())...)
		if err = refusal; err != nil {
			return nil
		}
		x := make([]float64, s.N)
		r.Fill(x, nil)
		return slices.DeleteFunc(x, func(node float64) bool { return node == 0 })
	}
	switch s.Family {
	case Laguerre:
		guesses[0] = nodes()
	case Hermite, Normal:
		s.Family = Hermite
		for _, node := range nodes() {
			if node > 0 {
				guesses[0] = append(guesses[0], node*node)
			}
		}
	default:
		guesses[0] = slices.DeleteFunc(nodes(quad.Interval(0, 1)), func(u float64) bool { return u > 0.5 })
		fromUpper := nodes(quad.Interval(-1, 0))
		for i := len(fromUpper) - 1; i >= len(guesses[0])+countOf(s.Left); i-- {
			guesses[1] = append(guesses[1], -fromUpper[i])
		}
	}
	return guesses, err
}

func countOf(isNode bool) int {
	if isNode {
		return 1
	}
	return 0
}

// Prove encloses a rule whose parameters are those of the spec, or round to them. progress may be nil.
func (s Spec) Prove(rule proof.Rule, progress func()) (*Proof, error) {
	guesses, err := s.Guesses()
	if err != nil {
		return nil, err
	}
	if progress == nil {
		progress = func() {}
	}
	x, w, err := rule.Prove(guesses, progress)
	return &Proof{rule, x, w}, err
}

// Bounds returns an upper bound of the worst error of the nodes, and one of the weights. Either slice may be nil.
func (p *Proof) Bounds(x, w []float64) (node, weight Worst) {
	floor := p.nodeFloor()
	for i, got := range x {
		if ulps := p.X[i].Ulps(got, floor(p.X[i].Float64())); ulps > node.Ulps {
			node = Worst{Ulps: ulps, Index: i}
		}
	}
	for i, got := range w {
		if ulps := p.W[i].Ulps(got, 0); ulps > weight.Ulps {
			weight = Worst{Ulps: ulps, Index: i}
		}
	}
	return node, weight
}

// nodeFloor returns the documented magnitude below which a node's ulp no longer shrinks.
func (p *Proof) nodeFloor() func(x float64) float64 {
	lower, _ := p.Rule.Lower.Float64()
	upper, _ := p.Rule.Upper.Float64()
	mean, _ := p.Rule.Mean.Float64()
	return func(x float64) float64 {
		switch {
		case p.Rule.Family == proof.Normal:
			return math.Abs(mean) / 256
		case p.Rule.Family != proof.Jacobi || lower >= 0 || upper <= 0:
			return 0
		case lower == -upper:
			return upper / float64(p.Rule.N)
		}
		return min(x-lower, upper-x)
	}
}
