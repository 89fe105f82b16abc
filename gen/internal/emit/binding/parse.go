// Package binding writes what C, Fortran and Python call, from the declarations of package entry.
package binding

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/source"
)

// An API is all that package entry declares.
type API struct {
	sections []section
	enums    []enum
}

// A section is a file of entries, and the comment that begins it.
type section struct {
	text    string
	entries []entry
}

type entry struct {
	goName, name string // such as RuleMove and rule_move
	doc          string // from after the name on
	parameters   []parameter
	returnsSize  bool
	uses         use
	shortcut     string

	// These are for the variants of one declaration.
	condition     string // a macro without which C lacks it
	generic       string // the name under which Fortran has it
	hasPrecisions bool   // whether another declaration gives it those
	isRepeat      bool   // whether an earlier one has the doc comment
}

// A use is a set of the places that have an entry.
type use uint8

const (
	definedInC use = 1 << iota
	inHeader
	boundToFortran // as an interface to C
	inFortran      // as a procedure
	inPython
	everywhere = 1<<iota - 1
)

type parameter struct {
	name string
	*kind
	// dimensions names the sizes of an array, the one along which it is contiguous first.
	dimensions []string
}

// An enum is a group of the core's constants.
type enum struct {
	doc       string
	constants []enumConstant
}

type enumConstant struct{ name, value, doc string }

// enumTypes are those of the core whose constants other languages get.
var enumTypes = []string{"Kind", "Options", "Scaling", "Status"}

// Parse reads the packages entry and core from the module's folder internal. It needs no generated file.
func Parse(sources fs.FS) (*API, error) {
	files := token.NewFileSet()
	entries, entryErr := parsePackage(files, sources, "entry")
	core, coreErr := parsePackage(files, sources, "core")
	if err := errors.Join(entryErr, coreErr); err != nil {
		return nil, err
	}
	api := &API{enums: parseEnums(files, core)}
	for _, file := range entries {
		s, err := parseSection(files, file)
		if err != nil {
			return nil, err
		}
		if s.entries != nil {
			api.sections = append(api.sections, s)
		}
	}
	all := api.entries(everywhere)
	for _, s := range api.sections {
		for i, e := range s.entries {
			s.entries[i].hasPrecisions = slices.ContainsFunc(all, func(other entry) bool { return other.generic == e.name })
		}
	}
	slices.SortFunc(api.sections, func(a, b section) int { return a.number() - b.number() })
	return api, nil
}

func (s section) number() int {
	number, _ := strconv.Atoi(strings.TrimSuffix(sectionStart.FindString(s.text), ". "))
	return number
}

func parsePackage(files *token.FileSet, sources fs.FS, name string) (parsed []*ast.File, err error) {
	paths, _ := fs.Glob(sources, name+"/*.go") // the pattern is well formed
	for _, path := range paths {
		if source.IsIgnored(path) {
			continue
		}
		text, err := fs.ReadFile(sources, path)
		if err != nil {
			return nil, err
		}
		file, err := parser.ParseFile(files, "internal/"+path, text, parser.ParseComments)
		if err != nil {
			return nil, err
		}
		parsed = append(parsed, file)
	}
	return parsed, nil
}

func parseEnums(files *token.FileSet, core []*ast.File) (enums []enum) {
	info := types.Info{Defs: map[*ast.Ident]types.Object{}}
	config := types.Config{Error: func(error) {}} // the constants need no import
	_, _ = config.Check("core", files, core, &info)
	for _, name := range enumTypes {
		for _, file := range core {
			for _, declaration := range file.Decls {
				group, ok := declaration.(*ast.GenDecl)
				if !ok || group.Tok != token.CONST || typeOfFirst(group) != name {
					continue
				}
				e := enum{doc: group.Doc.Text()}
				for _, spec := range group.Specs {
					spec := spec.(*ast.ValueSpec)
					value := info.Defs[spec.Names[0]].(*types.Const).Val().String()
					constant := enumConstant{snakeCase(spec.Names[0].Name), value, spec.Doc.Text()}
					e.constants = append(e.constants, constant)
				}
				enums = append(enums, e)
			}
		}
	}
	return enums
}

func typeOfFirst(constants *ast.GenDecl) string {
	if id, ok := constants.Specs[0].(*ast.ValueSpec).Type.(*ast.Ident); ok {
		return id.Name
	}
	return ""
}

var sectionStart = regexp.MustCompile(`^\d+\. `)

