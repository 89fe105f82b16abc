package binding

import (
	"cmp"
	"slices"
	"strings"
)

// FortranDeclarations returns the module's public names, its constants and its interfaces to C.
func (a *API) FortranDeclarations() string {
	var w writer
	for _, s := range a.sectionsWith(inFortran) {
		var public []string
		for _, e := range s.with(inFortran) {
			if e.generic == "" {
				public = append(public, "gj_"+e.name)
			}
		}
		w.line("  public :: %s", strings.Join(public, ", "))
	}
	for _, e := range a.enums {
		w.line("")
		w.comment("  !", e.doc)
		for _, c := range e.constants {
			w.line("  integer, parameter, public :: gj_%s = %s", c.name, c.value)
		}
	}
	for _, e := range a.entries(inFortran) {
		a.writeGeneric(&w, e)
	}
	w.line("\n  interface")
	for _, e := range a.entries(boundToFortran) {
		e.writeInterface(&w)
	}
	w.line("  end interface")
	return w.String()
}

// writeGeneric joins the variants of a procedure under its name.
func (a *API) writeGeneric(w *writer, base entry) {
	name := base.name
	specifics := []string{"gj_" + name}
	for _, s := range a.singles(base) {
		specifics = append(specifics, s.specific())
	}
	for _, e := range a.entries(inFortran) {
		if e.generic == name {
			specifics = append(specifics, "gj_"+e.name)
		}
	}
	if len(specifics) > 1 {
		w.line("\n  interface gj_%s\n    module procedure %s\n  end interface", name, strings.Join(specifics, ", "))
	}
}

func (e entry) writeInterface(w *writer) {
	bound := collect(e.parameters, func(p parameter) string { return p.bound })
	unit, label := "integer(c_size_t) function", "gj_"+e.name
	if !e.returnsSize {
		unit, label = "subroutine", "gj_fortran_"+e.name
		bound = append(bound, "integer(c_int), intent(inout) :: status")
	}
	w.line("    pure %s c_%s(%s) bind(c, name='%s')", unit, e.name, strings.Join(names(bound), ", "), label)
	w.line("      import")
	writeDeclarations(w, "      ", bound)
	w.line("    end %s", names([]string{unit})[0])
}

// writeDeclarations joins neighbours of one type.
func writeDeclarations(w *writer, indent string, declarations []string) {
	var lines []string
	last := ""
	for _, declaration := range declarations {
		attributes, name, _ := strings.Cut(declaration, " :: ")
		if attributes == last {
			lines[len(lines)-1] += ", " + name
		} else {
			lines, last = append(lines, declaration), attributes
		}
	}
	for _, line := range lines {
		w.line("%s%s", indent, line)
	}
}

// FortranProcedures returns what the module contains.
func (a *API) FortranProcedures() string {
	var w writer
	for _, s := range a.sectionsWith(inFortran) {
		w.line("")
		w.comment("  !", s.banner())
		for _, e := range s.with(inFortran) {
			w.line("")
			if !e.isRepeat {
				w.comment("  !", e.described())
			}
			a.newProcedure(e).write(&w)
			for _, s := range a.singles(e) {
				s.write(&w)
			}
		}
	}
	return w.String()
}

const statDummy = "class(*), intent(inout), optional :: stat"

// A procedure is an entry as Fortran has it.
type procedure struct {
	entry
	dummies, locals, statements, actuals []string
}

// newProcedure leaves out each size that an array has, and puts the optional arguments last.
func (a *API) newProcedure(e entry) *procedure {
	f := &procedure{entry: e}
	var given []parameter
	for _, p := range e.parameters {
		switch {
		case e.isSizeOfArray(p):
			f.locals = append(f.locals, "integer(c_size_t) :: "+p.name)
			f.statements = append(f.statements, p.name+" = unknown")
			f.actuals = append(f.actuals, p.name)
		case p.kind == kinds["Work"]:
			f.locals = append(f.locals, "real(c_double), allocatable :: "+p.name+"(:)")
			f.actuals = append(f.actuals, p.name)
		default:
			given = append(given, p)
			f.actuals = append(f.actuals, p.list(p.actual)...)
		}
	}
	slices.SortStableFunc(given, func(p, q parameter) int { return p.rank() - q.rank() })
	for _, p := range given {
		f.measure(p)
	}
	for _, p := range given {
		f.dummies = append(f.dummies, p.dummies()...)
		f.locals = append(f.locals, p.list(p.local)...)
		f.statements = append(f.statements, p.list(p.prepare)...)
	}
	for _, p := range e.parameters {
		if p.kind == kinds["Work"] {
			f.allocate(p, a.find(e.goName+"Work"))
		}
	}
	return f
}

func (a *API) find(goName string) entry {
	all := a.entries(inFortran)
	return all[slices.IndexFunc(all, func(e entry) bool { return e.goName == goName })]
}

func (e entry) isSizeOfArray(size parameter) bool {
	return slices.ContainsFunc(e.parameters, func(p parameter) bool { return slices.Contains(p.dimensions, size.name) })
}

