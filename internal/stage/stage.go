// Package stage holds the vector kernels. Each applies one step of arithmetic to the
// first n ≥ 1 lanes of some batches, with the same bits on every platform. In assembly it
// also works on the rest of the last batch.
//
// They are generated from gen/internal/vector/stages, which explains them.
package stage

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// Batches returns how many batches hold n lanes.
func Batches(n int) int { return int((uint(n) + Lanes - 1) / Lanes) }

// StoreNodes sets the first Lanes nodes from the rows near and density.
func (b *Batch) StoreNodes(nodes []table.Node) {
	first := (*[Lanes]table.Node)(nodes)
	for lane := range first {
		node := &first[lane]
		node.NearHi, node.NearLo = b.NearHi[lane], b.NearLo[lane]
		node.DensityHi, node.DensityLo = b.DensityHi[lane], b.DensityLo[lane]
	}
}

// LoadNodes sets those rows from them.
func (b *Batch) LoadNodes(nodes []table.Node) {
	first := (*[Lanes]table.Node)(nodes)
	for lane := range first {
		node := &first[lane]
		b.NearHi[lane], b.NearLo[lane] = node.NearHi, node.NearLo
		b.DensityHi[lane], b.DensityLo[lane] = node.DensityHi, node.DensityLo
	}
}

// Coarse returns x with a multiple of 2^−30 for its high part, for |x| < 2^21.
func Coarse(x dd.Float) dd.Float {
	coarse := x.Hi + 0x3p21 - 0x3p21
	return dd.Float{Hi: coarse, Lo: x.Hi - coarse + x.Lo}
}

// A pair is as much of a row as the compiler moves in one instruction.
type pair [2]float64

// CopyRow is *to = *from, which would call memmove as the two might overlap.
func CopyRow(to, from *[Lanes]float64) {
	*(*pair)(to[0:]) = *(*pair)(from[0:])
	*(*pair)(to[2:]) = *(*pair)(from[2:])
	*(*pair)(to[4:]) = *(*pair)(from[4:])
	*(*pair)(to[6:]) = *(*pair)(from[6:])
}

// FillRow sets each lane to one value.
func FillRow(row *[Lanes]float64, value float64) {
	row[0], row[1], row[2], row[3] = value, value, value, value
	row[4], row[5], row[6], row[7] = value, value, value, value
}

// Total returns the sum of the lanes.
func Total(row *[Lanes]float64) float64 {
	return (row[0] + row[1] + (row[2] + row[3])) + (row[4] + row[5] + (row[6] + row[7]))
}

// ReverseRow copies a row from its last lane to its first.
func ReverseRow(to, from *[Lanes]float64) {
	to[0], to[1], to[2], to[3] = from[7], from[6], from[5], from[4]
	to[4], to[5], to[6], to[7] = from[3], from[2], from[1], from[0]
}

// Number sets a row to k, k+step, ….
func Number(row *[Lanes]float64, k, step float64) {
	row[0], row[1], row[2], row[3] = k, k+step, k+float64(2*step), k+float64(3*step)
	row[4], row[5], row[6], row[7] = k+float64(4*step), k+float64(5*step), k+float64(6*step), k+float64(7*step)
}
