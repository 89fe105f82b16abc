package quad

import (
	"runtime"
	"sync"
)

// The fewest nodes that repay waking another goroutine: about 50 µs of work.
const (
	minVectorShare = 1 << 18
	minScalarShare = 1 << 10
)

func (r *Rule) fillInParallel(weights *weighting, start int, x, w []float64) {
	count, share := max(len(x), len(w)), minScalarShare
	if r.inner.halves[right].vector != nil && weights.inVectorRange {
		share = minVectorShare
	}
	if workers := min(r.workers, count/share); workers > 1 {
		r.fillShares(*weights, min(workers, runtime.GOMAXPROCS(0)), start, x, w)
	} else {
		r.fill(weights, start, x, w)
	}
}

func (r *Rule) fillShares(weights weighting, workers, start int, x, w []float64) {
	count := max(len(x), len(w))
	share := (count + workers - 1) / workers
	fillFrom := func(from int) {
		to := from + min(share, count-from)
		r.fill(&weights, start+from, part(x, from, to), part(w, from, to))
	}
	var group sync.WaitGroup
	for worker := 1; worker < workers; worker++ {
		group.Go(func() { fillFrom(min(worker*share, count)) })
	}
	fillFrom(0)
	group.Wait()
}

func part(values []float64, from, to int) []float64 {
	if values == nil {
		return nil
	}
	return values[from:to]
}
