package ctext

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"strings"
)

func (t *translator) statements(list []ast.Stmt, end token.Pos) {
	for _, s := range list {
		t.catchUp(s.Pos())
		t.statement(s)
		t.lastLine = t.lineOf(s.End())
	}
	t.catchUp(end)
}

// block writes a head and the statements after it, but not the closing brace.
func (t *translator) block(head string, body *ast.BlockStmt) {
	t.line("%s {", head)
	t.lastLine = t.lineOf(body.Pos())
	t.enter()
	t.statements(body.List, body.End())
	t.leave()
}

// initially writes the statement that begins an if or a switch. Its names stay unique after it.
func (t *translator) initially(s ast.Stmt) {
	if s != nil {
		t.statement(s)
	}
}

func (t *translator) statement(s ast.Stmt) {
	t.at = s.Pos()
	switch s := s.(type) {
	case *ast.ExprStmt:
		t.line("%s;", t.whole(s.X))
	case *ast.IncDecStmt:
		t.incDec(s)
	case *ast.AssignStmt:
		t.assign(s)
	case *ast.DeclStmt:
		t.localDecl(s.Decl.(*ast.GenDecl))
	case *ast.ReturnStmt:
		t.returnStmt(s)
	case *ast.IfStmt:
		t.initially(s.Init)
		t.ifStmt("if", s)
	case *ast.SwitchStmt:
		t.switchStmt(s)
	case *ast.ForStmt:
		t.forStmt(s)
	case *ast.RangeStmt:
		t.rangeStmt(s)
	case *ast.BranchStmt:
		if s.Label != nil || s.Tok != token.BREAK && s.Tok != token.CONTINUE {
			t.refuse("%s with a label, goto or fallthrough", s.Tok)
		}
		t.line("%s;", s.Tok)
	default:
		t.refuse("a statement of type %T", s)
	}
}

func (t *translator) localDecl(d *ast.GenDecl) {
	for _, spec := range d.Specs {
		spec, ok := spec.(*ast.ValueSpec)
		if !ok || d.Tok == token.VAR && len(spec.Values) > 0 {
			t.refuse("a local type, or var with a value")
		}
		for _, id := range spec.Names {
			object := t.Defs[id]
			c, isConstant := object.(*types.Const)
			switch {
			case isConstant && t.alone != "":
				t.line("const %s = %s;", t.variable(c), t.number(c.Val(), c.Type()))
			case isConstant:
				t.line("MAYBE_UNUSED const %s = %s;", t.variable(c), t.number(c.Val(), c.Type()))
			case t.isScratch(object.Type()):
				t.hasScratch = true
				t.line("ALIGNED %s;", t.variable(object))
			case types.SizesFor("gc", "amd64").Sizeof(object.Type()) > maxInlineZeros && t.alone == "":
				t.line("%s;", t.variable(object))
				t.line("clear_bytes(&%s, sizeof %[1]s);", t.name(object))
			default:
				t.line("%s = %s;", t.variable(object), t.zero(object.Type()))
			}
		}
	}
}

func (t *translator) returnStmt(s *ast.ReturnStmt) {
	results := t.object.Signature().Results()
	if len(s.Results) != results.Len() {
		t.refuse("a return that does not list its results")
	}
	t.requireSequenced(s.Results...)
	values := make([]string, len(s.Results))
	for i, result := range s.Results {
		values[i] = t.value(result, results.At(i).Type())
	}
	switch len(values) {
	case 0:
		t.line("return;")
	case 1:
		t.line("return %s;", values[0])
	default:
		t.line("return %s{%s};", t.literalOf(t.resultType(t.object)), strings.Join(values, ", "))
	}
}

func (t *translator) ifStmt(keyword string, s *ast.IfStmt) {
	t.block(fmt.Sprintf("%s (%s)", keyword, t.whole(s.Cond)), s.Body)
	switch other := s.Else.(type) {
	case *ast.BlockStmt:
		t.block("} else", other)
	case *ast.IfStmt:
		t.at = other.Pos()
		if other.Init == nil {
			t.ifStmt("} else if", other)
			return
		}
		t.block("} else", &ast.BlockStmt{Lbrace: other.Pos(), List: []ast.Stmt{other}, Rbrace: other.End()})
	}
	t.line("}")
}

// switchStmt writes a chain of ifs, as Go's cases need not be constant.
func (t *translator) switchStmt(s *ast.SwitchStmt) {
	if escapes(s.Body, token.BREAK) || len(s.Body.List) == 0 {
		t.refuse("break in a switch, or a switch without cases")
	}
	t.initially(s.Init)
	tag := ""
	if s.Tag != nil {
		tag = t.temporary(t.cType(t.TypeOf(s.Tag)), "choice", t.whole(s.Tag))
	}
	keyword := "if"
	for i, clause := range s.Body.List {
		clause := clause.(*ast.CaseClause)
		t.at = clause.Pos()
		head := "} else"
		var conditions []string
		for _, value := range clause.List {
			switch {
			case s.Tag != nil:
				conditions = append(conditions, t.equal(t.TypeOf(s.Tag), tag, t.operand(value)))
			case len(clause.List) == 1:
				conditions = append(conditions, t.whole(value))
			default:
				conditions = append(conditions, t.operand(value))
			}
		}
		if conditions != nil {
			head = fmt.Sprintf("%s (%s)", keyword, strings.Join(conditions, " || "))
		} else if i == 0 || i < len(s.Body.List)-1 {
			t.refuse("a default that does not follow all cases")
		}
		t.block(head, &ast.BlockStmt{Lbrace: clause.Colon, List: clause.Body, Rbrace: clause.End() - 1})
		keyword = "} else if"
	}
	t.line("}")
}

// escapes reports whether a break or continue in a body belongs to no loop within it.
func escapes(body *ast.BlockStmt, branch token.Token) (found bool) {
	ast.Inspect(body, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.ForStmt, *ast.RangeStmt:
			return false
		case *ast.BranchStmt:
			found = found || node.Tok == branch
		}
		return true
	})
	return found
}

// maxInlineZeros is the size in bytes up to which a variable gets an initializer.
const maxInlineZeros = 256
