package ctext

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/types/typeutil"
)

// library lists what the support defines of Go's standard library. All are exact, or round
// correctly, but for Asin, whose last bits the runtime drops.
var library = strings.Fields(`math_Abs math_Asin math_Ceil math_Copysign math_FMA math_Float64bits
	math_Float64frombits math_Frexp math_Ldexp math_Sqrt bits_Len`)

// callee returns the function that a call names, or nil.
func (t *translator) callee(call *ast.CallExpr) *types.Func {
	return typeutil.StaticCallee(&t.Info, call)
}

func (t *translator) call(e *ast.CallExpr) string {
	kind := t.Types[e.Fun]
	switch {
	case kind.IsType():
		return t.conversion(e.Args[0], kind.Type)
	case kind.IsBuiltin():
		t.requireSequenced(e.Args...)
		return t.builtin(types.ExprString(ast.Unparen(e.Fun)), e)
	}
	callee := t.callee(e)
	if method, ok := ast.Unparen(e.Fun).(*ast.SelectorExpr); ok && t.Types[method.X].IsType() {
		callee = nil
	}
	if callee == nil || t.Declaration(callee) == nil && !slices.Contains(library, t.name(callee)) {
		t.refuse("a call of %s", types.ExprString(e.Fun))
	}
	signature := callee.Signature()
	if len(e.Args) != signature.Params().Len() {
		t.refuse("a call that does not list its arguments")
	}
	t.requireSequenced(t.inputs(e)...)
	var arguments []string
	if signature.Recv() != nil {
		arguments = []string{t.receiver(ast.Unparen(e.Fun).(*ast.SelectorExpr).X, callee)}
	}
	for i, argument := range e.Args {
		arguments = append(arguments, t.value(argument, signature.Params().At(i).Type()))
	}
	name := t.name(callee)
	if t.alone != "" && t.Declaration(callee) == nil {
		if name = t.alone + callee.Name(); !strings.HasPrefix(callee.Name(), "Float64") {
			t.requireSupport("a call of " + callee.Name())
		}
	}
	if t.isTake(t.Declaration(callee)) {
		name = t.take(t.TypeOf(e))
	}
	return name + "(" + strings.Join(arguments, ", ") + ")"
}

func (t *translator) receiver(e ast.Expr, method *types.Func) string {
	wantsPointer, hasPointer := takesPointer(method), isPointer(t.TypeOf(e))
	switch {
	case wantsPointer && !hasPointer:
		return t.address(e)
	case hasPointer && !wantsPointer:
		return "*" + t.operand(e)
	}
	return t.whole(e)
}

// isTake reports whether a declaration is that of memory.Take, the one generic function.
func (t *translator) isTake(d ast.Decl) bool {
	function, ok := d.(*ast.FuncDecl)
	return ok && t.name(t.Defs[function.Name]) == "memory_Take"
}

// take declares memory.Take for one type of slice, and returns its name.
func (t *translator) take(slice types.Type) string {
	for _, part := range parts(referent(slice)) {
		basic, isBasic := part.Underlying().(*types.Basic)
		if referent(part) != nil || isBasic && basic.Kind() != types.Float64 && basic.Kind() != types.Int64 {
			t.refuse("memory.Take of %v; want a type made of float64 and int64", referent(slice))
		}
	}
	kind := t.cType(slice)
	name := kind + "_take"
	if !t.declared[name] {
		t.declared[name] = true
		fmt.Fprintf(&t.functions, `
static inline %[1]s %[1]s_take(memory_Arena *arena, int64_t count) {
    double_slice words = memory_Arena_words(arena, count, (int64_t)(sizeof(%[2]s) / sizeof(double)));
    return (%[1]s){(%[2]s *)words.at, words.at == NULL ? 0 : count};
}
`, kind, t.cType(referent(slice)))
	}
	return name
}

func (t *translator) conversion(e ast.Expr, to types.Type) string {
	from := t.TypeOf(e).Underlying()
	_, isSlice := from.(*types.Slice)
	source, fromBasic := from.(*types.Basic)
	target, toBasic := to.Underlying().(*types.Basic)
	switch {
	case isSlice && isPointer(to):
		return "(" + t.cType(to) + ")" + t.items(e)
	case !fromBasic || !toBasic || !isNumber(source, target):
		t.refuse("a conversion from %v to %v", t.TypeOf(e), to)
	}
	return "(" + t.cType(to) + ")" + t.operand(e)
}

func isNumber(kinds ...*types.Basic) bool {
	const number = types.IsInteger | types.IsFloat
	return !slices.ContainsFunc(kinds, func(kind *types.Basic) bool { return kind.Info()&number == 0 })
}

func (t *translator) builtin(name string, e *ast.CallExpr) string {
	if !slices.Contains([]string{"len", "copy", "clear", "min", "max"}, name) {
		t.refuse("a call of %s", name)
	}
	if name != "len" {
		t.requireSupport("a call of " + name)
	}
	var arguments []string
	for _, argument := range e.Args {
		arguments = append(arguments, t.whole(argument))
	}
	kind := t.TypeOf(e.Args[0]).Underlying()
	_, isSlice := kind.(*types.Slice)
	switch {
	case name == "len" && isSlice:
		return t.member(e.Args[0], "len")
	case (name == "copy" || name == "clear") && isSlice && t.cType(t.TypeOf(e.Args[len(e.Args)-1])) != "text":
		t.target(e.Args[0])
		return fmt.Sprintf("%s_%s(%s)", t.cType(kind), name, strings.Join(arguments, ", "))
	case (name == "min" || name == "max") && len(arguments) == 2:
		result := t.cType(t.TypeOf(e).Underlying())
		if result == "double" || result == "int64_t" || result == "uint64_t" {
			return fmt.Sprintf("%s_%s(%s)", stem(result), name, strings.Join(arguments, ", "))
		}
	}
	t.refuse("this use of %s", name)
	return ""
}
