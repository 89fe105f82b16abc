package ortho

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// Vector stages take all points through the recurrence. A point at which that leaves the range of
// float64 is then walked on its own. So no result depends on the other points.

type goal uint8

const (
	everyDegree goal = iota
	lastDegree
	ownDegree // of each point
	series
)

// A task is what is wanted of the first count steps. The matrix has a row for each point, and a
// column for each degree or only one.
type task struct {
	goal   goal
	count  int
	c      []float64 // the coefficients, or the degree of each point
	matrix memory.Matrix
}

// Basis sets entry (i, k) to polynomial k < n at point i.
func (r *Recurrence) Basis(n int, points []float64, a *memory.Matrix) {
	a.Clear(len(points), min(n, r.order))
	r.run(&task{everyDegree, n - r.order, nil, *a}, points)
}

// Polynomial sets the values to that of one degree at the points. The two slices may be the same.
func (r *Recurrence) Polynomial(degree int, points, values []float64) {
	if degree < r.order {
		clear(values)
	}
	r.run(&task{lastDegree, degree + 1 - r.order, nil, memory.Matrix{Values: values, RowStride: 1}}, points)
}

// Series sets the values to Σ c[k]·P_k at the points. The two slices may be the same.
func (r *Recurrence) Series(c, points, values []float64) {
	if len(c) <= r.order {
		clear(values)
		return
	}
	r.run(&task{series, len(c) - r.order, c[r.order:], memory.Matrix{Values: values, RowStride: 1}}, points)
}

// Go clears a workspace, so a few points get a small one.
//
//gj:scratch
type fewPoints struct {
	batches [2]stage.Degree
	stretch stretch
}

const manyBatches = 24

// manyPoints are as many as stay in the first cache, while all degrees pass over them.
//
//gj:scratch
type manyPoints struct {
	batches [manyBatches]stage.Degree
	stretch stretch
}

func (r *Recurrence) run(t *task, points []float64) {
	switch {
	case t.count <= 0 || len(points) == 0:
	case len(points) <= 2*lanes:
		r.runFew(t, points)
	default:
		r.runMany(t, points)
	}
}

func (r *Recurrence) runFew(t *task, points []float64) {
	var work fewPoints
	r.runInTurns(t, points, work.batches[:], &work.stretch)
}

func (r *Recurrence) runMany(t *task, points []float64) {
	var work manyPoints
	r.runInTurns(t, points, work.batches[:], &work.stretch)
}

func (r *Recurrence) runInTurns(t *task, points []float64, batches []stage.Degree, s *stretch) {
	for row := 0; row < len(points); row += len(batches) * lanes {
		r.runBatches(t, points[row:min(len(points), row+len(batches)*lanes)], row, batches, s)
	}
}

// runBatches takes the points from a row on.
func (r *Recurrence) runBatches(t *task, points []float64, row int, batches []stage.Degree, s *stretch) {
	batches = batches[:stage.Batches(len(points))]
	anyInRange := r.begin(batches, points)
	for from := 0; anyInRange && from < t.count; from += stretchTiles * lanes {
		tiles := r.find(s, from, t.count)
		for i := range tiles {
			r.advance(t, &tiles[i], from+i*lanes, batches, row, len(points))
		}
	}
	r.finish(t, batches, row, len(points), s)
}

// finish writes the sums, and walks the points that have left the range.
func (r *Recurrence) finish(t *task, batches []stage.Degree, row, points int, s *stretch) {
	for i := range batches {
		b := &batches[i]
		if t.goal != series && dd.IsFinite(stage.Total(&b.CurrentHi)) {
			continue
		}
		for lane := range min(lanes, points-i*lanes) {
			sum := math.Abs(b.SumHi[lane])
			switch {
			case !dd.IsFinite(b.CurrentHi[lane]), t.goal == series && !(sum > 1/largestFirst && dd.IsFinite(sum)):
				r.walk(t, row+i*lanes+lane, b.X[lane], s)
			case t.goal == series:
				t.matrix.Set(row+i*lanes+lane, 0, b.SumHi[lane])
			}
		}
	}
}

// Values that start within this factor of 1 leave room for their low parts.
const largestFirst = 0x1p800

func startsInRange(first dd.Float) bool {
	size := math.Abs(first.Hi)
	return size < largestFirst && size > 1/largestFirst
}

// begin puts the points in the batches. It starts with NaN those that only a walk can serve, and
// reports whether there are others.
func (r *Recurrence) begin(batches []stage.Degree, points []float64) (anyInRange bool) {
	first := r.first.Float()
	isPlain := r.form != Functions && startsInRange(first) && !r.cancelsAt(1) && !r.cancelsAt(-1) && !r.cancelsAt(0)
	for i := range batches {
		b, some := &batches[i], points[i*lanes:min(len(points), (i+1)*lanes)]
		if len(some) == lanes {
			stage.CopyRow(&b.X, (*[lanes]float64)(some))
		} else {
			b.X = [lanes]float64{}
			copy(b.X[:], some)
		}
		stage.FillRow(&b.CurrentHi, first.Hi)
		stage.FillRow(&b.CurrentLo, first.Lo)
		b.PreviousHi, b.PreviousLo = [lanes]float64{}, [lanes]float64{}
		b.SumHi, b.SumLo = [lanes]float64{}, [lanes]float64{}
		for lane := 0; lane < len(some) && !isPlain; lane++ {
			own := r.First(some[lane]).Float()
			b.CurrentHi[lane], b.CurrentLo[lane] = own.Hi, own.Lo
			if startsInRange(own) && !r.cancelsAt(some[lane]) && !r.isSlope {
				anyInRange = true
			} else {
				b.CurrentHi[lane] = dd.NaN()
			}
		}
	}
	return anyInRange || isPlain
}

// advance takes the steps of one tile, from j on, at so many points.
func (r *Recurrence) advance(t *task, tile *stage.Steps, j int, batches []stage.Degree, row, points int) {
	columns := min(lanes, t.count-j)
	if t.goal == series {
		tile.C = [lanes]float64{}
		copy(tile.C[:], t.c[j:])
		stage.DegreeSums(tile, batches, points)
		return
	}
	stage.Degrees(tile, batches, points)
	switch {
	case t.goal == everyDegree:
		for i := range batches {
			stage.WriteTile(&t.matrix, row+i*lanes, r.order+j, &batches[i].Value, min(lanes, points-i*lanes), columns)
		}
	case j+columns == t.count:
		for i := range points {
			t.matrix.Set(row+i, 0, batches[i/lanes].Value[columns-1][i%lanes])
		}
	}
}
