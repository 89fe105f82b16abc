package ctext

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"strings"
)

// aside returns the lines that a statement becomes, without writing them.
func (t *translator) aside(s ast.Stmt) (lines []string) {
	start := len(t.lines)
	t.initially(s)
	for _, line := range t.lines[start:] {
		lines = append(lines, strings.TrimSpace(line))
	}
	t.lines = t.lines[:start]
	return lines
}

// forStmt keeps a clause in the loop's head if it is one statement in C too.
func (t *translator) forStmt(s *ast.ForStmt) {
	for _, left := range targets(s.Init) {
		if id, ok := left.(*ast.Ident); ok && t.Defs[id] != nil {
			t.counters[t.Defs[id]] = true
		}
	}
	first, condition, visible := "", "", t.names()
	initial := t.aside(s.Init)
	if len(initial) == 1 {
		first, initial = strings.TrimSuffix(initial[0], ";"), nil
	}
	for _, line := range initial {
		t.line("%s", line)
	}
	if s.Cond != nil {
		condition = " " + t.whole(s.Cond)
	}
	beforePost := t.names()
	post := t.aside(s.Post)
	switch {
	case s.Init == nil && s.Post == nil && s.Cond != nil:
		t.block("while ("+condition[1:]+")", s.Body)
	case t.names() == beforePost:
		last := ""
		for _, line := range post {
			last += ", " + strings.TrimSuffix(line, ";")
		}
		t.block(fmt.Sprintf("for (%s;%s;%s)", first, condition, strings.TrimPrefix(last, ",")), s.Body)
	case escapes(s.Body, token.CONTINUE):
		t.refuse("continue in a loop whose last clause needs temporaries")
	default:
		t.block(fmt.Sprintf("for (%s;%s;)", first, condition), s.Body)
		for _, line := range post {
			t.line("%s%s", indentation, line)
		}
	}
	t.line("}")
	if first != "" {
		t.forget(visible)
	}
}

// names counts those of the innermost scope.
func (t *translator) names() int { return len(t.scopes[len(t.scopes)-1]) }

// forget frees the names of a loop's head, which follow the first count of this scope.
func (t *translator) forget(count int) {
	t.scopes[len(t.scopes)-1] = t.scopes[len(t.scopes)-1][:count]
}

func (t *translator) rangeStmt(s *ast.RangeStmt) {
	if s.Tok == token.ASSIGN {
		t.refuse("a range that assigns to outer variables")
	}
	hasValue := s.Value != nil && !isBlank(s.Value)
	counter, limit, items := "int64_t", "", ""
	switch kind := t.TypeOf(s.X).Underlying().(type) {
	case *types.Basic:
		if kind.Info()&types.IsInteger == 0 {
			t.refuse("a range over %v", kind)
		}
		counter, limit = t.cType(t.TypeOf(s.X)), t.steady(s.X, s.Body, "count")
	case *types.Slice:
		slice := t.steady(s.X, s.Body, "items")
		limit, items = slice+".len", slice+".at"
	case *types.Array:
		limit = fmt.Sprint(kind.Len())
		if hasValue { // Go ranges over a copy
			items = t.temporary(t.cType(kind), "items", t.whole(s.X)) + ".at"
		} else if t.writes(s.X) {
			t.refuse("a range over the indices of a call's result")
		}
	case *types.Pointer:
		limit = fmt.Sprint(kind.Elem().Underlying().(*types.Array).Len())
		items = t.steady(s.X, s.Body, "items") + "->at"
	default:
		t.refuse("a range over %v", kind)
	}
	visible, index := t.names(), ""
	if s.Key == nil || isBlank(s.Key) {
		index = t.fresh("index")
	} else {
		key := t.Defs[s.Key.(*ast.Ident)]
		if t.addressed[key] || t.assigns(s.Body, key) {
			t.refuse("a loop that changes its index")
		}
		t.variable(key)
		index = t.name(key)
	}
	t.line("for (%s %s = 0; %[2]s < %s; %[2]s++) {", counter, index, limit)
	t.lastLine = t.lineOf(s.Body.Pos())
	t.enter()
	if hasValue {
		t.line("%s = %s[%s];", t.variable(t.Defs[s.Value.(*ast.Ident)]), items, index)
	}
	t.statements(s.Body.List, s.Body.End())
	t.leave()
	t.line("}")
	t.forget(visible)
}

// steady returns a name for a value that a loop reads once, which its body cannot change.
func (t *translator) steady(e ast.Expr, body *ast.BlockStmt, wish string) string {
	id, isName := e.(*ast.Ident)
	if t.Types[e].Value != nil || isName && !t.addressed[t.Uses[id]] && !t.assigns(body, t.Uses[id]) {
		return t.operand(e)
	}
	return t.temporary(t.cType(t.TypeOf(e)), wish, t.whole(e))
}

func isBlank(e ast.Expr) bool {
	id, ok := e.(*ast.Ident)
	return ok && id.Name == "_"
}
