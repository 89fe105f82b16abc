package kernel

import (
	"bytes"
	"embed"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"testing/fstest"

	"github.com/dave/jennifer/jen"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/source"
)

//go:embed evaluator/*.go
var evaluatorSource embed.FS

// The evaluator's files, in the order in which a kernel has them.
var evaluatorFiles = []string{"fill", "halves", "nodes", "weights", "blocks", "arithmetic"}

// The package that a kernel's code and tables form, and what its public function uses of it.
const packageName = "gj"

var roots = []string{packageName + ".Kernel.Fill", packageName + ".kernel"}

// assemble joins the part of the evaluator that a kernel needs with its tables, and type-checks them.
func assemble(t *tables) (*source.Program, error) {
	files, dropped := fstest.MapFS{}, map[string]bool{}
	add := func(text []byte) {
		files[fmt.Sprintf("%s/%d.go", packageName, len(files))] = &fstest.MapFile{Data: text}
	}
	for _, name := range evaluatorFiles {
		text, err := evaluatorSource.ReadFile("evaluator/" + name + ".go")
		if err != nil {
			return nil, err
		}
		if text, err = specialize(string(text), t.features, dropped); err != nil {
			return nil, err
		}
		add(text)
	}
	var text bytes.Buffer
	if err := t.file(dropped).Render(&text); err != nil {
		return nil, err
	}
	add(text.Bytes())
	return source.LoadReached(files, packageName, roots)
}

var featureMark = regexp.MustCompile(`\s*//gj:with (\w+)$`)

// specialize leaves out the statements and fields of the features that a kernel lacks, and notes the fields' names.
func specialize(text string, features, dropped map[string]bool) ([]byte, error) {
	text = strings.NewReplacer("\r\n", "\n", "package evaluator", "package "+packageName).Replace(text)
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "", text, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	lines := strings.Split(text, "\n")
	lineOf := func(at token.Pos) int { return positions.Position(at).Line - 1 }
	isDropped := make([]bool, len(lines))
	for node := range ast.Preorder(file) {
		field, isField := node.(*ast.Field)
		_, isStatement := node.(ast.Stmt)
		first := lineOf(node.Pos())
		mark := featureMark.FindStringSubmatch(lines[first])
		if !isField && !isStatement || mark == nil || features[mark[1]] {
			continue
		}
		if isField {
			for _, name := range field.Names {
				dropped[name.Name] = true
			}
			if field.Doc != nil {
				first = lineOf(field.Doc.Pos())
			}
		}
		for line := first; line <= lineOf(node.End()); line++ {
			isDropped[line] = true
		}
	}
	var kept bytes.Buffer
	for i, line := range lines {
		if !isDropped[i] {
			kept.WriteString(featureMark.ReplaceAllString(line, "") + "\n")
		}
	}
	return kept.Bytes(), nil
}

// A printer writes tables as Go. One table refers to another by its name.
type printer struct {
	names   map[uintptr]string
	dropped map[string]bool
}

func (t *tables) file(dropped map[string]bool) *jen.File {
	f, p := jen.NewFile(packageName), printer{map[uintptr]string{}, dropped}
	for _, table := range t.all {
		p.names[reflect.ValueOf(table.value).Pointer()] = table.name
	}
	for _, table := range t.all {
		for _, line := range derive.Wrap(table.name + " " + table.heading) {
			f.Comment(line)
		}
		value := reflect.Indirect(reflect.ValueOf(table.value))
		if value.Kind() == reflect.Slice {
			kind := jen.Index(jen.Op("...")).Id(value.Type().Elem().Name())
			f.Var().Id(table.name).Op("=").Add(kind, p.list(value, value.Len(), table.label))
		} else {
			f.Var().Id(table.name).Op("=").Add(p.typed(value))
		}
	}
	return f
}

// typed is literal with its type, as a field needs it.
func (p printer) typed(v reflect.Value) jen.Code {
	switch v.Kind() {
	case reflect.Struct:
		return jen.Id(v.Type().Name()).Add(p.literal(v))
	case reflect.Array:
		return jen.Id(v.Type().String()).Add(p.literal(v))
	}
	return p.literal(v)
}

func (p printer) literal(v reflect.Value) jen.Code {
	switch v.Kind() {
	case reflect.Pointer:
		if v.IsNil() {
			return jen.Nil()
		}
		return jen.Op("&").Id(p.names[v.Pointer()])
	case reflect.Slice:
		return jen.Id(p.names[v.Pointer()]).Index(jen.Op(":"))
	case reflect.Array:
		used := v.Len()
		for used > 1 && v.Index(used-1).IsZero() {
			used--
		}
		return p.list(v, used, nil)
	case reflect.Struct:
		return p.fields(v)
	case reflect.Float64:
		return jen.Id(strconv.FormatFloat(v.Float()+0, 'g', -1, 64))
	}
	return jen.Lit(v.Interface())
}

// fields names those of a struct that joins tables. A pair, a node or a polynomial needs no names.
func (p printer) fields(v reflect.Value) jen.Code {
	var fields []jen.Code
	for field, value := range v.Fields() {
		switch {
		case p.dropped[field.Name]:
		case v.NumField() > 2:
			fields = append(fields, jen.Line().Id(field.Name).Op(":").Add(p.typed(value)))
		default:
			fields = append(fields, p.typed(value))
		}
	}
	if v.NumField() > 2 {
		fields = append(fields, jen.Line())
	}
	return jen.Values(fields...)
}

// list puts about four numbers on a line.
func (p printer) list(v reflect.Value, length int, label func(int) string) jen.Code {
	perLine := max(1, 32/int(v.Type().Elem().Size()))
	if v.Type().Elem().Kind() == reflect.Int {
		perLine = 16
	}
	var items []jen.Code
	for i, onLine := 0, 0; i < length; i, onLine = i+1, onLine+1 {
		item := jen.Null()
		if label != nil && label(i) != "" {
			item.Line().Comment(label(i)).Line()
			onLine = 0
		} else if onLine%perLine == 0 && length > perLine {
			item.Line()
		}
		items = append(items, item.Add(p.literal(v.Index(i))))
	}
	if length > perLine || label != nil {
		items = append(items, jen.Line())
	}
	return jen.Values(items...)
}
