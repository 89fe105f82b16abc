package derive

import (
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

// UserTerms is the number of powers of θ² that tables for other programs may hold.
const UserTerms = 32

// UserFamily derives one of the paper's families up to order m, for another program. Its name is A,
// S, T, t, u or v. If α and β are symbols, an entry is a polynomial in α and β².
//
// For a series in θ², it drops the terms that stay below 2^−60 of the largest, and returns the θ
// up to which that is all that is lost. That is π/2 if UserTerms suffice.
func UserFamily(name string, p coeffgen.Params, isSymbolic bool, order int) (data Entry, maxTheta float64) {
	var rows [][]coeffgen.Poly
	switch name {
	case "A":
		rows = p.A(order, UserTerms)
	case "S":
		rows = p.Bessel(order, UserTerms).S
	case "T":
		rows = p.Bessel(order, UserTerms).T
	case "t":
		rows = p.BesselNodes(order, UserTerms)
	case "u":
		rows = everyOther(p.UV(2*order), 0)
	case "v":
		rows = everyOther(p.UV(2*order+1), 1)
	}
	switch {
	case name != "u" && name != "v":
		maxTheta = trimSeries(rows)
	case isSymbolic:
		divideByFactors(rows)
	}
	if isSymbolic {
		return eachPoly(rows, betaSquared.polynomial), maxTheta
	}
	return eachPoly(rows, func(c coeffgen.Poly) Entry {
		if c.IsZero() {
			return integer(0)
		}
		return exact(c.Terms()[0].Coefficient)
	}), maxTheta
}

func trimSeries(rows [][]coeffgen.Poly) (maxTheta float64) {
	const negligible, evidence = 0x1p-60, 2 // that many negligible terms must end each row
	sizes := make([][]float64, len(rows))
	for m, row := range rows {
		for _, c := range row {
			sizes[m] = append(sizes[m], bound(c).Float64())
		}
	}
	needed := func(m int, theta float64) (count int) {
		largest := 0.0
		for j, size := range sizes[m] {
			term := size * math.Pow(theta, float64(2*j))
			if largest = max(largest, term); term > negligible*largest {
				count = j + 1
			}
		}
		return count
	}
	for maxTheta = math.Pi / 2; ; maxTheta *= 0.75 {
		counts := make([]int, len(rows))
		for m := range rows {
			counts[m] = needed(m, maxTheta)
		}
		if slices.Max(counts) <= UserTerms-evidence {
			for m := range rows {
				rows[m] = rows[m][:counts[m]]
			}
			return maxTheta
		}
	}
}

// IsFinite reports whether every number of an entry fits in float64.
func (e Entry) IsFinite() bool {
	if e.Value != nil {
		return !math.IsInf(e.Float64(), 0)
	}
	return !slices.ContainsFunc(e.Items, func(item Entry) bool { return !item.IsFinite() })
}
