// Package ctext translates the portable runtime from Go to C99. It walks the typed syntax tree, so
// names, loops and comments survive. It refuses what it does not know, and names the line.
//
// A package-level name becomes package_Name, and a method package_Type_Method. Arrays and slices
// become structs with the member at, so that they are values as in Go. The output calls the
// functions that bindings/c/prelude.h defines.
package ctext

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/source"
)

// A Unit is the translation, in the order that C needs.
type Unit struct {
	Constants, Types, Tables, Prototypes, Functions string
}

type translator struct {
	*source.Program
	constants, types, tables, prototypes, functions strings.Builder

	vectorized map[string]bool
	declared   map[string]bool // the C names of types and of their helpers
	writers    map[*types.Func]bool
	at         token.Pos // of what is being translated
	function
}

// A refusal carries an error out of the walk.
type refusal struct{ error }

func (t *translator) refuse(format string, args ...any) {
	position := t.Files.Position(t.at)
	panic(refusal{fmt.Errorf("%s:%d: cannot translate to C: %s", position.Filename, position.Line, fmt.Sprintf(format, args...))})
}

// Translate returns the roots and all that they reach. A function whose C name is among the
// vectorized first tries its namesake with the suffix _vector.
func Translate(p *source.Program, roots []string, vectorized map[string]bool) (unit Unit, err error) {
	defer func() {
		if r := recover(); r != nil {
			refused, ok := r.(refusal)
			if !ok {
				panic(r)
			}
			err = refused.error
		}
	}()
	t := &translator{Program: p, vectorized: vectorized, declared: map[string]bool{}, writers: map[*types.Func]bool{}}
	file := ""
	for _, declaration := range p.Reach(roots...) {
		t.at = declaration.Pos()
		switch d := declaration.(type) {
		case *ast.FuncDecl:
			if name := p.FileName(d); name != file {
				file = name
				t.functions.WriteString("\n// ---- " + file + " ----\n")
			}
			t.funcDecl(d)
		case *ast.GenDecl:
			t.genDecl(d)
		}
	}
	return Unit{t.constants.String(), t.types.String(), t.tables.String(), t.prototypes.String(), t.functions.String()}, nil
}

// genDecl translates constants and tables. A type waits for its first use.
func (t *translator) genDecl(d *ast.GenDecl) {
	t.function = function{}
	out := &t.tables
	switch d.Tok {
	case token.TYPE:
		return
	case token.CONST:
		out = &t.constants
	}
	out.WriteString("\n" + comment(d.Doc, ""))
	for _, spec := range d.Specs {
		spec := spec.(*ast.ValueSpec)
		out.WriteString(comment(spec.Doc, ""))
		for i, id := range spec.Names {
			t.at = id.Pos()
			if c, ok := t.Defs[id].(*types.Const); ok {
				fmt.Fprintf(out, "#define %s %s%s\n", t.name(c), parenthesized(t.number(c.Val(), c.Type())), trailing(spec.Comment))
				continue
			}
			if len(spec.Values) != len(spec.Names) || !t.isStatic(spec.Values[i]) {
				t.refuse("the variable %s is not a table of constants", id.Name)
			}
			kind := t.cType(t.Defs[id].Type())
			fmt.Fprintf(out, "static const %s%s = %s;\n", spaced(kind), t.name(t.Defs[id]), t.tableValue(spec.Values[i], ""))
		}
	}
}

// isStatic reports whether an expression holds nothing but constants.
func (t *translator) isStatic(e ast.Expr) bool {
	if pair, ok := e.(*ast.KeyValueExpr); ok {
		e = pair.Value
	}
	list, ok := e.(*ast.CompositeLit)
	if !ok {
		return t.Types[e].Value != nil
	}
	for _, element := range list.Elts {
		if !t.isStatic(element) {
			return false
		}
	}
	return true
}

// comment returns a group's lines, each with the indent and its line break.
func comment(group *ast.CommentGroup, indent string) string {
	var text strings.Builder
	if group != nil {
		for _, line := range group.List {
			text.WriteString(indent + line.Text + "\n")
		}
	}
	return text.String()
}

func trailing(group *ast.CommentGroup) string {
	if group == nil {
		return ""
	}
	return " " + group.List[0].Text
}

// spaced returns a type as it stands before a name.
func spaced(kind string) string {
	if strings.HasSuffix(kind, "*") {
		return kind
	}
	return kind + " "
}

func parenthesized(number string) string {
	if strings.HasPrefix(number, "-") {
		return "(" + number + ")"
	}
	return number
}
