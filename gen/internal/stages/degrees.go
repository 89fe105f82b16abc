package stages

import (
	"fmt"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
)

// degrees normalizes once for each tile, which keeps the low parts small. Next to a zero a
// low part can be the larger, and then loses no more than it does in any step.
func degrees() *lanes.Program {
	const perStep = 7
	s := newStage(degree, "degrees", "stores the current polynomial and the following ones as values, and advances past them.")
	c := s.Params("steps", "next = (slope·x + shift)·current − carry·previous: for each step the slope, grid + shift and the carry "+
		"as high and low parts, then the grid, which is 4(|slope| + |shift|)", perStep*derive.DegreesInTile)
	x, current, previous := s.Load("x"), s.loadPair("current"), s.loadPair("previous")
	for i := range derive.DegreesInTile {
		c := c[perStep*i:]
		slope, raised, carry, grid := pair{c[0], c[1]}, pair{c[2], c[3]}, pair{c[4], c[5]}, c[6]
		s.Store(fmt.Sprint("value", i), current.hi.Add(current.lo))
		sum := orderedMulAdd(slope.hi, x, raised.hi)
		factor := pair{sum.hi.Sub(grid), slope.lo.MulAdd(x, raised.lo).Add(sum.lo)}
		current, previous = cross(factor, current, carry, previous), current
	}
	s.storePair("current", current.normalized())
	s.storePair("previous", previous.normalized())
	return s.Program
}
