package stage

import "github.com/gaussjacobi/gaussjacobi/internal/arith/memory"

// WriteTile copies values[k][i] to entry (row+i, column+k), for i < rows and k < columns.
func WriteTile(a *memory.Matrix, row, column int, values *[Lanes][Lanes]float64, rows, columns int) {
	at, done := row*a.RowStride+column*a.ColumnStride, 0
	switch {
	case rows == Lanes && a.ColumnStride == 1 && columns >= 4:
		done = columns &^ 3
		Transpose(a.Values, at, a.RowStride, values[:done])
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
