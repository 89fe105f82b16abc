package ctext

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"
	"strings"
)

var basicTypes = map[types.BasicKind]string{
	types.Bool: "bool", types.Float64: "double", types.Float32: "float", types.String: "text", types.Uint8: "uint8_t",
	types.Int: "int64_t", types.Int64: "int64_t", types.Uint: "uint64_t", types.Uint64: "uint64_t",
}

// cType returns the name of a type, which it declares at its first use.
func (t *translator) cType(kind types.Type) string {
	switch kind := types.Default(types.Unalias(kind)).(type) {
	case *types.Basic:
		if name := basicTypes[kind.Kind()]; name != "" {
			return name
		}
	case *types.Pointer:
		return spaced(t.cType(kind.Elem())) + "*"
	case *types.Array:
		if kind.Len() == 0 {
			break
		}
		element := t.cType(kind.Elem())
		name := fmt.Sprintf("%s_x%d", t.ownStem(element), kind.Len())
		t.declare(name, "typedef %s { %sat[%d]; } %s;\n", t.structKeyword(), spaced(element), kind.Len(), name)
		return name
	case *types.Slice:
		element := t.cType(kind.Elem())
		name := t.ownStem(element) + "_slice"
		if t.alone != "" {
			t.declare(name, "typedef struct { %s*at; int64_t len; } %s;\n", spaced(element), name)
		}
		t.declare(name, "SLICE(%s, %s)\n", name, element)
		return name
	case *types.Named:
		if t.IsGlobal(kind.Obj()) && kind.TypeParams() == nil {
			return t.namedType(kind)
		}
	}
	t.refuse("the type %v", kind)
	return ""
}

// stem turns a type into a part of a name.
func stem(kind string) string {
	return strings.NewReplacer(" *", "_pointer", "*", "_pointer", "64_t", "64").Replace(kind)
}

// ownStem is stem for the name of a type that is made here.
func (t *translator) ownStem(kind string) string {
	return t.alone + strings.TrimPrefix(stem(kind), t.alone)
}

func (t *translator) structKeyword() string {
	if t.alone != "" {
		return "struct"
	}
	return "struct MAY_ALIAS"
}

func (t *translator) declare(name, format string, args ...any) {
	if !t.declared[name] {
		t.declared[name] = true
		fmt.Fprintf(&t.types, "\n"+format, args...)
	}
}

func (t *translator) namedType(kind *types.Named) string {
	name := t.name(kind.Obj())
	if t.declared[name] {
		return name
	}
	declaration := t.Declaration(kind.Obj()).(*ast.GenDecl)
	doc := comment(declaration.Doc, "")
	fields, isStruct := declaration.Specs[0].(*ast.TypeSpec).Type.(*ast.StructType)
	if len(declaration.Specs) > 1 || isStruct && fields.Fields.NumFields() == 0 {
		t.refuse("the type %s, which is empty or declared in a group", name)
	}
	if !isStruct {
		t.declare(name, "%stypedef %s%s;\n", doc, spaced(t.cType(kind.Underlying())), name)
		return name
	}
	var members strings.Builder
	for _, field := range fields.Fields.List {
		if len(field.Names) == 0 || slices.ContainsFunc(field.Names, func(id *ast.Ident) bool { return isBlank(id) }) {
			t.at = field.Pos()
			t.refuse("a field without a name")
		}
		members.WriteString(comment(field.Doc, indentation))
		for i, id := range field.Names {
			fmt.Fprintf(&members, "%s%s%s;", indentation, spaced(t.cType(t.TypeOf(field.Type))), unreserved(id.Name))
			if i == 0 {
				members.WriteString(trailing(field.Comment))
			}
			members.WriteString("\n")
		}
	}
	t.declare(name, "%stypedef %s {\n%s} %s;\n", doc, t.structKeyword(), &members, name)
	return name
}

// isScratch reports whether a type is marked as working memory.
func (t *translator) isScratch(kind types.Type) bool {
	named, ok := types.Unalias(kind).(*types.Named)
	if !ok || !t.IsGlobal(named.Obj()) {
		return false
	}
	doc := t.Declaration(named.Obj()).(*ast.GenDecl).Doc
	isMark := func(line *ast.Comment) bool { return line.Text == "//gj:scratch" }
	return doc != nil && slices.ContainsFunc(doc.List, isMark)
}

// resultType returns void, the type of one result, or a struct that holds several.
func (t *translator) resultType(function *types.Func) string {
	results := function.Signature().Results()
	switch results.Len() {
	case 0:
		return "void"
	case 1:
		return t.cType(results.At(0).Type())
	}
	name, members := t.name(function)+"_results", ""
	if t.Declaration(function) == nil { // the support declares those of the standard library
		return name
	}
	for i := range results.Len() {
		members += spaced(t.cType(results.At(i).Type())) + resultName(results, i) + "; "
	}
	t.declare(name, "typedef struct { %s} %s;\n", members, name)
	return name
}

func resultName(results *types.Tuple, i int) string {
	if name := results.At(i).Name(); name != "" && name != "_" {
		return unreserved(name)
	}
	return fmt.Sprint("result", i)
}

// equal returns a == b, for operands that are cheap to name twice.
func (t *translator) equal(kind types.Type, a, b string) string {
	var equalities []string
	switch shape := kind.Underlying().(type) {
	case *types.Struct:
		for field := range shape.Fields() {
			member := "." + unreserved(field.Name())
			equalities = append(equalities, t.equal(field.Type(), "a"+member, "b"+member))
		}
	case *types.Array:
		for i := range shape.Len() {
			item := fmt.Sprintf(".at[%d]", i)
			equalities = append(equalities, t.equal(shape.Elem(), "a"+item, "b"+item))
		}
	default:
		if t.cType(kind) == "text" {
			t.refuse("a comparison of strings")
		}
		return a + " == " + b
	}
	name := t.cType(kind)
	const form = "static inline bool %s_equal(%[1]s a, %[1]s b) { return %s; }\n"
	t.declare(name+"_equal", form, name, strings.Join(equalities, " && "))
	return fmt.Sprintf("%s_equal(%s, %s)", name, a, b)
}

func (t *translator) zero(kind types.Type) string {
	switch shape := kind.Underlying().(type) {
	case *types.Basic:
		if shape.Info()&types.IsBoolean != 0 {
			return "false"
		}
		return "0"
	case *types.Pointer:
		return "NULL"
	}
	if t.alone != "" {
		return t.alone + "ZEROS"
	}
	return "{0}"
}

// C's keywords, and names that compilers, the standard headers or ours define.
var reserved = strings.Fields(`auto bool char do double enum errno extern false float inline int linux long register
	restrict short signed sizeof static text true typedef union unix unsigned void volatile while asm NULL
	alignas alignof constexpr nullptr typeof vector ALIGNED INFINITY NAN SLICE SUPPORT`)

func unreserved(name string) string {
	if slices.Contains(reserved, name) {
		return name + "_"
	}
	return name
}

// name returns an object's name in C.
func (t *translator) name(object types.Object) string {
	if function, ok := object.(*types.Func); ok && function.Signature().Recv() != nil {
		receiver := function.Signature().Recv().Type()
		if pointer, ok := receiver.(*types.Pointer); ok {
			receiver = pointer.Elem()
		}
		return t.name(types.Unalias(receiver).(*types.Named).Obj()) + "_" + object.Name()
	}
	if object.Parent() == object.Pkg().Scope() {
		return object.Pkg().Name() + "_" + object.Name()
	}
	return t.locals[object]
}
