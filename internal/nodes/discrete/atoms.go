package discrete

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// An Atom is a point with a mass.
type Atom struct{ X, Mass dd.Float }

// An order is one in which atoms are sorted.
type order uint8

const (
	ascending order = iota
	heaviestFirst
)

func (o order) isBefore(a, b *Atom) bool {
	if o == heaviestFirst {
		return a.Mass.Hi > b.Mass.Hi
	}
	return a.X.Hi < b.X.Hi
}

// sort is a merge sort, which is stable.
func (o order) sort(atoms, spare []Atom) {
	if len(atoms) < 2 {
		return
	}
	middle := len(atoms) / 2
	o.sort(atoms[:middle], spare)
	o.sort(atoms[middle:], spare)
	if !o.isBefore(&atoms[middle], &atoms[middle-1]) {
		return
	}
	copy(spare, atoms[:middle])
	for i, j := 0, middle; i < middle; {
		if j < len(atoms) && o.isBefore(&atoms[j], &spare[i]) {
			atoms[i+j-middle] = atoms[j]
			j++
		} else {
			atoms[i+j-middle] = spare[i]
			i++
		}
	}
}

// Merge sorts the atoms, and joins those at one point.
func (m *Matrix) Merge(atoms []Atom) []Atom {
	ascending.sort(atoms, m.spare)
	count := 0
	for _, a := range atoms {
		if count > 0 && atoms[count-1].X == a.X {
			atoms[count-1].Mass = atoms[count-1].Mass.Add(a.Mass)
		} else {
			atoms[count] = a
			count++
		}
	}
	return atoms[:count]
}

// Begin clears the matrix, puts it on the scale of the atoms' points, and returns the exponent of their largest mass.
func (m *Matrix) Begin(atoms []Atom) (massTwos int) {
	size, largest := 0.0, 0.0
	for _, a := range atoms {
		size, largest = max(size, math.Abs(a.X.Hi)), max(largest, a.Mass.Hi)
	}
	m.reset(size)
	_, massTwos = math.Frexp(largest)
	return massTwos
}

// Scaled returns an atom in the units that Begin has chosen.
func (m *Matrix) Scaled(a Atom, massTwos int) Atom {
	x, mass := dd.Wide{Fraction: a.X, Twos: int64(-m.Twos)}, dd.Wide{Fraction: a.Mass, Twos: int64(-massTwos)}
	return Atom{x.Float(), mass.Float()}
}

// Finish takes the mass from B[0].
func (m *Matrix) Finish(massTwos int) {
	m.Mass = dd.Extended{Factor: m.B[0], Twos: dd.New(float64(massTwos))}
}
