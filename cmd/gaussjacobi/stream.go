package main

import (
	"io"
	"runtime"
	"slices"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/progress"
)

// A column computes its values for the nodes from start on, or has a text for each.
type column struct {
	name string
	fill func(start int, values []float64)
	text func(row int) string
}

// A chunk is some rows of a column.
type chunk struct {
	*column
	start  int
	values []float64
}

func (c *chunk) appendRow(buffer []byte, row int) []byte {
	if c.text != nil {
		return append(buffer, c.text(c.start+row)...)
	}
	return appendFloat(buffer, c.values[row])
}

// A sheet is a range of rows of some columns.
type sheet struct {
	columns      []column
	start, count int
	showProgress bool
}

// An encoder appends rows to a buffer. It receives them by column, and is told whether
// they are the sheet's first.
type encoder func(buffer []byte, columns []chunk, first bool) []byte

// chunkRows keeps a worker's buffers in its own cache.
const chunkRows = 1 << 14

// stream computes and encodes chunks on all cores, and writes them in order. The
// workers stand in a ring and pass on the turn to write, which carries any error.
func (s sheet) stream(w io.Writer, encode encoder) error {
	done := func(int) {}
	if s.showProgress {
		meter := progress.Start("nodes", s.count)
		defer meter.Stop()
		done = meter.Add
	}
	chunks := (s.count-1)/chunkRows + 1
	turns := make([]chan error, min(runtime.GOMAXPROCS(0), chunks))
	for i := range turns {
		turns[i] = make(chan error, 1)
	}
	turns[0] <- nil
	var failure error // set only by the worker whose turn it is
	var group sync.WaitGroup
	for worker, turn := range turns {
		group.Go(func() {
			var buffer []byte
			columns := make([]chunk, len(s.columns))
			for k := worker; k < chunks; k += len(turns) {
				rows := min(chunkRows, s.count-k*chunkRows)
				for i := range columns {
					c := &columns[i]
					*c = chunk{&s.columns[i], s.start + k*chunkRows, slices.Grow(c.values[:0], rows)[:rows]}
					if c.fill != nil {
						c.fill(c.start, c.values)
					}
				}
				buffer = encode(buffer[:0], columns, k == 0)
				err := <-turn
				if err == nil {
					_, err = w.Write(buffer)
					failure = err
				}
				if turns[(worker+1)%len(turns)] <- err; err != nil {
					return
				}
				done(rows)
			}
		})
	}
	group.Wait()
	return failure
}
