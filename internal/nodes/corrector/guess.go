package corrector

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// An end has the turning points p < q, measured from it. The symbols are those of package phase.
type end struct{ p, q, rho, gap float64 }

// newEnd finds √q and √p as (outer ± inner)/2κ. It also returns q − p.
func newEnd(zeros, a, b, twoKappa float64) (e end, width float64) {
	outer, inner := math.Sqrt((zeros+a)*(zeros+a+b)), math.Sqrt(zeros*(zeros+b))
	perSum, rootQ := 1/(outer+inner), (outer+inner)/twoKappa
	e = end{p: a * perSum * a * perSum, q: rootQ * rootQ, rho: twoKappa * a * perSum * perSum, gap: 2 * inner * perSum}
	return e, 4 * (outer * inner) / (twoKappa * twoKappa)
}

// guess sets the first count guesses, from the end of α.
//
// A negative parameter has no turning point. It shifts the phase instead, as in McMahon's
// series, and its first zero comes from the power sums of the reciprocal zeros.
func (p *Problem) guess(trials []stage.Trial, count int) {
	alpha, beta := p.Shapes[0].Hi-1, p.Shapes[1].Hi-1
	a, b := max(alpha, 0), max(beta, 0)
	zeros := float64(p.N) + 0.5 + float64((alpha-a+(beta-b))/2)
	twoKappa := float64(2*zeros) + a + b
	own, width := newEnd(zeros, a, b, twoKappa)
	other, _ := newEnd(zeros, b, a, twoKappa)
	params := stage.GuessParams{
		Turns: [2]float64{own.p, own.q}, Mirrored: [2]float64{other.q, other.p},
		Rho: [2]float64{own.rho, other.rho}, Gap: [2]float64{own.gap, other.gap},
	}
	params.Total, params.Rate = zeros*math.Pi, zeros*math.Pi*twoKappa*width*width
	params.Factors = [3]float64{2 * zeros, -a, b}
	for i := range trials {
		stage.Number(&trials[i].Target, float64(i*lanes+1), 1)
	}
	begin := stage.BeginGuessParams{Last: float64(count), Offset: float64((alpha-a)/2) - 0.25, Total: params.Total}
	stage.BeginGuess(&begin, trials, count)
	for range guessPasses(p.N, max(alpha, beta)) {
		stage.Guess(&params, trials, count)
	}
	if alpha < 0 {
		p.guessFirst(trials, 0, 0)
	}
	if last := p.N - 1; beta < 0 && last < count {
		p.guessFirst(trials, last, 1)
	}
}

// guessFirst takes a step of Laguerre's method from one end.
func (p *Problem) guessFirst(trials []stage.Trial, lane, side int) {
	n, shape, shapeSum := float64(p.N), p.Shapes[side].Hi, p.Shapes[0].Hi+p.Shapes[1].Hi
	sum := shapeSum + (n - 1)
	// This is (n−1)(n·S_2/S_1² − 1), for the power sums S, without cancellation.
	spread := (n - 1) * (n - 1) * (p.Shapes[1-side].Hi + (n - 1)) / ((shape + 1) * sum)
	setGuess(trials, lane, shape/(sum*(1+math.Sqrt(spread))), side)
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
