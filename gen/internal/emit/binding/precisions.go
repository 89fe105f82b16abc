package binding

import (
	"slices"
	"strings"
)

// An entry named …Rounded, with Reals, becomes a C function for each precision. Fortran calls one more, which
// takes each number's format with its address, and so needs no C type for it.

// cPrecisions gives the ending of each function, and its types. Each type has a macro for its digits.
var cPrecisions = []struct{ ending, scalar, element, condition string }{
	{"f", "double", "float", ""},
	{"_nearest", "double", "double", ""},
	{"l", "long double", "long double", ""},
	{"q", "gj_float128", "gj_float128", "GJ_HAS_FLOAT128"},
}

var cDigits = map[string]string{
	"float": "FLT_MANT_DIG", "double": "DBL_MANT_DIG", "long double": "LDBL_MANT_DIG", "gj_float128": "113",
}

// fortranPrecisions gives the kinds of the parameters, of x and of w, which bindings/fortran defines.
// All but the first join the generic name.
//
// Where a compiler lacks a wide kind, only that of w tells its procedure from the others. So w is required there.
var fortranPrecisions = []struct {
	ending, scalar, x, w string
	needsW               bool
}{
	{"_nearest", "c_double", "c_double", "c_double", false},
	{"_single", "single", "single", "single", false},
	{"_mixed", "c_double", "single", "single", false},
	{"_extended", "extended_x", "extended_x", "extended_w", true},
	{"_quadruple", "quadruple_x", "quadruple_x", "quadruple_w", true},
}

func cRealKinds(scalar, element string) (number, array *kind) {
	number = &kind{c: scalar + " $", argument: "reals(&$, 1, " + cDigits[scalar] + ", sizeof $)"}
	array = &kind{isArray: true, c: element + " *$", argument: "reals($, #, " + cDigits[element] + ", sizeof *$)"}
	return number, array
}

// storedKind is a number, or an array of a length, in a Fortran kind.
func storedKind(length, declaration string) *kind {
	return &kind{
		isArray: length == "#",
		c:       "void *$;int $_digits;size_t $_size", argument: "reals($, " + length + ", $_digits, $_size)",
		dummy: declaration, actual: "c_loc($);int(digits($), c_int);storage_size($, c_size_t)/8",
		bound: "type(c_ptr), value :: $;integer(c_int), value :: $_digits;integer(c_size_t), value :: $_size",
	}
}

func storedNumber(fortranKind string) *kind {
	return storedKind("1", "real("+fortranKind+"), intent(in), target :: $")
}

func storedArray(fortranKind string) *kind {
	return storedKind("#", "real("+fortranKind+"), intent(inout), contiguous, target :: $")
}

// optionalStoredArray has the kind of x, whose format it gives, as an argument that is absent has none.
func optionalStoredArray(fortranKind string) *kind {
	k := storedArray(fortranKind)
	k.optional, k.isStored, k.local = true, true, "type(c_ptr) :: $_address"
	k.prepare = "$_address = c_null_ptr;if (present($)) $_address = c_loc($)"
	k.actual = "$_address;int(digits(x), c_int);storage_size(x, c_size_t)/8"
	return k
}

func (e entry) has(typeName string) bool {
	return slices.ContainsFunc(e.parameters, func(p parameter) bool { return p.kind == kinds[typeName] })
}

// retyped returns the entry under a name, with other kinds for its Real and for its Reals x and w.
func (e entry) retyped(name string, uses use, number, x, w *kind) entry {
	e.name, e.uses, e.parameters = name, uses, slices.Clone(e.parameters)
	for i, p := range e.parameters {
		switch {
		case p.kind == kinds["Real"]:
			e.parameters[i].kind = number
		case p.kind == kinds["Reals"] && p.name == "x":
			e.parameters[i].kind = x
		case p.kind == kinds["Reals"]:
			e.parameters[i].kind = w
		}
	}
	return e
}

// variants returns the entries that a declaration stands for.
func (e entry) variants() (all []entry) {
	if strings.HasPrefix(e.goName, "Python") {
		e.uses = definedInC | inPython
	}
	if !e.has("Reals") {
		return []entry{e}
	}
	base := strings.TrimSuffix(e.name, "_rounded")
	for _, p := range cPrecisions {
		number, array := cRealKinds(p.scalar, p.element)
		variant := e.retyped(base+p.ending, definedInC|inHeader, number, array, array)
		variant.condition, variant.isRepeat = p.condition, all != nil
		all = append(all, variant)
	}
	all = append(all, e.retyped(e.name, definedInC|boundToFortran, storedNumber(""), storedArray(""), storedArray("")))
	for i, p := range fortranPrecisions {
		if p.ending == "_mixed" && !e.has("Real") {
			continue
		}
		w := storedArray(p.w)
		if !p.needsW {
			w = optionalStoredArray(p.w)
		}
		variant := e.retyped(base+p.ending, inFortran, storedNumber(p.scalar), storedArray(p.x), w)
		if i > 0 {
			variant.generic, variant.isRepeat = base, true
		}
		all = append(all, variant)
	}
	return all
}
