package derive

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
)

// LaguerreOrder is the order of the Laguerre node series. For α ≤ MaxParameter it holds
// from the 17th node, and up to the 9th to 25th largest.
const LaguerreOrder = 10

// The two fits of the solution t of t + sin t cos t = 2s meet at t = π/6.
var (
	LowPhase = Fit{"lowPhaseFit", 12, "sin²t/x, where t + sin t cos t = 2√x,", func(x *big.Float) *big.Float {
		s := bm.Sqrt(x)
		return bm.Quo(keplerSquaredSine(bm.Times(s, 2), 1, bm.Float64(s)), x)
	}, interval{0.115, 0.115}, 76, 73}
	HighPhase = Fit{"highPhaseFit", 9, "sin²ρ/x, where ρ − sin ρ cos ρ = x^(3/2),", func(x *big.Float) *big.Float {
		q := bm.Mul(x, bm.Sqrt(x))
		return bm.Quo(keplerSquaredSine(q, -1, math.Sqrt(bm.Float64(x))), x)
	}, interval{0.37, 0.37}, 70, 68}
)

// keplerSquaredSine returns sin²t, where t + sign·sin t cos t = q, by Newton's method.
func keplerSquaredSine(q *big.Float, sign, guess float64) *big.Float {
	for t := bm.New(guess, prec); ; {
		sin, cos := bm.SinCos(t)
		slope := bm.Plus(bm.Times(bm.Sub(bm.Mul(cos, cos), bm.Mul(sin, sin)), sign), 1)
		step := bm.Quo(bm.Sub(bm.Add(t, bm.Times(bm.Mul(sin, cos), sign)), q), slope)
		if bm.Negligible(step, t, prec-48) {
			return bm.Mul(sin, sin)
		}
		t = bm.Sub(t, step)
	}
}

// LaguerreTangents is the number of powers of tan²t in that series. It has LaguerreOrder of cot²t, from the 0th.
const LaguerreTangents = 3*LaguerreOrder - 1

// laguerreTerms returns the coefficients of those powers in Σ X_m·ε^m, but for the constant of X_1.
// In them Alpha stands for ε, and Beta for ε·α².
func laguerreTerms(nodes []coeffgen.Poly) []coeffgen.Poly {
	terms := make([]coeffgen.Poly, LaguerreOrder+LaguerreTangents)
	for m := 1; m < len(nodes); m++ {
		for _, t := range nodes[m].Terms() {
			power, p := t.Exponent(coeffgen.Tan)/2, t.Exponent(coeffgen.Alpha)/2
			i := -power
			if power > 0 {
				i = LaguerreOrder + power - 1
			}
			if m > 1 || power != 0 {
				monomial := coeffgen.Power(coeffgen.Alpha, m-p).Mul(coeffgen.Power(coeffgen.Beta, p))
				terms[i] = terms[i].Add(monomial.Mul(coeffgen.Const(t.Coefficient)))
			}
		}
	}
	return terms
}

var laguerreNodes = sync.OnceValue(func() []coeffgen.Poly { return coeffgen.Symbolic().LaguerreNodes(LaguerreOrder) })

// LaguerreNodes is the table of those coefficients.
var LaguerreNodes = Sparse{"laguerreTerms", func() []coeffgen.Poly { return laguerreTerms(laguerreNodes()) }}

func laguerreNodesTable() Table {
	t := LaguerreNodes.table(fmt.Sprintf("%s holds Σ X_m/ν^2m, but for table.LaguerreLeading. "+
		"The k-th zero of Laguerre's L_n^(α) is ν·(sin²t + Σ X_m/ν^2m), "+
		"with ν = 4n + 2α + 2 and t + sin t cos t = 2(k + α/2 − ¼)π/ν. "+
		"The coefficients of cot^2j t, for 0 ≤ j < %d, come before those of tan^(2j+2) t. "+
		"They are polynomials in α²/ν² and 1/ν², exact for all α.", LaguerreNodes.Name, LaguerreOrder),
		LaguerreNodes.support())
	t.Confirm = confirmLaguerreNodes
	return t
}

