package ctext

import (
	"fmt"
	"go/ast"
	"go/types"
	"strings"
)

// whole translates an expression that stands alone.
func (t *translator) whole(e ast.Expr) string { return t.expression(ast.Unparen(e)) }

// value translates an expression for a place of the given type, which nil needs.
func (t *translator) value(e ast.Expr, kind types.Type) string {
	if !t.Types[e].IsNil() {
		return t.whole(e)
	}
	if isPointer(kind) {
		return "NULL"
	}
	return "(" + t.cType(kind) + "){0}"
}

// operand translates an expression so that any operator can apply to it.
func (t *translator) operand(e ast.Expr) string {
	text := t.expression(e)
	switch e := e.(type) {
	case *ast.Ident, *ast.SelectorExpr, *ast.IndexExpr, *ast.SliceExpr, *ast.ParenExpr, *ast.BasicLit,
		*ast.CompositeLit:
		return text
	case *ast.CallExpr:
		if !t.Types[e.Fun].IsType() {
			return text
		}
	case *ast.BinaryExpr:
		if t.Types[e].Value == nil && t.isCall(e) {
			return text
		}
	}
	return "(" + text + ")"
}

func (t *translator) expression(e ast.Expr) string {
	if t.Types[e].Value != nil {
		return t.constant(e)
	}
	switch e := e.(type) {
	case *ast.Ident:
		return t.variableName(e)
	case *ast.ParenExpr:
		if inner, ok := e.X.(*ast.BinaryExpr); ok && t.isCall(inner) {
			return t.expression(inner)
		}
		return "(" + t.expression(e.X) + ")"
	case *ast.StarExpr:
		return "*" + t.operand(e.X)
	case *ast.UnaryExpr:
		return t.unary(e)
	case *ast.BinaryExpr:
		return t.binary(e)
	case *ast.SelectorExpr:
		switch selection := t.Selections[e]; {
		case selection == nil:
			return t.variableName(e.Sel)
		case selection.Kind() == types.FieldVal:
			return t.member(e.X, unreserved(e.Sel.Name))
		}
	case *ast.IndexExpr:
		t.requireSequenced(t.operands(e)...)
		return t.items(e.X) + "[" + t.whole(e.Index) + "]"
	case *ast.SliceExpr:
		return t.slice(e)
	case *ast.CallExpr:
		return t.call(e)
	case *ast.CompositeLit:
		if referent(t.TypeOf(e)) == nil {
			return t.literalOf(t.cType(t.TypeOf(e))) + t.initializer(e)
		}
	}
	t.refuse("the expression %s", types.ExprString(e))
	return ""
}

func (t *translator) variableName(id *ast.Ident) string {
	_, isVariable := t.Uses[id].(*types.Var)
	if !isVariable || t.Declaration(t.Uses[id]) == nil {
		t.refuse("%s as a value", id.Name)
	}
	return t.name(t.Uses[id])
}

func (t *translator) member(e ast.Expr, name string) string {
	if isPointer(t.TypeOf(e)) {
		return t.operand(e) + "->" + name
	}
	return t.operand(e) + "." + name
}

// items returns the C array or pointer inside an array or a slice.
func (t *translator) items(e ast.Expr) string {
	if t.cType(t.TypeOf(e)) == "text" {
		t.refuse("the bytes of a string")
	}
	return t.member(e, "at")
}

// address returns &e. Tables are const in C, and Go's pointers are not.
func (t *translator) address(e ast.Expr) string {
	if owner := t.owner(e); t.counters[owner] {
		t.refuse("a pointer to %s, which Go copies for each turn of its loop", owner.Name())
	}
	if t.isInTable(e) {
		return fmt.Sprintf("(%s*)&%s", spaced(t.cType(t.TypeOf(e))), t.operand(e))
	}
	return "&" + t.operand(e)
}

// slice calls the functions that the macro SLICE defines.
func (t *translator) slice(e *ast.SliceExpr) string {
	t.requireSupport("a slice of a slice or an array")
	if e.Slice3 {
		t.refuse("a slice with a capacity")
	}
	kind, operand := t.cType(t.TypeOf(e).Underlying()), t.TypeOf(e.X).Underlying()
	if pointer, ok := operand.(*types.Pointer); ok {
		operand = pointer.Elem().Underlying()
	}
	array, isArray := operand.(*types.Array)
	var text string
	switch {
	case kind == "text":
		t.refuse("the bytes of a string")
	case !isArray:
		text = t.whole(e.X)
	default:
		if !isPointer(t.TypeOf(e.X)) {
			t.address(e.X) // which may be refused
		}
		items := t.items(e.X)
		if t.isInTable(e.X) {
			items = "(" + spaced(t.cType(array.Elem())) + "*)" + items
		}
		text = fmt.Sprintf("(%s){%s, %d}", kind, items, array.Len())
	}
	t.requireSequenced(append(t.operands(e), bounds(e)...)...)
	arguments, function := []string{text}, kind
	if e.Low != nil {
		arguments, function = append(arguments, t.whole(e.Low)), function+"_from"
	}
	if e.High != nil {
		arguments, function = append(arguments, t.whole(e.High)), function+"_to"
	}
	if len(arguments) == 1 {
		return text
	}
	return function + "(" + strings.Join(arguments, ", ") + ")"
}
