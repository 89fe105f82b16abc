package stage

import "github.com/gaussjacobi/gaussjacobi/internal/arith/memory"

// WriteTile copies values[k][i] to entry (row+i, column+k), for i < rows and k < columns.
func WriteTile(a *memory.Matrix, row, column int, values *[Lanes][Lanes]float64, rows, columns int) {
	at, done := row*a.RowStride+column*a.ColumnStride, 0
	switch {
	case rows == Lanes && a.ColumnStride == 1:
		done = columns &^ 3
		for k := 0; k < done; k += 4 {
			Interleave(a.Values, at+k, a.RowStride, values[k][:], values[k+1][:], values[k+2][:], values[k+3][:])
		}
	case rows == Lanes && a.RowStride == 1:
		done = columns
		for k := range columns {
			CopyRow((*[Lanes]float64)(a.Values[at+k*a.ColumnStride:]), &values[k])
		}
	}
	for i := 0; i < rows && done < columns; i++ {
		for k := done; k < columns; k++ {
			a.Values[at+k*a.ColumnStride] = values[k][i]
		}
		at += a.RowStride
	}
}
