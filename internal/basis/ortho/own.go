package ortho

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// OwnDegrees is Polynomial with a whole degree ≥ 0 for each point, at order 0.
func (r *Recurrence) OwnDegrees(degrees, points, values []float64) {
	least, most := extremes(degrees)
	if least == most {
		r.Polynomial(int(most), points, values)
		return
	}
	var work manyPoints
	t := task{ownDegree, int(most) + 1, degrees, memory.Matrix{Values: values, RowStride: 1}}
	for row := 0; row < len(points); row += manyBatches * lanes {
		count := min(len(points)-row, manyBatches*lanes)
		batches := work.batches[:stage.Batches(count)]
		if r.begin(batches, points[row:][:count]) {
			r.advanceToOwn(&t, batches, row, count, &work.stretch)
		}
		r.finish(&t, batches, row, count, &work.stretch)
	}
}

func extremes(degrees []float64) (least, most float64) {
	least = math.MaxFloat64
	for _, degree := range degrees {
		if degree < least {
			least = degree
		}
		if degree > most {
			most = degree
		}
	}
	return least, most
}

// advanceToOwn takes each batch only as far as its highest degree.
func (r *Recurrence) advanceToOwn(t *task, batches []stage.Degree, row, points int, s *stretch) {
	degrees := t.c[row:][:points]
	var least, most [manyBatches]float64
	count := 0
	for i := range batches {
		least[i], most[i] = extremes(degrees[i*lanes : min(points, (i+1)*lanes)])
		count = max(count, int(most[i])+1)
	}
	for from := 0; from < count; from += stretchTiles * lanes {
		tiles := r.find(s, from, count)
		for k := range tiles {
			j := float64(from + k*lanes)
			for start := 0; start < len(batches); start++ {
				end := start
				for end < len(batches) && most[end] >= j {
					end++
				}
				if end > start {
					stage.Degrees(&tiles[k], batches[start:end], (end-start)*lanes)
				}
				for ; start < end; start++ {
					if least[start] < j+lanes {
						t.pickOwn(&batches[start], row+start*lanes, min(lanes, points-start*lanes), j)
					}
				}
			}
		}
	}
}

// pickOwn writes those of a batch's points whose degree lies in the tile from j on.
func (t *task) pickOwn(b *stage.Degree, row, points int, j float64) {
	for lane, degree := range t.c[row:][:points] {
		if degree >= j && degree < j+lanes {
			t.matrix.Set(row+lane, 0, b.Value[int(degree-j)][lane])
		}
	}
}