func confirmLaguerreNodes(Entry) (string, error) {
	second := route{method: "no residual in Laguerre's equation"}
	second.derive = func(p coeffgen.Params) ([][]coeffgen.Poly, error) {
		nodes := p.LaguerreNodes(LaguerreOrder)
		return [][]coeffgen.Poly{nodes}, p.CheckLaguerreNodes(nodes)
	}
	return second.confirm([][]coeffgen.Poly{laguerreNodes()})
}

func laguerreConstants() []Table {
	leading := laguerreNodes()[1].Coefficient(coeffgen.Tan, 0)
	return []Table{{
		Name: "LaguerreLeading", Type: "Poly", Data: bothSquared.polynomial(leading),
		Doc: "LaguerreLeading holds the constant of X_1, exactly. Entry [0][p] multiplies α^2p.",
	}, {
		Name: "LaguerreMinN", Data: integer(laguerreMinN),
		Doc: "LaguerreMinN is the smallest n for which Laguerre's series reach full accuracy.",
	}}
}

const laguerreMinN = 88

// laguerreBesselNodes has as many terms as Jacobi's long Bessel stage sums.
var laguerreBesselNodes = sync.OnceValue(func() [][]coeffgen.Poly {
	counts := ChooseForRules().LongBesselTerms
	rows := coeffgen.Symbolic().LaguerreBesselNodes(len(counts), slices.Max(counts))
	for m, count := range counts {
		rows[m+1] = rows[m+1][:count]
	}
	return rows
})

// LaguerreBessel is their table.
var LaguerreBessel = Sparse{"laguerreBesselTerms", func() []coeffgen.Poly {
	d := ChooseForRules()
	return pick(laguerreBesselNodes(), d.BesselOrder(d.LongBesselTerms))
}}

func laguerreBesselTable() Table {
	const minN = laguerreMinN
	t := LaguerreBessel.table(fmt.Sprintf("%s holds the t_jm for the zeros ν sin²φ of Laguerre's L_n^(α), "+
		"with κ = ν/4 and θ = 2(φ + sin φ cos φ). They are polynomials in α, in the order of BesselNodeColumn. "+
		"Enough terms for the first %d zeros, n ≥ %d and −1 < α ≤ %d.",
		LaguerreBessel.Name, endNodes(), minN, MaxParameter), LaguerreBessel.support())
	t.Confirm = func(Entry) (string, error) {
		var errors []*big.Float
		for _, alpha := range []*big.Rat{checkPoints[0][0], checkPoints[1][1], big.NewRat(MaxParameter, 1)} {
			zeros, _ := firstZeros(bm.FromRat(alpha, prec))
			kappa := bm.Plus(bm.Times(bm.FromRat(alpha, prec), 0.5), minN+0.5)
			truth := reference.Laguerre(minN, alpha, reference.Bits)
			for k, zero := range zeros {
				theta := sumBesselNodes(laguerreBesselNodes(), alpha, bm.Quo(zero, kappa), kappa)
				x := bm.Mul(bm.Times(kappa, 4), keplerSquaredSine(bm.Times(theta, 0.5), 1, bm.Float64(theta)/4))
				errors = append(errors, bm.Plus(bm.Quo(x, truth.Node(k).X), -1))
			}
		}
		report, err := confirmFit(62, errors)
		return strings.NewReplacer("fit", "the sum", "points", "zeros of the recurrence").Replace(report), err
	}
	return t
}

// sumBesselNodes returns t + Σ θ_m(t)/κ^2m.
func sumBesselNodes(rows [][]coeffgen.Poly, alpha *big.Rat, t, kappa *big.Float) *big.Float {
	sin, _ := bm.SinCos(t)
	step, factor, sum := bm.Quo(t, bm.Mul(sin, kappa)), sin, t
	for _, row := range rows[1:] {
		factor = bm.Mul(factor, bm.Mul(step, step))
		power := factor
		for _, c := range row {
			coefficient := bm.FromRat(c.Substitute(coeffgen.Alpha, alpha).Constant(), prec)
			sum = bm.Add(sum, bm.Mul(power, coefficient))
			power = bm.Mul(power, bm.Mul(t, t))
		}
	}
	return sum
}
