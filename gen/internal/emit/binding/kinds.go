package binding

import "strings"

// A kind says how each language passes one type of parameter. In its texts, $ stands for the
// parameter's name, # for an array's length, and a semicolon separates the parts of a list. For a matrix, < and > are its
// sizes, and ^ begins the names of its strides.
type kind struct {
	isArray       bool
	isPlan        bool // which has no single precision
	isStored      bool // says that Fortran passes its address and its format
	isSizedByPlan bool

	c        string // the parameters
	guard    string // a condition without which the entry refuses,
	refusal  string // with this status
	argument string // for the Go function
	finally  string // a statement after the call

	dummy    string // Fortran's dummy arguments: their declarations, where an array's lacks its shape
	local    string // the declarations of what the procedure computes from them
	prepare  string // the statements that do so
	actual   string // what it passes to C,
	bound    string // and as what
	optional bool   // whether the dummy arguments are
	isLast   bool   // whether they follow all others

	python string // the parameters in the stub
	parse  string // the converter of extension.h for each
	pass   string // what the extension passes to C, if not the names
}

const (
	readArray    = "real(c_double), intent(in) :: $"
	writtenArray = "real(c_double), intent(inout) :: $"
	heldRule     = "type(gj_rule), intent(inout) :: $"
)

func arrayKind(c, declaration, parse string, mayBeNull bool) *kind {
	k := &kind{
		isArray: true, c: c, argument: "doubles($, #)",
		dummy: declaration, actual: "$", bound: declaration + "(*)",
		python: "$: Array | None", parse: parse, pass: "$.at",
	}
	if !mayBeNull {
		k.guard, k.refusal, k.python = "$ != NULL || # == 0", "GJ_BAD_ARRAY", "$: Array"
	}
	return k
}

// optionalArray makes an array one that Fortran may leave out. It then passes an address.
func optionalArray(k *kind) *kind {
	k.optional, k.bound = true, "type(c_ptr), value :: $"
	return k
}

func planKind(k *kind) *kind {
	k.isPlan = true
	return k
}

// functionsKind has the length that the plan beside it says. Only Fortran can check that.
func functionsKind(k *kind) *kind {
	k.isSizedByPlan, k.argument, k.guard = true, "doubles($, core_MaxPlanned)", strings.TrimSuffix(k.guard, " || # == 0")
	return k
}

// matrixKind is contiguous in Fortran and in Python, each in its own order.
func matrixKind(c, declaration string) *kind {
	return &kind{
		isArray: true, c: c + ";size_t ^row_stride;size_t ^column_stride",
		guard: "$ != NULL || # == 0", refusal: "GJ_BAD_ARRAY", argument: "strided($, ^row_stride, ^column_stride)",
		dummy: declaration, actual: "$;1_c_size_t;<",
		bound:  declaration + "(*);integer(c_size_t), value :: ^row_stride;integer(c_size_t), value :: ^column_stride",
		python: "$: Array", parse: "written_array", pass: "$.at;>;1",
	}
}

func ruleKind(c, declaration, guard, finally string) *kind {
	return &kind{
		c: c, guard: guard, refusal: "GJ_BAD_RULE", argument: "held($)", finally: finally,
		dummy: declaration, actual: "$", bound: declaration,
		python: "$: bytearray", parse: "rule_memory", pass: "$.at",
	}
}

func choiceKind(optional bool) *kind {
	return &kind{
		c: "int $", argument: "$",
		dummy: "class(*), intent(in) :: $", local: "integer(c_int) :: $_value", optional: optional,
		prepare: "call read_choice($, $_value, status)", actual: "$_value", bound: "integer(c_int), value :: $",
		python: "$: int", parse: "int",
	}
}

