package ctext

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
)

// wrapping names the functions of the support for the operators that C leaves undefined on some integers.
var wrapping = map[string]map[token.Token]string{
	"int64_t": {
		token.ADD: "int_add", token.SUB: "int_sub", token.MUL: "int_mul", token.QUO: "int_div", token.REM: "int_rem",
		token.SHL: "int_shl", token.SHR: "int_shr",
	},
	"uint64_t": {token.SHL: "uint_shl", token.SHR: "uint_shr"},
}

// C ranks these operators as Go does. Among any others, each operand gets parentheses.
var sharedRanks = map[token.Token]bool{
	token.ADD: true, token.SUB: true, token.MUL: true, token.QUO: true, token.REM: true,
}

func isComparison(op token.Token) bool { return op.Precedence() == token.EQL.Precedence() }

// arithmeticType returns the C type on which an operator works.
func (t *translator) arithmeticType(op token.Token, e ast.Expr) string {
	kind := t.cType(t.TypeOf(e).Underlying())
	isNarrow := kind == "uint8_t" || kind == "float" // which C would widen
	if kind == "text" || isNarrow && !isComparison(op) {
		t.refuse("the operator %s on %v", op, t.TypeOf(e))
	}
	return kind
}

// wrapper returns the function that stands for x op y, or "" if C's operator will do.
func (t *translator) wrapper(x ast.Expr, op token.Token, y ast.Expr) string {
	divisor := t.Types[y].Value
	if t.alone != "" || (op == token.QUO || op == token.REM) && divisor != nil && constant.Sign(divisor) > 0 {
		return ""
	}
	return wrapping[t.arithmeticType(op, x)][op]
}

func (t *translator) unary(e *ast.UnaryExpr) string {
	if e.Op == token.AND {
		return t.address(e.X)
	}
	kind := t.arithmeticType(e.Op, e.X)
	switch {
	case e.Op == token.SUB && kind == "int64_t" && t.alone == "":
		return "int_neg(" + t.whole(e.X) + ")"
	case e.Op == token.XOR:
		return "~" + t.operand(e.X)
	}
	return e.Op.String() + t.operand(e.X)
}

func (t *translator) binary(e *ast.BinaryExpr) string {
	if e.Op != token.LAND && e.Op != token.LOR {
		t.requireSequenced(e.X, e.Y)
	}
	if equality, ok := t.equality(e); ok {
		return equality
	}
	return t.operation(e.X, e.Op, e.Y)
}

// operation translates x op y.
func (t *translator) operation(x ast.Expr, op token.Token, y ast.Expr) string {
	kind := t.arithmeticType(op, x)
	if function := t.wrapper(x, op, y); function != "" {
		return fmt.Sprintf("%s(%s, %s)", function, t.whole(x), t.whole(y))
	}
	if op == token.AND_NOT {
		return fmt.Sprintf("%s & ~(%s)%s", t.side(op, x), kind, t.operand(y))
	}
	return t.side(op, x) + " " + op.String() + " " + t.side(op, y)
}

// side translates an operand of a binary operator.
func (t *translator) side(op token.Token, e ast.Expr) string {
	inner, isBinary := e.(*ast.BinaryExpr)
	if !isBinary || t.Types[e].Value != nil || t.isCall(inner) {
		return t.expression(e)
	}
	isLogical := op == token.LAND || op == token.LOR
	bindsAlike := sharedRanks[inner.Op] && (sharedRanks[op] || isComparison(op))
	if bindsAlike || isLogical && (inner.Op == op || isComparison(inner.Op)) {
		return t.expression(e)
	}
	return "(" + t.expression(e) + ")"
}

// isCall reports whether an operation becomes a call of the support.
func (t *translator) isCall(e *ast.BinaryExpr) bool {
	return !isComparison(e.Op) && t.wrapper(e.X, e.Op, e.Y) != ""
}

// equality translates == and != where C has no such operator.
func (t *translator) equality(e *ast.BinaryExpr) (text string, ok bool) {
	if e.Op != token.EQL && e.Op != token.NEQ {
		return "", false
	}
	x, y := e.X, e.Y
	if t.Types[x].IsNil() {
		x, y = y, x
	}
	switch t.TypeOf(x).Underlying().(type) {
	case *types.Slice:
		return fmt.Sprintf("%s %s NULL", t.items(x), e.Op), true
	case *types.Pointer:
		return fmt.Sprintf("%s %s %s", t.operand(x), e.Op, t.value(y, t.TypeOf(x))), true
	case *types.Struct, *types.Array:
		text = t.equal(t.TypeOf(x), t.whole(x), t.whole(y))
		if e.Op == token.NEQ {
			text = "!" + text
		}
		return text, true
	}
	return "", false
}
