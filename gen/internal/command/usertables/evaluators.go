package usertables

import (
	"strings"
	"text/template"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/source"
	"github.com/gaussjacobi/gaussjacobi/internal"
)

// An evaluator is a function that "gen tables" writes. Its name is that of the root package's.
type evaluator struct {
	family, function, definition string
	firstM                       int
	// factor holds the powers of θ and of χ before a series in θ², in Go. It is empty for a sum of cotangents.
	factor string
}

var evaluators = []evaluator{
	{"A", "A", "A_m(θ) = χ^m θ^m Σ A_jm θ^2j", 0, "m, m"},
	{"S", "S", "S_m(θ) = θ² χ^2m Σ S_jm θ^2j", 0, "2, 2*m"},
	{"T", "T", "T_m(θ) = θ χ^(2m+1) Σ T_jm θ^2j", 0, "1, 2*m+1"},
	{"t", "Theta", "θ_m(θ) = θ χ^(2m−1) Σ t_jm θ^2j", 1, "1, 2*m-1"},
	{"u", "U", "u_2m(cos θ) = Σ c_jm cot^(2m−2j)(θ/2)", 0, ""},
	{"v", "V", "v_2m+1(cos θ) = Σ c_jm cot^(2m+1−2j)(θ/2)", 0, ""},
}

// An evaluatorCode holds what the template needs to know of a request.
type evaluatorCode struct {
	Prefix, Private string
	Symbolic        bool
	Fixed           string // says what α and β are, unless they are symbols
	Order           int
}

func (c evaluatorCode) layout(e evaluator) string {
	text := "the coefficients in " + e.definition
	switch {
	case !c.Symbolic:
		return text + ", for " + c.Fixed + ". It is indexed [m][j]."
	case e.factor == "":
		text += ", with that of cot^k divided by Π(α² − (i+½)²) over i < k, and that of tan^k by the same in β"
	}
	return text + ". Entry [m][j][q][p] multiplies α^p β^2q."
}

// functions returns the evaluators and their helpers. limits holds the largest θ of each series.
func (c evaluatorCode) functions(chosen []evaluator, limits []float64) string {
	var items []map[string]any
	for i, e := range chosen {
		items = append(items, map[string]any{
			"Name": e.function, "Definition": e.definition, "FirstM": e.firstM, "Factor": e.factor,
			"Limit": limits[i],
		})
	}
	var text strings.Builder
	data := map[string]any{"C": c, "Items": items, "Max": derive.MaxParameter}
	if err := evaluatorTemplate.Execute(&text, data); err != nil {
		panic(err) // no request can make the template fail
	}
	both, sums := "", []string{"table.BesselSum", "table.CotangentSum"}
	if c.Symbolic {
		both, sums = "alpha, beta, ", append(sums, "table.Poly.At")
	}
	runtime, err := source.Load(internal.Sources, "table")
	if err != nil {
		panic(err) // the source is part of this program
	}
	text.WriteString("\n" + runtime.Copy(c.Private+"table_", c.Private, sums...))
	return strings.NewReplacer("§", c.Private, "¶", both).Replace(text.String())
}

// In the template, § stands for the private prefix, and ¶ for the arguments α and β if there are any.
var evaluatorTemplate = template.Must(template.New("").Parse(`
{{range .Items}}
// {{$.C.Prefix}}{{.Name}} returns {{.Definition}}{{if .Factor}}, where χ = θ/sin θ{{end}}{{if eq .Name "S"}} and S_0 = 1{{end}}.
// It needs {{.FirstM}} ≤ m ≤ {{$.C.Order}} and {{if .Factor}}0 ≤ θ ≤ {{.Limit}}{{else}}0 < θ < π{{end}}.
// {{if $.C.Symbolic}}It needs −1 < α, β ≤ {{$.Max}}{{else}}It is for {{$.C.Fixed}}{{end}}.
// The error is a few ulps for each order, of the sum of the magnitudes of the terms.
func {{$.C.Prefix}}{{.Name}}(m int, ¶theta float64) (float64, error) {
	if err := §check({{.FirstM}}, m, ¶theta, {{if .Factor}}theta >= 0 && theta <= {{.Limit}}, "0 ≤ theta ≤ {{.Limit}}"{{else}}theta > 0 && theta < §math.Pi, "0 < theta < π"{{end}}); err != nil {
		return 0, err
	}
	{{- if eq .Name "S"}}
	if m == 0 {
		return 1, nil
	}
	{{- end}}
	{{- if .Factor}}
	return §series({{$.C.Prefix}}Table{{.Name}}[m], ¶theta, {{.Factor}}), nil
	{{- else}}
	return §cotangents({{$.C.Prefix}}Table{{.Name}}[m], ¶theta)
	{{- end}}
}
{{end}}
// A §Family holds the coefficients of a series, indexed [m][j].
type §Family = [][]§coefficient

{{if .C.Symbolic -}}
// In a §coefficient, entry [q][p] multiplies α^p β^2q.
type §coefficient = [][]float64

func §at(c §coefficient, alpha, beta float64) float64 { return §table_Poly(c).At(alpha, beta*beta) }
{{- else -}}
type §coefficient = float64
{{- end}}

// §series returns θ^thetaPower χ^chiPower Σ row[j] θ^2j.
func §series(row []§coefficient, ¶theta float64, thetaPower, chiPower int) float64 {
	coefficient := func(j int) float64 { return {{if .C.Symbolic}}§at(row[j], alpha, beta){{else}}row[j]{{end}} }
	return §table_BesselSum(len(row), coefficient, theta, thetaPower, chiPower)
}

// §cotangents returns Σ row[j] cot^(order−2j)(θ/2).
func §cotangents(row []§coefficient, ¶theta float64) (float64, error) {
	order := len(row) - 1
	term := func(power int) float64 {
		{{- if .C.Symbolic}}
		c, parameter := §at(row[(order-power)/2], alpha, beta), alpha
		if power < 0 {
			power, parameter = -power, beta
		}
		for i := 0.5; i < float64(power); i++ {
			c *= (parameter - i) * (parameter + i)
		}
		return c
		{{- else}}
		return row[(order-power)/2]
		{{- end}}
	}
	sum := §table_CotangentSum(order, term, §math.Tan(theta/2))
	if §math.IsInf(sum, 0) || §math.IsNaN(sum) {
		return 0, §fmt.Errorf("theta is %v; want one far enough from 0 and π for the value to fit in float64", theta)
	}
	return sum, nil
}

func §check(firstM, m int, ¶theta float64, thetaFits bool, thetaRange string) error {
	switch {
	case m < firstM || m > {{.C.Order}}:
		return §fmt.Errorf("m is %d; want %d ≤ m ≤ {{.C.Order}}", m, firstM)
	{{- if .C.Symbolic}}
	case !(alpha > -1 && alpha <= {{.Max}}):
		return §fmt.Errorf("alpha is %v; want -1 < alpha ≤ {{.Max}}", alpha)
	case !(beta > -1 && beta <= {{.Max}}):
		return §fmt.Errorf("beta is %v; want -1 < beta ≤ {{.Max}}", beta)
	{{- end}}
	case !thetaFits:
		return §fmt.Errorf("theta is %v; want %s", theta, thetaRange)
	}
	return nil
}
`))
