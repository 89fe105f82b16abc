package ctext

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/types/typeutil"
)

// library lists what the prelude defines of Go's standard library. All are exact, or round
// correctly, but for Asin, whose last bits the runtime drops.
var library = strings.Fields(`math_Abs math_Asin math_Ceil math_Copysign math_FMA math_Float64bits
	math_Float64frombits math_Frexp math_Ldexp math_Sqrt bits_Len`)

// callee returns the function that a call names, or nil.
func (t *translator) callee(call *ast.CallExpr) *types.Func {
	return typeutil.StaticCallee(&t.Info, call)
}

func (t *translator) call(e *ast.CallExpr) string {
	switch kind := t.Types[e.Fun]; {
	case kind.IsType():
		return t.conversion(e.Args[0], kind.Type)
	case kind.IsBuiltin():
		t.requireSequenced(e.Args...)
		return t.builtin(types.ExprString(e.Fun), e)
	}
	callee := t.callee(e)
	if callee == nil || t.Declaration(callee) == nil && !slices.Contains(library, t.name(callee)) {
		t.refuse("a call of %s", types.ExprString(e.Fun))
	}
	signature, siblings := callee.Signature(), e.Args
	if len(e.Args) != signature.Params().Len() {
		t.refuse("a call that does not list its arguments")
	}
	var arguments []string
	if signature.Recv() != nil {
		receiver := e.Fun.(*ast.SelectorExpr).X
		siblings = append([]ast.Expr{receiver}, siblings...)
		switch wants, has := takesPointer(callee), isPointer(t.TypeOf(receiver)); {
		case wants && !has:
			arguments = []string{t.address(receiver)}
		case has && !wants:
			arguments = []string{"*" + t.operand(receiver)}
		default:
			arguments = []string{t.whole(receiver)}
		}
	}
	t.requireSequenced(siblings...)
	for i, argument := range e.Args {
		arguments = append(arguments, t.value(argument, signature.Params().At(i).Type()))
	}
	return t.name(callee) + "(" + strings.Join(arguments, ", ") + ")"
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
	return !slices.ContainsFunc(kinds, func(kind *types.Basic) bool { return kind.Info()&(types.IsInteger|types.IsFloat) == 0 })
}

func (t *translator) builtin(name string, e *ast.CallExpr) string {
	var arguments []string
	for _, argument := range e.Args {
		arguments = append(arguments, t.whole(argument))
	}
	kind := t.TypeOf(e.Args[0]).Underlying()
	_, isSlice := kind.(*types.Slice)
	switch {
	case name == "len" && isSlice:
		return t.member(e.Args[0], "len")
	case (name == "copy" || name == "clear") && isSlice:
		return fmt.Sprintf("%s_%s(%s)", t.cType(kind), name, strings.Join(arguments, ", "))
	case (name == "min" || name == "max") && len(arguments) == 2:
		if result := t.cType(t.TypeOf(e)); result == "double" || result == "int64_t" {
			return fmt.Sprintf("%s_%s(%s)", stem(result), name, strings.Join(arguments, ", "))
		}
	}
	t.refuse("this use of %s", name)
	return ""
}
