package laguerre

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// squares returns the rule whose nodes are the squares of Hermite's. Its α is −½ if n is even, and
// else ½, which leaves out the node 0.
func (p *Problem) squares() Problem { return Problem{N: p.N / 2, Alpha: float64(p.N&1) - 0.5} }

func (p *Problem) solveHermite(r *rule.Rule, work rule.Scratch) {
	if p.N <= table.MaxTabulated {
		useHermiteTable(r, p.N)
	} else {
		p.useSquares(r, work)
	}
	if p.Scaled {
		divideByWeightFunction(r, 0)
		r.LengthPower, r.MaxLog2 = dd.New(1), 1
	} else if p.Normalized {
		r.Rescale(dd.Extended{Factor: dd.InverseRootPi})
	}
}

// useSquares is for rules past the table, whose squares all come from a series.
func (p *Problem) useSquares(r *rule.Rule, work rule.Scratch) {
	squares := p.squares()
	squares.Solve(r, work)
	r.Domain, r.Squared, r.Barycentric = rule.Line, true, rule.Shift{}
	f := &r.Weights
	f.Powers[left] = dd.Float{} // the density is over near, which is all that the weight needs of it
	if p.N&1 == 1 {
		m := dd.New(float64(squares.N))
		r.EndNodes[left], r.Barycentric.Ends[left] = 1, dd.New(1)
		f.Ends[left] = m.Plus(1).Gamma().Div(m.Plus(1.5).Gamma()).Times(dd.Pi)
	}
	r.Rescale(dd.Extended{Factor: dd.New(1), Twos: dd.New(-1)})
}

// Table returns the nodes of a rule that is Tabulated.
func Table(r *rule.Rule) []table.Node { return table.Tabulated(table.Hermite, r.Len()) }

func useHermiteTable(r *rule.Rule, n int) {
	nodes := table.Tabulated(table.Hermite, n)
	r.Domain, r.Weights.Scale.Factor.Hi = rule.Line, 1
	r.Halves[right].Origin, r.Halves[left].Origin = left, left
	r.Tabulated, r.Storage.Nodes = true, nodes
	r.Halves[left].Count, r.Halves[left].From, r.Halves[left].To = n/2, n&1, len(nodes)
	if n&1 == 1 {
		r.EndNodes[left], r.Barycentric.Ends[left].Hi = 1, 1
		r.Weights.Ends[left].Factor = nodes[0].Density()
	}
}

// SetHermite is a short cut to the plain rule, for 1 ≤ n ≤ table.MaxTabulated. r must be zero.
func SetHermite(r *rule.Rule, n int) {
	useHermiteTable(r, n)
	r.PlaceTabulated()
}
