package derive

import (
	"fmt"
	"math/big"
	"sync"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// fitPoints exceeds the degree of every fit by enough to see its error.
const fitPoints = 30

var ln2 = sync.OnceValue(func() *big.Float { return bm.Log(bm.New(2, prec)) })

// chebyshevCosines holds cos(iπ/(2·fitPoints)) over a full period.
var chebyshevCosines = sync.OnceValue(func() []*big.Float {
	cosines := make([]*big.Float, 4*fitPoints)
	step := bm.Over(bm.Pi(prec), 2*fitPoints)
	for i := range cosines {
		_, cosines[i] = bm.SinCos(bm.Times(step, float64(i)))
	}
	return cosines
})

// An interval is where a fit holds.
type interval struct{ center, radius float64 }

// point returns the i-th Chebyshev point.
func (v interval) point(i int) *big.Float {
	return bm.Plus(bm.Times(chebyshevCosines()[2*i+1], v.radius), v.center)
}

// chebyshev returns the Chebyshev coefficients of the interpolant of values.
func chebyshev(values []*big.Float) []*big.Float {
	c := make([]*big.Float, fitPoints)
	for k := range c {
		sum := bm.New(0, prec)
		for i, value := range values {
			sum.Add(sum, bm.Mul(value, chebyshevCosines()[k*(2*i+1)%(4*fitPoints)]))
		}
		c[k] = bm.Over(sum, fitPoints/float64(min(k+1, 2)))
	}
	return c
}

// termsFor returns how many Chebyshev coefficients reach a relative error of 2^−bits.
func termsFor(c []*big.Float, bits uint) int {
	terms := len(c)
	for bm.Negligible(c[terms-1], c[0], bits) {
		terms--
	}
	if terms > len(c)-2 {
		panic("derive: a fit does not converge")
	}
	return terms
}

// monomials rewrites a Chebyshev series on v in powers of its argument.
func (v interval) monomials(c []*big.Float) []*big.Float {
	zeros := func() []*big.Float {
		p := make([]*big.Float, len(c)+1)
		for i := range p {
			p[i] = bm.New(0, prec)
		}
		return p
	}
	sum, previous, current := zeros(), zeros(), zeros()
	current[0].SetInt64(1)
	for k, weight := range c {
		next := zeros()
		for i := range k + 1 {
			sum[i].Add(sum[i], bm.Mul(weight, current[i]))
			scaled := bm.Over(bm.Times(current[i], float64(min(k+1, 2))), v.radius)
			next[i].Sub(next[i], bm.Add(bm.Times(scaled, v.center), previous[i]))
			next[i+1].Set(scaled)
		}
		previous, current = current, next
	}
	return sum[:len(c)]
}

// Economize returns the shortest polynomial, by powers, that cutting Chebyshev's interpolant of f on an interval
// leaves within a tolerance. It also returns the sum of what it has cut.
func Economize(f func(x *big.Float) *big.Float, from, to, tolerance float64) (coefficients []*big.Float, cut float64) {
	v := interval{(from + to) / 2, (to - from) / 2}
	c := v.interpolate(f)
	for len(c) > 0 && cut+bm.Float64(bm.Abs(c[len(c)-1])) <= tolerance {
		cut, c = cut+bm.Float64(bm.Abs(c[len(c)-1])), c[:len(c)-1]
	}
	return v.monomials(c), cut
}

// interpolate returns the Chebyshev coefficients of f.
func (v interval) interpolate(f func(x *big.Float) *big.Float) []*big.Float {
	values := make([]*big.Float, fitPoints)
	for i := range values {
		values[i] = f(v.point(i))
	}
	return chebyshev(values)
}

// withLowParts lists the low parts of the first coefficients, then all coefficients.
func withLowParts(c []*big.Float, lows int) Entry {
	return list(lows+len(c), func(i int) Entry {
		if i < lows {
			return approximate(c[i]).low()
		}
		return approximate(c[i-lows])
	})
}

// fitError returns the relative error at x of a polynomial laid out by withLowParts.
func fitError(stored []Entry, lows int, x, want *big.Float) *big.Float {
	sum := bm.New(0, prec)
	for i := len(stored) - lows - 1; i >= 0; i-- {
		sum = bm.Add(bm.Mul(sum, x), stored[lows+i].big())
		if i < lows {
			sum.Add(sum, stored[i].big())
		}
	}
	return bm.Plus(bm.Quo(sum, want), -1)
}

// A Fit is a polynomial that stands in for an elementary function in the vector stages.
type Fit struct {
	Name string
	Lows int // leading coefficients that have a low part

	definition string
	f          func(x *big.Float) *big.Float
	on         interval
	targetBits uint // of the truncation
	statedBits int  // of the rounded polynomial
}

func (f Fit) coefficients() []*big.Float {
	c := f.on.interpolate(f.f)
	return f.on.monomials(c[:termsFor(c, f.targetBits)])
}

// Terms returns the number of coefficients.
func (f Fit) Terms() int { return len(f.coefficients()) }

func (f Fit) table() Table {
	layout := "Entry i multiplies x^i."
	if f.Lows > 0 {
		layout = fmt.Sprintf("Entry %d+i multiplies x^i, and for i < %[1]d entry i is its low part.", f.Lows)
	}
	return Table{
		Name: f.Name, Type: "[...]float64", Data: withLowParts(f.coefficients(), f.Lows),
		Doc: fmt.Sprintf("%s fits %s on [%.4g, %.4g], with a relative error below 2^-%d. %s",
			f.Name, f.definition, f.on.center-f.on.radius, f.on.center+f.on.radius, f.statedBits, layout),
		Confirm: func(stored Entry) (string, error) {
			var errors []*big.Float
			for i := -99.5; i < 100; i++ {
				x := bm.New(f.on.center+f.on.radius*i/99.5001, prec)
				errors = append(errors, fitError(stored.Items, f.Lows, x, f.f(x)))
			}
			return confirmFit(f.statedBits, errors)
		},
	}
}
