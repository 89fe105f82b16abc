package show

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/module"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
)

// A heading explains a table.
type heading struct{ name, file, text string }

// readHeadings takes them from the generated files, which is quicker than deriving the tables. A vendored
// module may lack some files.
func readHeadings() (headings []heading, err error) {
	root, _, err := module.Locate()
	if err != nil {
		return nil, err
	}
	for _, file := range derive.Files {
		const mode = parser.ParseComments | parser.SkipObjectResolution
		syntax, err := parser.ParseFile(token.NewFileSet(), filepath.Join(root, file.Path), nil, mode)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		if err != nil {
			return nil, err
		}
		for _, declaration := range syntax.Decls {
			if d, ok := declaration.(*ast.GenDecl); ok && d.Tok == token.VAR {
				headings = append(headings, heading{d.Specs[0].(*ast.ValueSpec).Names[0].Name, file.Path, d.Doc.Text()})
			}
		}
	}
	return headings, nil
}

// listTables writes nothing outside a module that has them.
func listTables(text *strings.Builder) {
	headings, _ := readHeadings()
	for i, h := range headings {
		if i == 0 {
			text.WriteString("\n\"gen show NAME\" also explains each of these tables:")
		}
		if i == 0 || h.file != headings[i-1].file {
			text.WriteString("\n  " + h.file + ":")
		}
		text.WriteString(" " + h.name)
	}
	text.WriteString("\n")
}

func (s *showRequest) writeTable(name string, stdout io.Writer) error {
	headings, err := readHeadings()
	i := slices.IndexFunc(headings, func(h heading) bool { return h.name == name })
	if i < 0 {
		return errors.Join(fmt.Errorf("there is no family %q, and no such table; gen show lists them, and case matters", name), err)
	}
	text := "In " + headings[i].file + ":\n\n" + headings[i].text
	if name == "BesselZeros" && s.Alpha.Given {
		if alpha := s.Alpha.Float64(); !(alpha > -1 && alpha <= derive.MaxParameter) {
			return fmt.Errorf("-alpha is %v; want -1 < alpha ≤ %d", alpha, derive.MaxParameter)
		}
		zeros, densities := derive.FirstZeros(s.Alpha.Rat())
		text += "\nAt α = " + s.Alpha.String() + ":\n"
		for k := range zeros {
			text += fmt.Sprintf("j_%d = %.34g, d_%d = %.34g\n", k+1, zeros[k], k+1, densities[k])
		}
	}
	_, err = io.WriteString(stdout, text)
	return err
}
