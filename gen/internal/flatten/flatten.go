// Package flatten copies a function of the runtime, with all that it needs, into
// declarations that fit in any package.
package flatten

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/source"
)

// Many packages declare these names, which hides the built-in functions. So the copy brings its own.
var replaced = []string{"min", "max", "clear", "copy"}

const replacements = `
func $min[T int | int64 | float64](a, b T) T {
	if a < b {
		return a
	}
	return b
}

func $max[T int | int64 | float64](a, b T) T {
	if a > b {
		return a
	}
	return b
}

func $clear(values []float64) {
	for i := range values {
		values[i] = 0
	}
}

func $copy(to, from []float64) {
	for i := range $min(len(to), len(from)) {
		to[i] = from[i]
	}
}
`

// Declarations returns the source of the roots and of all that they reach. A package-level name
// becomes prefix + package + "_" + name, and the name of an import gains the prefix.
func Declarations(p *source.Program, prefix string, roots ...string) string {
	var text strings.Builder
	file := ""
	for _, declaration := range p.Reach(roots...) {
		if name := p.FileName(declaration); name != file {
			file = name
			text.WriteString("// From " + file + ".\n\n")
		}
		write(&text, p, declaration, prefix)
	}
	isCalled := func(name string) bool { return strings.Contains(text.String(), prefix+name+"(") }
	if slices.ContainsFunc(replaced, isCalled) {
		text.WriteString(strings.ReplaceAll(replacements, "$", prefix))
	}
	return text.String()
}

// write copies a declaration with its names replaced.
func write(text *strings.Builder, p *source.Program, declaration ast.Decl, prefix string) {
	copied := declaration.Pos()
	if doc := source.Doc(declaration); doc != nil {
		copied = doc.Pos()
	}
	insert := func(id *ast.Ident, before string) {
		text.WriteString(p.Text(copied, id.Pos()) + before)
		copied = id.Pos()
	}
	for node := range ast.Preorder(declaration) {
		id, ok := node.(*ast.Ident)
		if !ok {
			continue
		}
		switch object := p.ObjectOf(id).(type) {
		case nil:
		case *types.PkgName:
			if slices.Contains(source.Imports, object.Imported().Path()) {
				insert(id, prefix)
			} else {
				insert(id, "")
				copied = id.End() + 1 // past the dot
			}
		case *types.Builtin:
			if slices.Contains(replaced, object.Name()) {
				insert(id, prefix)
			}
		default:
			if p.IsGlobal(object) {
				insert(id, prefix+object.Pkg().Name()+"_")
			}
		}
	}
	text.WriteString(p.Text(copied, declaration.End()) + "\n\n")
}
