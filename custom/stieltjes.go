package custom

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/discrete"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// stieltjesMatrix is SetByRotations by Stieltjes's procedure, in vector stages. It is faster,
// but can be unstable.
func stieltjesMatrix(n int, atoms []discrete.Atom) *discrete.Matrix {
	m, measuring := new(discrete.Matrix), memory.Arena{}
	m.LayOut(&measuring, n, len(atoms))
	m.LayOut(&memory.Arena{Words: make([]float64, measuring.Used)}, n, len(atoms))
	massTwos := m.Begin(atoms)
	count := stage.Batches(len(atoms))
	batches := make([]stage.Atom, count+1) // the last takes the sums
	for i, a := range atoms {
		b, lane := &batches[i/stage.Lanes], i%stage.Lanes
		scaled := m.Scaled(a, massTwos)
		x, root := scaled.X, scaled.Mass.Sqrt()
		b.XHi[lane], b.XLo[lane], b.CurrentHi[lane], b.CurrentLo[lane] = x.Hi, x.Lo, root.Hi, root.Lo
	}
	before := dd.New(1)
	for k := range n {
		stage.Stieltjes(batches, count*stage.Lanes)
		var norm, moment dd.Float
		for lane, sums := 0, &batches[count]; lane < stage.Lanes; lane++ {
			norm = norm.Add(dd.Sum(sums.NormHi[lane], sums.NormLo[lane]))
			moment = moment.Add(dd.Sum(sums.MomentHi[lane], sums.MomentLo[lane]))
		}
		m.A[k], m.B[k] = moment.Div(norm), norm.Div(before)
		_, twos := math.Frexp(norm.Hi)
		scale := math.Ldexp(1, -twos/2)
		params := stage.MonicStepParams{A: m.A[k], B: m.B[k], Scale: scale}
		stage.MonicStep(&params, batches, count*stage.Lanes)
		before = norm.Scale(scale).Scale(scale)
	}
	m.Finish(massTwos)
	return m
}

// agreesWith takes the same procedure in float64. If that has kept half of its digits, double-double has kept enough.
func (r *recurrence) agreesWith(rough *recurrence) bool {
	for k := range r.a {
		size := max(r.coupling[k], rough.coupling[k+1])
		off := math.Abs(r.a[k]-rough.a[k]) + math.Abs(r.coupling[k]-rough.coupling[k])
		if !(off <= 1e-9*size) {
			return false
		}
	}
	return true
}
