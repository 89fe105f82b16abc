package stages

import (
	"fmt"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
)

// degrees normalizes once for each tile, which keeps the low parts small.
func degrees() *lanes.Program {
	s := newStage(degree, "degrees", "stores the current polynomial and the following ones as values, and advances past them.")
	c := s.Params("steps", "next = (slope·x + shift)·current − carry·previous: each of the three as high and low parts, for each step", 6*derive.DegreesInTile)
	x, current, previous := s.Load("x"), s.loadPair("current"), s.loadPair("previous")
	for i := range derive.DegreesInTile {
		slope, shift, carry := pair{c[6*i], c[6*i+1]}, pair{c[6*i+2], c[6*i+3]}, pair{c[6*i+4], c[6*i+5]}
		s.Store(fmt.Sprint("value", i), current.hi.Add(current.lo))
		current, previous = slope.times(x).add(shift).mul(current).sub(carry.mul(previous)), current
	}
	s.storePair("current", twoSum(current.hi, current.lo))
	s.storePair("previous", twoSum(previous.hi, previous.lo))
	return s.Program
}
