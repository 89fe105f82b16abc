package ctext

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

func mentions(t *translator, node ast.Node, object types.Object) bool {
	for part := range ast.Preorder(node) {
		if id, ok := part.(*ast.Ident); ok && t.Uses[id] == object {
			return true
		}
	}
	return false
}

func hasPointers(kind types.Type) bool {
	switch shape := kind.Underlying().(type) {
	case *types.Basic:
		return false
	case *types.Array:
		return hasPointers(shape.Elem())
	case *types.Struct:
		return slices.ContainsFunc(slices.Collect(shape.Fields()), func(field *types.Var) bool { return hasPointers(field.Type()) })
	}
	return true
}

// base returns the variable that a place begins with, and whether a pointer or a slice lies on the way.
func (t *translator) base(e ast.Expr) (variable types.Object, indirect bool) {
	var inner ast.Expr
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident:
		return t.ObjectOf(e), false
	case *ast.SelectorExpr:
		if t.Selections[e] == nil {
			return t.Uses[e.Sel], false
		}
		inner = e.X
	case *ast.IndexExpr:
		inner = e.X
	default:
		return nil, true
	}
	variable, indirect = t.base(inner)
	switch t.TypeOf(inner).Underlying().(type) {
	case *types.Pointer, *types.Slice:
		indirect = true
	}
	return variable, indirect
}

// owner returns the variable whose own memory holds a place, or nil.
func (t *translator) owner(e ast.Expr) types.Object {
	if variable, indirect := t.base(e); !indirect {
		return variable
	}
	return nil
}

func (t *translator) isInTable(e ast.Expr) bool {
	variable, _ := t.base(e)
	return variable != nil && t.IsGlobal(variable)
}

// pointee returns the place that an expression makes a pointer to, or nil.
func (t *translator) pointee(node ast.Node) ast.Expr {
	switch e := node.(type) {
	case *ast.UnaryExpr:
		if e.Op == token.AND {
			return e.X
		}
	case *ast.SliceExpr:
		if _, isArray := t.TypeOf(e.X).Underlying().(*types.Array); isArray {
			return e.X
		}
	case *ast.SelectorExpr:
		if s := t.Selections[e]; s != nil && s.Kind() == types.MethodVal && takesPointer(s.Obj().(*types.Func)) && !isPointer(t.TypeOf(e.X)) {
			return e.X
		}
	}
	return nil
}

func takesPointer(method *types.Func) bool { return isPointer(method.Signature().Recv().Type()) }

func isPointer(kind types.Type) bool {
	_, ok := kind.Underlying().(*types.Pointer)
	return ok
}

func (t *translator) addressedIn(body *ast.BlockStmt) map[types.Object]bool {
	addressed := map[types.Object]bool{}
	for node := range ast.Preorder(body) {
		if place := t.pointee(node); place != nil && t.owner(place) != nil {
			addressed[t.owner(place)] = true
		}
	}
	return addressed
}

// pointsAtLocal reports whether a result holds a pointer that Go would move to the heap.
func (t *translator) pointsAtLocal(result ast.Expr) bool {
	for node := range ast.Preorder(result) {
		if place := t.pointee(node); place != nil && hasPointers(t.TypeOf(result)) {
			if _, isLiteral := place.(*ast.CompositeLit); isLiteral || t.owner(place) != nil && !t.isInTable(place) {
				return true
			}
		}
	}
	return false
}

// targets returns what a node assigns to.
func targets(node ast.Node) []ast.Expr {
	switch s := node.(type) {
	case *ast.AssignStmt:
		return s.Lhs
	case *ast.IncDecStmt:
		return []ast.Expr{s.X}
	}
	return nil
}

func (t *translator) assigns(body *ast.BlockStmt, variable types.Object) bool {
	for node := range ast.Preorder(body) {
		if slices.ContainsFunc(targets(node), func(left ast.Expr) bool { return t.owner(left) == variable }) {
			return true
		}
	}
	return false
}

// isWriter reports whether a call may write to its caller's memory.
func (t *translator) isWriter(call *ast.CallExpr) bool {
	if id, ok := call.Fun.(*ast.Ident); ok && t.Types[id].IsBuiltin() {
		return id.Name == "copy" || id.Name == "clear"
	}
	callee := t.callee(call)
	declaration, isOurs := t.Declaration(callee).(*ast.FuncDecl)
	if writes, known := t.writers[callee]; known || !isOurs {
		return writes
	}
	signature := callee.Signature()
	inputs := slices.Collect(signature.Params().Variables())
	if signature.Recv() != nil {
		inputs = append(inputs, signature.Recv())
	}
	if !slices.ContainsFunc(inputs, func(input *types.Var) bool { return hasPointers(input.Type()) }) {
		return false
	}
	t.writers[callee] = true // in case it calls itself
	for node := range ast.Preorder(declaration.Body) {
		inner, isCall := node.(*ast.CallExpr)
		if isCall && t.isWriter(inner) || slices.ContainsFunc(targets(node), func(left ast.Expr) bool { return !isBlank(left) && t.owner(left) == nil }) {
			return true
		}
	}
	t.writers[callee] = false
	return false
}

func (t *translator) countWriters(node ast.Node) (count int) {
	for part := range ast.Preorder(node) {
		if call, ok := part.(*ast.CallExpr); ok && t.isWriter(call) {
			count++
		}
	}
	return count
}

// requireSequenced refuses expressions that C may evaluate in any order, if that could matter.
func (t *translator) requireSequenced(siblings ...ast.Expr) {
	writers, readers := 0, 0
	for _, e := range siblings {
		if t.countWriters(e) > 0 {
			writers++
		} else if t.readsByCall(e) {
			readers++
		}
	}
	if writers > 1 || writers == 1 && readers > 0 {
		t.refuse("calls whose order matters, in one expression; give each its own statement")
	}
}

// readsByCall reports whether an expression passes a pointer to one of the program's functions.
func (t *translator) readsByCall(e ast.Expr) bool {
	for node := range ast.Preorder(e) {
		call, ok := node.(*ast.CallExpr)
		if !ok || t.Declaration(t.callee(call)) == nil {
			continue
		}
		receiver := t.callee(call).Signature().Recv()
		if receiver != nil && hasPointers(receiver.Type()) || slices.ContainsFunc(call.Args, func(a ast.Expr) bool { return hasPointers(t.TypeOf(a)) }) {
			return true
		}
	}
	return false
}
