package rule

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// The fewest values that repay waking another goroutine. Blocks fill at the speed of
// the cache, so smaller ones lose more by moving lines between cores than they gain.
const (
	minBlockShare  = 2_000_000
	minDirectShare = 20_000
)

// Fill is FillSerially with up to that many goroutines.
func (r *Rule) Fill(start int, x, w []float64, workers int) {
	if workers > 1 {
		share := minDirectShare
		if r.route.kind == interpolateAll {
			share = minBlockShare
		}
		workers = min(workers, len(x)/share+len(w)/share, runtime.GOMAXPROCS(0))
	}
	if workers > 1 {
		fillShares(*r, workers, start, x, w)
	} else {
		r.FillSerially(start, x, w)
	}
}

// fillShares lets the workers claim pieces of the range. It waits for the pieces and not
// for the workers, so one that is slow to wake delays nothing.
func fillShares(r Rule, workers, start int, x, w []float64) {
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
			r.FillSerially(start+from, part(x, from, to), part(w, from, to))
			unfinished.Done()
		}
	}
	for range workers - 1 {
		go work()
	}
	work()
	unfinished.Wait()
}
