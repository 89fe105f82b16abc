// Package layout says which nodes of a half are interpolated. Far from the ends, nodes and weights
// are smooth in the index. There a block of indices is filled from the polynomial through a few
// samples. Where blocks would be narrow, stencils fill in three nodes between each two samples.
package layout

import (
	"math"
	"math/bits"

	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

const (
	// minBlock is the least width at which a block's samples cost less than its nodes.
	minBlock = 16
	// minBlockAmongStencils is the least at which they cost less than stencils.
	minBlockAmongStencils = 32
	// maxBlock keeps the block that is being prefetched in the cache.
	maxBlock = 4096
	// maxMargin keeps every index of a block within 32 bits.
	maxMargin = math.MaxInt32 / maxBlock * 4 / 5
	// ZeroMargin is in widths from x = 0. It keeps a node within 1/8 of its block's center.
	ZeroMargin = 4

	// StencilStep is the distance between the samples of stencils.
	StencilStep = 4
	// ZeroClearance keeps stencils from x = 0, where the differences of nodes are not exact.
	ZeroClearance = StencilStep + 1
	// StencilSpan is how far their samples reach past the nodes that they serve.
	StencilSpan = StencilStep * stage.StencilReach
	// FirstLogStencil is the index from which they truncate the logarithm of a weight by less than 2^−57.
	FirstLogStencil = 160
	// StencilStride is the number of indices that a batch of those samples spans.
	StencilStride = StencilStep * stage.Lanes
)

// Margins say where blocks may lie. They count in the widths of a block.
type Margins struct {
	First  int     // the first index that the series serves
	Own    float64 // from the half's own end
	Count  int     // the nodes in the half
	Middle int     // from the last of them
	Total  int     // the nodes in the rule
	Far    float64 // from the last of those
	Widest float64 // in nodes
}

// A Layout interpolates From ≤ index < To. Stencils serve the indices around the blocks. A block's
// width is a power of two and divides its start.
type Layout struct {
	From, BlocksFrom, BlocksTo, To int
	// Breaks are indices at which the series changes its method.
	Breaks [2]int
	// Whether the margins are wide enough to interpolate the weights, and their logarithms.
	ServesWeights, ServesLogarithms bool
	// Whether stencils can interpolate the logarithms, in place of the blocks too.
	StencilsServeLogarithms bool

	own, middle, far int
	count, total     int
	widest           int
}

// Margin returns how many widths a block must keep from an end, if weights vary as the
// given power of the distance from it. 3·power keeps a weight within 1/6 of its block's
// center, which shrinks the polynomial's rounding errors by as much. The other two bounds
// keep its truncation below 2^−56.
func Margin(power float64) float64 { return max(20, max(3*power, 5*(power-4))) }

// LogMargin is Margin for the logarithms of those weights. It keeps their quadratic term below
// 1/10, and their truncation below 2^−56.
func LogMargin(power float64) float64 {
	root := math.Sqrt(max(power, 1))
	return max(1.6*root, 19+float64(3*math.Sqrt(root)))
}

// New places blocks within the margins.
func New(m *Margins) Layout {
	l := Layout{count: m.Count, total: m.Total}
	if m.Widest < minBlock || max(m.Own, m.Far) > maxMargin {
		return l
	}
	l.own, l.middle, l.far = int(m.Own), m.Middle, int(m.Far)
	l.widest = int(min(maxBlock, m.Widest))
	l.BlocksFrom = max(l.firstStart(minBlock), (m.First+minBlock-1)/minBlock*minBlock)
	l.BlocksTo = max(l.BlocksFrom, l.lastEnd(minBlock))
	l.From, l.To = l.BlocksFrom, l.BlocksTo
	return l
}

// AddStencils gives stencils the nodes that no wide block serves, from first on, which is a
// multiple of Lanes. They keep as far from the other end. They stop short of the half's last node by the clearance.
func (l *Layout) AddStencils(first, clearance int) {
	const width = minBlockAmongStencils
	l.From, l.To = first, max(first, min(l.count-clearance, l.total-first)&^(StencilStep-1))
	l.BlocksFrom, l.BlocksTo = l.firstStart(width), l.lastEnd(width)
	if l.widest < width || l.BlocksTo-l.BlocksFrom < stage.Lanes*width {
		l.BlocksFrom, l.BlocksTo = l.To, l.To
	}
}

// firstStart returns where blocks of a width may begin. The truncations that the margin and
// the widest width each bound would add up where both bind, so there the margin grows.
func (l *Layout) firstStart(width int) int {
	if 10*width > 7*l.widest {
		return (l.own + l.own/4) * width
	}
	return l.own * width
}

// lastEnd returns where they must end.
func (l *Layout) lastEnd(width int) int {
	return min(l.count-l.middle*width, l.total-l.far*width) &^ (width - 1)
}

// Around returns the widest block that holds the index and keeps its margins.
func (l *Layout) Around(index int) (start, width int) {
	width = 1 << min(bits.Len(uint(index))-bits.Len(uint(l.own)), bits.Len(uint(l.widest))-1)
	for ; ; width /= 2 {
		start = index &^ (width - 1)
		if start >= max(l.BlocksFrom, l.firstStart(width)) && start <= l.lastEnd(width)-width {
			return start, width
		}
	}
}

// Separates reports whether the series changes its method between two indices.
func (l *Layout) Separates(low, high int) bool {
	for _, change := range l.Breaks {
		if low < change && high >= change {
			return true
		}
	}
	return false
}
