package ctext

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"math"
	"slices"
	"strconv"
	"strings"
)

// constant keeps a constant's name. It folds an expression, as Go computes those exactly and C does not.
func (t *translator) constant(e ast.Expr) string {
	value, kind := t.Types[e].Value, t.Types[e].Type
	number := t.number(value, kind)
	var named types.Object
	switch e := ast.Unparen(e).(type) {
	case *ast.BasicLit:
		if e.Kind == token.FLOAT && t.isDouble(kind) && number != "0.0" && !strings.Contains(e.Value, "_") {
			return e.Value
		}
		return number
	case *ast.UnaryExpr:
		if _, isLiteral := e.X.(*ast.BasicLit); isLiteral {
			return number
		}
	case *ast.Ident:
		named = t.Uses[e]
	case *ast.SelectorExpr:
		named = t.Uses[e.Sel]
	}
	switch {
	case named != nil && named.Pkg() == nil: // true or false
		return number
	case t.Declaration(named) == nil || isFloat(named.Type()) && !t.isDouble(kind):
		origin := strings.ReplaceAll(types.ExprString(ast.Unparen(e)), "*/", "* /")
		return parenthesized(number) + " /* " + origin + " */"
	case isFloat(kind) && !isFloat(named.Type()):
		return "(" + t.cType(kind) + ")" + t.name(named)
	}
	return t.name(named)
}

func (t *translator) isDouble(kind types.Type) bool {
	return isFloat(kind) && t.cType(kind.Underlying()) == "double"
}

func isFloat(kind types.Type) bool { return kind.Underlying().(*types.Basic).Info()&types.IsFloat != 0 }

// number writes a value of the given type, exactly.
func (t *translator) number(value constant.Value, kind types.Type) string {
	switch {
	case value.Kind() == constant.Bool:
		return value.String()
	case value.Kind() == constant.String:
		text := strconv.QuoteToASCII(constant.StringVal(value))
		if strings.ContainsAny(text, `\?`) {
			t.refuse("a string with an escape or a question mark")
		}
		return text
	case isFloat(kind):
		x, _ := constant.Float64Val(constant.ToFloat(value))
		if math.IsInf(x, 0) {
			t.refuse("the constant %v", value)
		}
		if x == 0 {
			x = 0 // Go's constants have no −0
		}
		decimal := strconv.FormatFloat(x, 'g', -1, 64)
		if len(decimal) > 12 && t.alone == "" { // C++ before 17 has no hexadecimal floats
			return strconv.FormatFloat(x, 'x', -1, 64)
		}
		if !strings.ContainsAny(decimal, ".e") {
			decimal += ".0"
		}
		return decimal
	}
	whole := constant.ToInt(value)
	if x, fits := constant.Int64Val(whole); fits && x > math.MinInt64 {
		return whole.ExactString()
	}
	if constant.Compare(whole, token.EQL, constant.MakeInt64(math.MinInt64)) {
		return "INT64_MIN"
	}
	if x, fits := constant.Uint64Val(whole); fits {
		return fmt.Sprintf("UINT64_C(%#x)", x)
	}
	t.refuse("the constant %v", value)
	return ""
}

// entries returns the designator and the value of each element of a literal.
func (t *translator) entries(e *ast.CompositeLit, translate func(ast.Expr, types.Type) string) (entries []string) {
	var values []ast.Expr
	for i, element := range e.Elts {
		var key ast.Expr
		if pair, ok := element.(*ast.KeyValueExpr); ok {
			key, element = pair.Key, pair.Value
		}
		values = append(values, element)
		switch shape := t.TypeOf(e).Underlying().(type) {
		case *types.Struct:
			if key == nil {
				entries = append(entries, translate(element, shape.Field(i).Type()))
			} else {
				field := t.Uses[key.(*ast.Ident)]
				entries = append(entries, t.designator(shape, i, field)+translate(element, field.Type()))
			}
		case interface{ Elem() types.Type }:
			entry := translate(element, shape.Elem())
			if key != nil {
				entry = "[" + t.key(key) + "] = " + entry
			}
			entries = append(entries, entry)
		}
	}
	t.requireSequenced(values...)
	return entries
}