func (p parameter) rank() int {
	switch {
	case p.isLast:
		return 2
	case p.optional:
		return 1
	}
	return 0
}

// dummies returns the declarations of a parameter's dummy arguments.
func (p parameter) dummies() []string {
	declarations := p.list(p.dummy)
	for i := range declarations {
		if p.isArray {
			declarations[i] += "(" + strings.Repeat(":, ", len(p.dimensions)-1) + ":)"
		}
		if p.optional {
			declarations[i] = strings.Replace(declarations[i], " ::", ", optional ::", 1)
		}
	}
	return declarations
}

// measure takes the sizes from an array, or checks that it has them.
func (f *procedure) measure(p parameter) {
	for i, size := range p.dimensions {
		statement := "call match(" + size + ", size(" + p.name + ", " + string(rune('1'+i)) + ", c_size_t), status)"
		if p.isSizedByPlan {
			statement = "call match_plan(c_basis_size(length, plan), size(" + p.name + ", 1, c_size_t), status)"
		}
		if p.optional {
			statement = "if (present(" + p.name + ")) " + statement
		}
		f.statements = append(f.statements, statement)
	}
}

// allocate asks another entry for the size of a workspace.
func (f *procedure) allocate(work parameter, sizer entry) {
	var arguments []string
	for _, p := range sizer.parameters {
		if f.isSizeOfArray(p) {
			arguments = append(arguments, p.name)
		} else {
			arguments = append(arguments, p.list(p.actual)...)
		}
	}
	size := work.dimensions[0]
	f.statements = append(f.statements, size+" = c_"+sizer.name+"("+strings.Join(arguments, ", ")+")")
	f.statements = append(f.statements, "allocate ("+work.name+"("+size+"))")
}

func (f *procedure) write(w *writer) {
	unit, callee := "function", "c_"+snakeCase(f.goName)
	if !f.returnsSize {
		unit, f.dummies = "subroutine", append(f.dummies, statDummy)
	}
	hasOptionalArrays := slices.ContainsFunc(f.parameters, parameter.isOptionalArray)
	if hasOptionalArrays {
		callee = "packed_" + f.name
	}
	w.line("  pure %s gj_%s(%s)", unit, f.name, strings.Join(names(f.dummies), ", "))
	if f.returnsSize {
		f.locals = append(f.locals, "integer(c_size_t) :: gj_"+f.name)
	}
	writeDeclarations(w, "    ", slices.Concat(f.dummies, f.locals, []string{"integer(c_int) :: status"}))
	w.line("    status = gj_ok")
	for _, statement := range f.statements {
		w.line("    %s", statement)
	}
	if f.returnsSize {
		w.line("    gj_%s = 0", f.name)
		w.line("    if (status == gj_ok) gj_%s = %s(%s)", f.name, callee, strings.Join(f.actuals, ", "))
	} else {
		w.line("    if (status == gj_ok) call %s(%s)", callee, strings.Join(append(f.actuals, "status"), ", "))
		w.line("    call report('gj_%s', status, stat)", cmp.Or(f.generic, f.name))
	}
	w.line("  end %s gj_%s", unit, f.name)
	if hasOptionalArrays {
		f.writePacked(w)
	}
}

func (p parameter) isOptionalArray() bool { return p.isArray && p.optional && !p.isStored }

// writePacked writes a procedure whose assumed sizes make the compiler pack a section with a stride.
func (f *procedure) writePacked(w *writer) {
	var declarations, actuals []string
	for _, p := range f.parameters {
		if p.isOptionalArray() {
			target := strings.Replace(p.expand(p.dummy), " ::", ", optional, target ::", 1)
			declarations = append(declarations, target+"(*)")
			actuals = append(actuals, p.name+"_address")
		} else {
			declarations = append(declarations, p.list(p.bound)...)
			actuals = append(actuals, names(p.list(p.bound))...)
		}
	}
	declarations = append(declarations, "integer(c_int), intent(inout) :: status")
	w.line("\n  pure subroutine packed_%s(%s)", f.name, strings.Join(names(declarations), ", "))
	var statements []string
	for _, p := range f.parameters {
		if p.isOptionalArray() {
			declarations = append(declarations, p.expand("type(c_ptr) :: $_address"))
			statements = append(statements, p.list("$_address = c_null_ptr;if (present($)) $_address = c_loc($)")...)
		}
	}
	writeDeclarations(w, "    ", declarations)
	for _, statement := range statements {
		w.line("    %s", statement)
	}
	w.line("    call c_%s(%s, status)", f.name, strings.Join(actuals, ", "))
	w.line("  end subroutine packed_%s", f.name)
}

// WrapFortran continues each statement that is too wide on further lines.
func WrapFortran(text string) string {
	const width = 116
	var w writer
	for line := range strings.Lines(text) {
		indent := line[:len(line)-len(strings.TrimLeft(line, " "))]
		for len(line) > width && !strings.HasPrefix(line[len(indent):], "!") {
			cut := strings.LastIndex(line[:width-2], " ")
			w.line("%s &", line[:cut])
			line = indent + "   " + line[cut:]
		}
		w.WriteString(line)
	}
	return w.String()
}
