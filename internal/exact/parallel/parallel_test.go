package parallel

import (
	"slices"
	"testing"
)

func TestEachIndexIsTakenOnce(t *testing.T) {
	for _, n := range []int{0, 1, 1000} {
		counts := make([]int, n)
		ForEach(n, func(i int) { counts[i]++ })
		if !slices.Equal(counts, slices.Repeat([]int{1}, n)) {
			t.Errorf("n = %d: %v", n, counts)
		}
	}
}
