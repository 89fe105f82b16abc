package core

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/bary"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
)

// These begin the plan of a basis. They must change with the layout.
const lagrangeMark, jacobiMark = 0x67_6a_6c_61_67_72_00_01, 0x67_6a_6a_61_63_6f_00_01

type basisHeader struct {
	mark, n, scaling int64
	alpha, beta      float64
}

// A BasisPlan is a view of memory in which a basis is planned.
//
//gj:scratch
type BasisPlan struct {
	header   []basisHeader // one
	lagrange bary.Plan
	jacobi   ortho.Plan
}

// BasisPlanSize returns the length of that memory, or 0 if there can be none.
func BasisPlanSize(n int) int {
	const headers, perFunction = 224, 14 // which both layouts stay within
	if n < 1 || n > MaxPlanned {
		return 0
	}
	return headers + perFunction*n
}

func (p *BasisPlan) layOut(words []float64, mark int64, n int) {
	arena := memory.Arena{Words: words}
	p.header = memory.Take[basisHeader](&arena, 1)
	if mark == lagrangeMark {
		p.lagrange.LayOut(&arena, n)
		return
	}
	p.jacobi.LayOut(&arena, n)
}

func checkBasisPlan(n int, words []float64) Status {
	switch {
	case BasisPlanSize(n) == 0:
		return BadPlanN
	case len(words) < BasisPlanSize(n):
		return BadWorkspace
	}
	return OK
}

// MakeLagrange plans Lagrange's basis in the words.
func (p *BasisPlan) MakeLagrange(nodes, words []float64) Status {
	if status := checkBasisPlan(len(nodes), words); status != OK {
		return status
	}
	surveyed := bary.Survey(nodes)
	if !surveyed.AreDistinct() {
		return BadNodes
	}
	clear(words[:BasisPlanSize(len(nodes))])
	p.layOut(words, lagrangeMark, len(nodes))
	p.lagrange.Make(&surveyed)
	p.header[0] = basisHeader{mark: lagrangeMark, n: int64(len(nodes))}
	return OK
}

// MakeJacobi plans the degrees below n of a Jacobi basis, whose order is 0.
func (p *BasisPlan) MakeJacobi(b *Basis, n int, words []float64) Status {
	status := checkBasisPlan(n, words)
	if status == OK {
		status = b.Check()
	}
	if status != OK {
		return status
	}
	clear(words[:BasisPlanSize(n)])
	p.layOut(words, jacobiMark, n)
	for order := range 2 {
		var r ortho.Recurrence
		r.SetJacobi(dd.New(b.Alpha), dd.New(b.Beta), order, ortho.Form(b.Scaling))
		p.jacobi.Make(&r, order)
	}
	p.header[0] = basisHeader{jacobiMark, int64(n), int64(b.Scaling), b.Alpha, b.Beta}
	return OK
}

// Open makes p the view of words that hold a plan, and returns its n. That is 0 if they hold none.
func (p *BasisPlan) Open(words []float64) int {
	arena := memory.Arena{Words: words}
	header := memory.Take[basisHeader](&arena, 1)
	if header == nil || header[0].mark != lagrangeMark && header[0].mark != jacobiMark {
		return 0
	}
	n := int(header[0].n)
	if checkBasisPlan(n, words) != OK {
		return 0
	}
	p.layOut(words, header[0].mark, n)
	return n
}

// BasisAt is At for words that should hold a plan.
func BasisAt(words []float64, x float64, values, slopes []float64) Status {
	var p BasisPlan
	if p.Open(words) == 0 {
		return BadPlan
	}
	return p.At(x, values, slopes)
}

// At sets n values, and n slopes unless those are nil.
func (p *BasisPlan) At(x float64, values, slopes []float64) Status {
	header := &p.header[0]
	switch {
	case !dd.IsFinite(x):
		return BadPoint
	case header.mark == lagrangeMark:
		if p.lagrange.At(x, values, slopes) {
			return OK
		}
		return DerivativeCancels
	case p.jacobi.At(x, int(header.n), values, slopes):
		return OK
	}
	return p.unplanned(x, values, slopes)
}

// unplanned begins with the slopes, which refuse every point that the values do.
func (p *BasisPlan) unplanned(x float64, values, slopes []float64) Status {
	header, point := &p.header[0], [1]float64{x}
	b := Basis{Alpha: header.alpha, Beta: header.beta, Scaling: Scaling(header.scaling)}
	for i, target := range [2][]float64{slopes, values} {
		b.Order = 1 - i
		matrix := memory.Matrix{Values: target, ColumnStride: 1}
		if target == nil {
			continue
		}
		if status := b.Matrix(int(header.n), point[:], &matrix); status != OK {
			return status
		}
	}
	return OK
}
