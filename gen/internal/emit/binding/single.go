package binding

import (
	"slices"
	"strings"
)

// Fortran has each procedure with real arguments in single precision too. That one widens them, calls the
// procedure in double precision, and rounds what it wrote.

const double = "real(c_double)"

// A single is such a procedure.
type single struct {
	*procedure
	ending  string
	dummies []string // of the procedure in double precision, but for what makes this one differ from it
}

// singles returns those of an entry. A generic name needs a required argument that tells its procedures apart. If all real ones
// are optional, each of the two has a procedure that requires it.
func (a *API) singles(e entry) []single {
	if e.generic != "" || strings.HasSuffix(e.goName, "Rounded") || e.hasPrecisions {
		return nil
	}
	f := a.newProcedure(e)
	var reals []int
	for i, dummy := range f.dummies {
		if f.isReal(dummy) {
			reals = append(reals, i)
		}
	}
	isRequired := func(i int) bool { return !strings.Contains(f.dummies[i], "optional") }
	switch {
	case reals == nil:
		return nil
	case slices.ContainsFunc(reals, isRequired):
		return []single{{f, "_single", f.dummies}}
	}
	first, second := slices.Clone(f.dummies), slices.Clone(f.dummies)
	first[reals[0]] = strings.Replace(first[reals[0]], ", optional", "", 1)
	second[reals[0]] = "type(left_out), intent(in), optional :: " + names(first)[reals[0]]
	second[reals[1]] = strings.Replace(second[reals[1]], ", optional", "", 1)
	return []single{{f, "_single", first}, {f, "_single_" + names(second)[reals[1]], second}}
}

// isReal reports whether a dummy argument holds numbers of the caller's.
func (f *procedure) isReal(dummy string) bool {
	isPlan := func(p parameter) bool { return p.isPlan && p.name == names([]string{dummy})[0] }
	return strings.HasPrefix(dummy, double) && !slices.ContainsFunc(f.parameters, isPlan)
}

func (s single) specific() string { return "gj_" + s.name + s.ending }

func (s single) write(w *writer) {
	var dummies, locals, before, actuals, checks, after []string
	for _, dummy := range s.dummies {
		name := names([]string{dummy})[0]
		wide, rank := name+"_wide", strings.Count(dummy[strings.Index(dummy, "::")+2:], ":")
		guard := ""
		if strings.Contains(dummy, "optional") {
			guard = "if (present(" + name + ")) "
		}
		if !s.isReal(dummy) {
			dummies = append(dummies, dummy)
			if strings.HasPrefix(dummy, "type(left_out)") {
				before = append(before, guard+"continue")
			} else {
				actuals = append(actuals, name+"="+name)
			}
			continue
		}
		dummies = append(dummies, strings.Replace(dummy, double, "real(single)", 1))
		if rank == 0 && guard == "" {
			actuals = append(actuals, name+"=real("+name+", c_double)")
			continue
		}
		locals = append(locals, double+", allocatable :: "+wide+[]string{"(:)", "(:)", "(:, :)"}[rank])
		actuals = append(actuals, name+"="+wide)
		if strings.Contains(dummy, "intent(in)") {
			before = append(before, guard+"allocate ("+wide+", source=real("+name+", c_double))")
			continue
		}
		shape := []string{"", "size($)", "size($, 1), size($, 2)"}[rank]
		before = append(before, guard+"allocate ("+wide+"("+strings.ReplaceAll(shape, "$", name)+"))")
		checks = append(checks, guard+"call check_single(size("+wide+", kind=c_size_t), "+wide+", status)")
		after = append(after, guard+name+" = real("+wide+", single)")
	}
	if s.returnsSize {
		w.line("\n  pure integer(c_size_t) function %s(%s)", s.specific(), strings.Join(names(dummies), ", "))
		writeDeclarations(w, "    ", dummies)
		w.line("    %s = gj_%s(%s)\n  end function %[1]s", s.specific(), s.name, strings.Join(actuals, ", "))
		return
	}
	dummies = append(dummies, statDummy)
	w.line("\n  pure subroutine %s(%s)", s.specific(), strings.Join(names(dummies), ", "))
	writeDeclarations(w, "    ", slices.Concat(dummies, locals, []string{"integer(c_int) :: status"}))
	call := "call gj_" + s.name + "(" + strings.Join(actuals, ", ") + ", stat=status)"
	statements := slices.Concat(before, []string{call}, checks, []string{"call report('gj_" + s.name + "', status, stat)"})
	if after != nil {
		statements = slices.Concat(statements, []string{"if (status /= gj_ok) return"}, after)
	}
	for _, statement := range statements {
		w.line("    %s", statement)
	}
	w.line("  end subroutine %s", s.specific())
}
