package main

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/types"
	"math/big"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
)

// loadFile returns the type-checked syntax of one of the module's files.
func loadFile(root, path string, overlay map[string][]byte) (*packages.Package, *ast.File, error) {
	pkg := strings.TrimSuffix(derive.Module+"/"+filepath.ToSlash(filepath.Dir(path)), "/.")
	loaded, err := packages.Load(&packages.Config{Mode: packages.LoadAllSyntax, Overlay: overlay}, pkg)
	if err != nil {
		return nil, nil, err
	}
	for _, p := range loaded {
		// A wrong constant can cause type errors elsewhere. The audit should name it instead.
		if i := slices.IndexFunc(p.Errors, func(e packages.Error) bool { return e.Kind == packages.ParseError }); i >= 0 {
			return nil, nil, p.Errors[i]
		}
		if i := slices.Index(p.CompiledGoFiles, filepath.Join(root, path)); i >= 0 {
			return p, p.Syntax[i], nil
		}
	}
	return nil, nil, fmt.Errorf("%s is missing", path)
}

// readTables returns a file's constants and variables as the compiler sees them.
func readTables(root, path string, overlay map[string][]byte) (map[string]derive.Entry, error) {
	p, file, err := loadFile(root, path, overlay)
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
				entry, odd := readEntry(p.TypesInfo, value)
				if odd != nil {
					return nil, fmt.Errorf("%v: want a constant or a plain list", p.Fset.Position(odd.Pos()))
				}
				stored[node.Names[i].Name] = entry
			}
		}
	}
	return stored, nil
}

// readEntry returns the entry, or the first expression that is not part of one.
func readEntry(info *types.Info, e ast.Expr) (entry derive.Entry, odd ast.Expr) {
	if value := info.Types[e].Value; value != nil {
		exact, ok := new(big.Rat).SetString(constant.ToFloat(value).ExactString())
		if !ok {
			return entry, e
		}
		return derive.Entry{Value: exact}, nil
	}
	literal, ok := e.(*ast.CompositeLit)
	if !ok {
		return entry, e
	}
	for _, element := range literal.Elts {
		item, odd := readEntry(info, element)
		if odd != nil {
			return entry, odd
		}
		entry.Items = append(entry.Items, item)
	}
	return entry, nil
}
