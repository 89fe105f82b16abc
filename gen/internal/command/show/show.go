// Package show prints any coefficient exactly.
package show

import (
	"cmp"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
)

// shownTerms of a power series are printed if -j or -power picks none.
const shownTerms = 4

// Command is "gen show".
var Command = cli.Command{
	Name:    "show",
	Operand: "[FAMILY, TABLE or node]",
	Summary: "Print a coefficient exactly, explain a table, trace a node to the paper, or list the names.",
	Examples: []string{
		"t -j 1 -m 2 -alpha 1/3 -beta 1/5", "", "node -n 200 -alpha 0.3 -beta 2.5 -i 199", "BesselZeros -alpha 0.3",
		"A -j 0 -m 2 -format latex", "u -m 1",
		"v -m 3 -j 0 -cot -format json",
	},
	Setup: func(flags *flag.FlagSet) cli.Action {
		s := showRequest{RuleFlags: cli.NewRuleFlags(flags)}
		flags.Var(&s.i, "i", "the `index` of a node, from 0 in ascending order")
		flags.Var(&s.m, "m", "the `order` m (default: the family's first)")
		flags.Var(&s.j, "j", "the `index` j; for a function of x, its j-th coefficient (default: "+
			"all of a function of x, and else the first 4)")
		flags.Var(&s.power, "power", "for chi and psi, only the coefficient of θ^(2·`i`)")
		flags.BoolVar(&s.cot, "cot", false, "expand a function of x in cot(θ/2), as the tables do")
		s.format = cli.Choice(flags, "format", "the `format`", "text", "latex", "json")
		return s.run
	},
}

type showRequest struct {
	*cli.RuleFlags
	i, j, m, power number.Int
	cot            bool
	format         *string
}

// A coefficient is a polynomial in α and β, and what to call it.
type coefficient struct {
	name, latex string
	poly        coeffgen.Poly
}

func (s *showRequest) run(operands []string, stdout io.Writer) error {
	name := strings.Join(operands, "")
	families := allFamilies()
	i := slices.IndexFunc(families, func(f family) bool { return f.name == name })
	switch {
	case name == "":
		return listFamilies(families, stdout)
	case name == "node":
		return s.writeNode(stdout)
	case s.N.Given || s.i.Given:
		return errors.New("-n and -i are for gen show node")
	case i < 0:
		return s.writeTable(name, stdout)
	case s.Alpha.Given != s.Beta.Given && (!strings.HasPrefix(name, "Laguerre") || s.Beta.Given): // the Laguerre series need no β
		return errors.New("give both -alpha and -beta, or neither")
	}
	f := families[i]
	if !s.m.Given {
		s.m.Value = f.firstM
	}
	lastJ, lastPower := maxJ, 0
	switch {
	case f.sinePower != nil:
		lastJ = f.sinePower(s.m.Value)
	case f.tangents != nil:
		lowest, highest := f.tangents(s.m.Value)
		lastJ = (highest - lowest) / 2
	case f.order != nil:
		lastJ = 0
	case f.inTheta:
		lastPower = maxJ
	}
	if err := cmp.Or(
		s.m.InRange("m", f.firstM, f.maxM), s.j.InRange("j", 0, lastJ), s.power.InRange("power", 0, lastPower),
	); err != nil {
		return err
	}
	if s.cot && f.sinePower == nil {
		fmt.Fprintf(os.Stderr, "gen: -cot has no effect on %s, which is no function of x; "+
			"it is for u, v, y, z, m, n, p, q and theta\n", name)
	}
	if *s.format == "json" {
		return s.writeJSON(stdout, f)
	}
	return s.writeText(stdout, f)
}

func listFamilies(families []family, stdout io.Writer) error {
	var text strings.Builder
	text.WriteString("With x = cos θ, κ = n + (α+β+1)/2, χ = θ/sin θ and φ = κθ − (α/2+¼)π:\n\n")
	for _, f := range families {
		fmt.Fprintf(&text, "%-14s %2d ≤ m ≤ %-3d %s\n", f.name, f.firstM, f.maxM, f.definition)
	}
	fmt.Fprintf(&text, "\nj is at most %d. "+
		"A function of x prints as the coefficients of a polynomial over a power of sin θ.\n", maxJ)
	text.WriteString("\n\"gen show node -n N -alpha α -beta β -i INDEX\" traces a node to these coefficients.\n")
	listTables(&text)
	_, err := io.WriteString(stdout, text.String())
	return err
}

