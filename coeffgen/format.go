package coeffgen

import (
	"fmt"
	"math/big"
	"strings"
)

type notation struct {
	names                  [varCount]string
	power, fraction, times string
}

// String returns p as text, such as "-1/24 + 1/24*α^2".
func (p Poly) String() string {
	return p.format(notation{[...]string{"α", "β", "θ", "tan(θ/2)", "x"}, "%s^%d", "%s/%s", "*"})
}

// LaTeX returns p as LaTeX for math mode.
func (p Poly) LaTeX() string {
	names := [...]string{`\alpha`, `\beta`, `\theta`, `\tan(\theta/2)`, "x"}
	return p.format(notation{names, "%s^{%d}", `\frac{%s}{%s}`, " "})
}

func (p Poly) format(n notation) string {
	if p.IsZero() {
		return "0"
	}
	var text strings.Builder
	for i, t := range p.Terms() {
		switch negative := t.Coefficient.Sign() < 0; {
		case negative && i == 0:
			text.WriteString("-")
		case negative:
			text.WriteString(" - ")
		case i > 0:
			text.WriteString(" + ")
		}
		text.WriteString(strings.Join(t.factors(n), n.times))
	}
	return text.String()
}

// factors returns the magnitude of t's coefficient, and its powers.
func (t Term) factors(n notation) []string {
	var factors []string
	if c := new(big.Rat).Abs(t.Coefficient); !c.IsInt() {
		factors = append(factors, fmt.Sprintf(n.fraction, c.Num(), c.Denom()))
	} else if c.Num().BitLen() > 1 || t.monomial == 0 {
		factors = append(factors, c.RatString())
	}
	for v := range varCount {
		if e := t.Exponent(v); e == 1 {
			factors = append(factors, n.names[v])
		} else if e != 0 {
			factors = append(factors, fmt.Sprintf(n.power, n.names[v], e))
		}
	}
	return factors
}
