package ctext

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

const indentation = "    "

// A function is the state of the one being translated.
type function struct {
	object   *types.Func
	lines    []string
	depth    int
	lastLine int // of the source, in what has been written
	comments []*ast.CommentGroup
	locals   map[types.Object]string
	scopes   [][]string // the C names in each open block
	// addressed holds the locals that a pointer may reach.
	addressed map[types.Object]bool
	// counters holds the variables that the head of a for loop declares.
	counters   map[types.Object]bool
	hasScratch bool
}

func (t *translator) funcDecl(d *ast.FuncDecl) {
	if d.Body == nil || d.Type.TypeParams != nil {
		t.refuse("a function without a body, or with type parameters")
	}
	object := t.Defs[d.Name].(*types.Func)
	t.function = function{object: object, locals: map[types.Object]string{}, counters: map[types.Object]bool{}}
	t.addressed, t.lastLine = t.addressedIn(d.Body), t.lineOf(d.Body.Pos())
	for _, group := range t.Comments(d) {
		if group.Pos() > d.Body.Pos() && group.End() < d.Body.End() {
			t.comments = append(t.comments, group)
		}
	}
	signature := object.Signature()
	if signature.Variadic() {
		t.refuse("a variadic function")
	}
	inputs := slices.Collect(signature.Params().Variables())
	if signature.Recv() != nil {
		inputs = slices.Insert(inputs, 0, signature.Recv())
	}
	t.enter()
	var parameters, arguments []string
	for _, input := range inputs {
		parameters = append(parameters, t.variable(input))
		arguments = append(arguments, t.name(input))
		if !t.mentions(d.Body, input) {
			t.line("(void)%s;", t.name(input))
		}
	}
	if t.overrides.Vectorized[t.name(object)] {
		t.line("TRY_VECTOR(%s_vector(%s));", t.name(object), strings.Join(arguments, ", "))
	}
	for result := range signature.Results().Variables() {
		if t.mentions(d.Body, result) {
			t.line("%s = %s;", t.variable(result), t.zero(result.Type()))
		}
	}
	t.statements(d.Body.List, d.Body.End())
	t.requireLifetimes(d, inputs)
	if body, isGiven := t.overrides.Bodies[t.name(object)]; isGiven {
		t.lines = []string{indentation + body}
	}
	if len(parameters) == 0 {
		parameters = []string{"void"}
	}
	linkage := "static inline "
	if t.hasScratch || slices.Contains(t.roots, types.Object(object)) { // so that two workspaces can share the stack
		linkage = "NEVER_INLINE static "
	}
	head := linkage + spaced(t.resultType(object)) + t.name(object) + "(" + strings.Join(parameters, ", ") + ")"
	t.prototypes.WriteString(head + ";\n")
	fmt.Fprintf(&t.functions, "\n%s%s {\n%s\n}\n", comment(d.Doc, ""), head, strings.Join(t.lines, "\n"))
}

func (t *translator) lineOf(position token.Pos) int { return t.Files.Position(position).Line }

func (t *translator) line(format string, args ...any) {
	t.lines = append(t.lines, strings.Repeat(indentation, t.depth)+fmt.Sprintf(format, args...))
}

// enter opens a scope, and leave closes it.
func (t *translator) enter() {
	t.scopes = append(t.scopes, nil)
	t.depth++
}

func (t *translator) leave() {
	t.scopes = t.scopes[:len(t.scopes)-1]
	t.depth--
}

// fresh returns a name that hides no other. In C, a variable would hide it in its own initializer.
func (t *translator) fresh(wish string) string {
	name := unreserved(wish)
	for i := 2; slices.Contains(slices.Concat(t.scopes...), name); i++ {
		name = fmt.Sprint(wish, "_", i)
	}
	t.scopes[len(t.scopes)-1] = append(t.scopes[len(t.scopes)-1], name)
	return name
}

// variable names a new local, and returns its type and name.
func (t *translator) variable(object types.Object) string {
	wish := object.Name()
	if wish == "" || wish == "_" {
		wish = "unused"
	}
	t.locals[object] = t.fresh(wish)
	kind := t.cType(object.Type())
	if c, ok := object.(*types.Const); ok && strings.HasPrefix(t.number(c.Val(), c.Type()), "UINT64_C") {
		kind = "uint64_t"
	}
	return spaced(kind) + t.locals[object]
}

// temporary stores a value, and returns its name.
func (t *translator) temporary(kind, wish, value string) string {
	name := t.fresh(wish)
	t.line("%s%s = %s;", spaced(kind), name, value)
	return name
}

// catchUp writes the comments and the blank line that come before a position.
func (t *translator) catchUp(position token.Pos) {
	blankBefore := func(next token.Pos) {
		if t.lineOf(next) > t.lastLine+1 {
			t.lines = append(t.lines, "")
		}
	}
	for ; len(t.comments) > 0 && t.comments[0].Pos() < position; t.comments = t.comments[1:] {
		group := t.comments[0]
		if t.lineOf(group.Pos()) <= t.lastLine && len(t.lines) > 0 {
			t.lines[len(t.lines)-1] += trailing(group)
			continue
		}
		blankBefore(group.Pos())
		for _, c := range group.List {
			t.line("%s", c.Text)
		}
		t.lastLine = t.lineOf(group.End())
	}
	blankBefore(position)
}
