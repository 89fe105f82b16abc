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
		if e.Kind == token.FLOAT && t.isDouble(kind) && !strings.Contains(e.Value, "_") {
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
		decimal := strconv.FormatFloat(x, 'g', -1, 64)
		if len(decimal) > 12 {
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
				entries = append(entries, "."+unreserved(field.Name())+" = "+translate(element, field.Type()))
			}
		case interface{ Elem() types.Type }:
			entry := translate(element, shape.Elem())
			if key != nil {
				entry = "[" + t.whole(key) + "] = " + entry
			}
			entries = append(entries, entry)
		}
	}
	t.requireSequenced(values...)
	return entries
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

// tableValue is the initializer of a static object. It keeps the source's line breaks.
func (t *translator) tableValue(e ast.Expr, indent string) string {
	list, ok := e.(*ast.CompositeLit)
	if !ok {
		return t.constant(e)
	}
	if isPointer(t.TypeOf(list)) {
		t.refuse("a table of pointers")
	}
	var text strings.Builder
	previous := t.lineOf(list.Lbrace)
	nested := func(element ast.Expr, _ types.Type) string { return t.tableValue(element, indent+indentation) }
	for i, entry := range t.entries(list, nested) {
		if i > 0 {
			text.WriteString(",")
		}
		if t.lineOf(list.Elts[i].Pos()) > previous {
			text.WriteString("\n" + indent + indentation)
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
		return "{NULL, 0}"
	}
	if slices.ContainsFunc(list.Elts, isKeyed) {
		t.refuse("a slice literal with keys")
	}
	return fmt.Sprintf("{(%s *)(const %[1]s[]){%s}, %d}", t.cType(slice.Elem()), &text, len(list.Elts))
}

func isKeyed(element ast.Expr) bool {
	_, ok := element.(*ast.KeyValueExpr)
	return ok
}
