package quad

import (
	"cmp"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

// A GeneralizedRule also weighs derivatives at the ends of [a, b]:
//
//	∫ ≈ Σ Left[i]·f⁽ⁱ⁾(a) + Σ w·f(x) over Inner + Σ Right[i]·f⁽ⁱ⁾(b).
type GeneralizedRule struct {
	Inner       *Rule
	Left, Right []float64
}

// GeneralizedLobatto returns the rule with m ≥ 0 inner nodes that takes f and its
// derivatives below order ja at the left end, and below order jb at the right. It is
// exact up to degree 2m + ja + jb − 1. It needs 0 ≤ ja, jb ≤ [MaxMultiplicity], and at
// least one node.
func GeneralizedLobatto(m int, alpha, beta float64, ja, jb int, opts ...Option) (*GeneralizedRule, error) {
	q := request{Request: core.Request{N: m, Alpha: alpha, Beta: beta, Multiplicity: [2]int{right: jb, left: ja}}}
	if err := q.apply(opts); err != nil {
		return nil, err
	}
	switch status := q.Check(); {
	case status == core.BadMultiplicity:
		return nil, cmp.Or(checkCount("ja", ja, 0, MaxMultiplicity), checkCount("jb", jb, 0, MaxMultiplicity))
	case status == core.BadN:
		return nil, countError("m", m, q.LeastN(), MaxN)
	case status != core.OK:
		return nil, q.refusal(status)
	}
	g := &GeneralizedRule{Left: make([]float64, ja), Right: make([]float64, jb)}
	if err := q.explain(q.EndWeights(g.Left, g.Right)); err != nil {
		return nil, err
	}
	var err error
	if g.Inner, err = q.bounded(new(Rule), opts); err != nil {
		return nil, err
	}
	return g, nil
}
