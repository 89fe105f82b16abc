package custom

import "github.com/gaussjacobi/gaussjacobi/internal/nodes/discrete"

const momentTolerance = discrete.MomentTolerance

// firstMomentSpoilt returns the least k < count at which the uncertain masses add more than the
// tolerance to the moment of |x|^k, or else −1.
func firstMomentSpoilt(x, masses, uncertain []float64, count int, tolerance float64) int {
	points, all := x[:len(x):len(x)], masses[:len(x):len(x)]
	for i, mass := range uncertain {
		if mass > 0 {
			points, all = append(points, x[i]), append(all, mass)
		}
	}
	if len(points) == len(x) {
		return -1
	}
	t := discrete.NewTerms(points, all) // which append has copied
	for k := range count {
		_, size := t.Sum(0, len(x))
		_, bound := t.Sum(len(x), len(points))
		if !(bound <= tolerance*size) {
			return k
		}
		t.Raise()
	}
	return -1
}