// kinds holds them by the name of their type in package entry.
var kinds = map[string]*kind{
	"int": {
		c: "size_t $", argument: "to_int($)",
		dummy: "class(*), intent(in) :: $", local: "integer(c_size_t) :: $_value",
		prepare: "call read_size($, $_value, status)", actual: "$_value", bound: "integer(c_size_t), value :: $",
		python: "$: int", parse: "size_t",
	},
	"float64": {
		c: "double $", argument: "$",
		dummy: "real(c_double), intent(in) :: $", actual: "$", bound: "real(c_double), value :: $",
		python: "$: float", parse: "double",
	},
	"Choice":         choiceKind(false),
	"OptionalChoice": choiceKind(true),
	"Options": {
		c: "int $", argument: "$",
		dummy: "class(*), intent(in) :: " +
			"normalized;class(*), intent(in) :: scaled", local: "integer(c_int) :: $", optional: true,
		prepare: "call read_options(normalized, scaled, $, status)", actual: "$", bound: "integer(c_int), value :: $",
		python: "$: int", parse: "int",
	},
	"Start": {
		c: "size_t $", argument: "to_int($)",
		dummy: "class(*), intent(in) :: first", local: "integer(c_size_t) :: $", optional: true, isLast: true,
		prepare: "call read_start(first, rule, count, $, status)", actual: "$", bound: "integer(c_size_t), value :: $",
		python: "$: int", parse: "size_t",
	},
	"Interval": {
		c: "double a;double b", argument: "(entry_Interval){a, b}",
		dummy: "real(c_double), intent(in) :: $(2)", local: "real(c_double) :: ends(2)", optional: true,
		prepare: "ends = [-1, 1];if (present($)) ends = $",
		actual:  "ends(1);ends(2)", bound: "real(c_double), value :: a;real(c_double), value :: b",
		python: "a: float;b: float", parse: "double;double",
	},

	"In":                arrayKind("const double *$", readArray, "read_array", false),
	"OptionalIn":        optionalArray(arrayKind("const double *$", readArray, "read_array", true)),
	"Out":               arrayKind("double *$", writtenArray, "written_array", false),
	"Wanted":            arrayKind("double *$", writtenArray, "written_array", true),
	"Optional":          optionalArray(arrayKind("double *$", writtenArray, "written_array", true)),
	"Work":              arrayKind("double *$", writtenArray, "written_array", false),
	"Plan":              planKind(arrayKind("const double *$", readArray, "read_array", false)),
	"NewPlan":           planKind(arrayKind("double *$", writtenArray, "written_array", false)),
	"Functions":         functionsKind(arrayKind("double *$", writtenArray, "", false)),
	"OptionalFunctions": functionsKind(optionalArray(arrayKind("double *$", writtenArray, "", true))),
	"Matrix":            matrixKind("double *$", writtenArray),
	"InMatrix":          matrixKind("const double *$", readArray),

	"Real":  {}, // which precisions.go replaces
	"Reals": {isArray: true},
	"PythonReals": {
		isArray: true, c: "void *$;int $_digits;size_t $_size", argument: "reals($, #, $_digits, $_size)",
		python: "$: Array | None", parse: "written_reals", pass: "$.at;$.digits;(size_t)$.view.itemsize",
	},

	"Rule":        ruleKind("const gj_rule *$", "type(gj_rule), intent(in) :: $", "holds_rule($)", ""),
	"ChangedRule": ruleKind("gj_rule *$", heldRule, "holds_rule($)", ""),
	"NewRule":     ruleKind("gj_rule *$", heldRule, "$ != NULL", "mark_rule($, status);"),
}

// list returns the parts of one of a kind's texts, for this parameter.
func (p parameter) list(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Split(p.expand(text), ";")
}

func (p parameter) expand(text string) string {
	length := ""
	for i, name := range p.dimensions {
		if i == 0 {
			length = "to_int(" + name + ")"
		} else {
			length = "int_mul(" + length + ", to_int(" + name + "))"
		}
	}
	replacements := []string{"$", p.name, "#", length, "^", strings.TrimPrefix(p.name+"_", "a_")}
	if len(p.dimensions) == 2 {
		replacements = append(replacements, "<", p.dimensions[0], ">", p.dimensions[1])
	}
	return strings.NewReplacer(replacements...).Replace(text)
}

// collect joins one list of each parameter.
func collect(parameters []parameter, text func(p parameter) string) (all []string) {
	for _, p := range parameters {
		all = append(all, p.list(text(p))...)
	}
	return all
}
