package series

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

func TestGuessesFindEveryZeroAndNeedOneCorrectionFromTwenty(t *testing.T) {
	tables, random := gaussjacobi.RuleTables(table.Key{}), rand.New(rand.NewPCG(1, 2))
	parameter := func() dd.Float {
		return dd.New([...]float64{6, -1 + math.Pow(0x1p-53, random.Float64()), 6 - 7*random.Float64(), 6 - 7*random.Float64()}[random.IntN(4)])
	}
	for n := 3; n < MinN; n++ {
		for range 20000/(n*n) + 10 {
			s := Shape{n, parameter(), parameter()}
			halves := [2][]Node{make([]Node, s.Counts()[0]), make([]Node, s.Counts()[1])}
			if passes := Corrected(halves, &tables, s); passes == 0 || n >= 20 && passes > 1 {
				t.Fatalf("%v: %d corrections", s, passes)
			}
			// The zeros in y sum to n(n+α)/(2n+α+β), which a repeated or missed one would spoil.
			sum := dd.New(float64(len(halves[1])))
			for side, nodes := range halves {
				for _, node := range nodes {
					sum = sum.Add(node.Near.Scale(float64(1 - 2*side)))
				}
			}
			want := s.Alpha.Plus(float64(n)).Times(float64(n)).Div(s.Alpha.Add(s.Beta).Plus(float64(2 * n)))
			if !(math.Abs(sum.Sub(want).Hi) < 1e-16) {
				t.Fatalf("%v: the zeros sum to %v, want %v", s, sum, want)
			}
		}
	}
}
