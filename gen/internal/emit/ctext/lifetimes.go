package ctext

import (
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
)

// Go moves a variable to the heap if a pointer to it outlives its block. C cannot, so that is refused.
// The analysis ignores the order of statements, and takes a call that stores any pointer to store
// each of its inputs in each other one whose type allows it.

// Two stand-ins for variables: all memory of the callers, and a literal, which lives for its statement.
var (
	callers = types.NewVar(token.NoPos, nil, "the caller's memory", types.Typ[types.Invalid])
	literal = types.NewVar(token.NoPos, nil, "a literal", types.Typ[types.Invalid])
)

type variables = map[types.Object]bool

// A flow stores the pointers of a value, as far as they fit a type.
type flow struct {
	value   ast.Expr
	kind    types.Type
	holder  types.Object // the variable that takes them,
	through ast.Expr     // or else an expression that reaches it
}

type lifetimes struct {
	*translator
	pointsTo map[types.Object]variables
}

func (t *translator) requireLifetimes(d *ast.FuncDecl, inputs []*types.Var) {
	l := lifetimes{t, map[types.Object]variables{}}
	for _, input := range inputs {
		l.pointsTo[input] = variables{callers: true}
	}
	var flows []flow
	for node := range ast.Preorder(d.Body) {
		flows = append(flows, l.flows(node)...)
	}
	for changed := true; changed; {
		changed = false
		for _, f := range flows {
			changed = l.follow(f) || changed
		}
	}
}

func (l lifetimes) flows(node ast.Node) (flows []flow) {
	assign := func(left, value ast.Expr) {
		if !isBlank(left) {
			flows = append(flows, flow{value, l.TypeOf(left), l.owner(left), left})
		}
	}
	switch s := node.(type) {
	case *ast.AssignStmt:
		for i, left := range s.Lhs {
			assign(left, s.Rhs[min(i, len(s.Rhs)-1)])
		}
	case *ast.RangeStmt:
		if s.Value != nil {
			assign(s.Value, s.X)
		}
	case *ast.ReturnStmt:
		for _, result := range s.Results {
			flows = append(flows, flow{result, l.TypeOf(result), callers, nil})
		}
	case *ast.CallExpr:
		if l.effect(s).storesPointers {
			return l.flowsBetween(l.inputs(s))
		}
	}
	return flows
}

func (l lifetimes) flowsBetween(inputs []ast.Expr) (flows []flow) {
	for _, into := range inputs {
		for _, part := range parts(l.inputType(into)) {
			for _, value := range inputs {
				if referent(part) != nil && hasPointers(l.inputType(value)) {
					flows = append(flows, flow{value, referent(part), l.onlyHolder(into), into})
				}
			}
		}
	}
	return flows
}

// onlyHolder returns the local variable whose address an input is, if no pointer lies beyond that one's own.
func (l lifetimes) onlyHolder(input ast.Expr) types.Object {
	place := l.pointee(ast.Unparen(input))
	leadsToPointers := func(part types.Type) bool { return referent(part) != nil && hasPointers(referent(part)) }
	if place == nil || l.isInTable(place) || slices.ContainsFunc(parts(l.TypeOf(place)), leadsToPointers) {
		return nil
	}
	return l.owner(place)
}

// follow records a flow, and reports whether that adds anything.
func (l lifetimes) follow(f flow) (changed bool) {
	if !hasPointers(f.kind) {
		return false
	}
	holders := variables{f.holder: true}
	if f.holder == nil {
		holders = l.reach(f.through, nil)
	}
	reached := l.reach(f.value, f.kind)
	for _, holder := range inOrder(holders) {
		for _, variable := range inOrder(reached) {
			if l.pointsTo[holder][variable] || !canHold(holder, variable) {
				continue
			}
			if !outlives(variable, holder) {
				l.at = f.value.Pos()
				l.refuse("a pointer to %s that may outlive it, in %s", variable.Name(), holder.Name())
			}
			if l.pointsTo[holder] == nil {
				l.pointsTo[holder] = variables{}
			}
			l.pointsTo[holder][variable], changed = true, true
		}
	}
	return changed
}

func inOrder(set variables) []types.Object {
	return slices.SortedFunc(maps.Keys(set), func(a, b types.Object) int { return int(a.Pos() - b.Pos()) })
}

// reach returns all variables that an expression may lead to. With a type, it returns those that a
// value of that type may lead to.
func (l lifetimes) reach(e ast.Expr, kind types.Type) variables {
	found := variables{}
	var add func(variable types.Object)
	addAll := func(set variables) {
		for variable := range set {
			add(variable)
		}
	}
	add = func(variable types.Object) {
		if !found[variable] {
			found[variable] = true
			addAll(l.pointsTo[variable])
		}
	}
	for node := range ast.Preorder(e) {
		if id, ok := node.(*ast.Ident); ok && l.Uses[id] != nil && hasPointers(l.Uses[id].Type()) {
			addAll(l.pointsTo[l.Uses[id]])
		}
		switch place := l.pointee(node); {
		case place == nil || l.isIndirect(place) || l.isInTable(place):
		case l.owner(place) != nil:
			add(l.owner(place))
		case kind == nil || leadsInto(kind, l.TypeOf(place)):
			add(literal)
		}
	}
	maps.DeleteFunc(found, func(variable types.Object, _ bool) bool {
		return kind != nil && !isStandIn(variable) && !leadsInto(kind, variable.Type())
	})
	return found
}

func isStandIn(variable types.Object) bool { return variable == callers || variable == literal }

func canHold(holder, variable types.Object) bool {
	if isStandIn(holder) || isStandIn(variable) {
		return isStandIn(holder) || hasPointers(holder.Type())
	}
	return leadsInto(holder.Type(), variable.Type())
}

// leadsInto reports whether the pointers of one type can lead into a value of another.
func leadsInto(from, to types.Type) bool {
	return slices.ContainsFunc(parts(from), func(part types.Type) bool {
		next := referent(part)
		return next != nil && (holds(to, next) || leadsInto(next, to))
	})
}

func outlives(variable, holder types.Object) bool {
	switch {
	case variable == callers || holder == literal:
		return true
	case variable == literal || holder == callers:
		return false
	}
	for scope := holder.Parent(); scope != nil; scope = scope.Parent() {
		if scope == variable.Parent() {
			return true
		}
	}
	return false
}
