// Package flatten copies a function of the runtime, with all that it needs, into
// declarations that fit in any package.
package flatten

import (
	"bytes"
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/internal"
)

// Imports are all that the declarations import.
var Imports = []string{"math", "math/bits"}

// A Runtime is the type-checked portable source of the runtime.
type Runtime struct {
	files        *token.FileSet
	text         map[string][]byte
	info         types.Info
	packages     map[string]*types.Package
	declarations map[types.Object]ast.Decl
}

// Import implements types.Importer.
func (r *Runtime) Import(path string) (*types.Package, error) {
	if p := r.packages[path]; p != nil {
		return p, nil
	}
	return nil, fmt.Errorf("package %s is not part of the portable runtime", path)
}

// Load reads the runtime from the source that the generator embeds.
func Load() (*Runtime, error) {
	r := &Runtime{
		token.NewFileSet(), map[string][]byte{},
		types.Info{Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{}},
		map[string]*types.Package{}, map[types.Object]ast.Decl{},
	}
	standard, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, Imports...)
	if err != nil {
		return nil, err
	}
	for _, p := range standard {
		r.packages[p.PkgPath] = p.Types
	}
	for _, name := range []string{"dd", "table", "stage", "series", "jacobi/nodeseries"} {
		if err := r.load(name); err != nil {
			return nil, err
		}
	}
	return r, nil
}

func (r *Runtime) load(name string) error {
	paths, err := fs.Glob(internal.Sources, name+"/*.go")
	if err != nil {
		return err
	}
	var files []*ast.File
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") || strings.HasSuffix(path, "64.go") { // amd64 or arm64
			continue
		}
		if r.text[path], err = internal.Sources.ReadFile(path); err != nil {
			return err
		}
		file, err := parser.ParseFile(r.files, path, r.text[path], parser.ParseComments)
		if err != nil {
			return err
		}
		r.blankComments(r.text[path], file)
		files = append(files, file)
	}
	path := derive.Module + "/internal/" + name
	if r.packages[path], err = (&types.Config{Importer: r}).Check(path, r.files, files, &r.info); err != nil {
		return err
	}
	for _, file := range files {
		for _, declaration := range file.Decls {
			for node := range ast.Preorder(declaration) {
				if id, ok := node.(*ast.Ident); ok && r.info.Defs[id] != nil {
					r.declarations[r.info.Defs[id]] = declaration
				}
			}
		}
	}
	return nil
}

// blankComments overwrites each comment, and the line breaks before it, with spaces. Comments
// use the old names, and the code around them keeps its offsets.
func (r *Runtime) blankComments(text []byte, file *ast.File) {
	offset := r.files.File(file.Pos()).Offset
	for _, group := range file.Comments {
		start, end := len(bytes.TrimRight(text[:offset(group.Pos())], " \t\n")), offset(group.End())
		copy(text[start:], bytes.Repeat([]byte(" "), end-start))
	}
}

// Declarations returns the source of a function of package nodeseries and of all that it
// reaches. Every package-level name gains the prefix.
func (r *Runtime) Declarations(function, prefix string) string {
	reached := map[ast.Decl]bool{}
	var reach func(types.Object)
	reach = func(object types.Object) {
		declaration := r.declarations[object]
		if _, isImport := object.(*types.PkgName); declaration == nil || isImport || reached[declaration] {
			return
		}
		reached[declaration] = true
		for node := range ast.Preorder(declaration) {
			if id, ok := node.(*ast.Ident); ok {
				reach(r.info.Uses[id])
			}
		}
	}
	reach(r.packages[derive.Module+"/internal/jacobi/nodeseries"].Scope().Lookup(function))
	var source strings.Builder
	for _, declaration := range slices.SortedFunc(maps.Keys(reached), func(a, b ast.Decl) int { return cmp.Compare(a.Pos(), b.Pos()) }) {
		r.write(&source, declaration, prefix)
	}
	// Many packages declare their own min and max, which would hide the built-in ones.
	for _, builtin := range [][2]string{{"min", "<"}, {"max", ">"}} {
		fmt.Fprintf(&source, "func %s%s[T int | float64](a, b T) T {\nif a %s b {\nreturn a\n}\nreturn b\n}\n\n", prefix, builtin[0], builtin[1])
	}
	return source.String()
}

// write copies a declaration with its names replaced.
func (r *Runtime) write(source *strings.Builder, declaration ast.Decl, prefix string) {
	file := r.files.File(declaration.Pos())
	copied := declaration.Pos()
	copyTo := func(end token.Pos) {
		source.Write(r.text[file.Name()][file.Offset(copied):file.Offset(end)])
		copied = end
	}
	for node := range ast.Preorder(declaration) {
		id, ok := node.(*ast.Ident)
		if !ok {
			continue
		}
		switch object := r.info.ObjectOf(id).(type) {
		case nil:
		case *types.PkgName:
			if !slices.Contains(Imports, object.Imported().Path()) {
				copyTo(id.Pos())
				copied = id.End() + 1 // past the dot
			}
		default:
			ours := r.declarations[object] != nil && object.Parent() == object.Pkg().Scope()
			if ours || object == types.Universe.Lookup("min") || object == types.Universe.Lookup("max") {
				copyTo(id.Pos())
				source.WriteString(prefix)
			}
		}
	}
	copyTo(declaration.End())
	source.WriteString("\n\n")
}

// Check type-checks a Go file that imports no more than Imports.
func (r *Runtime) Check(source []byte) error {
	file, err := parser.ParseFile(r.files, "kernel.go", source, 0)
	if err != nil {
		return err
	}
	_, err = (&types.Config{Importer: r}).Check(file.Name.Name, r.files, []*ast.File{file}, nil)
	return err
}
