package poly

import (
	"strconv"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/bary"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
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
// It panics unless the slices have the same length, of at least 1, if the weights all have one sign, and
// if an entry would not be finite, as where two nodes coincide.
func DifferentiationMatrix(nodes, weights []float64) []float64 {
	return HigherDifferentiationMatrix(1, nodes, weights)
}

// HigherDifferentiationMatrix is [DifferentiationMatrix] for the derivative of any order ≥ 0,
// and also panics if that is negative. It takes O(order·n²) time.
//
// An entry is a sum of products of the 1/(x_i − x_k). It is within 1 ulp, plus n·2^−100 times the sum
// of those products' magnitudes.
func HigherDifferentiationMatrix(order int, nodes, weights []float64) []float64 {
	requireWeights(nodes, weights)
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
// and they and the points are finite. It also does if a derivative cancels past that bound, which takes
// two nodes within 2^−40 of their span.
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
	exact := work.columns.Begin(&surveyed, order, nodes)
	if len(exact) < len(nodes) {
		exact = wideWeights(nodes)
	}
	if !areMultiple(weights, exact, nodes) {
		return false
	}
	matrix := memory.Matrix{Values: values, RowStride: len(nodes), ColumnStride: 1}
	work.columns.Fill(&surveyed, &work.taylor, nodes, &matrix)
	if work.columns.MayOverflow {
		requireFinite(values, len(nodes))
	}
	return true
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
