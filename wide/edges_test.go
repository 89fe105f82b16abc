package wide_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/quad"
	"github.com/gaussjacobi/gaussjacobi/wide"
)

// The interval puts a node so near to 0 that the float64 rule has few of its digits.
func TestFloat32RefinesANodeThatCancels(t *testing.T) {
	const n = 200
	unit, _, _ := quad.NodesAndWeights(n, 0.3, 2.5, quad.Interval(0, 1))
	for i := 110; i < n-20; i++ {
		r, err := wide.Jacobi(n, 0.3, 2.5, wide.Interval(-unit[i], 1-unit[i]))
		singles, numbers := make([]float32, n), make([]wide.Number, n)
		if err != nil || r.FillFloat32(singles, nil) != nil || r.Fill(numbers, nil) != nil {
			t.Fatal(i, err)
		}
		if singles[i] != numbers[i].Float32() {
			t.Fatalf("node %d is %v; want %v", i, singles[i], numbers[i])
		}
	}
}

func TestALargeIntCountsInFull(t *testing.T) {
	r, err := wide.Lobatto(2, 0, 0, wide.Interval(0, math.MaxInt))
	x := make([]wide.Number, 2)
	if err != nil || r.Fill(x, nil) != nil || x[1].Big().Cmp(new(big.Float).SetInt64(math.MaxInt)) != 0 {
		t.Errorf("got %v, %v", x, err)
	}
}
