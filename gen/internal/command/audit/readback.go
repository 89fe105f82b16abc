package audit

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"math/big"
	"path/filepath"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
)

// parseFile returns the syntax of one of the module's files.
func parseFile(root, path string, overlay map[string][]byte) (*token.FileSet, *ast.File, error) {
	path = filepath.Join(root, path)
	var source any
	if text, ok := overlay[path]; ok {
		source = text
	}
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, path, source, parser.SkipObjectResolution)
	return files, file, err
}

// readTables returns a file's constants and variables. It takes nothing but literals,
// so that they are what the compiler sees.
func readTables(root, path string, overlay map[string][]byte) (map[string]derive.Entry, error) {
	files, file, err := parseFile(root, path, overlay)
	if err != nil {
		return nil, err
	}
	stored := map[string]derive.Entry{}
	for node := range ast.Preorder(file) {
		switch node := node.(type) {
		case *ast.FuncDecl:
			return nil, fmt.Errorf("%s: want data only, not the function %s", path, node.Name)
		case *ast.ValueSpec:
			for i, value := range node.Values {
				entry, odd := readEntry(value)
				if odd != nil {
					return nil, fmt.Errorf("%v: want a number or a plain list", files.Position(odd.Pos()))
				}
				stored[node.Names[i].Name] = entry
			}
		}
	}
	return stored, nil
}

// readEntry returns the entry, or the first expression that is not part of one.
func readEntry(e ast.Expr) (entry derive.Entry, odd ast.Expr) {
	switch e := e.(type) {
	case *ast.BasicLit:
		if exact, ok := new(big.Rat).SetString(constant.MakeFromLiteral(e.Value, e.Kind, 0).ExactString()); ok {
			return derive.Entry{Value: exact}, nil
		}
	case *ast.UnaryExpr:
		if entry, _ = readEntry(e.X); e.Op == token.SUB && entry.Value != nil {
			return derive.Entry{Value: entry.Value.Neg(entry.Value)}, nil
		}
	case *ast.CompositeLit:
		for _, element := range e.Elts {
			item, odd := readEntry(element)
			if odd != nil {
				return entry, odd
			}
			entry.Items = append(entry.Items, item)
		}
		return entry, nil
	}
	return entry, e
}