func parseSection(files *token.FileSet, file *ast.File) (s section, err error) {
	for _, group := range file.Comments {
		if sectionStart.MatchString(group.Text()) {
			s.text = group.Text()
		}
	}
	for _, declaration := range file.Decls {
		function, ok := declaration.(*ast.FuncDecl)
		if !ok || !function.Name.IsExported() || function.Recv != nil {
			continue
		}
		e, err := parseEntry(function)
		if err == nil && s.text == "" {
			err = errors.New(`its file has no comment such as "1. Title"`)
		}
		if err != nil {
			return s, fmt.Errorf("%v: %s: %w", files.Position(function.Pos()), function.Name, err)
		}
		s.entries = append(s.entries, e.variants()...)
	}
	return s, nil
}

var isPlainText = regexp.MustCompile(`^[ -\[\]-~\n]*$`).MatchString

func parseEntry(function *ast.FuncDecl) (entry, error) {
	e := entry{goName: function.Name.Name, name: snakeCase(function.Name.Name), uses: everywhere}
	doc, hasDoc := strings.CutPrefix(function.Doc.Text(), e.goName+" ")
	if !hasDoc || !isPlainText(doc) {
		return e, errors.New("want a doc comment in ASCII that begins with its name")
	}
	e.doc = doc
	if function.Type.Results.NumFields() != 1 {
		return e, errors.New("want one result")
	}
	result := types.ExprString(function.Type.Results.List[0].Type)
	if e.returnsSize = result == "int"; !e.returnsSize && result != "Status" {
		return e, errors.New("want a result of type Status or int")
	}
	sizes := parseSizes(function.Doc)
	if directive(function.Doc, "without") == "python" {
		e.uses &^= inPython
	}
	e.shortcut = directive(function.Doc, "shortcut")
	for _, field := range function.Type.Params.List {
		kind := kinds[types.ExprString(field.Type)]
		if kind == nil {
			return e, fmt.Errorf("no language can pass a %s", types.ExprString(field.Type))
		}
		for _, id := range field.Names {
			e.parameters = append(e.parameters, parameter{id.Name, kind, sizes[id.Name]})
		}
	}
	return e, e.checkSizes()
}

var sizePattern = regexp.MustCompile(`(\w+)\[([\w,]+)\]`)

// parseSizes reads a line such as "//gj:sizes points[m] a[m,n]".
func parseSizes(doc *ast.CommentGroup) map[string][]string {
	sizes := map[string][]string{}
	for _, match := range sizePattern.FindAllStringSubmatch(directive(doc, "sizes"), -1) {
		sizes[match[1]] = strings.Split(match[2], ",")
	}
	return sizes
}

// directive returns the rest of the line "//gj:name …", if there is one.
func directive(doc *ast.CommentGroup, name string) string {
	for _, line := range doc.List {
		if rest, ok := strings.CutPrefix(line.Text, "//gj:"+name+" "); ok {
			return rest
		}
	}
	return ""
}

func (e *entry) checkSizes() error {
	for _, p := range e.parameters {
		if p.isArray != (p.dimensions != nil) {
			return fmt.Errorf("want //gj:sizes to name %s if, and only if, it is an array", p.name)
		}
		for _, name := range p.dimensions {
			isSize := func(other parameter) bool { return other.name == name && other.kind == kinds["int"] }
			if !p.isSizedByPlan && !slices.ContainsFunc(e.parameters, isSize) {
				return fmt.Errorf("the size %s of %s is no parameter of type int", name, p.name)
			}
		}
	}
	return nil
}

var wordStart = regexp.MustCompile(`([a-z])([A-Z])`)

// laterStart finds a word after one of a single letter.
var laterStart = regexp.MustCompile(`([A-Z])([A-Z][a-z])`)

func snakeCase(name string) string {
	name = wordStart.ReplaceAllString(name, "${1}_$2")
	return strings.ToLower(laterStart.ReplaceAllString(name, "${1}_$2"))
}

func (s section) with(u use) []entry {
	return slices.DeleteFunc(slices.Clone(s.entries), func(e entry) bool { return e.uses&u == 0 })
}

func (a *API) entries(u use) (all []entry) {
	for _, s := range a.sections {
		all = append(all, s.with(u)...)
	}
	return all
}

// Roots returns the functions to translate.
func (a *API) Roots() []string {
	roots := []string{"core.Status.Message"}
	for _, e := range a.entries(definedInC) {
		roots = append(roots, "entry."+e.goName)
		if e.shortcut != "" {
			roots = append(roots, "entry."+e.shortcut)
		}
	}
	return slices.Compact(roots)
}

// sectionsWith returns those that have an entry for a use.
func (a *API) sectionsWith(u use) []section {
	return slices.DeleteFunc(slices.Clone(a.sections), func(s section) bool { return len(s.with(u)) == 0 })
}
