package ortho

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// Vector stages take all points through the recurrence. A point at which that leaves the range of
// float64 is then walked on its own. So no result depends on the other points.

type goal uint8

const (
	everyDegree goal = iota
	lastDegree
	series
)

// A task is what is wanted of the first count steps. The matrix has a row for each point, and a
// column for each degree or only one.
type task struct {
	goal   goal
	count  int
	c      []float64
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

// Go clears a workspace, so a few points get a small one, and take it in turns.
//
//gj:scratch
type fewPoints struct {
	batches [1]stage.Degree
	stretch stretch
}

// manyPoints are as many as stay in the first cache, while all degrees pass over them.
//
//gj:scratch
type manyPoints struct {
	batches [24]stage.Degree
	stretch stretch
}

func (r *Recurrence) run(t *task, points []float64) {
	switch {
	case t.count <= 0 || len(points) == 0:
	case len(points) <= lanes, len(points) <= 2*lanes && t.count <= 2*lanes:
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
	for i := range uint(len(points)) {
		b, lane := &batches[i/lanes], i%lanes
		sum := math.Abs(b.SumHi[lane])
		switch {
		case !dd.IsFinite(b.CurrentHi[lane]), t.goal == series && !(sum > 1/largestFirst && dd.IsFinite(sum)):
			r.walk(t, row+int(i), b.X[lane], s)
		case t.goal == series:
			t.matrix.Set(row+int(i), 0, b.SumHi[lane])
		}
	}
}

// Values that start within this factor of 1 leave room for their low parts.
const largestFirst = 0x1p800

// begin puts the points in the batches. It starts with NaN those that only a walk can serve, and
// reports whether there are others.
func (r *Recurrence) begin(batches []stage.Degree, points []float64) (anyInRange bool) {
	first := r.first.Float()
	for i := range batches {
		b := &batches[i]
		b.X, b.CurrentHi, b.CurrentLo = [lanes]float64{}, [lanes]float64{}, [lanes]float64{}
		b.PreviousHi, b.PreviousLo, b.SumHi, b.SumLo = b.X, b.X, b.X, b.X
		for lane, x := range points[i*lanes : min(len(points), (i+1)*lanes)] {
			if r.form == Functions {
				first = r.First(x).Float()
			}
			b.X[lane], b.CurrentHi[lane], b.CurrentLo[lane] = x, first.Hi, first.Lo
			if size := math.Abs(first.Hi); size < largestFirst && size > 1/largestFirst && !r.cancelsAt(x) {
				anyInRange = true
			} else {
				b.CurrentHi[lane] = math.Float64frombits(quietNaN)
			}
		}
	}
	return anyInRange
}

const quietNaN = 0x7ff8 << 48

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

// cancelsAt reports whether x is an end whose parameter is so near to −1 that the recurrence cancels there.
func (r *Recurrence) cancelsAt(x float64) bool {
	const nearPole = -1 + 0x1p-10
	return math.Abs(x) == 1 && r.family == jacobi && r.parameterAt(x).Hi < nearPole
}

func (r *Recurrence) parameterAt(end float64) dd.Float {
	if end < 0 {
		return r.beta
	}
	return r.alpha
}

// walk does the task at one point, at any magnitude.
func (r *Recurrence) walk(t *task, row int, x float64, s *stretch) {
	w, atEnd := NewWalk(r.First(x)), r.cancelsAt(x)
	var value, sum dd.Wide
	for from := 0; from < t.count; from += stretchTiles * lanes {
		tiles := r.find(s, from, t.count)
		for j := from; j < min(t.count, from+stretchTiles*lanes); j++ {
			value = w.Value()
			switch t.goal {
			case everyDegree:
				t.matrix.Set(row, r.order+j, value.Float64())
			case series:
				sum = sum.Add(dd.NewWide(t.c[j]).MulAny(value))
			}
			step := stepOf(tiles, j-from)
			if atEnd { // where P_j is (α+1)_j/j!
				next := float64(j) + 1
				w = NewWalk(value.Mul(r.parameterAt(x).Plus(next).Mul(step.Gain).Div(dd.New(x * next)).Widen()))
			} else {
				w.Advance(&step, dd.New(x))
			}
		}
	}
	switch t.goal {
	case lastDegree:
		t.matrix.Set(row, 0, value.Float64())
	case series:
		t.matrix.Set(row, 0, sum.Float64())
	}
}
