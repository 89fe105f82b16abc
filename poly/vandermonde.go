package poly

import (
	"math"
	"slices"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// Vandermonde sets row i of the matrix to [JacobiAll] at points[i], within the same bound. The
// matrix is stored by rows, as gonum's mat.NewDense(len(points), columns, matrix) takes it.
// It panics unless len(matrix) is a multiple of len(points).
func Vandermonde(matrix, points []float64, alpha, beta float64) {
	vandermonde(matrix, points, newFamily(alpha, beta, false), JacobiAll)
}

// OrthonormalVandermonde is [Vandermonde] for [JacobiOrthonormalAll].
func OrthonormalVandermonde(matrix, points []float64, alpha, beta float64) {
	vandermonde(matrix, points, newFamily(alpha, beta, true), JacobiOrthonormalAll)
}

// vandermonde takes the vector stage where values stay far from overflow, and else one row at a time.
func vandermonde(matrix, points []float64, f family, all func(p []float64, alpha, beta, x float64)) {
	if len(matrix) == 0 {
		return
	}
	if len(points) == 0 || len(matrix)%len(points) != 0 {
		panic("poly: len(matrix) is " + strconv.Itoa(len(matrix)) + "; want a multiple of len(points), " + strconv.Itoa(len(points)))
	}
	columns := len(matrix) / len(points)
	// On [−1, 1], P_k is below (k+q)^q for q = max(α, β).
	largest := max(f.alpha.Hi, f.beta.Hi, 1)
	inRange := hasNorm(f.alpha.Hi, f.beta.Hi) && largest*math.Log2(float64(columns)+largest) < 800
	if inRange {
		f.fillRows(matrix, points, columns)
	}
	for i, x := range points {
		if !inRange || !(math.Abs(x) < 1) {
			all(matrix[i*columns:][:columns], f.alpha.Hi, f.beta.Hi, x)
		}
	}
}

// fillRows advances a batch of points by a tile of degrees, and then copies the tile.
func (f family) fillRows(matrix, points []float64, columns int) {
	const tile = stage.DegreesInTile
	tiles, first := make([]stage.DegreesParams, (columns+tile-1)/tile), f.first().at(0)
	for k, s := range f.steps(columns - 1) {
		grid := float64(4 * (math.Abs(s.slope.Hi) + math.Abs(s.shift.Hi)))
		raised := s.shift.Plus(grid)
		params := [...]float64{s.slope.Hi, s.slope.Lo, raised.Hi, raised.Lo, s.carry.Hi, s.carry.Lo, grid}
		copy(tiles[k/tile].Steps[k%tile*len(params):], params[:])
	}
	for some := range slices.Chunk(points, stage.Lanes) {
		var batch [1]stage.Degree
		b, n := &batch[0], len(some)
		for i, x := range some {
			b.X[i], b.CurrentHi[i], b.CurrentLo[i] = x, first.Hi, first.Lo
		}
		for start := 0; start < columns; start += tile {
			stage.Degrees(&tiles[start/tile], batch[:], n)
			if n == stage.Lanes && start+tile <= columns {
				stage.Interleave(matrix, start, columns, b.Value0[:], b.Value1[:], b.Value2[:], b.Value3[:])
				continue
			}
			for i := range n {
				copy(matrix[i*columns:][start:columns], []float64{b.Value0[i], b.Value1[i], b.Value2[i], b.Value3[i]})
			}
		}
		matrix = matrix[n*columns:]
	}
}
