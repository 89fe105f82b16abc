package ctext

import (
	_ "embed" // for Support
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/source"
)

// Support is the C that every translation calls.
//
//go:embed support.h
var Support string

// A Unit is the translation, in the order that C needs.
type Unit struct {
	Support, Constants, Types, Tables, Prototypes, Functions string
}

type translator struct {
	*source.Program
	constants, types, tables, prototypes, functions strings.Builder

	alone        string // begins every name of a program that needs no Support
	overrides    Overrides
	declared     map[string]bool // the C names of types and of their helpers
	effects      map[*ast.CallExpr]effect
	roots        []types.Object
	fileComments []*ast.CommentGroup
	at           token.Pos // of what is being translated
	function
}

// A refusal carries an error out of the walk.
type refusal struct{ error }

func (t *translator) refuse(format string, args ...any) {
	position, what := t.Files.Position(t.at), fmt.Sprintf(format, args...)
	panic(refusal{fmt.Errorf("%s:%d: cannot translate to C: %s", position.Filename, position.Line, what)})
}

// Overrides change some functions, by their C names.
type Overrides struct {
	Vectorized map[string]bool   // these first try their namesake with the suffix _vector
	Bodies     map[string]string // these have that text in place of their statements
}

// Translate returns the roots, which are never inlined, and all that they reach.
func Translate(p *source.Program, roots []string, overrides Overrides) (Unit, error) {
	t := newTranslator(p)
	t.overrides = overrides
	for _, root := range roots {
		t.roots = append(t.roots, p.Lookup(root))
	}
	return t.translate(roots)
}

func newTranslator(p *source.Program) *translator {
	return &translator{Program: p, declared: map[string]bool{}, effects: map[*ast.CallExpr]effect{}}
}

func (t *translator) translate(roots []string) (unit Unit, err error) {
	defer func() {
		if r := recover(); r != nil {
			refused, ok := r.(refusal)
			if !ok {
				panic(r)
			}
			err = refused.error
		}
	}()
	declarations := slices.DeleteFunc(t.Reach(roots...), t.isTake)
	for _, declaration := range declarations {
		t.requirePlainText(declaration)
	}
	file := ""
	for _, declaration := range declarations {
		t.at, t.fileComments = declaration.Pos(), t.Comments(declaration)
		switch d := declaration.(type) {
		case *ast.FuncDecl:
			if name := t.FileName(d); name != file && t.alone == "" {
				file = name
				t.functions.WriteString("\n// ---- " + file + " ----\n")
			}
			t.funcDecl(d)
		case *ast.GenDecl:
			t.genDecl(d)
		}
	}
	return Unit{
		Support, t.constants.String(), t.types.String(), t.tables.String(), t.prototypes.String(), t.functions.String(),
	}, nil
}

// requirePlainText refuses names that could clash with those made here, and comments that C would
// read otherwise. It also refuses a type that refers to itself, before any analysis follows it.
func (t *translator) requirePlainText(d ast.Decl) {
	for node := range ast.Preorder(d) {
		t.at = node.Pos()
		if id, ok := node.(*ast.Ident); ok && t.Defs[id] != nil && !isPlainName(id.Name) {
			t.refuse("the name %s; want ASCII letters and digits", id.Name)
		}
		if method, ok := node.(*ast.FuncDecl); ok && method.Recv != nil && endsTypeName(method.Name.Name) {
			t.refuse("a method %s, whose name C needs for a type or its helper", method.Name)
		}
		if spec, ok := node.(*ast.TypeSpec); ok && refersTo(t.TypeOf(spec.Type), t.Defs[spec.Name].Type(), nil) {
			t.refuse("the type %s, which refers to itself", spec.Name)
		}
	}
	for _, group := range t.Comments(d) {
		for _, line := range group.List {
			if t.at = line.Pos(); continuesInC(line.Text) {
				t.refuse("a comment that C would continue on the next line")
			}
		}
	}
}

var (
	isPlainName  = regexp.MustCompile(`^(_|[A-Za-z][A-Za-z0-9]*)$`).MatchString
	endsTypeName = regexp.MustCompile(`^(equal|slice|x\d+)$`).MatchString
	continuesInC = regexp.MustCompile(`(?m)(\\|\?\?/)[ \t]*$`).MatchString
)

func refersTo(from, to types.Type, seen []types.Type) bool {
	return slices.ContainsFunc(parts(from), func(part types.Type) bool {
		next := referent(part)
		if next == nil || slices.Contains(seen, next) {
			return false
		}
		return holds(next, to) || refersTo(next, to, append(seen, next))
	})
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
				value := parenthesized(t.number(c.Val(), c.Type()))
				fmt.Fprintf(out, "#define %s %s%s\n", t.name(c), value, trailing(spec.Comment))
				continue
			}
			if len(spec.Values) != len(spec.Names) || !t.isStatic(spec.Values[i]) {
				t.refuse("the variable %s is not a table of constants", id.Name)
			}
			kind, value := t.cType(t.Defs[id].Type()), t.tableValue(spec.Values[i], t.Defs[id].Type(), "")
			fmt.Fprintf(out, "static const %s%s = %s;\n", spaced(kind), t.name(t.Defs[id]), value)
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
		return t.Types[e].Value != nil || t.isTableReference(e)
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
	for line := range strings.Lines(group.Text()) {
		text.WriteString(indent + strings.TrimSpace("// "+line) + "\n")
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
