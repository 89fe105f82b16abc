package memory

// A Matrix has entry (i, k) at Values[i·RowStride + k·ColumnStride].
type Matrix struct {
	Values                  []float64
	RowStride, ColumnStride int
}

// Set writes an entry.
func (a *Matrix) Set(i, k int, value float64) { a.Values[i*a.RowStride+k*a.ColumnStride] = value }

// At reads one.
func (a *Matrix) At(i, k int) float64 { return a.Values[i*a.RowStride+k*a.ColumnStride] }

// GetColumn copies the first entries of a column to the values.
func (a *Matrix) GetColumn(k int, values []float64) {
	if a.RowStride == 1 {
		copy(values, a.Values[k*a.ColumnStride:])
		return
	}
	for i := range values {
		values[i] = a.At(i, k)
	}
}

// SetColumn copies them back.
func (a *Matrix) SetColumn(k int, values []float64) {
	if a.RowStride == 1 {
		copy(a.Values[k*a.ColumnStride:], values)
		return
	}
	for i, value := range values {
		a.Set(i, k, value)
	}
}

// Clear sets the first columns of the first rows to 0.
func (a *Matrix) Clear(rows, columns int) {
	for k := range columns {
		for i := range rows {
			a.Set(i, k, 0)
		}
	}
}

// Holds reports whether so many rows and columns lie within the values, and apart from each other.
func (a *Matrix) Holds(rows, columns int) bool {
	if rows == 0 || columns == 0 {
		return true
	}
	if a.RowStride < 0 || a.ColumnStride < 0 {
		return false
	}
	// These products are exact wherever they are small enough to matter.
	height, width := float64(float64(rows-1)*float64(a.RowStride)), float64(float64(columns-1)*float64(a.ColumnStride))
	rowsAreApart := (rows == 1 || float64(a.RowStride) > width) && (columns == 1 || a.ColumnStride > 0)
	columnsAreApart := (columns == 1 || float64(a.ColumnStride) > height) && (rows == 1 || a.RowStride > 0)
	return height+width < float64(len(a.Values)) && (rowsAreApart || columnsAreApart)
}
