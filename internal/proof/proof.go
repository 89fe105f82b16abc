// Package proof encloses every node and weight of a classical Gauss, Radau or Lobatto rule, in O(n) time. It fails or it
// proves. It imports only the standard library, and trusts no guess.
//
// Read it in this order:
//
//	ball.go, enclosure.go   arithmetic that carries a bound of its error
//	equation.go             the polynomials' differential equation: a start, a step, and a test for one zero
//	walk.go                 from zero to zero
//	unit.go                 normalized weights, and nodes at the ends
//	mass.go                 the sum of the plain weights
//	proof.go                each family, in its own variable
package proof

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
)

// ErrNotProved is for a proof that does not go through. It says nothing about the rule.
var ErrNotProved = errors.New("the proof fails")

// A Family is a kind of weight function.
type Family int

// The families.
const (
	Jacobi   Family = iota // (Upper−x)^α (x−Lower)^β
	Laguerre               // x^α e^−x
	Hermite                // e^−x²
	Normal                 // the density for Mean and SD
)

// A Rule is named exactly. Each family reads only the numbers that it has.
type Rule struct {
	Family       Family
	N            int
	Alpha, Beta  *big.Rat
	Lower, Upper *big.Rat
	Mean, SD     *big.Rat
	Left, Right  bool // which ends of a Jacobi rule are nodes
	Normalized   bool
}

// Guesses lie near the nodes that are not ends, each list in ascending order. The first has distances from the lower end, and
// the second those from the upper end, on an interval of length 1. They should part near its middle. A Laguerre rule has only
// the first, and so has a Hermite or normal rule: the squares of Hermite's positive nodes.
type Guesses [2][]float64

// Prove returns the ascending nodes and their weights. It calls progress after each guess, from two goroutines.
func (r Rule) Prove(guesses Guesses, progress func()) (x, w []Enclosure, err error) {
	if err := r.check(); err != nil {
		return nil, nil, err
	}
	switch r.Family {
	case Jacobi:
		x, w, err = r.jacobi(guesses, progress)
	case Laguerre:
		x, w, err = r.laguerre(guesses, progress)
	default:
		x, w, err = r.hermite(guesses, progress)
	}
	if err != nil {
		return nil, nil, err
	}
	mass := r.mass()
	for i := range w {
		if w[i] = w[i].mul(mass); !w[i].ball.isPositive() || !(x[i].ball.upper() < 0x1p1000) {
			return nil, nil, fmt.Errorf("%w: node %d or its weight is lost", ErrNotProved, i)
		}
	}
	return x, w, nil
}

// check keeps to the range in which the inequalities of this package hold.
func (r Rule) check() error {
	isExponent := func(x *big.Rat) bool { return x.Cmp(whole(-1)) > 0 && x.Cmp(whole(1<<38)) < 0 }
	switch {
	case r.N < 1 || r.N > 1<<29 || r.N < 2 && r.Left && r.Right:
		return fmt.Errorf("n is %d; want 1 ≤ n ≤ 2^29, and 2 or more for a Lobatto rule", r.N)
	case r.Family <= Laguerre && !isExponent(r.Alpha), r.Family == Jacobi && !isExponent(r.Beta):
		return errors.New("alpha or beta is out of range; want -1 < alpha, beta < 2^38")
	case r.Family == Jacobi && r.Lower.Cmp(r.Upper) >= 0, r.Family == Normal && r.SD.Sign() <= 0:
		return errors.New("the interval or sd is out of range; want a < b, and sd > 0")
	}
	return nil
}

func shape(exponent *big.Rat) *big.Rat { return sum(exponent, whole(1)) }

// mass returns the sum of the weights (DLMF table 18.3.1).
func (r Rule) mass() Enclosure {
	switch {
	case r.Normalized || r.Family == Normal:
		return enclose(one, 0)
	case r.Family == Hermite:
		return exponential(logGamma(big.NewRat(1, 2)))
	case r.Family == Laguerre:
		return exponential(logGamma(shape(r.Alpha)))
	}
	p, q := shape(r.Beta), shape(r.Alpha)
	growth := product(sum(p, q, whole(-1)), logarithm(sum(r.Upper, negative(r.Lower))))
	return exponential(sum(growth, logGamma(p), logGamma(q), negative(logGamma(sum(p, q)))))
}

// placement returns the map from t to origin + length·t, which works in the unit of the larger of the two.
func placement(origin, length *big.Rat) func(t ball) Enclosure {
	twos := ratExponent(length)
	if origin.Sign() != 0 {
		twos = max(twos, ratExponent(origin))
	}
	a, b := fromRat(shiftRat(origin, -twos)), fromRat(shiftRat(length, -twos))
	return func(t ball) Enclosure { return Enclosure{a.add(b.mul(t)), twos} }
}

func (r Rule) jacobi(guesses Guesses, progress func()) (x, w []Enclosure, err error) {
	unit := unitRule{c: 1, shapes: [2]ball{fromRat(shape(r.Beta)), fromRat(shape(r.Alpha))}, inner: r.N}
	for side, isNode := range [2]bool{r.Left, r.Right} {
		if isNode {
			unit.endNodes[side], unit.inner = 1, unit.inner-1
		}
	}
	halves, err := unit.proveInner(guesses, progress)
	if err != nil {
		return nil, nil, err
	}
	ends := [2]*big.Rat{r.Lower, r.Upper}
	for side, h := range halves {
		from, place := len(x), placement(ends[side], sum(ends[1-side], negative(ends[side])))
		if unit.endNodes[side] == 1 {
			x, w = append(x, encloseRat(ends[side])), append(w, unit.endWeight(side))
		}
		for _, u := range h.zeros {
			x = append(x, place(u))
		}
		if w = append(w, h.weights...); side == 1 {
			slices.Reverse(x[from:])
			slices.Reverse(w[from:])
		}
	}
	return x, w, nil
}

func (r Rule) laguerre(guesses Guesses, progress func()) (x, w []Enclosure, err error) {
	unit := unitRule{shapes: [2]ball{fromRat(shape(r.Alpha))}, inner: r.N}
	halves, err := unit.proveInner(guesses, progress)
	for _, u := range halves[0].zeros {
		x = append(x, Enclosure{ball: u})
	}
	return x, halves[0].weights, err
}

// hermite takes the rule for u^−½·e^−u in u = x², with 0 as a node if n is odd. Two nodes share each other weight.
func (r Rule) hermite(guesses Guesses, progress func()) (x, w []Enclosure, err error) {
	unit := unitRule{shapes: [2]ball{exact(0.5)}, endNodes: [2]float64{float64(r.N % 2)}, inner: r.N / 2}
	halves, err := unit.proveInner(guesses, progress)
	if err != nil {
		return nil, nil, err
	}
	mean, sd, stretch := whole(0), whole(1), one
	if r.Family == Normal {
		mean, sd, stretch = r.Mean, r.SD, exact(2)
	}
	place := placement(mean, sd)
	x, w = make([]Enclosure, r.N), make([]Enclosure, r.N)
	if r.N%2 == 1 {
		x[unit.inner], w[unit.inner] = encloseRat(mean), unit.endWeight(0)
	}
	for i, u := range halves[0].zeros {
		below, above, root := unit.inner-1-i, r.N-unit.inner+i, u.mul(stretch).sqrt()
		weight := halves[0].weights[i].times(exact(0.5))
		x[below], x[above], w[below], w[above] = place(root.neg()), place(root), weight, weight
	}
	return x, w, nil
}
