// Package source type-checks the portable part of the runtime, and finds what a function of it reaches.
package source

import (
	"cmp"
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"golang.org/x/tools/go/packages"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
)

// imports are all that the portable code takes from the standard library.
var imports = []string{"math", "math/bits"}

const pathPrefix = derive.Module + "/internal/"

// A Program is a set of type-checked packages.
type Program struct {
	types.Info
	Files *token.FileSet

	sources      fs.FS
	onFault      func(error) // takes each error of types, or is nil if the first ends the load
	text         map[string]string
	syntax       map[string]*ast.File
	packages     map[string]*types.Package
	declarations map[types.Object]ast.Decl
}

var loadStandard = sync.OnceValues(func() ([]*packages.Package, error) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, imports...)
	for _, p := range loaded {
		if len(p.Errors) > 0 {
			err = p.Errors[0]
		}
	}
	if err == nil && len(loaded) != len(imports) {
		err = errors.New("it lists no packages; see what \"go list -export math\" says")
	}
	if err != nil {
		return nil, fmt.Errorf("the go command cannot load the standard library: %w", err)
	}
	return loaded, nil
})

// Load reads a package and all that it imports from sources, the module's folder internal.
func Load(sources fs.FS, name string) (*Program, error) { return load(sources, name, nil) }

// LoadReached is Load for a package that has faults only where the roots do not reach.
func LoadReached(sources fs.FS, name string, roots []string) (*Program, error) {
	var faults []types.Error
	p, err := load(sources, name, func(err error) { faults = append(faults, err.(types.Error)) }) //nolint:errorlint // as Config.Error says
	if err != nil {
		return nil, err
	}
	for _, declaration := range p.Reach(roots...) {
		for _, fault := range faults {
			if fault.Pos >= declaration.Pos() && fault.Pos < declaration.End() {
				return nil, fault
			}
		}
	}
	return p, nil
}

func load(sources fs.FS, name string, onFault func(error)) (*Program, error) {
	p := &Program{
		onFault: onFault,
		Info: types.Info{
			Types: map[ast.Expr]types.TypeAndValue{}, Selections: map[*ast.SelectorExpr]*types.Selection{},
			Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{},
			Instances: map[*ast.Ident]types.Instance{},
		},
		Files: token.NewFileSet(), sources: sources, text: map[string]string{}, syntax: map[string]*ast.File{},
		packages: map[string]*types.Package{}, declarations: map[types.Object]ast.Decl{},
	}
	standard, err := loadStandard()
	if err != nil {
		return nil, err
	}
	p.packages["unsafe"] = types.Unsafe
	for _, loaded := range standard {
		p.packages[loaded.PkgPath] = loaded.Types
	}
	_, err = p.Import(pathPrefix + name)
	return p, err
}

// IsIgnored reports whether Go leaves a file out of a build. macOS writes such files beside others.
func IsIgnored(file string) bool {
	name := path.Base(file)
	return name[0] == '.' || name[0] == '_' || strings.HasSuffix(name, "_test.go")
}

// isPortable leaves out tests, the code for one processor, and that which needs Go's heap and goroutines.
func isPortable(file string) bool {
	endings := []string{"_amd64.go", "_arm64.go", "_host.go"}
	return !IsIgnored(file) && !slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(file, ending) })
}

// Import implements types.Importer.
func (p *Program) Import(importPath string) (*types.Package, error) {
	if known := p.packages[importPath]; known != nil {
		return known, nil
	}
	files, err := p.parsePackage(importPath)
	if err != nil {
		return nil, err
	}
	config := types.Config{Importer: p, Error: p.onFault, Sizes: types.SizesFor("gc", "amd64")}
	if p.packages[importPath], err = config.Check(importPath, p.Files, files, &p.Info); err != nil && p.onFault == nil {
		return nil, err
	}
	for _, file := range files {
		for _, declaration := range file.Decls {
			for node := range ast.Preorder(declaration) {
				if id, ok := node.(*ast.Ident); ok && p.Defs[id] != nil {
					p.declarations[p.Defs[id]] = declaration
				}
			}
		}
	}
	return p.packages[importPath], nil
}

