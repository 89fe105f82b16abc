package series

import "github.com/gaussjacobi/gaussjacobi/internal/dd"

// FillFixed writes a whole Gauss rule on [−1, 1] from coefficients that are collapsed
// already. It is the entry point of the code that "gen kernel" writes.
func FillFixed(x, w []float64, alpha, beta float64, c *[2]Coefficients) {
	s := Shape{len(x), dd.New(alpha), dd.New(beta)}
	var halves [2]Half
	Init(&halves, s, c, [2]int{EndNodes, EndNodes})
	InitEnds(&halves, s, c)
	logScale := s.Alpha.Add(s.Beta).Plus(1).MulAdd(dd.Ln2, dd.Pi.Div(s.Kappa()).Log())
	targets := [2]Target{{x, w, len(x) - 1, -1}, {x, w, 0, 1}}
	for side, count := range s.Counts() {
		var out Output
		end := float64(-targets[side].Direction)
		out.Place(end, -end)
		out.Weigh(logScale, s.Alpha.Plus(0.5), s.Beta.Plus(0.5), false)
		halves[side].Fill(&out, &targets[side], 0, count)
		s = s.Mirror()
	}
}
