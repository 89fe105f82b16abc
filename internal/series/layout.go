package series

import (
	"math"
	"math/bits"
)

const (
	// minBlock is the least width at which a block's samples cost less than its nodes.
	minBlock = 16
	// minBlockAmongStencils is the least at which they cost less than stencils.
	minBlockAmongStencils = 32
	// maxBlock keeps the block that is being prefetched in the cache.
	maxBlock = 4096
	// ZeroMargin is in widths from x = 0. It keeps a node within 1/8 of its block's center.
	ZeroMargin = 4
)

// A Layout says which nodes of a half are interpolated: from ≤ index < to. Stencils serve
// those around the blocks. A block's width is a power of two and divides its start.
type Layout struct {
	Breaks [2]int // indices at which the evaluator changes its method

	from, blocksFrom, blocksTo, to int

	limit, clearance int // blocks end at least clearance widths before limit
	margin           int // from the end, in widths
	widest           int
}

// Margin returns how many widths a block must keep from an end, if weights vary as the
// given power of the distance from it. 3·power keeps a weight within 1/6 of its block's
// center, which shrinks the polynomial's rounding errors by as much. The other two bounds
// keep its truncation below 2^−56.
func Margin(power float64) float64 { return max(20, max(3*power, 5*(power-4))) }

// NewLayout places blocks from index first on, and clearance widths before limit. Weights
// must vary no faster than the given power of the index, and no block is wider than widest.
func NewLayout(first, limit, clearance int, power, widest float64) Layout {
	const maxMargin = math.MaxInt32 / maxBlock * 4 / 5
	margin := Margin(power)
	if widest < minBlock || margin > maxMargin {
		return Layout{limit: limit}
	}
	l := Layout{limit: limit, clearance: clearance, margin: int(margin), widest: int(min(maxBlock, widest))}
	l.blocksFrom = max(l.firstStart(minBlock), (first+minBlock-1)/minBlock*minBlock)
	l.blocksTo = max(l.blocksFrom, (limit/minBlock-clearance)*minBlock)
	l.from, l.to = l.blocksFrom, l.blocksTo
	return l
}

// AddStencils gives stencils the nodes that no wide block serves, from first on, which is a
// multiple of Lanes well before the limit. They stop short of that, as nodes pass through 0
// there and their differences are not exact.
func (l *Layout) AddStencils(first int) {
	const width, clearance = minBlockAmongStencils, stencilStep + 1
	l.from, l.to = first, (l.limit-clearance)&^(stencilStep-1)
	l.blocksFrom, l.blocksTo = l.firstStart(width), (l.limit/width-l.clearance)*width
	if l.widest < width || l.blocksTo-l.blocksFrom < lanes*width {
		l.blocksFrom, l.blocksTo = l.to, l.to
	}
}

// firstStart returns where blocks of a width may begin. The truncations that the margin and
// the widest width each bound would add up where both bind, so there the margin grows.
func (l *Layout) firstStart(width int) int {
	if 10*width > 7*l.widest {
		return (l.margin + l.margin/4) * width
	}
	return l.margin * width
}

// around returns the widest block that holds the index and keeps its margins.
func (l *Layout) around(index int) (start, width int) {
	width = 1 << min(bits.Len(uint(index))-bits.Len(uint(l.margin)), bits.Len(uint(l.widest))-1)
	for ; ; width /= 2 {
		start = index &^ (width - 1)
		if start >= max(l.blocksFrom, l.firstStart(width)) && start <= l.limit-(1+l.clearance)*width {
			return start, width
		}
	}
}