func (p *Program) parsePackage(importPath string) (files []*ast.File, err error) {
	if importPath == derive.Module { // whose file go:embed cannot reach
		text, err := derive.Render(derive.RootPackage, "", derive.NodeSeriesTables())
		if err != nil {
			return nil, err
		}
		file, err := p.parse(derive.PaperTables, text)
		return []*ast.File{file}, err
	}
	names, err := fs.Glob(p.sources, strings.TrimPrefix(importPath, pathPrefix)+"/*.go")
	if err != nil || len(names) == 0 {
		return nil, fmt.Errorf("package %s is not part of the portable runtime", importPath)
	}
	for _, name := range slices.DeleteFunc(names, func(name string) bool { return !isPortable(name) }) {
		text, err := fs.ReadFile(p.sources, name)
		if err != nil {
			return nil, err
		}
		file, err := p.parse(path.Join("internal", name), text)
		if err != nil {
			return nil, err
		}
		files = append(files, file)
	}
	return files, nil
}

func (p *Program) parse(name string, text []byte) (_ *ast.File, err error) {
	p.text[name] = strings.ReplaceAll(string(text), "\r\n", "\n")
	const mode = parser.ParseComments | parser.SkipObjectResolution
	p.syntax[name], err = parser.ParseFile(p.Files, name, p.text[name], mode)
	return p.syntax[name], err
}

// Lookup finds "package.Name" or "package.Type.Method".
func (p *Program) Lookup(name string) types.Object {
	parts := strings.Split(name, ".")
	var object types.Object
	for _, loaded := range p.packages {
		if loaded.Name() == parts[0] {
			object = loaded.Scope().Lookup(parts[1])
		}
	}
	if len(parts) > 2 {
		object, _, _ = types.LookupFieldOrMethod(object.Type(), true, object.Pkg(), parts[2])
	}
	return object
}

// Declaration returns the one that holds an object's definition, or nil if that lies outside the program.
func (p *Program) Declaration(object types.Object) ast.Decl { return p.declarations[object] }

// IsGlobal reports whether an object is one of the program's package-level names.
func (p *Program) IsGlobal(object types.Object) bool {
	return p.declarations[object] != nil && object.Parent() == object.Pkg().Scope()
}

// Reach returns the declarations of the roots and of all that they use, in the order of the source.
func (p *Program) Reach(roots ...string) []ast.Decl {
	reached := map[ast.Decl]bool{}
	var reach func(types.Object)
	reach = func(object types.Object) {
		declaration := p.declarations[object]
		if _, isImport := object.(*types.PkgName); declaration == nil || isImport || reached[declaration] {
			return
		}
		reached[declaration] = true
		for node := range ast.Preorder(declaration) {
			if id, ok := node.(*ast.Ident); ok {
				reach(p.Uses[id])
			}
		}
	}
	for _, root := range roots {
		reach(p.Lookup(root))
	}
	return slices.SortedFunc(maps.Keys(reached), func(a, b ast.Decl) int {
		return cmp.Or(cmp.Compare(p.FileName(a), p.FileName(b)), cmp.Compare(a.Pos(), b.Pos()))
	})
}

// FileName returns the path of a node's file from the module's root.
func (p *Program) FileName(node ast.Node) string { return p.Files.File(node.Pos()).Name() }

// Comments returns all those of a node's file.
func (p *Program) Comments(node ast.Node) []*ast.CommentGroup {
	return p.syntax[p.FileName(node)].Comments
}

// Text returns the source between two positions of one file.
func (p *Program) Text(from, to token.Pos) string {
	file := p.Files.File(from)
	return p.text[file.Name()][file.Offset(from):file.Offset(to)]
}

// Doc returns the comment above a declaration, or nil.
func Doc(declaration ast.Decl) *ast.CommentGroup {
	if function, ok := declaration.(*ast.FuncDecl); ok {
		return function.Doc
	}
	return declaration.(*ast.GenDecl).Doc
}
