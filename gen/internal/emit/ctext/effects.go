package ctext

import (
	"go/ast"
	"go/types"
	"slices"
)

// An effect is what a call may do to its caller's memory.
type effect struct{ writes, storesPointers bool }

// inputs returns the receiver of a call, as its selector, and its arguments.
func (t *translator) inputs(call *ast.CallExpr) []ast.Expr {
	if method, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr); ok && t.Selections[method] != nil {
		return append([]ast.Expr{method}, call.Args...)
	}
	return call.Args
}

// inputType returns the type that one of those passes.
func (t *translator) inputType(input ast.Expr) types.Type {
	if method, ok := input.(*ast.SelectorExpr); ok && t.Selections[method] != nil {
		if function, isMethod := t.Selections[method].Obj().(*types.Func); isMethod {
			return function.Signature().Recv().Type()
		}
	}
	return t.TypeOf(input)
}

func (t *translator) passesPointers(call *ast.CallExpr) bool {
	return slices.ContainsFunc(t.inputs(call), func(input ast.Expr) bool { return hasPointers(t.inputType(input)) })
}

func (t *translator) effect(call *ast.CallExpr) effect {
	found, known := t.effects[call]
	if !known {
		t.addEffect(&found, call, map[*ast.FuncDecl]bool{})
		t.effects[call] = found
	}
	return found
}

// addEffect follows a call into each function that it has not seen.
func (t *translator) addEffect(found *effect, call *ast.CallExpr, seen map[*ast.FuncDecl]bool) {
	write := func(kind types.Type) { *found = effect{true, found.storesPointers || hasPointers(kind)} }
	if t.Types[call.Fun].IsBuiltin() {
		name, item := types.ExprString(ast.Unparen(call.Fun)), types.Type(nil)
		if name == "copy" || name == "clear" {
			item = referent(t.TypeOf(call.Args[0]))
		}
		if item != nil {
			write(item)
		}
		return
	}
	declaration, isOurs := t.Declaration(t.callee(call)).(*ast.FuncDecl)
	if !isOurs || seen[declaration] || !t.passesPointers(call) {
		return
	}
	seen[declaration] = true
	for node := range ast.Preorder(declaration) {
		if inner, isCall := node.(*ast.CallExpr); isCall {
			t.addEffect(found, inner, seen)
		}
		for _, left := range targets(node) {
			if t.isIndirect(left) {
				write(t.TypeOf(left))
			}
		}
	}
}

// writes reports whether a node holds a call that may write memory.
func (t *translator) writes(node ast.Node) bool {
	for part := range ast.Preorder(node) {
		if call, ok := part.(*ast.CallExpr); ok && t.effect(call).writes {
			return true
		}
	}
	return false
}

// reads reports whether a value depends on memory that a pointer may reach, and that holds the
// given type. A nil type stands for any.
func (t *translator) reads(value ast.Expr, kind types.Type) (found bool) {
	readsAny := func(values []ast.Expr) bool {
		return slices.ContainsFunc(values, func(e ast.Expr) bool { return t.reads(e, kind) })
	}
	ast.Inspect(value, func(node ast.Node) bool {
		e, ok := node.(ast.Expr)
		if !ok || found || t.Types[e].Value != nil || t.Types[e].IsType() {
			return false
		}
		if place := t.pointee(e); place != nil {
			found = readsAny(t.operands(place)) || readsAny(bounds(e))
			return false
		}
		switch e := e.(type) {
		case *ast.CallExpr:
			found = t.callReads(e)
			return true
		case *ast.Ident, *ast.SelectorExpr, *ast.IndexExpr, *ast.StarExpr:
			own := t.TypeOf(e)
			if _, isFunction := own.(*types.Signature); isFunction || own == nil {
				return true
			}
			isShared := t.isIndirect(e) && !t.isInTable(e) || t.addressed[t.owner(e)]
			found = isShared && (kind == nil || holds(own, kind) || holds(kind, own)) || readsAny(t.operands(e))
			return false
		}
		return true
	})
	return found
}

// callReads reports whether a call itself reads through a pointer. A value receiver does, if a pointer stands for it.
func (t *translator) callReads(call *ast.CallExpr) bool {
	if t.Types[call.Fun].IsBuiltin() {
		return types.ExprString(ast.Unparen(call.Fun)) == "copy"
	}
	method, isSelector := ast.Unparen(call.Fun).(*ast.SelectorExpr)
	if isSelector && t.Selections[method] != nil && isPointer(t.TypeOf(method.X)) {
		return true
	}
	return t.Declaration(t.callee(call)) != nil && t.passesPointers(call)
}

func bounds(e ast.Expr) []ast.Expr {
	slice, ok := e.(*ast.SliceExpr)
	if !ok {
		return nil
	}
	return slices.DeleteFunc([]ast.Expr{slice.Low, slice.High}, func(bound ast.Expr) bool { return bound == nil })
}

// requireSequenced refuses values that C may evaluate in any order, if that could matter.
func (t *translator) requireSequenced(siblings ...ast.Expr) {
	writer := slices.IndexFunc(siblings, func(e ast.Expr) bool { return t.writes(e) })
	for i, e := range siblings {
		if writer >= 0 && i != writer && (t.writes(e) || t.reads(e, nil)) {
			t.refuse("a call that writes memory beside another use of it; give the call its own statement")
		}
	}
}
