package phase

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

const (
	order  = len(table.Phase)
	groups = (3*order - 1 + stage.Lanes - 1) / stage.Lanes
	// orderRows hold the orders, as many as Combine takes.
	orderRows = order + order&1
	// The monomials carry this factor, without which some that matter would underflow.
	headroom = 0x1p900
	// Smaller numbers change nothing, and would lead to subnormals, which are slow.
	negligibleShare, negligibleTerm = 0x1p-140, 0x1p-200
)

// The corrections Σ ψ_m/(2κ)^(2m−1) for one rule. Seen from each side, they are a polynomial in the
// odd powers of units[side]/T, less that of the other side in units[1−side]·T.
type corrections struct {
	terms [2][groups * stage.Lanes]float64
	units [2]float64 // powers of two near the T of each side's first node of the series
}

// collapse sums the table. Rate is 2κ(q − p)², and spread is the T for each radian where the phase is linear in it.
func (c *corrections) collapse(ends *[2]end, rate, spread float64) {
	// These are the table's a, b and c, times (q − p)².
	a, b := ends[0].p.Hi*ends[1].q.Hi, ends[1].p.Hi*ends[0].q.Hi
	whole := float64(ends[0].q.Hi*ends[1].q.Hi) + float64(ends[0].p.Hi*ends[1].p.Hi)
	var monomials [order*(2*order+1) + 1][2]float64
	a, b = flush(a/whole, negligibleShare), flush(b/whole, negligibleShare)
	table.SetMonomials(monomials[:], headroom, a, b, 2*order-1)

	var factors [orderRows][2]float64 // the odd powers of c/2κ, from the highest down
	factors[orderRows-1][0] = whole / rate
	for i := orderRows - 2; i >= 0; i-- {
		factors[i][0] = factors[i+1][0] * ((whole / rate) * (whole / rate))
	}
	var sums [2][orderRows][stage.Lanes]float64
	var spare [stage.Lanes]float64
	for g := groups - 1; g >= 0; g-- { // each has the orders of the one before, and more
		for m := order; m >= 1 && g < len(table.Phase[m-1]); m-- {
			rows, degree := table.Phase[m-1][g], max(0, g*stage.Lanes-m+1)
			used := monomials[degree*(degree+1)/2:][:len(rows)]
			stage.Combine(used, rows, &sums[0][orderRows-m], &sums[1][orderRows-m])
		}
		for side := range sums {
			stage.Combine(factors[:], sums[side][:], (*[stage.Lanes]float64)(c.terms[side][g*stage.Lanes:]), &spare)
		}
	}
	for side := range c.terms {
		c.rescale(side, spread*(EndNodes*math.Pi), ends[side].rho.Hi)
	}
}

// rescale chooses a side's unit, from the T that its first node would have if the phase were linear.
func (c *corrections) rescale(side int, linear, rho float64) {
	twos := dd.Exponent(linear)
	if rho > linear {
		twos = dd.Exponent(3*rho*rho*linear) / 3
	}
	c.units[side] = dd.PowerOfTwo(twos)
	scale, step := dd.PowerOfTwo(-twos)/headroom, dd.PowerOfTwo(-2*twos)
	for l := range 3*order - 1 {
		c.terms[side][l] = flush(c.terms[side][l]*scale, negligibleTerm)
		scale *= step
	}
}

func flush(x, negligible float64) float64 {
	if math.Abs(x) < negligible {
		return 0
	}
	return x
}
