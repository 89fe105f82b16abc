package jacobi

import (
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
)

// solveInClosedForm serves n = 1 and n = 2. It is written with a = α+1 and b = β+1, so
// that nothing cancels.
func (r *innerRule) solveInClosedForm() {
	a, b, near := r.shape.Alpha.Plus(1), r.shape.Beta.Plus(1), right
	if b.Less(a) {
		a, b, near = b, a, left
	}
	r.logScale = dd.LogBeta(a, b)
	both := a.Add(b)
	mean := a.Div(both)
	var halves [2][]series.Node
	if r.shape.N == 1 {
		halves[near] = []series.Node{{Near: mean, Density: dd.New(1)}}
		r.store(halves)
		return
	}
	// Seen from the end of a, the zeros are (a+1 ± root)/(a+b+2).
	root := a.Plus(1).Mul(b.Plus(1)).Div(both.Plus(1)).Sqrt()
	nearer := func(a dd.Float) dd.Float { return a.Mul(a.Plus(1)).Div(both.Plus(1).Mul(a.Plus(1).Add(root))) }
	// The second zero lies this far past the mean, and the weights reproduce the mean.
	gap := root.Scale(2).Div(both.Plus(2))
	past := b.Sub(a).Div(both).Add(root).Div(both.Plus(2))
	before := mean.Mul(b).Div(both.Mul(both.Plus(1))).Div(past) // their product is the variance
	nodes := []series.Node{{Near: nearer(a), Density: past.Div(gap)}, {Near: mean.Add(past), Density: before.Div(gap)}}
	if halves[near] = nodes; nodes[1].Near.Hi > 0.5 {
		nodes[1].Near = nearer(b)
		halves[near], halves[1-near] = nodes[:1], nodes[1:]
	}
	r.store(halves)
}
