package poly

import (
	"math"
	"strconv"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/bary"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/memory"
)

// DifferentiationMatrix returns the n×n matrix D that maps values at the nodes to the
// derivative of their interpolant there. It is stored by rows, so gonum's
// mat.NewDense(n, n, D) takes it as it is. It takes O(n²) time.
//
// The weights are the barycentric ones, from [BarycentricWeights] or quad's Rule.Barycentric. With
// either, and on any nodes, each entry is within 1 ulp of that for the nodes as they are stored, plus
// n·2^−100·Σ1/|x_i − x_k| on the diagonal. Other weights give the matrix of their rational
// interpolant, whose diagonal is minus the sum of its row.
//
// It panics unless the slices have the same length, of at least 1, and if an entry would not be
// finite: where two nodes coincide, or a weight has underflowed.
func DifferentiationMatrix(nodes, weights []float64) []float64 {
	return HigherDifferentiationMatrix(1, nodes, weights)
}

// HigherDifferentiationMatrix is [DifferentiationMatrix] for the derivative of any order ≥ 0,
// and also panics if that is negative. It takes O(order·n²) time.
//
// An entry is a sum of products of the 1/(x_i − x_k). It is within 1 ulp, plus n·2^−100 times the sum
// of those products' magnitudes.
func HigherDifferentiationMatrix(order int, nodes, weights []float64) []float64 {
	requireLengths(nodes, weights)
	if order < 0 {
		panic("poly: order is " + strconv.Itoa(order) + "; want order ≥ 0")
	}
	n := len(nodes)
	matrix := make([]float64, n*n)
	if order >= n {
		return matrix
	}
	if order == 0 || !fillPolynomial(matrix, order, nodes, weights) {
		for i := range n {
			fillRationalRow(matrix[i*n:][:n], i, order, nodes, weights)
		}
		requireFinite(matrix, n)
	}
	return matrix
}

func requireFinite(matrix []float64, n int) {
	for i, entry := range matrix {
		if !dd.IsFinite(entry) {
			const want = "want distinct nodes, nonzero weights and entries within float64"
			panic("poly: row " + strconv.Itoa(i/n) + " of the differentiation matrix is not finite; " + want)
		}
	}
}

type workspace struct {
	columns bary.Workspace
	taylor  bary.Taylor
}

// workspaces are too large to clear at each call.
var workspaces = sync.Pool{New: func() any { return new(workspace) }}

// borrow returns one for a derivative on n nodes.
func borrow(order, n int) *workspace {
	work := workspaces.Get().(*workspace)
	if work.taylor.Order = order; order < n && order >= len(work.taylor.Near) {
		work.taylor.Near, work.taylor.Terms = make([]int, order+1), make([]dd.Wide, bary.TaylorTerms(order))
	}
	return work
}

// LagrangeBasis sets a[i*rowStride + j*columnStride] to the derivative of an order ≥ 0, at points[i], of the
// polynomial that is 1 at nodes[j] and 0 at the other nodes. At order 0 that is the interpolation matrix,
// and at the nodes the differentiation matrix. It finds the weights itself, and reuses its memory.
//
// Up to order 4, each entry is within 2^−52 of the largest in its row, also at a point next to a node. One
// too large for float64 is ±Inf. It returns an error, and writes nothing, unless the nodes are distinct,
// and they and the points are finite.
func LagrangeBasis(a []float64, rowStride, columnStride int, nodes []float64, order int, points []float64) error {
	work := borrow(order, len(nodes))
	defer workspaces.Put(work)
	matrix := memory.Matrix{Values: a, RowStride: rowStride, ColumnStride: columnStride}
	return explain(core.LagrangeWith(&work.columns, &work.taylor, nodes, points, &matrix))
}

// fillPolynomial fills a differentiation matrix if the weights are those of the nodes, and reports whether they are.
func fillPolynomial(values []float64, order int, nodes, weights []float64) bool {
	surveyed, work := bary.Survey(nodes), borrow(order, len(nodes))
	defer workspaces.Put(work)
	if !surveyed.AreDistinct() {
		return false
	}
	exact := work.columns.Weigh(&surveyed, 0)
	if len(exact) < len(nodes) {
		exact = make([]dd.Wide, len(nodes))
		surveyed.Weights(exact, 0)
	}
	if !areMultiple(weights, exact, nodes) {
		return false
	}
	matrix := memory.Matrix{Values: values, RowStride: len(nodes), ColumnStride: 1}
	work.columns.Fill(&surveyed, &work.taylor, nodes, &matrix)
	for from := bary.Columns; from < len(nodes); from += bary.Columns {
		work.columns.Weigh(&surveyed, from)
		work.columns.Fill(&surveyed, &work.taylor, nodes, &matrix)
	}
	if work.columns.MayOverflow {
		requireFinite(values, len(nodes))
	}
	return true
}

// areMultiple reports whether the weights are a multiple of the nodes' own, but for the rounding of both.
func areMultiple(weights []float64, exact []dd.Wide, nodes []float64) bool {
	heaviest := heaviestOf(weights)
	multiple := dd.NewWide(weights[heaviest]).Div(exact[heaviest])
	heaviestSlack := 0.0
	for i, weight := range weights {
		want := multiple.Shifted(exact[i].Twos).Times(exact[i].Fraction)
		off := math.Abs(weight - want)
		if off <= 0x1p-50*math.Abs(want) { // which any slack allows
			continue
		}
		if heaviestSlack == 0 {
			heaviestSlack = slack(nodes, heaviest)
		}
		if !(off <= float64((slack(nodes, i)+heaviestSlack)*math.Abs(want))+0x1p-1072) {
			return false
		}
	}
	return true
}

// slack bounds the relative change of a node's weight as the nodes are rounded.
func slack(nodes []float64, i int) (sum float64) {
	for k, other := range nodes {
		if k != i {
			sum += 1 + max(math.Abs(nodes[i]), math.Abs(other))/math.Abs(nodes[i]-other)
		}
	}
	return float64(0x1p-50 * sum)
}

func heaviestOf(weights []float64) (heaviest int) {
	for i, weight := range weights {
		if math.Abs(weight) > math.Abs(weights[heaviest]) {
			heaviest = i
		}
	}
	return heaviest
}

// fillRationalRow follows the recurrence of Schneider and Werner.
func fillRationalRow(values []float64, i, order int, nodes, weights []float64) {
	row := make([]dd.Float, len(nodes))
	row[i] = dd.New(1)
	for m := 1.0; m <= float64(order); m++ {
		diagonal, sum := row[i].Div(dd.New(weights[i])), dd.Float{}
		for j := range row {
			if j != i {
				row[j] = diagonal.Times(weights[j]).Sub(row[j]).Times(m).Div(dd.Sum(nodes[i], -nodes[j]))
				sum = sum.Add(row[j])
			}
		}
		row[i] = sum.Neg()
	}
	for j := range row {
		values[j] = row[j].Hi
	}
}
