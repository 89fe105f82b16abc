package derive

import (
	"fmt"
	"math"
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// A route confirms a family by other mathematics than derived it.
type route struct {
	validity string // for the table's heading
	bounded  bool   // whether the runtime skips entries by a table of bounds
	method   string
	// derive returns the family at one point, or an error if it fails the route's check.
	derive func(p coeffgen.Params) ([][]coeffgen.Poly, error)
}

const residual, reversion = "no residual in Jacobi's equation", "equals the paper's reversion"

// Symbolic α and β are too slow for the second routes at the tables' orders. Distinct
// large primes make a chance agreement at these points implausible.
var checkPoints = [][2]*big.Rat{
	{big.NewRat(1009, 3023), big.NewRat(20011, 4001)},
	{big.NewRat(50021, 10007), big.NewRat(-7001, 9001)},
}

func (r route) confirm(rows [][]coeffgen.Poly) (string, error) {
	for _, point := range checkPoints {
		want, err := r.derive(coeffgen.Exact(point[0], point[1]))
		if err != nil {
			return "", err
		}
		for m, row := range rows {
			for j, c := range row {
				if !c.Substitute(coeffgen.Alpha, point[0]).Substitute(coeffgen.Beta, point[1]).Equal(want[m][j]) {
					return "", fmt.Errorf("entry [%d][%d] differs from the second route at α "+
						"= %v, β = %v", m, j, point[0], point[1])
				}
			}
		}
	}
	return r.method, nil
}

func (d *Design) routes() map[string]route {
	target := math.Log2(polynomialTarget)
	nearEnd := fmt.Sprintf("For %s and 0 ≤ θ ≤ %g, each j left out is below 2^%g of its row's leading terms. "+
		"For n ≥ %d and κθ < %g, each m left out is below 2^%g of the envelope of P_n.",
		domain, maxTheta(), math.Log2(familyTarget), polynomialMinN, d.reach, target)
	inside := fmt.Sprintf("Each row is exact for 0 < θ < π. "+
		"For %s, n ≥ %d and κθ ≥ %g, each m left out is below 2^%g of the envelope of P_n.",
		domain, polynomialMinN, d.reach, target)
	type rows = [][]coeffgen.Poly
	bessel := func(pick func(coeffgen.BesselTables) rows) route {
		return route{nearEnd, true, residual, func(p coeffgen.Params) (rows, error) {
			b := p.Bessel(d.besselOrder, searchTerms+d.besselOrder+2)
			return pick(b), p.CheckBessel(b)
		}}
	}
	elementary := func(derivative bool, first int) route {
		return route{inside, true, residual, func(p coeffgen.Params) (rows, error) {
			uv, yz := p.UV(d.elementaryOrder), p.YZ(d.elementaryOrder)
			if derivative {
				return everyOther(yz, first), p.CheckElementary(uv, yz)
			}
			return everyOther(uv, first), p.CheckElementary(uv, yz)
		}}
	}
	return map[string]route{
		"A": {nearEnd, false, residual, func(p coeffgen.Params) (rows, error) {
			a := p.A(d.aOrder, searchTerms+1)
			return a, p.CheckA(a)
		}},
		"S": bessel(func(b coeffgen.BesselTables) rows { return b.S }),
		"T": bessel(func(b coeffgen.BesselTables) rows { return b.T }),
		"Y": bessel(func(b coeffgen.BesselTables) rows { return b.Y }),
		"Z": bessel(func(b coeffgen.BesselTables) rows { return b.Z }),
		"U": elementary(false, 0), "V": elementary(false, 1),
		"ElementaryY": elementary(true, 0), "ElementaryZ": elementary(true, 1),
	}
}

// confirmFit reports the largest of the relative errors, which must not exceed 2^−bits.
func confirmFit(bits int, errors []*big.Float) (string, error) {
	largest := bm.New(0, prec)
	for _, e := range errors {
		if bm.Abs(e).Cmp(largest) > 0 {
			largest = bm.Abs(e)
		}
	}
	report := fmt.Sprintf("fit errs by 2^%.1f at most on %d points, stated 2^-%d",
		bm.Float64(bm.Log(largest))/bm.Float64(ln2()), len(errors), bits)
	if largest.MantExp(nil) > -bits {
		return "", fmt.Errorf("the %s", report)
	}
	return report, nil
}
