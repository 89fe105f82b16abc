package rule

import (
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/laguerreseries"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/march"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/paper"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/phase"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// Storage is the memory that a family's method fills. It holds all of a rule's pointers: the halves
// have indices into it. So a rule can move, together with its Room.
type Storage struct {
	Nodes    []table.Node // or a table, which is only read
	Paper    []paper.Half
	Phase    []phase.Half
	Laguerre []laguerreseries.Half
}

// Needs counts what a method needs of each, and says which part of a Scratch.
type Needs struct {
	Nodes, Paper, Phase, Laguerre int
	Corrector, Marching           bool
}

// Scratch is the memory in which a method works, and which the rule does not keep.
// A part that the method does not need may be nil.
type Scratch struct {
	Corrector *corrector.Workspace
	Marching  *march.Workspace
}

// A Room holds the storage of any rule.
//
//gj:scratch
type Room struct {
	nodes    [corrector.MaxN]table.Node
	paper    [2]paper.Half
	phase    [2]phase.Half
	laguerre [2]laguerreseries.Half
}

// Storage returns all of the room.
func (r *Room) Storage() Storage {
	return Storage{Nodes: r.nodes[:], Paper: r.paper[:], Phase: r.phase[:], Laguerre: r.laguerre[:]}
}
