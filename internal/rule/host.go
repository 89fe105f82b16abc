package rule

import (
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/gaussjacobi/gaussjacobi/internal/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/march"
	"github.com/gaussjacobi/gaussjacobi/internal/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/phase"
	"github.com/gaussjacobi/gaussjacobi/internal/smallalpha"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// Workspaces are too large to clear on the stack at each call.
var workspaces, correctorWorkspaces, marchingWorkspaces sync.Pool

func borrow[T any](pool *sync.Pool) *T {
	if item, ok := pool.Get().(*T); ok {
		return item
	}
	return new(T)
}

// Provide sets the storage to the room, or to new memory if that is nil. It returns the scratch
// that is needed, which goes back by Release.
func (r *Rule) Provide(needs Needs, room *Room) (work Scratch) {
	s := &r.Storage
	if room != nil {
		*s = room.Storage()
	} else {
		s.Nodes, s.Paper = allocate[table.Node](needs.Nodes), allocate[nodeseries.Half](needs.Paper)
		s.Phase, s.Laguerre = allocate[phase.Half](needs.Phase), allocate[smallalpha.Half](needs.Laguerre)
	}
	if needs.Corrector {
		work.Corrector = BorrowCorrector()
	}
	if needs.Marching {
		work.Marching = borrow[march.Workspace](&marchingWorkspaces)
	}
	return work
}

func allocate[T any](count int) []T {
	if count == 0 {
		return nil
	}
	return make([]T, count)
}

// BorrowCorrector returns a workspace, which goes back by Release.
func BorrowCorrector() *corrector.Workspace { return borrow[corrector.Workspace](&correctorWorkspaces) }

// Release gives back the workspaces that are not nil.
func Release(work Scratch) {
	if work.Corrector != nil {
		correctorWorkspaces.Put(work.Corrector)
	}
	if work.Marching != nil {
		marchingWorkspaces.Put(work.Marching)
	}
}

// FillSerially is FillWith, with a borrowed workspace. The slices do not escape.
func (r *Rule) FillSerially(start int, x, w []float64) {
	if r.route.kind == flat {
		r.FillWith(nil, start, x, w)
		return
	}
	work := borrow[Workspace](&workspaces)
	r.FillWith(work, start, x, w)
	workspaces.Put(work)
}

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
