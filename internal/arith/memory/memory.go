// Package memory divides an array of float64 that the caller owns into slices of other types.
package memory

import "unsafe"

// An Arena hands out the words of an array in turn. The zero Arena has none, and only counts them,
// so one function can both measure a workspace and lay it out.
type Arena struct {
	Words []float64
	Used  int
}

// Fits reports whether all that was taken lies within the words.
func (a *Arena) Fits() bool { return a.Used <= len(a.Words) }

func (a *Arena) words(count, size int) []float64 {
	from := a.Used
	a.Used += count * size
	if count == 0 || !a.Fits() {
		return nil
	}
	return a.Words[from:a.Used]
}

// Take returns count items as the words hold them, or nil if they do not fit. T must be made of
// float64 and int64.
func Take[T any](a *Arena, count int) []T {
	var item T
	words := a.words(count, int(unsafe.Sizeof(item)/8))
	if words == nil {
		return nil
	}
	return unsafe.Slice((*T)(unsafe.Pointer(&words[0])), count)
}

// Align skips to a multiple of eight words, which is a line of the cache if the array begins on one.
func (a *Arena) Align() { a.Used = (a.Used + 7) &^ 7 }
