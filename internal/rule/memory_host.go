package rule

import (
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/nodes/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/laguerreseries"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/march"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/paper"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/phase"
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
		s.Nodes, s.Paper = allocate[table.Node](needs.Nodes), allocate[paper.Half](needs.Paper)
		s.Phase, s.Laguerre = allocate[phase.Half](needs.Phase), allocate[laguerreseries.Half](needs.Laguerre)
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
