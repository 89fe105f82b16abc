package ctext

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

func (t *translator) assign(s *ast.AssignStmt) {
	switch {
	case s.Tok != token.ASSIGN && s.Tok != token.DEFINE:
		t.requireSequenced(s.Lhs[0], s.Rhs[0])
		if !slices.Contains([]token.Token{token.ADD_ASSIGN, token.SUB_ASSIGN, token.MUL_ASSIGN, token.QUO_ASSIGN, token.AND_ASSIGN}, s.Tok) {
			t.refuse("the assignment %s", s.Tok)
		}
		t.line("%s %s %s;", t.target(s.Lhs[0]), s.Tok, t.expression(s.Rhs[0]))
	case len(s.Lhs) > len(s.Rhs):
		t.assignResults(s)
	default:
		t.assignInTurn(s)
	}
}

func (t *translator) assignResults(s *ast.AssignStmt) {
	call, ok := s.Rhs[0].(*ast.CallExpr)
	if !ok {
		t.refuse("two values from one expression")
	}
	callee := t.callee(call)
	t.requireIndependentTargets(s.Lhs)
	results := t.temporary(t.resultType(callee), "results", t.whole(call))
	for i, left := range s.Lhs {
		t.store(left, results+"."+resultName(callee.Signature().Results(), i))
	}
}

// assignInTurn writes an assignment for each value. Go reads all values first, so one that an earlier
// assignment might change goes to a temporary. Then so do all before it, which keeps their order.
func (t *translator) assignInTurn(s *ast.AssignStmt) {
	t.requireIndependentTargets(s.Lhs)
	early := -1
	for i, right := range s.Rhs {
		for _, left := range s.Lhs[:i] {
			if t.mayChange(left, right) {
				early = i
			}
		}
	}
	values := make([]string, len(s.Rhs))
	for i, right := range s.Rhs {
		t.requireSequenced(s.Lhs[i], right)
		if isBlank(s.Lhs[i]) {
			t.refuse("a value that is discarded")
		}
		kind := t.TypeOf(s.Lhs[i])
		if values[i] = t.value(right, kind); i <= early && t.Types[right].Value == nil {
			values[i] = t.temporary(t.cType(kind), "new_"+lastName(s.Lhs[i]), values[i])
		}
	}
	for i, left := range s.Lhs {
		t.store(left, values[i])
	}
}

func (t *translator) store(left ast.Expr, value string) {
	switch id, _ := left.(*ast.Ident); {
	case isBlank(left):
	case id != nil && t.Defs[id] != nil:
		t.line("%s = %s;", t.variable(t.Defs[id]), value)
	default:
		t.line("%s = %s;", t.target(left), value)
	}
}

func (t *translator) target(left ast.Expr) string {
	if t.isInTable(left) {
		t.refuse("a write to a package-level variable")
	}
	return t.expression(left)
}

// mayChange reports whether assigning to left can change the value or the effect of right.
func (t *translator) mayChange(left, right ast.Expr) bool {
	if id, ok := left.(*ast.Ident); ok && t.Defs[id] != nil {
		return false
	}
	if owner := t.owner(left); owner != nil && !t.addressed[owner] {
		return mentions(t, right, owner)
	}
	for node := range ast.Preorder(right) {
		id, ok := node.(*ast.Ident)
		if !ok {
			continue
		}
		if v, ok := t.Uses[id].(*types.Var); ok && !v.IsField() && (t.addressed[v] || hasPointers(v.Type())) {
			return true
		}
	}
	return false
}

// requireIndependentTargets refuses i, a[i] = …, where C would index by the new i.
func (t *translator) requireIndependentTargets(targets []ast.Expr) {
	for i, later := range targets {
		for node := range ast.Preorder(later) {
			part, ok := node.(ast.Expr)
			if ok && part != later && slices.ContainsFunc(targets[:i], func(earlier ast.Expr) bool { return t.isSame(earlier, part) }) {
				t.refuse("an assignment to %s and to a place that depends on it", types.ExprString(part))
			}
		}
	}
}

func (t *translator) isSame(a, b ast.Expr) bool {
	if id, ok := a.(*ast.Ident); ok {
		other, ok := b.(*ast.Ident)
		return ok && t.ObjectOf(id) == t.ObjectOf(other)
	}
	return types.ExprString(a) == types.ExprString(b)
}

// lastName returns the variable or the field that a target ends in.
func lastName(e ast.Expr) string {
	switch e := e.(type) {
	case *ast.Ident:
		return e.Name
	case *ast.SelectorExpr:
		return e.Sel.Name
	case *ast.IndexExpr:
		return lastName(e.X)
	}
	return "value"
}
