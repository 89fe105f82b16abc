package poly

import (
	"math"
	"slices"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/bary"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// InterpolationMatrix returns the matrix that maps values at the nodes to their interpolant
// at the points, as [Interpolate] does. It has a row for each point, and is stored by rows, so
// gonum's mat.NewDense(len(points), len(nodes), M) takes it as it is.
func InterpolationMatrix(nodes, weights, points []float64) []float64 {
	requireWeights(nodes, weights)
	isRounded := sync.OnceValue(func() bool { return areRounded(nodes, weights) })
	own := sync.OnceValue(func() []dd.Wide { return ownWeights(nodes, weights) })
	if areFarFromZero(nodes) && isRounded() && own() != nil {
		weights = BarycentricWeights(nodes)
	}
	matrix := make([]float64, len(points)*len(nodes))
	byRows := memory.Matrix{Values: matrix, RowStride: len(nodes), ColumnStride: 1}
	var batch [1]stage.Lagrange
	for i, x := range points {
		b, lane := &batch[0], i%stage.Lanes
		if lane == 0 {
			bary.Shares(nodes, weights, points[i:min(i+stage.Lanes, len(points))], i, &byRows, batch[:])
		}
		row := matrix[i*len(nodes):][:len(nodes)]
		if normalize(row, x, compensated{b.SumHi[lane], b.SumLo[lane], b.Magnitude[lane]}) {
			continue
		}
		clear(row)
		given := newBasis(nodes, weights, x, nil)
		cancels, hasLostTerms := given.fillRow(row)
		if (hasLostTerms || cancels && len(nodes) <= fewNodes && isRounded()) && dd.IsFinite(x) && own() != nil {
			product := bary.Distances(x, nodes, -1)
			for j, weight := range own() {
				row[j] = product.Mul(weight).Div(dd.Difference(x, nodes[j])).Float64()
			}
		}
	}
	return matrix
}

// normalize takes the second barycentric form as it stands. It reports whether that has served: it has
// not at a node, where its sum cancels, or at extreme scales.
func normalize(row []float64, x float64, total compensated) bool {
	if total.cancels() || !(total.magnitude > 0x1p-50 && total.magnitude < 0x1p500 && math.Abs(x) < 0x1p500) {
		return false
	}
	stage.ScaleAll(row, 1/total.sum())
	return true
}

// fillRow sets a row of zeros to the basis. It reports whether the shares cancel, and whether
// a weight has underflowed whose entry need not.
func (b *givenBasis) fillRow(row []float64) (cancels, hasLostTerms bool) {
	if b.gap == 0 {
		row[b.nearest] = 1
		return false, false
	}
	var total compensated
	for i := range row {
		row[i] = b.share(i)
		total.add(row[i])
	}
	if total.cancels() {
		factor := b.factor()
		for i := range row {
			row[i] = dd.NewWide(row[i]).MulAny(factor).Float64()
		}
		hasUnderflowed := func(weight float64) bool { return math.Abs(weight) < leastNormal }
		return true, factor.Exponent() > 64 && slices.ContainsFunc(b.weights, hasUnderflowed)
	}
	for i := range row {
		row[i] /= total.sum()
	}
	return false, false
}
