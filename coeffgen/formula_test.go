package coeffgen

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math/big"
	"testing"
)

// formula reads a polynomial in Go syntax. a, b and x are α, β and x, pow(p, k) is a
// power, and other names come from the map.
func formula(t *testing.T, text string, names map[string]Poly) Poly {
	t.Helper()
	root, err := parser.ParseExpr(text)
	if err != nil {
		t.Fatal(err)
	}
	var eval func(ast.Expr) Poly
	eval = func(e ast.Expr) Poly {
		switch e := e.(type) {
		case *ast.ParenExpr:
			return eval(e.X)
		case *ast.BasicLit:
			r, _ := new(big.Rat).SetString(e.Value)
			return Const(r)
		case *ast.Ident:
			if v, ok := map[string]Var{"a": Alpha, "b": Beta, "x": X}[e.Name]; ok {
				return Power(v, 1)
			}
			if p, ok := names[e.Name]; ok {
				return p
			}
		case *ast.UnaryExpr:
			return eval(e.X).scale(-1, 1)
		case *ast.CallExpr:
			return eval(e.Args[0]).pow(int(eval(e.Args[1]).Constant().Num().Int64()))
		case *ast.BinaryExpr:
			x, y := eval(e.X), eval(e.Y)
			switch e.Op {
			case token.ADD:
				return x.Add(y)
			case token.SUB:
				return x.Sub(y)
			case token.MUL:
				return x.Mul(y)
			case token.QUO:
				return x.Mul(Const(new(big.Rat).Inv(y.Constant())))
			}
		}
		t.Fatalf("cannot read %q", text)
		return Poly{}
	}
	return eval(root)
}

// evaluate returns p at the given values, rounded to float64.
func evaluate(p Poly, values map[Var]float64) float64 {
	for v, value := range values {
		p = p.Substitute(v, new(big.Rat).SetFloat64(value))
	}
	f, _ := p.Constant().Float64()
	return f
}
