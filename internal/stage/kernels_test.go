package stage

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
)

func noise(random *rand.Rand, n int) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = random.NormFloat64()
	}
	return values
}

func noiseRows(random *rand.Rand, n int) [][Lanes]float64 {
	rows := make([][Lanes]float64, n)
	for i := range rows {
		rows[i] = [Lanes]float64(noise(random, Lanes))
	}
	return rows
}

func TestVectorKernelsGiveTheBitsOfPlainOnes(t *testing.T) {
	random := rand.New(rand.NewPCG(33, 7))
	for n := 4; n <= 40; n += 4 {
		weights, rows := noise(random, ProductSides*ProductStride), noiseRows(random, n)
		got := noise(random, len(weights))
		want := slices.Clone(got)
		Product(weights, rows, got)
		if productGo(weights, rows, want); !slices.Equal(got, want) {
			t.Errorf("Product, of %d rows", n)
		}
		var gotSizes, wantSizes [4]float64
		Scale(got, weights[:n], weights[n:], &gotSizes)
		if scaleGo(want, weights[:n], weights[n:], &wantSizes); !slices.Equal(got, want) || gotSizes != wantSizes {
			t.Errorf("Scale, of %d values", n)
		}
	}
}

func TestWriteTileWritesOnlyItsEntries(t *testing.T) {
	const size = Lanes + 3
	tile := [Lanes][Lanes]float64(noiseRows(rand.New(rand.NewPCG(33, 8)), Lanes))
	for _, strides := range [][2]int{{size, 1}, {1, size}, {2 * size, 2}} {
		for shape := range Lanes * Lanes {
			rows, columns := 1+shape/Lanes, 1+shape%Lanes
			got := memory.Matrix{Values: make([]float64, 2*size*size), RowStride: strides[0], ColumnStride: strides[1]}
			want := memory.Matrix{Values: make([]float64, 2*size*size), RowStride: strides[0], ColumnStride: strides[1]}
			for entry := range rows * columns {
				i, k := entry/columns, entry%columns
				want.Set(1+i, 2+k, tile[k][i])
			}
			if WriteTile(&got, 1, 2, &tile, rows, columns); !slices.Equal(got.Values, want.Values) {
				t.Errorf("%d by %d, with the strides %v", rows, columns, strides)
			}
		}
	}
}
