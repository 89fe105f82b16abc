package show

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// These limits are the runtime's, which the generator cannot import. A test keeps them alike.
const (
	maxN, maxParameter = 1 << 40, 1e10
	minPhaseN          = 80
	maxCorrectorN      = 152
	minPhaseParameter  = -0.9
	minLaguerreN       = 88
	minHalfIntegerN    = 50
)

// The methods.
const (
	byPaper     = "the paper's series"
	byTable     = "a table of correctly rounded rules"
	byEnd       = "its definition: it is an end of the interval, and its weight has a closed form"
	byCorrector = "the corrector, which refines a guess from the WKB phase on a recurrence"
	byPhase     = `the phase series ("gen show Phase"), or by marching on from it if it is among the 12 next to an end`
	byLaguerre  = `Laguerre's series ("gen show LaguerreNodes" and "gen show LaguerreBessel"), ` +
		"or by marching on from them if it is among the 8 largest"
)

// An innerRule is the Gauss rule whose nodes are those that are not ends.
type innerRule struct {
	n           int
	alpha, beta *big.Rat
}

func (s *showRequest) innerRule() innerRule {
	inner := innerRule{s.N.Value, s.Alpha.Rat(), s.Beta.Rat()}
	left, right := s.Ends()
	if left {
		inner.n, inner.beta = inner.n-1, new(big.Rat).Add(inner.beta, big.NewRat(1, 1))
	}
	if right {
		inner.n, inner.alpha = inner.n-1, new(big.Rat).Add(inner.alpha, big.NewRat(1, 1))
	}
	return inner
}

// method follows the table in docs/method.md.
func (s *showRequest) method() string {
	left, right := s.Ends()
	n, inner := s.N.Value, s.innerRule()
	alpha, _ := inner.alpha.Float64()
	beta, _ := inner.beta.Float64()
	isLegendre := *s.Family == "jacobi" && s.Alpha.Float64() == 0 && s.Beta.Float64() == 0
	isHermite := *s.Family == "hermite" || *s.Family == "normal"
	switch {
	case left && s.i.Value == 0, right && s.i.Value == n-1:
		return byEnd
	case (isHermite || isLegendre && !left && !right) && n <= derive.MaxTabulated, isLegendre && left && right && n <= derive.MaxLobatto:
		return byTable
	case *s.Family == "jacobi" && inner.n >= derive.MinN && max(alpha, beta) <= derive.MaxParameter:
		return byPaper
	case isHermite, *s.Family == "laguerre" && (n >= minLaguerreN && alpha <= derive.MaxParameter || n >= minHalfIntegerN && math.Abs(alpha) == 0.5):
		return byLaguerre
	case inner.n < minPhaseN, inner.n <= maxCorrectorN && min(alpha, beta) < minPhaseParameter:
		return byCorrector
	}
	return byPhase
}

func (s *showRequest) writeNode(stdout io.Writer) error {
	if err := s.Check(min(maxN, math.MaxInt)); err != nil {
		return err
	}
	for i, value := range []float64{s.Alpha.Float64(), s.Beta.Float64()} {
		if !(value > -1 && value <= maxParameter) {
			return fmt.Errorf("-%s is %v; want -1 < %[1]s ≤ 1e10", [...]string{"alpha", "beta"}[i], value)
		}
	}
	switch {
	case !s.i.Given:
		return errors.New("-i is required: the index of a node, from 0 in ascending order")
	case *s.format != "text":
		return errors.New("-format is for coefficients; a node is shown as text")
	}
	if err := s.i.InRange("i", 0, s.N.Value-1); err != nil {
		return err
	}
	var text strings.Builder
	fmt.Fprintf(&text, "Node %d of the rule -n %d %s comes from %s.\n", s.i.Value, s.N.Value, strings.Join(s.Named(), " "), s.method())
	if s.method() == byPaper {
		s.trace(&text)
	}
	fmt.Fprintf(&text, "\nTo prove the rule: gaussjacobi verify -n %d %s\n", s.N.Value, strings.Join(s.Named(), " "))
	_, err := io.WriteString(stdout, text.String())
	return err
}

