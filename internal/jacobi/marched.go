package jacobi

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/march"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
)

// marchEnds stores the nodes before the first that the series serves. It marches one
// node further, whose density from the series sets the scale.
func (r *innerRule) marchEnds(first [2]int) {
	s := r.shape
	for side, count := range first {
		h := &r.halves[side]
		if side == left && s.Alpha == s.Beta {
			h.stored = r.halves[right].stored
			break
		}
		m := newMarcher(s, count)
		nodes := m.Collect(make([]series.Node, 0, count+1), count+1, 1)
		rescale(nodes, h.node(count).Density.Div(nodes[count].Density))
		h.stored, s = nodes[:count], s.Mirror()
	}
}

// marchWhole stores every node. It marches from both ends to x = 0, where the two
// amplitudes must agree, and then scales the weights to their known sum.
func (r *innerRule) marchWhole() {
	s := r.shape
	nodes, fromRight := make([]series.Node, 0, s.N), newMarcher(s, s.N)
	if s.Alpha == s.Beta {
		r.store([2][]series.Node{right: fromRight.Collect(nodes, (s.N+1)/2, 1)})
	} else {
		nodes = fromRight.Collect(nodes, s.N, 0.5)
		fromLeft := newMarcher(s.Mirror(), s.N)
		rest := fromLeft.Collect(nodes[len(nodes):], s.N-len(nodes), 1)
		if len(nodes) > 0 && len(rest) > 0 {
			rescale(rest, fromLeft.EnergyInMiddle().Div(fromRight.EnergyInMiddle()))
		}
		r.store([2][]series.Node{nodes, rest})
	}
	r.exponents = [2]dd.Float{s.Alpha.Plus(0.5), s.Beta.Plus(0.5)}
	unscaled := weighting{exponents: r.exponents}
	_, peak := unscaled.peak(r)
	unscaled.logScale = peak.Neg()
	var sum dd.Float
	for side, h := range r.halves {
		for _, node := range h.stored {
			sum = unscaled.logFactor(side, node.Near).Exp().Float().MulAdd(node.Density, sum)
		}
	}
	r.logScale = dd.LogBeta(s.Alpha.Plus(1), s.Beta.Plus(1)).Sub(peak).Sub(sum.Log())
}

func rescale(nodes []series.Node, factor dd.Float) {
	for i := range nodes {
		nodes[i].Density = nodes[i].Density.Mul(factor)
	}
}

// newMarcher starts below the first zero, and will keep its accuracy over the given
// number of them.
func newMarcher(s series.Shape, zeros int) march.Marcher {
	quarter := func(p dd.Float) dd.Float { return p.Complement().Mul(p.Plus(1)).Scale(0.25) }
	near, far, kappa := quarter(s.Alpha), quarter(s.Beta), s.Kappa()
	curvature := kappa.Mul(kappa).Plus(-0.25)
	q := [3]dd.Float{near, curvature.Add(far).Sub(near), curvature.Neg()}
	// Errors add up, and a weight magnifies that of the phase by less than ⁴√κ·64.
	tolerance := 0x1p-66 / (float64(zeros) * math.Sqrt(math.Sqrt(kappa.Hi)))
	n, first := float64(s.N), s.Alpha.Plus(1)
	both := first.Add(s.Beta.Plus(1))
	// No zero lies below Newton's first step from 0, nor below the turning point.
	start := first.Hi / (n * both.Plus(n-1).Hi) / 2
	if near.Hi < 0 {
		discriminant := q[1].MulAdd(q[1], near.Mul(curvature).Scale(4))
		start = max(start, -2*near.Hi/(q[1].Hi+math.Sqrt(discriminant.Hi)))
	}
	var slope dd.Float
	y := dd.New(start)
	if start < 0.5 {
		drift := both.MulAdd(y.Neg(), first).Div(y.Mul(y.Complement())).Scale(0.5)
		slope = logDerivative(s, y).Add(drift)
	}
	return march.New(q, y, slope, tolerance)
}

// logDerivative returns P′/P at a y below the first zero. The derivatives of P obey a
// three-term recurrence, which gives a continued fraction.
func logDerivative(s series.Shape, y dd.Float) dd.Float {
	n, first := float64(s.N), s.Alpha.Plus(1)
	both, sigma := first.Add(s.Beta.Plus(1)), y.Mul(y.Complement())
	var previous dd.Float
	for depth := min(16, n); ; depth = min(2*depth, n) {
		var ratio dd.Float
		for k := depth - 1; k >= 0; k-- {
			tau := both.Plus(k+k).MulAdd(y.Neg(), first.Plus(k))
			ratio = both.Plus(n + k - 1).Times(k - n).Div(sigma.MulAdd(ratio, tau))
		}
		// Doubling the depth at least squares the error.
		if depth == n || math.Abs(ratio.Sub(previous).Hi) < 0x1p-58*math.Abs(ratio.Hi) {
			return ratio
		}
		previous = ratio
	}
}
