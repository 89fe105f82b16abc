package show

import (
	"fmt"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

// A family is a set of coefficients that "gen show" prints.
type family struct {
	name, definition string
	firstM, maxM     int // the largest takes some seconds
	// order returns the subscript of term m. A family without it is indexed by j too.
	order func(m int) int
	// sinePower is set for functions of x: times this power of sin θ they are polynomials.
	sinePower func(m int) int
	// inTheta marks power series in θ².
	inTheta bool
	// tangents is set for the Laguerre series: it returns the lowest and the highest power of the tangent.
	tangents func(m int) (lowest, highest int)
	// variables, if set, renames α and β in a formula.
	variables *strings.Replacer
	// table is set for the families that are power series in θ², indexed [m][j].
	table  func(p coeffgen.Params, order, terms int) [][]coeffgen.Poly
	derive func(p coeffgen.Params, j, m, terms int) coeffgen.Poly
}

const maxJ = 30

// elementaryForm is what the series in u and v add up to.
const elementaryForm = "P_n·√(πκ)·sin^(α+½)(θ/2)·cos^(β+½)(θ/2)/G_κ"

func same(m int) int     { return m }
func even(m int) int     { return 2 * m }
func odd(m int) int      { return 2*m + 1 }
func oddBelow(m int) int { return 2*m - 1 }

func besselFamily(name, definition string, firstM, maxM int, table func(p coeffgen.Params, order, terms int) [][]coeffgen.Poly) family {
	return family{name: name, definition: definition, firstM: firstM, maxM: maxM, table: table, derive: func(p coeffgen.Params, j, m, _ int) coeffgen.Poly {
		return table(p, m, j+1)[m][j]
	}}
}

func listFamily(name, definition string, maxM int, order, sinePower func(int) int, list func(p coeffgen.Params, order int) []coeffgen.Poly) family {
	return family{name: name, definition: definition, maxM: maxM, order: order, sinePower: sinePower, derive: func(p coeffgen.Params, _, m, _ int) coeffgen.Poly {
		return list(p, order(m))[order(m)]
	}}
}

// laguerreFamily has the powers from shift − 2m to 6m − 4 + shift, in steps of 2.
func laguerreFamily(name, definition string, shift int, list func(p coeffgen.Params, order int) []coeffgen.Poly) family {
	f := listFamily(name, definition+", with ν = 4n + 2α + 2", 20, same, nil, list)
	f.firstM, f.tangents = 1, func(m int) (int, int) { return shift - 2*m, 6*m - 4 + shift }
	return f
}

// phaseFamily has the odd powers of T up to ±(6m−3).
func phaseFamily() family {
	f := listFamily("Phase", "ψ_m, for any α and β: the k-th zero has τ + Σ ψ_m(T; "+
		"u, v)/(2κ)^(2m−1) ~ (k − ¼ + min(α, 0))π, "+
		"with the T, u, v and τ of coeffgen.Phase; -alpha and -beta give u and v", 8, same, nil,
		func(_ coeffgen.Params, order int) []coeffgen.Poly { return coeffgen.Phase(order) })
	f.firstM, f.tangents = 1, func(m int) (int, int) { return 3 - 6*m, 6*m - 3 }
	f.variables = strings.NewReplacer("α", "u", "β", "v", `\alpha`, "u", `\beta`, "v")
	return f
}

func allFamilies() []family {
	type params = coeffgen.Params
	type rows = [][]coeffgen.Poly
	theta := listFamily("theta", "θ_m: a zero of P_n has θ ~ t + Σ θ_m(t)/κ^2m, "+
		"with t = (k + α/2 − ¼)π/κ", 18, same, oddBelow, params.ElementaryNodes)
	theta.firstM = 1
	return []family{
		besselFamily("A", "A_jm: A_m(θ) = χ^m θ^m Σ A_jm θ^2j multiplies J_(α+m)(κθ)/κ^m", 0, 20, params.A),
		besselFamily("S", "S_jm: S_m(θ) = θ² χ^2m Σ S_jm θ^2j multiplies J_α(κθ)/κ^2m", 1, 10,
			func(p params, m, j int) rows {
				return p.Bessel(m, j).S
			}),
		besselFamily("T", "T_jm: T_m(θ) = θ χ^(2m+1) Σ T_jm θ^2j multiplies J_(α+1)(κθ)/κ^(2m+1)", 0, 10,
			func(p params, m, j int) rows {
				return p.Bessel(m, j).T
			}),
		besselFamily("Y", "Y_jm: Y_m(θ) = χ^2m Σ Y_jm θ^2j multiplies J_(α+1)(κθ)/κ^2m in the derivative", 0, 10,
			func(p params, m, j int) rows {
				return p.Bessel(m, j).Y
			}),
		besselFamily("Z", "Z_jm: Z_m(θ) = θ² χ^(2m+1) Σ Z_jm θ^2j multiplies J_α(κθ)/κ^2m in the derivative", 1, 10,
			func(p params, m, j int) rows {
				return p.Bessel(m, j).Z
			}),
		besselFamily("t", "t_jm: θ_m(θ) = θ χ^(2m−1) Σ t_jm θ^2j; "+
			"a zero of P_n has θ ~ t + Σ θ_m(t)/κ^2m, with t = j_k/κ", 1, 11, params.BesselNodes),
		listFamily("u", "u_2m: multiplies cos φ/κ^2m in "+elementaryForm, 12, even, even, params.UV),
		listFamily("v", "v_2m+1: multiplies −sin φ/κ^(2m+1) in "+elementaryForm, 12, odd, odd, params.UV),
		listFamily("y", "y_2m: multiplies −sin φ/κ^2m in dP_n/dθ", 12, even, even, params.YZ),
		listFamily("z", "z_2m+1: multiplies cos φ/κ^(2m+1) in dP_n/dθ", 12, odd, odd, params.YZ),
		listFamily("m", "m_2m: multiplies −sin φ/κ^(2m−1) in d(U cos φ − V sin φ)/dθ", 12, even, even, params.MN),
		listFamily("n", "n_2m+1: multiplies −cos φ/κ^2m in d(U cos φ − V sin φ)/dθ", 12, odd, odd, params.MN),
		listFamily("p", "p_m: multiplies cos φ/κ^m in P_n", 24, same, func(m int) int { return m &^ 1 },
			func(p params, m int) []coeffgen.Poly {
				list, _ := p.PQ(m)
				return list
			}),
		listFamily("q", "q_m: multiplies −sin φ/κ^m in P_n", 24, same, func(m int) int { return max(m-1+m&1, 0) },
			func(p params, m int) []coeffgen.Poly {
				_, list := p.PQ(m)
				return list
			}),
		theta,
		listFamily("G", "G_m: G_κ = Γ(n+α+1)/(n! κ^α) ~ Σ G_m/κ^m", 40, same, nil, params.G),
		listFamily("C", "C_m: G_κ ~ (w/κ)^α Σ C_m (−α)_2m/w^2m, with w = κ − β/2", 40, same, nil, params.C),
		listFamily("McMahon", "McMahon_m: the k-th zero of J_α is j_k ~ Σ McMahon_m/b^(2m−1), "+
			"with b = (k + α/2 − ¼)π", 40, same, nil, params.McMahon),
		laguerreFamily("LaguerrePhase", "ψ_m: the k-th zero of L_n^(α) is x = ν sin²φ, "+
			"where (φ + sin φ cos φ)/2 + Σ ψ_m(tan φ)/ν^2m ~ (k + α/2 − ¼)π/ν", 1, params.LaguerrePhase),
		laguerreFamily("LaguerreNodes", "X_m: that zero is x ~ ν·(sin²t + Σ X_m(tan t)/ν^2m), "+
			"where t + sin t cos t = 2(k + α/2 − ¼)π/ν", 2, params.LaguerreNodes),
		besselFamily("LaguerreBessel", "t_jm for that zero, "+
			"with κ = ν/4 and θ = 2(φ + sin φ cos φ)", 1, 11, params.LaguerreBesselNodes),
		phaseFamily(),
		{name: "chi", definition: "χ_j: χ_j(θ) = J_(j+½)(θ)/((j+1)! (2θ)^j J_½(θ))", inTheta: true, derive: func(_ params, j, _, terms int) coeffgen.Poly {
			return coeffgen.Chi(j, terms)[j]
		}},
		{name: "psi", definition: "ψ_jm: (Σ χ_j w^j)^(m+α−½) = Σ ψ_jm w^j", maxM: 40, inTheta: true, derive: func(p params, j, m, terms int) coeffgen.Poly {
			return p.Psi(m, j, terms)[j]
		}},
	}
}

// symbol returns the name of one member, as text and as LaTeX.
func (f family) symbol(j, m int) (text, latex string) {
	subscript := fmt.Sprintf("%d,%d", j, m)
	if f.order != nil {
		subscript = fmt.Sprint(f.order(m))
	} else if f.maxM == 0 {
		subscript = fmt.Sprint(j)
	}
	text, latex = f.name, f.name
	if greek := map[string]string{"theta": "θ", "chi": "χ", "psi": "ψ"}[f.name]; greek != "" {
		text, latex = greek, `\`+f.name
	} else if len(f.name) > 1 {
		latex = `\mathrm{` + f.name + "}"
	}
	return text + "_" + subscript, latex + "_{" + subscript + "}"
}