// trace writes a node's way from the paper's coefficients.
func (s *showRequest) trace(text *strings.Builder) {
	line := func(format string, args ...any) { fmt.Fprintf(text, format+"\n", args...) }
	inner, own, other, sign := s.innerRule(), s.Alpha.Rat(), s.Beta.Rat(), 1.0
	k := s.N.Value - s.i.Value
	if _, right := s.Ends(); right {
		k--
	}
	if inner.n < s.N.Value {
		line("Its inner nodes are Gauss's for n = %d, α = %s and β = %s.", inner.n, inner.alpha.RatString(), inner.beta.RatString())
	}
	// The halves part where the elementary t is π/2.
	if skew, _ := new(big.Rat).Sub(inner.beta, inner.alpha).Float64(); float64(k) > skew/4+float64(inner.n+1)/2 {
		k, inner.alpha, inner.beta, own, other, sign = inner.n+1-k, inner.beta, inner.alpha, other, own, -1
		line("It counts from −1, so α and β are exchanged below, and x = −cos θ.")
	}
	t := derive.TraceNode(inner.n, k, inner.alpha, inner.beta)
	parameters := "-alpha " + inner.alpha.RatString() + " -beta " + inner.beta.RatString()
	table, command := "ElementaryNodes", "gen show theta -m %d -cot %s"
	line("It is node k = %d from its end, and κ = n + (α+β+1)/2 = %.25g.\n", k, t.Kappa)
	if t.IsBessel {
		table, command = "BesselNodes", "gen show t -m %d %s"
		line("The Bessel series, equations (3.14), (3.15) and (3.18): θ = t + Σ θ_m(t)/κ^2m, with θ_m(t) = t χ^(2m−1) Σ t_jm t^2j.")
		line("j_k = %.25g    (gen show BesselZeros -alpha %s)", t.Zero, inner.alpha.RatString())
		line("t = j_k/κ = %.25g\n", t.Start)
	} else {
		line("The elementary series, equations (2.23) to (2.28): θ = t + Σ θ_m(t)/κ^2m, with θ_m in powers of cot(t/2).")
		line("t = (k + α/2 − ¼)π/κ = %.25g\n", t.Start)
	}
	for m, term := range t.Terms {
		exactValues := fmt.Sprintf(command, m+1, parameters)
		if t.IsBessel {
			exactValues += fmt.Sprintf(" -j 0    (and so on, up to -j %d)", len(t.Columns[m])-1)
		}
		line("θ_%d/κ^%d = %+.20e", m+1, 2*m+2, term)
		line("    %s: %s, columns %s", derive.PaperTables, table, runs(t.Columns[m]))
		line("    %s", exactValues)
	}
	sin, cos := bm.SinCos(bm.Times(t.Theta, 0.5))
	raised := func(x *big.Float, parameter *big.Rat) *big.Float { // (√2·x)^(2·parameter + 1)
		return bm.Pow(bm.Times(bm.Mul(x, x), 2), bm.Plus(bm.FromRat(parameter, x.Prec()), 0.5))
	}
	line("\nθ = %.25g", t.Theta)
	line("x = %.25g", bm.Times(bm.Sub(bm.Mul(cos, cos), bm.Mul(sin, sin)), sign))
	line("w = %.25g", bm.Mul(bm.Mul(raised(sin, own), raised(cos, other)), t.Density))
	line("    = 2^(α+β+1) sin^(2α+1)(θ/2) cos^(2β+1)(θ/2) (s/κ) dθ/dt, with s = %s",
		map[bool]string{true: "2/(j_k J_(α+1)(j_k)²)", false: "π"}[t.IsBessel])
	line("The first term left out is θ_%d/κ^%d = %.2e.", len(t.Terms)+1, 2*len(t.Terms)+2, t.Omitted)
	if t.IsBessel {
		line("The later t_jm of the terms above add %.2e.", t.OmittedJ)
	}
}

// runs writes ascending numbers as ranges.
func runs(numbers []int) string {
	var parts []string
	for from, to := 0, 0; from < len(numbers); from = to + 1 {
		to = from
		for to+1 < len(numbers) && numbers[to+1] == numbers[to]+1 {
			to++
		}
		part := fmt.Sprint(numbers[from])
		if to > from {
			part += fmt.Sprint(" to ", numbers[to])
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " and ")
}
