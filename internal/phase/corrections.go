package phase

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

const (
	order  = len(table.Phase)
	groups = (3*order - 1 + stage.Lanes - 1) / stage.Lanes
	// The powers of u and of v each carry this factor, without which some that matter would underflow.
	headroom = 0x1p300
	// Smaller numbers change nothing, and would lead to subnormals, which are slow.
	negligibleMonomial, negligibleTerm = 0x1p-950, 0x1p-200
)

// The corrections Σ ψ_m/(2κ)^(2m−1) for one rule. Seen from each side, they are a polynomial in the
// odd powers of units[side]/T, less that of the other side in units[1−side]·T.
type corrections struct {
	terms [2][groups * stage.Lanes]float64
	units [2]float64 // powers of two near the T of each side's 17th node
}

// collapse sums the table. Spread is the T for each radian where the phase is linear in it.
func (c *corrections) collapse(ends *[2]end, width, twoKappa, spread float64) {
	// The larger of u and v can be of the size of κ, so each of its powers takes one of 1/2κ.
	small := 0
	if ends[1].p.Hi < ends[0].p.Hi {
		small = 1
	}
	var smallPowers, largePowers, kappaPowers [2 * order]float64
	setPowers(&smallPowers, headroom, ends[small].p.Hi/width)
	setPowers(&largePowers, 1, ends[1-small].p.Hi/width/twoKappa)
	setPowers(&kappaPowers, headroom, 1/twoKappa)

	var monomials [4 * order * order][2]float64
	var sums [2][stage.Lanes]float64
	for m := order; m >= 1; m-- {
		size := 2 * m
		for j := range size {
			factor := largePowers[j] * kappaPowers[size-1-j]
			for i := range size {
				monomial := flush(smallPowers[i]*factor, negligibleMonomial)
				monomials[i*size+j][small], monomials[j*size+i][1-small] = monomial, monomial
			}
		}
		for g, rows := range table.Phase[m-1] {
			stage.Combine(monomials[:len(rows)], rows, &sums[0], &sums[1])
			for lane := range stage.Lanes {
				c.terms[0][g*stage.Lanes+lane] += sums[0][lane]
				c.terms[1][g*stage.Lanes+lane] += sums[1][lane]
			}
		}
	}
	for side := range c.terms {
		c.rescale(side, spread*(EndNodes*math.Pi), ends[side].rho.Hi)
	}
}

// rescale chooses a side's unit, from the T that its first node would have if the phase were linear.
func (c *corrections) rescale(side int, linear, rho float64) {
	_, twos := math.Frexp(linear)
	if _, cubed := math.Frexp(3 * rho * rho * linear); rho > linear {
		twos = cubed / 3
	}
	c.units[side] = math.Ldexp(1, twos)
	scale := 1 / (headroom * headroom) / c.units[side]
	for l := range 3*order - 1 {
		c.terms[side][l] = flush(c.terms[side][l]*scale, negligibleTerm)
		scale /= c.units[side] * c.units[side]
	}
}

func setPowers(powers *[2 * order]float64, first, base float64) {
	for i := range powers {
		powers[i] = first
		first = flush(first*base, negligibleMonomial)
	}
}

func flush(x, negligible float64) float64 {
	if math.Abs(x) < negligible {
		return 0
	}
	return x
}
