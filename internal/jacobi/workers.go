package jacobi

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// The fewest values that repay waking another goroutine. Vector fills run at the speed of
// the cache, so smaller ones lose more by moving lines between cores than they gain.
const (
	minVectorShare = 2_000_000
	minScalarShare = 1000
)

func (r *Rule) fillInParallel(weights *weighting, start int, x, w []float64) {
	values, share := len(x)+len(w), minScalarShare
	if weights.outputs != nil {
		share = minVectorShare
	}
	if workers := min(r.workers, values/share); workers > 1 {
		r.fillShares(*weights, min(workers, runtime.GOMAXPROCS(0)), start, x, w)
	} else {
		r.fill(weights, start, x, w)
	}
}

// fillShares lets the workers claim pieces of the range. It waits for the pieces and not
// for the workers, so one that is slow to wake delays nothing.
func (r *Rule) fillShares(weights weighting, workers, start int, x, w []float64) {
	const piecesPerWorker = 8
	count := max(len(x), len(w))
	size := count/(piecesPerWorker*workers) + 1
	pieces := (count-1)/size + 1
	var claimed atomic.Int64
	var unfinished sync.WaitGroup
	unfinished.Add(pieces)
	work := func() {
		for piece := int(claimed.Add(1)) - 1; piece < pieces; piece = int(claimed.Add(1)) - 1 {
			from := piece * size
			to := from + min(size, count-from)
			r.fill(&weights, start+from, part(x, from, to), part(w, from, to))
			unfinished.Done()
		}
	}
	for range workers - 1 {
		go work()
	}
	work()
	unfinished.Wait()
}

func part(values []float64, from, to int) []float64 {
	if values == nil {
		return nil
	}
	return values[from:to]
}
