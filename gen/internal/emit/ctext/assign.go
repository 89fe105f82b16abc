package ctext

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

func (t *translator) assign(s *ast.AssignStmt) {
	if s.Tok != token.ASSIGN && s.Tok != token.DEFINE {
		t.update(s.Lhs[0], s.Tok+token.ADD-token.ADD_ASSIGN, s.Rhs[0])
		return
	}
	values := slices.Clone(s.Rhs)
	for _, left := range s.Lhs {
		values = append(values, t.operands(left)...)
	}
	t.requireSequenced(values...)
	t.requireIndependentTargets(s.Lhs)
	if len(s.Lhs) > len(s.Rhs) {
		t.assignResults(s)
	} else {
		t.assignInTurn(s)
	}
}

// update writes left op= right.
func (t *translator) update(left ast.Expr, op token.Token, right ast.Expr) {
	t.requireSequenced(left, right)
	t.arithmeticType(op, left)
	if op != token.AND_NOT && t.wrapper(left, op, right) == "" {
		t.line("%s %s= %s;", t.target(left), op, t.whole(right))
		return
	}
	t.line("%s = %s;", t.repeatable(left), t.operation(left, op, right))
}

func (t *translator) incDec(s *ast.IncDecStmt) {
	op := map[token.Token]token.Token{token.INC: token.ADD, token.DEC: token.SUB}[s.Tok]
	target := t.repeatable(s.X)
	if function := wrapping[t.arithmeticType(op, s.X)][op]; function != "" && t.alone == "" {
		t.line("%s = %s(%[1]s, 1);", target, function)
	} else {
		t.line("%s %s= 1;", target, op)
	}
}

// repeatable returns a target that may be evaluated twice.
func (t *translator) repeatable(left ast.Expr) string {
	if t.writes(left) {
		t.refuse("an update of a place that a call with effects finds")
	}
	return t.target(left)
}

func (t *translator) assignResults(s *ast.AssignStmt) {
	call, ok := ast.Unparen(s.Rhs[0]).(*ast.CallExpr)
	if !ok {
		t.refuse("two values from one expression")
	}
	value, callee := t.whole(call), t.callee(call)
	results := t.temporary(t.resultType(callee), "results", value)
	for i, left := range s.Lhs {
		t.store(left, results+"."+resultName(callee.Signature().Results(), i))
	}
}

// assignInTurn writes an assignment for each value. Go reads all values first, so one that an earlier
// assignment might change goes to a temporary. Then so do all before it, which keeps their order.
func (t *translator) assignInTurn(s *ast.AssignStmt) {
	early := -1
	for i, right := range s.Rhs {
		if slices.ContainsFunc(s.Lhs[:i], func(left ast.Expr) bool { return t.mayChange(left, right) }) {
			early = i
		}
	}
	values := make([]string, len(s.Rhs))
	for i, right := range s.Rhs {
		if isBlank(s.Lhs[i]) {
			t.refuse("a value that is discarded")
		}
		kind := t.TypeOf(s.Lhs[i])
		values[i] = t.value(right, kind)
		if (i <= early || t.mayOverlap(s.Lhs[i], right)) && t.Types[right].Value == nil {
			values[i] = t.temporary(t.cType(kind), "new_"+lastName(s.Lhs[i]), values[i])
		}
	}
	for i, left := range s.Lhs {
		t.store(left, values[i])
	}
}

// mayOverlap reports whether two arrays may share a part of their memory, which C does not allow an assignment.
func (t *translator) mayOverlap(left, right ast.Expr) bool {
	isView := func(e ast.Expr) bool {
		_, isArray := t.TypeOf(e).Underlying().(*types.Array)
		_, isPointee := ast.Unparen(e).(*ast.StarExpr)
		return isArray && isPointee
	}
	return (isView(left) || isView(right)) && t.mayChange(left, right)
}

func (t *translator) store(left ast.Expr, value string) {
	id, _ := left.(*ast.Ident)
	switch {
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
	if id, ok := left.(*ast.Ident); ok && (t.Defs[id] != nil || isBlank(id)) {
		return false
	}
	if owner := t.owner(left); owner != nil && !t.addressed[owner] {
		return t.mentions(right, owner)
	}
	return t.reads(right, t.TypeOf(left))
}

// requireIndependentTargets refuses i, a[i] = …, where C would index by the new i.
func (t *translator) requireIndependentTargets(targets []ast.Expr) {
	for i, later := range targets {
		for _, operand := range t.operands(later) {
			if slices.ContainsFunc(targets[:i], func(earlier ast.Expr) bool { return t.mayChange(earlier, operand) }) {
				t.refuse("an assignment that may change %s, "+
					"and one to a place that depends on it", types.ExprString(operand))
			}
		}
	}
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
