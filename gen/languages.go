package main

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"
)

// A language is a form in which "gen rule" writes.
type language struct {
	name           string
	defaultPackage string // empty if it has no packages
	isIdentifier   func(string) bool
	maxExponent    int // binary, of its widest type
	render         func(fixedRule) ([]byte, error)
}

var isPlainIdentifier = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_]*$`).MatchString

var languages = map[string]language{
	"go":      {"Go", "main", isGoIdentifier, 1024, renderGo},
	"c":       {"C", "", isPlainIdentifier, 16000, renderC},
	"fortran": {"Fortran", "gauss_jacobi", isPlainIdentifier, 16000, renderFortran},
	"csv":     {"plain", "", isPlainIdentifier, 1 << 17, renderCSV},
}

type array struct {
	name   string
	values []string
}

func (r fixedRule) arrays() []array { return []array{{"nodes", r.nodes}, {"weights", r.weights}} }

func renderGo(r fixedRule) ([]byte, error) {
	f := jen.NewFile(r.pkg)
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
			name := r.prefix + strings.ToUpper(a.name[:1]) + a.name[1:]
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

func renderC(r fixedRule) ([]byte, error) {
	element := map[string][2]string{"float32": {"float", "f"}, "float64": {"double", ""}, "": {"long double", "L"}}[r.floatType]
	text := fmt.Appendf(nil, "// %s\n// %s\n", r.header[0], r.header[1])
	for _, a := range r.arrays() {
		text = fmt.Appendf(text, "\nstatic const %s %s%s[%d] = {\n    %s%s\n};\n",
			element[0], r.prefix, a.name, len(a.values), strings.Join(a.values, element[1]+",\n    "), element[1])
	}
	return text, nil
}

// renderFortran keeps to the standard's 132 columns and 255 lines to a statement, by
// splitting long numbers and joining each array from parts.
func renderFortran(r fixedRule) ([]byte, error) {
	const width, lines = 100, 240
	kind := map[string]string{"float32": "real32", "float64": "real64", "": "real128"}[r.floatType]
	if slices.Contains([]string{kind, "iso_fortran_env", r.prefix + "nodes", r.prefix + "weights"}, strings.ToLower(r.pkg)) {
		return nil, fmt.Errorf("-package is %q, a name that the module itself uses; want another", r.pkg)
	}
	text := fmt.Appendf(nil, "! %s\n! %s\nmodule %s\n  use, intrinsic :: iso_fortran_env, only: %s\n  implicit none\n  private\n",
		r.header[0], r.header[1], r.pkg, kind)
	declare := func(access, name string, count int, items []string) {
		text = fmt.Appendf(text, "  real(%s), parameter%s :: %s(%d) = [ &\n    %s]\n", kind, access, name, count, strings.Join(items, ", &\n    "))
	}
	for _, a := range r.arrays() {
		var parts []string
		for chunk := range slices.Chunk(a.values, lines/(len(a.values[0])/width+2)) {
			var items []string
			for _, value := range chunk {
				pieces := slices.Collect(slices.Chunk([]byte(value+"_"+kind), width))
				items = append(items, string(bytes.Join(pieces, []byte("&\n    &"))))
			}
			parts = append(parts, fmt.Sprintf("%s_part_%d", a.name, len(parts)+1))
			declare("", parts[len(parts)-1], len(items), items)
		}
		declare(", public", r.prefix+a.name, len(a.values), parts)
	}
	return fmt.Appendf(text, "end module %s\n", r.pkg), nil
}

func renderCSV(r fixedRule) ([]byte, error) {
	text := fmt.Appendf(nil, "# %s\nx,w\n", r.header[0])
	for i, x := range r.nodes {
		text = fmt.Appendf(text, "%s,%s\n", x, r.weights[i])
	}
	return text, nil
}
