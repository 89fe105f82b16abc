package phase

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// setCorrections collapses Σ ψ_m/(2κ)^(2m−1) for one rule. Seen from each side, that is a polynomial in the odd
// powers of unit/T, less that of the other side in its own unit times T. The halves must have their Rate and Spread.
func setCorrections(halves []Half, ends *[2]end) {
	// The table's c, and below its a and b, are taken times (q − p)².
	whole := float64(ends[0].q.Hi*ends[1].q.Hi) + float64(ends[0].p.Hi*ends[1].p.Hi)
	shares := [2]float64{flushed(ends[0].p.Hi * ends[1].q.Hi / whole), flushed(ends[1].p.Hi * ends[0].q.Hi / whole)}
	var series [1]stage.Collapsed
	for side := range halves {
		own, other := &halves[side].params, &halves[1-side].params
		twos := unitTwos(own.Spread*(EndNodes*math.Pi), ends[side].rho.Hi)
		params := stage.CollapsePhaseParams{Factor: whole / own.Rate, A: shares[side], B: shares[1-side]}
		params.Twos = float64(twos)
		stage.CollapsePhase(&params, series[:], stage.Lanes)
		copy(own.Near[:], series[0].Terms[:])
		copy(other.Far[:], series[0].Terms[:])
		own.Units[0], other.Units[1] = dd.PowerOfTwo(twos), dd.PowerOfTwo(twos)
	}
}

// unitTwos chooses a power of two near the T of a side's first node of the series. It takes the T that
// this node would have if the phase were linear.
func unitTwos(linear, rho float64) int {
	if rho > linear {
		return dd.Exponent(3*rho*rho*linear) / 3
	}
	return dd.Exponent(linear)
}

// flushed returns 0 for a share that changes nothing, and whose powers would be slow subnormals.
func flushed(share float64) float64 {
	if share < 0x1p-140 {
		return 0
	}
	return share
}
