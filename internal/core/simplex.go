package core

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// The limits of Simplex. Within them no weight underflows, and no point rounds onto a face.
const (
	MaxDimension     = 100
	MaxSimplexDegree = 1000
	MaxSimplexValues = 1 << 26
	// maxAxisNodes is the most that all axes but the first can have within those.
	maxAxisNodes = 512
)

// SimplexSize returns the number of points.
func SimplexSize(dimension, degree int) (count int, status Status) {
	if dimension < 1 || dimension > MaxDimension || degree < 0 || degree > MaxSimplexDegree {
		return 0, BadSimplex
	}
	n := degree/2 + 1
	count = 1
	for range dimension {
		if count > MaxSimplexValues/(dimension+1)/n {
			return 0, SimplexTooLarge
		}
		count *= n
	}
	return count, OK
}

// A collapsedNode takes a part of the room that earlier coordinates have left. That part is near, or
// 1 + near if near is negative.
type collapsedNode struct{ near, weight dd.Float }

//gj:scratch
type simplexAxes struct{ nodes [maxAxisNodes]collapsedNode }

// A simplex writes its points in turn.
type simplex struct {
	dimension, n, written int
	point                 [MaxDimension]float64
	later                 []collapsedNode // of the axes after the first
	points, weights       []float64
}

// Simplex writes the product of Gauss–Jacobi rules in collapsed coordinates, point by point.
func Simplex(dimension, degree int, points, weights []float64) Status {
	count, status := SimplexSize(dimension, degree)
	if status != OK {
		return status
	}
	if len(weights) != count || len(points) != count*dimension {
		return BadLengths
	}
	var axes simplexAxes
	var room rule.Room
	s := simplex{dimension: dimension, n: degree/2 + 1, later: axes.nodes[:], points: points, weights: weights}
	for later := range dimension {
		// Its rule is that for (1−t)^later on [0, 1], where the later coordinates share what t leaves.
		q := Request{N: s.n, Alpha: float64(later), Options: Normalized, Upper: 1}
		var r rule.Rule
		q.SolveBounded(&r, &room)
		for i := range s.n {
			node := collapsedNodeOf(&r, i, later)
			if axis := dimension - 1 - later; axis > 0 {
				s.later[(axis-1)*s.n+i] = node
			} else {
				s.visit(0, node, dd.New(1), dd.New(1))
			}
		}
	}
	return OK
}

func collapsedNodeOf(r *rule.Rule, i, later int) collapsedNode {
	origin, near, _ := r.Inner(i)
	_, w := r.At(i)
	if origin == rule.Right {
		near = near.Neg()
	}
	return collapsedNode{near, w.Div(dd.New(float64(later + 1)))}
}

// visit writes all points that have a node on one axis, given the room and the weight of the earlier ones.
func (s *simplex) visit(axis int, node collapsedNode, room, weight dd.Float) {
	taken, left := node.near, node.near.Complement()
	if node.near.Hi < 0 {
		taken, left = node.near.Neg().Complement(), node.near.Neg()
	}
	s.point[axis] = room.Mul(taken).Hi
	weight = weight.Mul(node.weight)
	if axis == s.dimension-1 {
		copy(s.points[s.written*s.dimension:], s.point[:s.dimension])
		s.weights[s.written] = weight.Hi
		s.written++
		return
	}
	for _, next := range s.later[axis*s.n:][:s.n] {
		s.visit(axis+1, next, room.Mul(left), weight)
	}
}
