package stage

import "github.com/gaussjacobi/gaussjacobi/internal/memory"

// WriteTile copies values[k][i] to entry (row+i, column+k), for i < rows and k < columns.
func WriteTile(a *memory.Matrix, row, column int, values *[Lanes][Lanes]float64, rows, columns int) {
	at, k := row*a.RowStride+column*a.ColumnStride, 0
	switch {
	case rows == Lanes && a.ColumnStride == 1:
		for ; k+4 <= columns; k += 4 {
			Interleave(a.Values, at+k, a.RowStride, values[k][:], values[k+1][:], values[k+2][:], values[k+3][:])
		}
	case rows == Lanes && a.RowStride == 1:
		for ; k < columns; k++ {
			CopyRow((*[Lanes]float64)(a.Values[at+k*a.ColumnStride:]), &values[k])
		}
	}
	for i := 0; i < rows && k < columns; i++ {
		for j := k; j < columns; j++ {
			a.Values[at+j*a.ColumnStride] = values[j][i]
		}
		at += a.RowStride
	}
}