// coefficients derives the member asked for. A function comes apart into its coefficients.
func (s *showRequest) coefficients(f family) []coefficient {
	j, m := s.j.Value, s.m.Value
	if f.table != nil && !s.j.Given {
		var first []coefficient
		for j, c := range f.table(coeffgen.Symbolic(), m, shownTerms)[m] {
			name, latex := f.symbol(j, m)
			first = append(first, coefficient{name, latex, c})
		}
		return first
	}
	terms := max(shownTerms, s.power.Value+1)
	whole := f.derive(coeffgen.Symbolic(), j, m, terms)
	name, latex := f.symbol(j, m)
	var parts []coefficient
	pick := s.j
	switch {
	case f.inTheta:
		for i := range terms {
			plain := fmt.Sprintf("[θ^%d] %s", 2*i, name)
			typeset := fmt.Sprintf(`[\theta^{%d}]\,%s`, 2*i, latex)
			parts = append(parts, coefficient{plain, typeset, whole.Coefficient(coeffgen.Theta, 2*i)})
		}
		pick = s.power
	case f.tangents != nil:
		for power, highest := f.tangents(m); power <= highest; power += 2 {
			plain := fmt.Sprintf("[tan^%d] %s", power, name)
			typeset := fmt.Sprintf(`[\tan^{%d}]\,%s`, power, latex)
			parts = append(parts, coefficient{plain, typeset, whole.Coefficient(coeffgen.Tan, power)})
		}
	case f.sinePower == nil:
		return []coefficient{{name, latex, whole}}
	case s.cot:
		for power := f.sinePower(m); power >= -f.sinePower(m); power -= 2 {
			parts = append(parts, coefficient{
				fmt.Sprintf("[cot^%d(θ/2)] %s", power, name),
				fmt.Sprintf(`[\cot^{%d}(\theta/2)]\,%s`, power, latex),
				whole.Coefficient(coeffgen.Tan, -power),
			})
		}
	default:
		power := f.sinePower(m)
		whole = coeffgen.InCosine(whole, power)
		for i := range power + 1 {
			parts = append(parts, coefficient{
				fmt.Sprintf("[x^%d] sin^%d(θ) %s", i, power, name),
				fmt.Sprintf(`[x^{%d}]\,\sin^{%d}\theta\;%s`, i, power, latex),
				whole.Coefficient(coeffgen.X, i),
			})
		}
	}
	if pick.Given {
		return parts[pick.Value:][:1]
	}
	return parts
}

// value returns the coefficient at the given α and β, or nothing if there are none.
func (s *showRequest) value(c coefficient) string {
	if !s.Alpha.Given {
		return ""
	}
	value := c.poly.Substitute(coeffgen.Alpha, s.Alpha.Rat()).Substitute(coeffgen.Beta, s.Beta.Rat())
	return value.Constant().RatString()
}

func (s *showRequest) writeText(stdout io.Writer, f family) error {
	comment := map[string]string{"latex": "% "}[*s.format]
	var text strings.Builder
	for _, c := range s.coefficients(f) {
		if comment == "" {
			fmt.Fprintf(&text, "%s = %v\n", c.name, c.poly)
		} else {
			fmt.Fprintf(&text, "%s = %s\n", c.latex, c.poly.LaTeX())
		}
		if value := s.value(c); value != "" {
			point := "α = " + s.Alpha.String()
			if s.Beta.Given {
				point += ", β = " + s.Beta.String()
			}
			fmt.Fprintf(&text, "%sat %s: %s = %s\n", comment, point, c.name, value)
		}
	}
	renamed := cmp.Or(f.variables, strings.NewReplacer()).Replace(text.String())
	_, err := io.WriteString(stdout, comment+f.definition+"\n"+renamed)
	return err
}

// writeJSON writes fractions as strings, which keeps them exact.
func (s *showRequest) writeJSON(stdout io.Writer, f family) error {
	type term struct {
		Alpha       int    `json:"alpha"`
		Beta        int    `json:"beta"`
		Coefficient string `json:"coefficient"`
	}
	type entry struct {
		Name  string `json:"name"`
		Terms []term `json:"terms"`
		Value string `json:"value,omitempty"`
	}
	var entries []entry
	for _, c := range s.coefficients(f) {
		e := entry{c.name, []term{}, s.value(c)}
		for _, t := range c.poly.Terms() {
			coefficient := t.Coefficient.RatString()
			e.Terms = append(e.Terms, term{t.Exponent(coeffgen.Alpha), t.Exponent(coeffgen.Beta), coefficient})
		}
		entries = append(entries, e)
	}
	return json.NewEncoder(stdout).Encode(map[string]any{"definition": f.definition, "coefficients": entries})
}
