// Package refine takes the nodes of a float64 rule to triple-double, and finds their weights, in O(n) time.
//
// With y the distance from an end, the k-th derivative of the rule's polynomial obeys
//
//	σ·p_(k+2) + τ_k·p_(k+1) + λ_k·p_k = 0,
//	σ = y(1 − bend·y),  τ_k = shape − drift·y + k·σ′,  λ_k = (n − k)(drift + bend·(n + k − 1)).
//
// Run downward from the constant p_n, that gives p and p′ at any point in O(n) time. Run upward, it gives
// the Taylor series that carries both to the next node. Each lane descends once, and then marches along
// its own share of the nodes.
package refine

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

const lanes = stage.Lanes

// A marcher has a position in each lane.
type marcher struct {
	equation stage.Equation
	probes   [1]stage.Probe
}

// descend finds p and p′ at the guesses.
func (m *marcher) descend(guesses *[lanes]dd.Float) {
	b := &m.probes[0]
	*b = stage.Probe{}
	for lane := range lanes {
		b.YHi[lane], b.YMid[lane] = guesses[lane].Hi, guesses[lane].Lo
		b.ValueHi[lane], b.K[lane] = 1, m.equation.N
	}
	stage.Locate(&m.equation, m.probes[:], lanes)
	for range int(m.equation.N) {
		stage.Descend(&m.equation, m.probes[:], lanes)
	}
}

// Over a step the weight function changes by at most e^maxGrowth, which bounds the cancellation in its series.
const maxGrowth = 12

// limit shortens a step to what a series can take, and reports whether it did.
func (m *marcher) limit(lane int, step float64) (float64, bool) {
	b := &m.probes[0]
	y := b.YHi[lane]
	most := min(y, math.Abs(1/m.equation.Bend-y)) / 2
	most = min(most, maxGrowth*b.SigmaHi[lane]/math.Abs(b.TauHi[lane]))
	if math.Abs(step) > most {
		return math.Copysign(most, step), true
	}
	return step, false
}

// step moves each lane by its row Step.
func (m *marcher) step() {
	const maxTerms = 200
	b := &m.probes[0]
	tolerance := 0x1p-132 / m.equation.N // as the errors add up
	stage.BeginStep(m.probes[:], lanes)
	for range maxTerms {
		stage.AddTerm(&m.equation, m.probes[:], lanes)
		lane := 0
		for lane < lanes && b.Rest[lane] < tolerance {
			lane++
		}
		if lane == lanes {
			break
		}
	}
	stage.Locate(&m.equation, m.probes[:], lanes)
}

// walk takes each lane to its guess.
func (m *marcher) walk(guesses *[lanes]dd.Float) {
	b := &m.probes[0]
	for isShort := true; isShort; {
		isShort = false
		for lane := range lanes {
			step, isLimited := m.limit(lane, guesses[lane].Hi-b.YHi[lane]+(guesses[lane].Lo-b.YMid[lane]))
			b.Step[lane], isShort = step, isShort || isLimited
		}
		m.step()
	}
}

// settle takes each lane from a guess to its zero, by Newton's method, and reports whether that converges.
func (m *marcher) settle() bool {
	const maxSteps, lastStep = 16, 0x1p-84 // whose own rounding is negligible
	b := &m.probes[0]
	for range maxSteps {
		isLast := true
		for lane := range lanes {
			newton := -(b.ValueHi[lane] + b.ValueMid[lane]) / b.SlopeHi[lane]
			b.Step[lane], _ = m.limit(lane, newton)
			isLast = isLast && math.Abs(newton) < lastStep*min(b.YHi[lane], 1/b.Wave[lane])
		}
		m.step()
		if isLast {
			return true
		}
	}
	return false
}

// zero returns a lane's y, and σ·p′² there.
func (m *marcher) zero(lane int) (y td.Float, steepness td.Wide) {
	b := &m.probes[0]
	sigma := td.Float{Hi: b.SigmaHi[lane], Mid: b.SigmaMid[lane], Lo: b.SigmaLo[lane]}
	slope := td.Float{Hi: b.SlopeHi[lane], Mid: b.SlopeMid[lane], Lo: b.SlopeLo[lane]}
	y = td.Float{Hi: b.YHi[lane], Mid: b.YMid[lane], Lo: b.YLo[lane]}
	return y, sigma.Mul(slope.Mul(slope)).Widen().Shifted(2 * int64(b.Twos[lane]))
}