// key translates an index in a literal. A local constant is a variable in C, and cannot be one.
func (t *translator) key(e ast.Expr) string {
	if id, ok := ast.Unparen(e).(*ast.Ident); ok && !t.IsGlobal(t.Uses[id]) {
		return t.Types[e].Value.ExactString()
	}
	return t.whole(e)
}

// designator names a field. C++ has no designators, so there the fields must come in their order.
func (t *translator) designator(shape *types.Struct, place int, field types.Object) string {
	if t.alone != "" && shape.Field(place) == field {
		return "/* " + field.Name() + " */ "
	}
	t.requireSupport("fields out of their order")
	return "." + unreserved(field.Name()) + " = "
}

// literalOf returns what stands before the braces of a value of a type.
func (t *translator) literalOf(kind string) string {
	if t.alone != "" {
		return t.alone + "NEW(" + kind + ")"
	}
	return "(" + kind + ")"
}

// braced puts entries in a struct's braces, and in those of its member at if it is an array.
func (t *translator) braced(e *ast.CompositeLit, entries string) string {
	_, isArray := t.TypeOf(e).Underlying().(*types.Array)
	switch {
	case len(e.Elts) == 0 && isArray && t.object == nil: // within a table, compilers warn of {0}
		return "{{0}}"
	case len(e.Elts) == 0:
		return "{0}"
	case isArray:
		return "{{" + entries + "}}"
	}
	return "{" + entries + "}"
}

func (t *translator) initializer(e *ast.CompositeLit) string {
	return t.braced(e, strings.Join(t.entries(e, t.value), ", "))
}

// tableValue is the initializer of a static object. It keeps the source's line breaks, and the comments between entries.
func (t *translator) tableValue(e ast.Expr, kind types.Type, indent string) string {
	list, ok := e.(*ast.CompositeLit)
	if !ok && t.isTableReference(e) {
		return t.tableReference(e, kind)
	}
	if !ok {
		return t.constant(e)
	}
	if isPointer(t.TypeOf(list)) {
		t.refuse("a table of pointers")
	}
	var text strings.Builder
	previous := t.lineOf(list.Lbrace)
	nested := func(element ast.Expr, kind types.Type) string { return t.tableValue(element, kind, indent+indentation) }
	for i, entry := range t.entries(list, nested) {
		if i > 0 {
			text.WriteString(",")
		}
		if t.lineOf(list.Elts[i].Pos()) > previous {
			text.WriteString("\n" + comment(t.commentAbove(list.Elts[i], previous), indent+indentation) + indent + indentation)
		} else if i > 0 {
			text.WriteString(" ")
		}
		text.WriteString(entry)
		previous = t.lineOf(list.Elts[i].End())
	}
	if t.lineOf(list.Rbrace) > previous {
		text.WriteString("\n" + indent)
	}
	slice, isSlice := t.TypeOf(list).Underlying().(*types.Slice)
	if !isSlice {
		return t.braced(list, text.String())
	}
	if len(list.Elts) == 0 {
		t.refuse("an empty slice in a table, which C would take for nil")
	}
	if slices.ContainsFunc(list.Elts, isKeyed) {
		t.refuse("a slice literal with keys")
	}
	return fmt.Sprintf("{(%s *)(const %[1]s[]){%s}, %d}", t.cType(slice.Elem()), &text, len(list.Elts))
}

// commentAbove returns the one that ends on the line before an entry, and begins after another line, or nil.
func (t *translator) commentAbove(entry ast.Expr, after int) *ast.CommentGroup {
	i, _ := slices.BinarySearchFunc(t.fileComments, entry.Pos(), func(c *ast.CommentGroup, at token.Pos) int { return int(c.Pos() - at) })
	if i == 0 || t.lineOf(t.fileComments[i-1].Pos()) <= after {
		return nil
	}
	return t.fileComments[i-1]
}

func isKeyed(element ast.Expr) bool {
	_, ok := element.(*ast.KeyValueExpr)
	return ok
}
