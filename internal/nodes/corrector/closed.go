package corrector

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// maxClosedN is the degree up to which a formula guesses the zeros well enough to spare the pass in float64.
const maxClosedN = 3

// guessInClosedForm works from the end to which the zeros' mean is nearer. The zero next to an end comes
// from the product of all distances from it, which keeps its relative accuracy.
func (p *Problem) guessInClosedForm(trials []stage.Trial) {
	side := 0
	if p.Shapes[1].Less(p.Shapes[0]) {
		side = 1
	}
	own, other := p.Shapes[side].Hi, p.Shapes[1-side].Hi
	zeros := closedZeros(p.N, own, other)
	// These are the products of the distances from each end: of all zeros, and of all but the nearest.
	ownAll, otherAll, ownRest, otherRest := 1.0, 1.0, 1.0, 1.0
	for i := range p.N {
		k, below := float64(i), own+other+float64(p.N-1+i)
		ownAll, otherAll = ownAll*((own+k)/below), otherAll*((other+k)/below)
		if i > 0 {
			ownRest, otherRest = ownRest*zeros[i], otherRest*(1-zeros[i-1])
		}
	}
	zeros[0] = ownAll / ownRest
	stage.Number(&trials[0].Guess, zeros[0], 0)
	stage.Number(&trials[0].Mirrored, float64(side), 0)
	for i := 1; i < p.N; i++ {
		lane := i
		if side == 1 {
			lane = p.N - 1 - i
		}
		if i == p.N-1 && zeros[i] > 0.5 {
			setGuess(trials, lane, otherAll/otherRest, 1-side)
		} else {
			setGuess(trials, lane, zeros[i], side)
		}
	}
}

// closedZeros returns them in ascending order, within 2^−19 of their spacing, for own ≤ other.
func closedZeros(n int, own, other float64) [maxClosedN]float64 {
	degree, sum := float64(n), own+other
	share := 1 / (sum + float64(2*(n-1)))
	mean, rest := float64((own+(degree-1))*share), float64((other+(degree-1))*share)
	if n == 1 {
		return [maxClosedN]float64{mean}
	}
	radius := math.Sqrt(mean * rest / (sum + float64(2*n-3)))
	if n == 2 {
		return [maxClosedN]float64{mean - radius, mean + radius}
	}
	// The zeros are mean + radius·z, where z³ − 3z = skew, which is between 0 and √2.
	skew := float64(2 * (other - own) / (sum + 2) * math.Sqrt((sum+3)/((own+2)*(other+2))))
	middle := float64(skew * (-1.0 / 3))
	for range 2 { // steps of Newton's method
		square := float64(middle * middle)
		middle = (float64(square*(middle+middle)) + skew) / (float64(3*square) - 3)
	}
	center := mean - float64(radius*middle/2)
	reach := float64(radius * math.Sqrt(3-float64(0.75*middle*middle)))
	return [maxClosedN]float64{center - reach, mean + float64(radius*middle), center + reach}
}
