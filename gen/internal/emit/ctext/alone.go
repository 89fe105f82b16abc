package ctext

import (
	"go/ast"
	"go/types"
	"strconv"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/source"
)

// TranslateAlone is Translate for a small program of one package, whose C is also C++ and needs no [Support]. All its names begin
// with that of the package. Its integers must not overflow, and of the built-in functions and the library it may call
// only len and the two that give a float's bits. It cannot take a part of a slice.
func TranslateAlone(p *source.Program, roots []string) (Unit, error) {
	t := newTranslator(p)
	t.alone = p.Lookup(roots[0]).Pkg().Name() + "_"
	unit, err := t.translate(roots)
	unit.Support = "#include <stdbool.h>\n#include <stdint.h>\n"
	if strings.Contains(unit.Functions, t.alone+"Float64") {
		unit.Support += aloneBits
	}
	if strings.Contains(unit.Functions, t.alone+"NEW") || strings.Contains(unit.Functions, t.alone+"ZEROS") {
		unit.Support += aloneLiterals
	}
	unit.Support = strings.ReplaceAll(unit.Support, "$", t.alone)
	return unit, err
}

const aloneBits = `#include <string.h>

static inline uint64_t $Float64bits(double x) { uint64_t bits; memcpy(&bits, &x, sizeof bits); return bits; }
static inline double $Float64frombits(uint64_t bits) { double x; memcpy(&x, &bits, sizeof x); return x; }
`

const aloneLiterals = `
#ifdef __cplusplus
#define $NEW(type) type
#define $ZEROS {}
#else
#define $NEW(type) (type)
#define $ZEROS {0}
#endif
`

// requireSupport refuses what only the Support defines, in a program that lacks it.
func (t *translator) requireSupport(what string) {
	if t.alone != "" {
		t.refuse("%s, in a program that stands alone", what)
	}
}

// tableReference translates nil, &table and table[:] within a table.
func (t *translator) tableReference(e ast.Expr, kind types.Type) string {
	slice, isSlice := e.(*ast.SliceExpr)
	switch {
	case isSlice:
		array := t.TypeOf(slice.X).Underlying().(*types.Array)
		return "{(" + spaced(t.cType(array.Elem())) + "*)" + t.items(slice.X) + ", " + strconv.FormatInt(array.Len(), 10) + "}"
	case t.Types[e].IsNil() && !isPointer(kind):
		return "{NULL, 0}"
	}
	return t.value(e, kind)
}

// isTableReference reports whether an expression is one of those.
func (t *translator) isTableReference(e ast.Expr) bool {
	id, isName := t.pointee(e).(*ast.Ident)
	return t.Types[e].IsNil() || isName && t.isInTable(id) && len(bounds(e)) == 0
}
