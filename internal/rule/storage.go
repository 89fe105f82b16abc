package rule

import (
	"github.com/gaussjacobi/gaussjacobi/internal/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/laguerre/smallalpha"
	"github.com/gaussjacobi/gaussjacobi/internal/phase"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// Storage is the memory that a family's method fills, and that the halves then point to.
type Storage struct {
	Nodes    []table.Node
	Paper    []nodeseries.Half
	Phase    []phase.Half
	Laguerre []smallalpha.Half
	// Corrector is only needed until the rule is solved.
	Corrector *corrector.Workspace
}

// Needs counts what a method needs of each.
type Needs struct {
	Nodes, Paper, Phase, Laguerre int
	Corrector                     bool
}

// A Room holds the storage of any rule.
type Room struct {
	nodes    [corrector.MaxN]table.Node
	paper    [2]nodeseries.Half
	phase    [2]phase.Half
	laguerre [2]smallalpha.Half
}

// Storage returns all of the room, but no workspace for the corrector.
func (r *Room) Storage() Storage {
	return Storage{Nodes: r.nodes[:], Paper: r.paper[:], Phase: r.phase[:], Laguerre: r.laguerre[:]}
}
