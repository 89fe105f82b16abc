package ctext

import (
	"fmt"
	"go/ast"
	"go/token"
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
	case *ast.Ident, *ast.SelectorExpr, *ast.IndexExpr, *ast.SliceExpr, *ast.ParenExpr, *ast.BasicLit, *ast.CompositeLit:
		return text
	case *ast.CallExpr:
		if !t.Types[e.Fun].IsType() {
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
		t.requireSequenced(e.X, e.Index)
		return t.items(e.X) + "[" + t.whole(e.Index) + "]"
	case *ast.SliceExpr:
		return t.slice(e)
	case *ast.CallExpr:
		return t.call(e)
	case *ast.CompositeLit:
		if _, isSlice := t.TypeOf(e).Underlying().(*types.Slice); !isSlice {
			return "(" + t.cType(t.TypeOf(e)) + ")" + t.initializer(e)
		}
	}
	t.refuse("the expression %s", types.ExprString(e))
	return ""
}

func (t *translator) variableName(id *ast.Ident) string {
	if _, isVariable := t.Uses[id].(*types.Var); !isVariable || t.Declaration(t.Uses[id]) == nil {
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
	if t.isInTable(e) {
		return fmt.Sprintf("(%s*)&%s", spaced(t.cType(t.TypeOf(e))), t.operand(e))
	}
	return "&" + t.operand(e)
}

func (t *translator) unary(e *ast.UnaryExpr) string {
	switch e.Op {
	case token.AND:
		return t.address(e.X)
	case token.SUB, token.NOT:
		return e.Op.String() + t.operand(e.X)
	}
	t.refuse("the operator %s", e.Op)
	return ""
}

// C ranks these operators as Go does. Among any others, each operand gets parentheses.
var sharedRanks = map[token.Token]bool{
	token.ADD: true, token.SUB: true, token.MUL: true, token.QUO: true, token.REM: true,
}

func (t *translator) binary(e *ast.BinaryExpr) string {
	isLogical := e.Op == token.LAND || e.Op == token.LOR
	isComparison := e.Op.Precedence() == token.EQL.Precedence()
	if !isLogical {
		t.requireSequenced(e.X, e.Y)
	}
	if equality, ok := t.equality(e); ok {
		return equality
	}
	if kind := t.cType(t.TypeOf(e.X).Underlying()); kind == "text" || kind == "uint8_t" && !isComparison {
		t.refuse("the operator %s on %v", e.Op, t.TypeOf(e.X))
	}
	side := func(x ast.Expr) string {
		inner, isBinary := x.(*ast.BinaryExpr)
		switch {
		case !isBinary || t.Types[x].Value != nil:
		case sharedRanks[inner.Op] && (sharedRanks[e.Op] || isComparison):
		case isLogical && (inner.Op == e.Op || inner.Op.Precedence() == token.EQL.Precedence()):
		default:
			return "(" + t.expression(x) + ")"
		}
		return t.expression(x)
	}
	switch left := side(e.X); {
	case e.Op == token.AND_NOT:
		return fmt.Sprintf("%s & ~(%s)%s", left, t.cType(t.TypeOf(e)), t.operand(e.Y))
	case e.Op == token.SHL && t.Types[e.X].Value != nil: // a constant would have C's narrow int
		return fmt.Sprintf("(%s)%s << %s", t.cType(t.TypeOf(e)), left, side(e.Y))
	default:
		return left + " " + e.Op.String() + " " + side(e.Y)
	}
}

// equality translates == and != where C has no such operator.
func (t *translator) equality(e *ast.BinaryExpr) (text string, ok bool) {
	if e.Op != token.EQL && e.Op != token.NEQ {
		return "", false
	}
	switch t.TypeOf(e.X).Underlying().(type) {
	case *types.Slice:
		return fmt.Sprintf("%s %s NULL", t.items(e.X), e.Op), true
	case *types.Pointer:
		return fmt.Sprintf("%s %s %s", t.operand(e.X), e.Op, t.value(e.Y, t.TypeOf(e.X))), true
	case *types.Struct, *types.Array:
		if text = t.equal(t.TypeOf(e.X), t.whole(e.X), t.whole(e.Y)); e.Op == token.NEQ {
			text = "!" + text
		}
		return text, true
	}
	return "", false
}

// slice calls the functions that the macro SLICE defines.
func (t *translator) slice(e *ast.SliceExpr) string {
	if e.Slice3 {
		t.refuse("a slice with a capacity")
	}
	kind, operand := t.cType(t.TypeOf(e).Underlying()), t.TypeOf(e.X).Underlying()
	if pointer, ok := operand.(*types.Pointer); ok {
		operand = pointer.Elem().Underlying()
	}
	text := t.whole(e.X)
	if array, ok := operand.(*types.Array); ok {
		items := t.items(e.X)
		if t.isInTable(e.X) {
			items = "(" + spaced(t.cType(array.Elem())) + "*)" + items
		}
		text = fmt.Sprintf("(%s){%s, %d}", kind, items, array.Len())
	}
	parts, arguments, function := []ast.Expr{e.X}, []string{text}, kind
	if e.Low != nil {
		parts, arguments, function = append(parts, e.Low), append(arguments, t.whole(e.Low)), function+"_from"
	}
	if e.High != nil {
		parts, arguments, function = append(parts, e.High), append(arguments, t.whole(e.High)), function+"_to"
	}
	if t.requireSequenced(parts...); len(parts) == 1 {
		return text
	}
	return function + "(" + strings.Join(arguments, ", ") + ")"
}
