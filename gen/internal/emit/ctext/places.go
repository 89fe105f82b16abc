package ctext

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

func (t *translator) mentions(node ast.Node, object types.Object) bool {
	for part := range ast.Preorder(node) {
		if id, ok := part.(*ast.Ident); ok && t.Uses[id] == object {
			return true
		}
	}
	return false
}

// parts returns a type, and those of all that a value of it holds in its own memory.
func parts(kind types.Type) []types.Type {
	all := []types.Type{kind}
	switch shape := kind.Underlying().(type) {
	case *types.Array:
		all = append(all, parts(shape.Elem())...)
	case *types.Struct:
		for field := range shape.Fields() {
			all = append(all, parts(field.Type())...)
		}
	case *types.Tuple:
		for result := range shape.Variables() {
			all = append(all, parts(result.Type())...)
		}
	}
	return all
}

// referent returns the type that a pointer or a slice refers to, or nil for any other.
func referent(kind types.Type) types.Type {
	switch shape := kind.Underlying().(type) {
	case *types.Pointer:
		return shape.Elem()
	case *types.Slice:
		return shape.Elem()
	}
	return nil
}

func hasPointers(kind types.Type) bool {
	return slices.ContainsFunc(parts(kind), func(part types.Type) bool { return referent(part) != nil })
}

// holds reports whether a value of one type can have one of another in its own memory. A pointer to
// an array can view any run of such items.
func holds(whole, part types.Type) bool {
	if array, ok := part.Underlying().(*types.Array); ok {
		return holds(whole, array.Elem())
	}
	return slices.ContainsFunc(parts(whole), func(own types.Type) bool { return types.Identical(own, part) })
}

func isPointer(kind types.Type) bool {
	_, ok := kind.Underlying().(*types.Pointer)
	return ok
}

func takesPointer(method *types.Func) bool { return isPointer(method.Signature().Recv().Type()) }

// container returns what a place is a field or an item of, or nil.
func (t *translator) container(place ast.Expr) ast.Expr {
	switch e := ast.Unparen(place).(type) {
	case *ast.SelectorExpr:
		if t.Selections[e] != nil {
			return e.X
		}
	case *ast.IndexExpr:
		return e.X
	case *ast.SliceExpr:
		return e.X
	case *ast.StarExpr:
		return e.X
	}
	return nil
}

// base returns the variable that a place begins with, or nil, and whether a pointer or a slice lies on the way.
func (t *translator) base(place ast.Expr) (variable types.Object, indirect bool) {
	if inner := t.container(place); inner != nil {
		variable, indirect = t.base(inner)
		return variable, indirect || referent(t.TypeOf(inner)) != nil
	}
	switch e := ast.Unparen(place).(type) {
	case *ast.Ident:
		return t.ObjectOf(e), false
	case *ast.SelectorExpr:
		return t.Uses[e.Sel], false
	}
	return nil, false
}

// owner returns the variable whose own memory holds a place, or nil.
func (t *translator) owner(place ast.Expr) types.Object {
	if variable, indirect := t.base(place); !indirect {
		return variable
	}
	return nil
}

func (t *translator) isIndirect(place ast.Expr) bool {
	_, indirect := t.base(place)
	return indirect
}

func (t *translator) isInTable(place ast.Expr) bool {
	variable, _ := t.base(place)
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
		selection := t.Selections[e]
		isMethod := selection != nil && selection.Kind() == types.MethodVal
		if isMethod && takesPointer(selection.Obj().(*types.Func)) && !isPointer(t.TypeOf(e.X)) {
			return e.X
		}
	}
	return nil
}

func (t *translator) addressedIn(body *ast.BlockStmt) map[types.Object]bool {
	addressed := map[types.Object]bool{}
	for node := range ast.Preorder(body) {
		if place := t.pointee(node); place != nil && t.owner(place) != nil && !t.isInTable(place) {
			addressed[t.owner(place)] = true
		}
	}
	return addressed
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

// operands returns the values that find a place: its indices, and the pointers and slices on its way.
func (t *translator) operands(place ast.Expr) (values []ast.Expr) {
	place = ast.Unparen(place)
	if index, ok := place.(*ast.IndexExpr); ok {
		values = append(values, index.Index)
	}
	inner := t.container(place)
	switch {
	case inner != nil && referent(t.TypeOf(inner)) != nil:
		return append(values, inner)
	case inner != nil:
		return append(values, t.operands(inner)...)
	}
	if variable, _ := t.base(place); variable == nil { // such as a call
		return append(values, place)
	}
	return values
}
