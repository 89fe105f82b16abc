package jacobi

import (
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// SmallRule sets the ascending nodes of a Gauss rule of at most corrector.MaxN, with weights that
// sum to 1. It returns how many of them are measured from the left end.
func SmallRule(nodes []table.Node, alpha, beta float64) (onLeft int) {
	n := len(nodes)
	problem := corrector.Problem{N: n, Shapes: [2]dd.Float{dd.Sum(beta, 1), dd.Sum(alpha, 1)}}
	work := rule.BorrowCorrector()
	onLeft = problem.Solve(work, nodes).Counts[0]
	rule.Release(rule.Scratch{Corrector: work})
	if problem.Symmetric() {
		copy(nodes[onLeft:], nodes)
	}
	slices.Reverse(nodes[onLeft:])
	return onLeft
}
