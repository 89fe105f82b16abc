package binding

import (
	"slices"
	"strings"
)

// PythonExtension returns the functions of the extension and its tables, which use bindings/python/extension.h.
// Each takes the arguments of its C function, but for the strides of a matrix.
func (a *API) PythonExtension() string {
	var w writer
	w.line(`#include "extension.h"`)
	for _, e := range a.entries(inPython) {
		if e.uses&inHeader == 0 {
			w.line("")
			w.call(e.cHead(), e.cParameters(), ";")
		}
		e.writePythonFunction(&w)
	}
	w.line("\nPyMethodDef methods[] = {")
	for _, e := range a.entries(inPython) {
		w.line(`    {"%s", call_%[1]s, METH_VARARGS, NULL},`, e.name)
	}
	w.line(`    {"make_ufuncs", call_make_ufuncs, METH_O, NULL},`)
	w.line("    {NULL, NULL, 0, NULL},\n};\n\nconst constant constants[] = {")
	for _, name := range a.constantNames() {
		w.line(`    {"%s", GJ_%[1]s},`, name)
	}
	w.line("    {NULL, 0},\n};")
	return w.String()
}

func (a *API) constantNames() (all []string) {
	for _, e := range a.enums {
		for _, c := range e.constants {
			all = append(all, strings.ToUpper(c.name))
		}
	}
	return all
}

// pythonNames returns those of a parameter's Python arguments.
func (p parameter) pythonNames() (all []string) {
	for _, declaration := range p.list(p.python) {
		name, _, _ := strings.Cut(declaration, ":")
		all = append(all, name)
	}
	return all
}

func (e entry) writePythonFunction(w *writer) {
	w.line("\nstatic PyObject *call_%s(PyObject *Py_UNUSED(module), PyObject *args) {", e.name)
	var converters, passed, buffers, conditions, lengths []string
	for _, p := range e.parameters {
		for i, name := range p.pythonNames() {
			converter := p.list(p.parse)[i]
			converters = append(converters, "to_"+converter, "&"+name)
			if p.pass == "" {
				w.line("    %s %s;", converter, name)
				passed = append(passed, name)
			} else {
				w.line("    buffer %s = {0};", name)
				passed, buffers = append(passed, p.list(p.pass)...), append(buffers, name)
			}
		}
		if p.isArray {
			conditions = append(conditions, "has_length(&"+p.name+", (double)"+strings.Join(p.dimensions, " * ")+")")
			lengths = append(lengths, p.name+".length")
		} else if p.kind == kinds["int"] && !e.isSizeOfArray(p) { // such as a degree, which also takes time
			lengths = append(lengths, p.name)
		}
	}
	format := `"` + strings.Repeat("O&", len(converters)/2) + ":" + e.name + `"`
	w.line("    PyObject *result = NULL;")
	w.call("    if (PyArg_ParseTuple", slices.Concat([]string{"args", format}, converters), ") {")
	switch {
	case e.returnsSize:
		w.call("        result = PyLong_FromSize_t(gj_"+e.name, passed, ");")
	case conditions == nil:
		w.call("        result = outcome(gj_"+e.name, passed, ");")
	default:
		w.line("        int status = GJ_BAD_LENGTHS;")
		w.line("        if (%s) {", strings.Join(conditions, " && "))
		w.line("            PyThreadState *thread = release_gil(%s);", strings.Join(lengths, " + "))
		w.call("            status = gj_"+e.name, passed, ";")
		w.line("            regain_gil(thread);\n        }\n        result = outcome(status);")
	}
	w.line("    }")
	for _, name := range buffers {
		w.line("    PyBuffer_Release(&%s.view);", name)
	}
	w.line("    return result;\n}")
}

// PythonStub returns the extension's types.
func (a *API) PythonStub() string {
	var w writer
	w.line("from typing import Any\n\nfrom numpy.typing import NDArray\n\nArray = NDArray[Any]\n\nVERSION: " +
		"str\nRULE_BYTES: int")
	for _, name := range a.constantNames() {
		w.line("%s: int", name)
	}
	w.line("\ndef make_ufuncs(table: object, /) -> dict[str, Any]: ...")
	for _, e := range a.entries(inPython) {
		result := "None"
		if e.returnsSize {
			result = "int"
		}
		parameters := collect(e.parameters, func(p parameter) string { return p.python })
		if parameters != nil {
			parameters = append(parameters, "/")
		}
		// lambda is a keyword of Python's.
		list := strings.ReplaceAll(strings.Join(parameters, ", "), "lambda:", "lambda_:")
		w.line("\n# %s", strings.ReplaceAll(strings.TrimSpace(e.described()), "\n", "\n# "))
		w.line("def %s(%s) -> %s: ...", e.name, list, result)
	}
	return w.String()
}
