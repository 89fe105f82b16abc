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

// fillRows advances a few batches of points by a tile of degrees, and then copies the tile.
func (f family) fillRows(matrix, points []float64, columns int) {
	const lanes, group, tile = stage.Lanes, 1, stage.DegreesInTile
	steps, first := make([]stage.DegreesParams, (columns+tile-1)/tile), f.first().at(0)
	for k, s := range f.steps(columns - 1) {
		copy(steps[k/tile].Steps[k%tile*6:], []float64{s.slope.Hi, s.slope.Lo, s.shift.Hi, s.shift.Lo, s.carry.Hi, s.carry.Lo})
	}
	for some := range slices.Chunk(points, group*lanes) {
		var batches [group]stage.Degree
		for i, x := range some {
			b := &batches[i/lanes]
			b.X[i%lanes], b.CurrentHi[i%lanes], b.CurrentLo[i%lanes] = x, first.Hi, first.Lo
		}
		for start := 0; start < columns; start += tile {
			stage.Degrees(&steps[start/tile], batches[:], len(some))
			for i := range uint(len(some)) {
				b, lane := &batches[i/lanes], i%lanes
				values := [tile]float64{b.Value0[lane], b.Value1[lane], b.Value2[lane], b.Value3[lane]}
				if row := matrix[int(i)*columns:][start:columns]; len(row) >= tile {
					row[0], row[1], row[2], row[3] = values[0], values[1], values[2], values[3]
				} else {
					copy(row, values[:])
				}
			}
		}
		matrix = matrix[len(some)*columns:]
	}
}
