package corrector

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// guess sets the first count guesses, from the end of α.
//
// A negative parameter has no turning point. It shifts the phase instead, as in McMahon's
// series, and its first zero comes from the power sums of the reciprocal zeros.
func (p *Problem) guess(trials []stage.Trial, count int) {
	alpha, beta := p.First[0].Hi-1, p.First[1].Hi-1
	a, b := max(alpha, 0), max(beta, 0)
	zeros := float64(p.N) + 0.5 + float64((alpha-a+(beta-b))/2)
	zeros = max(zeros, 0.75)
	twoKappa := float64(2*zeros) + a + b
	// The turning points are (outer ± inner)²/(2κ)², and 1 minus them the same with a and b exchanged.
	end := func(a, b float64) (near, far, rho, gap, product float64) {
		outer, inner := math.Sqrt((zeros+a)*(zeros+a+b)), math.Sqrt(zeros*(zeros+b))
		perSum, root := 1/(outer+inner), (outer+inner)/twoKappa
		return a * perSum * a * perSum, root * root, twoKappa * a * perSum * perSum, 2 * inner * perSum, outer * inner
	}
	var params stage.GuessParams
	var product float64
	params.Turns[0], params.Turns[1], params.Rho[0], params.Gap[0], product = end(a, b)
	params.Mirrored[1], params.Mirrored[0], params.Rho[1], params.Gap[1], _ = end(b, a)
	width := 4 * product / (twoKappa * twoKappa)
	params.Total, params.Rate = zeros*math.Pi, zeros*math.Pi*twoKappa*width*width
	params.Weights = [3]float64{4 * zeros, 2 * a, 2 * b}
	for i := range trials {
		stage.Number(&trials[i].Target, float64(i*lanes+1), 1)
	}
	stage.BeginGuess(&stage.BeginGuessParams{Last: float64(count), Offset: float64((alpha-a)/2) - 0.25, Total: params.Total}, trials, count)
	for range guessPasses(p.N, max(alpha, beta)) {
		stage.Guess(&params, trials, count)
	}
	if alpha < 0 {
		p.guessFirst(&trials[0], 0, 0)
	}
	if last := p.N - 1; beta < 0 && last < count {
		p.guessFirst(&trials[last/lanes], last%lanes, 1)
	}
	if p.N == 1 {
		side := 0
		if beta < alpha || p.First[1].Less(p.First[0]) {
			side = 1
		}
		p.guessFirst(&trials[0], 0, side)
	}
}

// guessFirst takes a step of Laguerre's method from one end.
func (p *Problem) guessFirst(t *stage.Trial, lane, side int) {
	n, first, both := float64(p.N), p.First[side].Hi, p.First[0].Hi+p.First[1].Hi
	sum := both + (n - 1)
	// This is (n−1)(n·S_2/S_1² − 1), for the power sums S, without cancellation.
	spread := (n - 1) * (n - 1) * (p.First[1-side].Hi + (n - 1)) / ((first + 1) * sum)
	t.Guess[lane], t.Mirrored[lane] = first/(sum*(1+math.Sqrt(spread))), float64(side)
}

// guessPasses returns how many steps of Newton's method put the guesses close enough that
// one exact correction nearly always settles them. The limits are measured.
func guessPasses(n int, largest float64) int {
	switch {
	case n <= 8 && largest <= 6:
		return 1
	case n <= 20 || largest <= 200:
		return 2
	}
	return 3
}
