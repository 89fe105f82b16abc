package core

import (
	"github.com/gaussjacobi/gaussjacobi/internal/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// A Kernel is the memory of the code that "gen kernel" writes.
type Kernel struct {
	room    rule.Room
	solving corrector.Workspace
	filling rule.Workspace
}

// Fill writes the Gauss rule of len(x) ≥ 1 nodes on [−1, 1], for −1 < α, β ≤ 6. w is nil or as long as x.
func (k *Kernel) Fill(x, w []float64, alpha, beta float64) {
	p := jacobi.Problem{Inner: len(x), Parameter: [2]dd.Float{dd.New(alpha), dd.New(beta)}}
	r := rule.Rule{Storage: k.room.Storage()}
	p.SolveModerate(&r, &k.solving)
	r.Move(-1, 1)
	r.FillWith(&k.filling, 0, x, w)
}
