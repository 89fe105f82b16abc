package custom

import (
	"cmp"
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// FromPoints returns the rule of n nodes for the sum Σ masses[i]·f(points[i]). If masses is nil,
// the sum is the mean over the points, as suits a sample. Points may repeat, in any order, and
// masses may be 0. It needs 1 ≤ n ≤ 4096, and at least n distinct points with a mass above 0. It
// takes O(n·len(points)) time.
//
// For n ≤ 100, the rule's sum of x^k is within 1e-12 times that of |x|^k, for every k < 2n.
// No node lies outside the points. Points that differ by less than about 1e-17 of a far one's distance
// cannot be told apart beside it, and get an error.
func FromPoints(n int, points, masses []float64) (x, w []float64, err error) {
	if err := checkCount("n", n, maxN); err != nil {
		return nil, nil, err
	}
	if masses != nil && len(masses) != len(points) {
		return nil, nil, fail(quad.ErrInvalid, "len(points) is %d and len(masses) is %d; want them equal, or masses nil", len(points), len(masses))
	}
	atoms := make([]atom, 0, len(points))
	for i, point := range points {
		mass := dd.New(1).Div(dd.New(float64(len(points))))
		if masses != nil {
			mass = dd.New(masses[i])
		}
		switch {
		case !finite(point):
			return nil, nil, fail(quad.ErrInvalid, "points[%d] is %v; want a finite number", i, point)
		case !(mass.Hi >= 0 && finite(mass.Hi)):
			return nil, nil, fail(quad.ErrInvalid, "masses[%d] is %v; want a finite mass that is not negative", i, mass.Hi)
		case mass.Hi > 0:
			atoms = append(atoms, atom{dd.New(point), mass})
		}
	}
	atoms = merged(atoms)
	switch {
	case len(atoms) < n:
		return nil, nil, fail(quad.ErrInvalid, "n is %d, but only %d distinct points have a mass; want n ≤ %[2]d", n, len(atoms))
	case slices.ContainsFunc(atoms, func(a atom) bool { return !finite(a.mass.Hi) }):
		return nil, nil, fail(quad.ErrOverflow, "the masses of a repeated point overflow float64; scale them down")
	case len(atoms) == n:
		for _, a := range atoms {
			x, w = append(x, a.x.Hi), append(w, a.mass.Hi)
		}
		return x, w, nil
	}
	if x, w, err = matrixOf(n, atoms).rule(atoms); err != nil {
		return nil, nil, err
	}
	if err := checkMoments(x, w, atoms); err != nil {
		return nil, nil, err
	}
	return x, w, nil
}

// An atom is a point with a mass.
type atom struct{ x, mass dd.Float }

// merged sorts the atoms, and joins those at one point.
func merged(atoms []atom) []atom {
	slices.SortFunc(atoms, func(a, b atom) int { return cmp.Compare(a.x.Hi, b.x.Hi) })
	distinct := atoms[:0]
	for _, a := range atoms {
		if last := len(distinct) - 1; last >= 0 && distinct[last].x == a.x {
			distinct[last].mass = distinct[last].mass.Add(a.mass)
		} else {
			distinct = append(distinct, a)
		}
	}
	return distinct
}

// emptyMatrix returns one on the scale of the atoms' points, and the exponent of their largest mass.
func emptyMatrix(n int, atoms []atom) (m *matrix, massTwos int) {
	size, largest := math.SmallestNonzeroFloat64, 0.0
	for _, a := range atoms {
		size, largest = max(size, math.Abs(a.x.Hi)), max(largest, a.mass.Hi)
	}
	_, massTwos = math.Frexp(largest)
	return newMatrix(n, size), massTwos
}
