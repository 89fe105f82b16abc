package quad

import (
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// The limits of Simplex. Within them no weight underflows, and no point rounds onto a face.
const (
	maxDimension     = 100
	maxSimplexDegree = 1000
	maxSimplexValues = 1 << 26
)

// Simplex returns a rule on x_i ≥ 0, Σx_i ≤ 1 that is exact up to a total degree. It is the
// product of Gauss–Jacobi rules in collapsed coordinates, and has (⌊degree/2⌋+1)^dimension
// points. They lie inside, and are stored by rows: point i is points[i*dimension:][:dimension].
// The weights are positive, and sum to 1/dimension!. Each coordinate and weight is within 1 ulp.
//
// It needs 1 ≤ dimension ≤ 100 and 0 ≤ degree ≤ 1000, and the two slices may hold at most
// 2^26 values together.
func Simplex(dimension, degree int) (points, weights []float64, err error) {
	if err := firstError(checkCount("dimension", dimension, 1, maxDimension), checkCount("degree", degree, 0, maxSimplexDegree)); err != nil {
		return nil, nil, err
	}
	n, count := degree/2+1, 1
	for range dimension {
		if count > maxSimplexValues/(dimension+1)/n {
			return nil, nil, &failure{ErrLimit, "dimension is " + strconv.Itoa(dimension) + " and degree is " + strconv.Itoa(degree) +
				"; want (degree/2+1)^dimension·(dimension+1) ≤ " + strconv.Itoa(maxSimplexValues)}
		}
		count *= n
	}
	axes := make([][]collapsedNode, dimension)
	for i := range axes {
		if axes[i], err = collapsedAxis(n, dimension-1-i); err != nil {
			return nil, nil, err
		}
	}
	points, weights = make([]float64, 0, count*dimension), make([]float64, 0, count)
	point := make([]float64, dimension)
	var visit func(axis int, room, weight dd.Float)
	visit = func(axis int, room, weight dd.Float) {
		if axis == dimension {
			points, weights = append(points, point...), append(weights, weight.Hi)
			return
		}
		for _, node := range axes[axis] {
			point[axis] = room.Mul(node.taken).Hi
			visit(axis+1, room.Mul(node.left), weight.Mul(node.weight))
		}
	}
	visit(0, dd.New(1), dd.New(1))
	return points, weights, nil
}

// A collapsedNode takes a part of the room that earlier coordinates have left.
type collapsedNode struct {
	taken, left, weight dd.Float
}

// collapsedAxis returns the rule for (1−t)^later on [0, 1], where later coordinates share what t leaves.
func collapsedAxis(n, later int) ([]collapsedNode, error) {
	r, err := Jacobi(n, float64(later), 0, Interval(0, 1), Normalized())
	if err != nil {
		return nil, err
	}
	nodes := make([]collapsedNode, n)
	for i := range nodes {
		origin, near, _ := r.solved.Inner(i)
		_, w := r.solved.At(i)
		nodes[i] = collapsedNode{near, near.Complement(), w.Div(dd.New(float64(later + 1)))}
		if origin == rule.Right {
			nodes[i].taken, nodes[i].left = nodes[i].left, near
		}
	}
	return nodes, nil
}
