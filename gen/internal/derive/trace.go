package derive

import (
	"math"
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// A Trace is the sum of one of the paper's node series, from the exact values of the coefficients that a rule reads.
type Trace struct {
	IsBessel     bool
	Kappa, Start *big.Float
	Zero         *big.Float   // j_k, in the Bessel series
	Terms        []*big.Float // θ_m/κ^2m, from m = 1
	Columns      [][]int      // of the table, for each term
	Theta        *big.Float
	Density      *big.Float // s·(dθ/dt)/κ
	Omitted      *big.Float // the next term
	OmittedJ     *big.Float // the t_jm that the terms lack, in the Bessel series
}

// TraceNode follows node k from the end of α, for n ≥ MinN and α, β ≤ MaxParameter.
func TraceNode(n, k int, alpha, beta *big.Rat) Trace {
	d, a, b := ChooseForRules(), bm.FromRat(alpha, prec), bm.FromRat(beta, prec)
	need := d.need(int(math.Ceil(max(bm.Float64(a), bm.Float64(b), 0))))
	t := Trace{IsBessel: k <= endNodes(), Kappa: bm.Plus(bm.Times(bm.Add(a, b), 0.5), float64(n)+0.5)}
	at := func(p coeffgen.Poly) coeffgen.Poly {
		return p.Substitute(coeffgen.Alpha, alpha).Substitute(coeffgen.Beta, beta)
	}
	var term func(m int, theta *big.Float) *big.Float
	spacing := bm.Quo(bm.Pi(prec), t.Kappa)
	if t.IsBessel {
		zeros, densities := bm.BesselZeros(a, k)
		t.Zero, t.Start, spacing = zeros[0], bm.Quo(zeros[0], t.Kappa), bm.Mul(spacing, densities[0])
		t.Columns = d.besselColumns(n, need)
		sum := func(m, from, to int, theta *big.Float) *big.Float {
			sin, _ := bm.SinCos(theta)
			total := bm.New(0, prec)
			for j := from; j < to; j++ {
				total.Add(total, bm.Mul(bm.FromRat(at(d.besselNodes[m][j]).Constant(), prec), power(theta, 2*j+1)))
			}
			return bm.Quo(bm.Mul(total, power(bm.Quo(theta, sin), 2*m-1)), power(t.Kappa, 2*m))
		}
		term = func(m int, theta *big.Float) *big.Float { return sum(m, 0, len(t.Columns[m-1]), theta) }
		t.Omitted, t.OmittedJ = sum(len(t.Columns)+1, 0, searchBesselNodeTerms, t.Start), bm.New(0, prec)
		for m, columns := range t.Columns {
			t.OmittedJ.Add(t.OmittedJ, sum(m+1, len(columns), searchBesselNodeTerms, t.Start))
		}
	} else {
		t.Start = bm.Mul(bm.Plus(bm.Times(a, 0.5), float64(k)-0.25), spacing)
		term = func(m int, theta *big.Float) *big.Float {
			sin, cos := bm.SinCos(bm.Times(theta, 0.5))
			total := bm.New(0, prec)
			for _, part := range at(d.nodes[m]).Terms() {
				total.Add(total, bm.Mul(bm.FromRat(part.Coefficient, prec), power(bm.Quo(sin, cos), part.Exponent(coeffgen.Tan))))
			}
			return bm.Quo(total, power(t.Kappa, 2*m))
		}
		t.Columns, t.Omitted = elementaryColumns(need.order), term(need.order+1, t.Start)
	}
	// A central difference gives dθ/dt to 120 bits.
	step, slope := bm.Times(t.Start, 0x1p-64), bm.New(1, prec)
	t.Theta = t.Start
	for m := 1; m <= len(t.Columns); m++ {
		t.Terms = append(t.Terms, term(m, t.Start))
		t.Theta = bm.Add(t.Theta, t.Terms[m-1])
		slope.Add(slope, bm.Quo(bm.Sub(term(m, bm.Add(t.Start, step)), term(m, bm.Sub(t.Start, step))), bm.Times(step, 2)))
	}
	t.Density = bm.Mul(spacing, slope)
	return t
}

// besselColumns returns those that a rule reads, by m and then by j.
func (d *RuleDesign) besselColumns(n int, need need) (columns [][]int) {
	order := d.BesselOrder(d.LongBesselTerms)[:need.longTerms]
	if n >= need.largeN {
		order = d.BesselOrder(d.BesselTerms)
	}
	for column, index := range order {
		if index.M > len(columns) {
			columns = append(columns, nil)
		}
		columns[index.M-1] = append(columns[index.M-1], column)
	}
	return columns
}

func elementaryColumns(order int) [][]int {
	columns := make([][]int, order)
	for m := range columns {
		for j := range m + 1 {
			columns[m] = append(columns[m], m*(m+1)/2+j)
		}
	}
	return columns
}

func power(x *big.Float, exponent int) *big.Float {
	result := bm.New(1, prec)
	for range max(exponent, -exponent) {
		result.Mul(result, x)
	}
	if exponent < 0 {
		return bm.Quo(bm.New(1, prec), result)
	}
	return result
}

// FirstZeros returns what the table BesselZeros fits, at one α.
func FirstZeros(alpha *big.Rat) (zeros, densities []*big.Float) {
	return firstZeros(bm.FromRat(alpha, prec))
}
