package binding

import (
	"slices"
	"strings"
)

func (e entry) cParameters() []string {
	if len(e.parameters) == 0 {
		return []string{"void"}
	}
	return collect(e.parameters, func(p parameter) string { return p.c })
}

func (e entry) cHead() string {
	switch {
	case e.returnsSize:
		return "GJ_API size_t gj_" + e.name
	case e.uses&(inHeader|inPython) == 0:
		return "static int gj_" + e.name
	}
	return "GJ_API int gj_" + e.name
}

// CConstants returns the header's enums.
func (a *API) CConstants() string {
	var w writer
	for _, e := range a.enums {
		w.line("")
		w.comment("//", e.doc)
		w.line("enum {")
		for i, c := range e.constants {
			w.comment("    //", c.doc)
			comma := strings.Repeat(",", min(1, len(e.constants)-1-i))
			w.line("    GJ_%s = %s%s", strings.ToUpper(c.name), c.value, comma)
		}
		w.line("};")
	}
	return w.String()
}

// CDeclarations returns the header's functions.
func (a *API) CDeclarations() string {
	var w writer
	for _, s := range a.sectionsWith(inHeader) {
		w.line("")
		w.comment("//", s.banner())
		for _, e := range s.with(inHeader) {
			if !e.isRepeat {
				w.line("")
				w.comment("//", e.described())
			}
			w.under(e.condition, func() { w.call(e.cHead(), e.cParameters(), ";") })
		}
	}
	w.line("")
	w.under("defined(GJ_FLOAT128_ARRAY) && !defined(GJ_IS_DEFINING)", func() {
		for _, e := range a.entries(inHeader) {
			if e.condition != "" {
				e.writeFloat128Macro(&w)
			}
		}
	})
	return w.String()
}

// writeFloat128Macro lets a function take arrays of the compiler's other binary128 type.
func (e entry) writeFloat128Macro(w *writer) {
	parameters := names(e.cParameters())
	arguments := slices.Clone(parameters)
	for i, p := range e.parameters {
		if p.isArray {
			arguments[i] = "GJ_FLOAT128_ARRAY(" + p.name + ")"
		}
	}
	w.line("#define gj_%s(%s) \\\n    gj_%[1]s(%[3]s)", e.name, strings.Join(parameters, ", "), strings.Join(arguments, ", "))
}

// CEntries returns their definitions, which call bindings/c/entry.h and the translation.
func (a *API) CEntries() string {
	var w writer
	for _, e := range a.entries(definedInC) {
		w.line("")
		w.under(e.condition, func() { e.writeCEntry(&w) })
	}
	w.line("\n// Fortran's pure procedures can call C only as subroutines.")
	for _, e := range a.entries(boundToFortran) {
		if !e.returnsSize {
			e.writeCSubroutine(&w)
		}
	}
	return w.String()
}

func (e entry) writeCEntry(w *writer) {
	w.call(e.cHead(), e.cParameters(), " {")
	var arguments []string
	for _, p := range e.parameters {
		arguments = append(arguments, p.expand(p.argument))
		refusal := p.refusal
		if e.returnsSize {
			refusal = "0"
		}
		if p.guard != "" {
			w.line("    if (!(%s)) return %s;", p.expand(p.guard), refusal)
		}
	}
	if e.shortcut != "" {
		w.call("    if (is_known_good() && entry_"+e.shortcut, arguments, ") return GJ_OK;")
	}
	w.line("    caller_mode mode;\n    enter_default_mode(&mode);")
	if e.returnsSize {
		w.call("    int64_t size = entry_"+e.goName, arguments, ";")
		w.line("    restore_mode(&mode);\n    return to_size(size);\n}")
		return
	}
	w.line("    int status = check_build();")
	w.call("    if (status == GJ_OK) status = (int)entry_"+e.goName, arguments, ";")
	w.line("    restore_mode(&mode);")
	for _, p := range e.parameters {
		if p.finally != "" {
			w.line("    %s", p.expand(p.finally))
		}
	}
	w.line("    return status;\n}")
}

func (e entry) writeCSubroutine(w *writer) {
	parameters := collect(e.parameters, func(p parameter) string { return p.c })
	w.line("")
	w.call("GJ_API void gj_fortran_"+e.name, slices.Concat(parameters, []string{"int *status"}), " {")
	w.call("    *status = gj_"+e.name, names(parameters), ";")
	w.line("}")
}
