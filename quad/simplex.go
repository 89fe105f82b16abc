package quad

import (
	"cmp"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

// Simplex returns a rule on x_i ≥ 0, Σx_i ≤ 1 that is exact up to a total degree. It is the
// product of Gauss–Jacobi rules in collapsed coordinates, and has (⌊degree/2⌋+1)^dimension
// points. They lie inside, and are stored by rows: point i is points[i*dimension:][:dimension].
// The weights are positive, and sum to 1/dimension!. Each coordinate and weight is within 1 ulp.
//
// It needs 1 ≤ dimension ≤ 100 and 0 ≤ degree ≤ 1000, and the two slices may hold at most
// 2^26 values together.
func Simplex(dimension, degree int) (points, weights []float64, err error) {
	count, status := core.SimplexSize(dimension, degree)
	switch status {
	case core.BadSimplex:
		err = checkCount("dimension", dimension, 1, core.MaxDimension)
		return nil, nil, cmp.Or(err, checkCount("degree", degree, 0, core.MaxSimplexDegree))
	case core.SimplexTooLarge:
		values := "dimension is " + strconv.Itoa(dimension) + " and degree is " + strconv.Itoa(degree)
		return nil, nil, fail(ErrLimit, values+status.Advice())
	}
	points, weights = make([]float64, count*dimension), make([]float64, count)
	core.Simplex(dimension, degree, points, weights)
	return points, weights, nil
}
