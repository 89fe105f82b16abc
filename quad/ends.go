package quad

import "github.com/gaussjacobi/gaussjacobi/internal/jacobi"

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
	q := request{Problem: jacobi.Problem{Inner: m, Multiplicity: [2]int{right: jb, left: ja}}}
	if err := firstError(checkCount("ja", ja, 0, MaxMultiplicity), checkCount("jb", jb, 0, MaxMultiplicity),
		checkCount("m", m, max(0, 1-ja-jb), MaxN), q.init(alpha, beta, opts)); err != nil {
		return nil, err
	}
	g := &GeneralizedRule{Left: make([]float64, ja), Right: make([]float64, jb)}
	if !q.EndWeights(q.lower, q.upper, g.Left, g.Right) {
		if q.Normalized = true; !q.EndWeights(q.lower, q.upper, g.Left, g.Right) {
			return nil, &failure{ErrOverflow, "the weight of a derivative overflows float64; use a shorter interval, or smaller ja and jb"}
		}
		return nil, q.overflowError()
	}
	var err error
	if g.Inner, err = q.build(new(Rule)); err != nil {
		return nil, err
	}
	return g, nil
}
