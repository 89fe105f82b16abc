package fixedrule

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"hash/crc32"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/output"
)

// A language is a form in which "gen rule" writes.
type language struct {
	name           string
	defaultPackage string // empty if it has no packages
	isIdentifier   func(string) bool
	maxExponent    int // binary, of its widest type
	render         func(fixedRule) ([]byte, error)
}

var languages = map[string]language{
	"go":      {"Go", "main", output.IsGoIdentifier, 1024, renderGo},
	"c":       {"C", "", output.IsPlainIdentifier, 16000, renderC},
	"fortran": {"Fortran", "gauss_jacobi", output.IsPlainIdentifier, 16000, renderFortran},
	"csv":     {"plain", "", output.IsPlainIdentifier, 1 << 17, renderCSV},
}

// sourceExtensions are those of the C and C++ files that are compiled, not included.
var sourceExtensions = []string{"c", "cc", "cpp", "cxx", "cu"}

type array struct {
	name, goName, column string
	values               []string
}

func (r fixedRule) arrays() []array {
	arrays := []array{{"nodes", "Nodes", "x", r.nodes}, {"weights", "Weights", "w", r.weights}}
	if r.gaussWeights != nil {
		return append(arrays, array{"gauss_weights", "GaussWeights", "w_gauss", r.gaussWeights})
	}
	return arrays
}

func renderGo(r fixedRule) ([]byte, error) {
	f := jen.NewFile(r.Package)
	f.HeaderComment("// " + r.header[0])
	f.Comment(r.header[1])
	f.Var().DefsFunc(func(g *jen.Group) {
		declare := func(name, element string, values []string, literal func(string) *jen.Statement) {
			g.Id(name).Op("=").Index(jen.Lit(len(values))).Id(element).ValuesFunc(func(g *jen.Group) {
				for _, value := range values {
					g.Line().Add(literal(value))
				}
				g.Line()
			})
		}
		for _, a := range r.arrays() {
			name := r.Prefix + a.goName
			declare(name, cmp.Or(r.floatType, "float64"), a.values, jen.Id)
			if r.floatType == "" { // no numeric type of Go holds every digit
				declare(name+"Text", "string", a.values, func(value string) *jen.Statement { return jen.Lit(value) })
			}
		}
	})
	var text bytes.Buffer
	err := f.Render(&text)
	return text.Bytes(), err
}

// renderC names its include guard after the command. So two rules with the same prefix
// clash, where one would otherwise hide the other.
func renderC(r fixedRule) ([]byte, error) {
	elements := map[string][2]string{"float32": {"float", "f"}, "float64": {"double", ""}, "": {"long double", "L"}}
	element := elements[r.floatType]
	text := fmt.Appendf(nil, "// %s\n// %s\n", r.header[0], r.header[1])
	guard := fmt.Sprintf("GAUSSJACOBI_RULE_%08X", crc32.ChecksumIEEE([]byte(output.GeneratedBy(r.command))))
	opening, closing := "\n#ifndef "+guard+"\n#define "+guard+"\n", "\n#endif\n"
	if r.firstForm {
		opening, closing = "", ""
	}
	text = append(text, opening...)
	if r.floatType == "" {
		text = append(text, "\n// A long double keeps 33 digits on arm64 Linux, and 19 on x86. "+
			"With MSVC and on Apple's arm64 it is a\n"+
			"// double: it keeps 16 digits, and a number beyond 1e308 does not compile.\n"...)
	}
	for _, a := range r.arrays() {
		declaration := fmt.Sprintf("const %s %s%s[%d]", element[0], r.Prefix, a.name, len(a.values))
		linkage := "static "
		if r.extern {
			linkage = "extern " + declaration + ";\n" // without which C++ would keep it private
		}
		values := strings.Join(a.values, element[1]+",\n    ")
		text = fmt.Appendf(text, "\n%s%s = {\n    %s%s\n};\n", linkage, declaration, values, element[1])
	}
	return append(text, closing...), nil
}

func renderCSV(r fixedRule) ([]byte, error) {
	rows := make([][]string, 1+len(r.nodes))
	for _, a := range r.arrays() {
		for i, cell := range append([]string{a.column}, a.values...) {
			rows[i] = append(rows[i], cell)
		}
	}
	text := bytes.NewBufferString("# " + r.header[0] + "\n")
	err := csv.NewWriter(text).WriteAll(rows)
	return text.Bytes(), err
}
