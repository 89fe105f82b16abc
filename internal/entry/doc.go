// Package entry declares what C, Fortran and Python can call. From each exported function the
// generator writes the C declaration and entry, the Fortran procedure, and the function of the Python
// extension with its stub. docs/architecture.md says how to add one.
//
// The doc comments become those of the C header, so they are in ASCII. The comment after each file's
// imports begins with the number of its section there.
//
// Only Python can call an entry whose name begins with Python. It lacks one with the line "//gj:without python".
//
// A line "//gj:shortcut f" names a function with the same parameters, which reports whether it has done the
// work. C calls it before it sets the floating-point mode, so it must not round.
package entry

import "github.com/gaussjacobi/gaussjacobi/internal/core"

// The types of parameters, beside int for a size and float64. The names say how each language passes them.
type (
	// A Status is the result of every function but one that returns a size.
	Status = core.Status

	// In is an array that is only read.
	In = []float64
	// OptionalIn is an In that may be left out.
	OptionalIn = []float64
	// Out is an array that is written.
	Out = []float64
	// Wanted is an Out that C and Python may leave out.
	Wanted = []float64
	// Optional is an Out that any language may leave out.
	Optional = []float64
	// A Plan is an In that holds no numbers of the caller's. So it has no single precision.
	Plan = []float64
	// A NewPlan is one that is written.
	NewPlan = []float64
	// Functions is an Out with an entry for each function of the plan beside it. C does not pass its length.
	Functions = []float64
	// OptionalFunctions may be left out.
	OptionalFunctions = []float64
	// Work is an Out that Fortran allocates itself. A function with the suffix Work gives its size.
	Work = []float64

	// A Choice is a small number or a constant.
	Choice = int
	// An OptionalChoice is 0 unless Fortran's caller gives it.
	OptionalChoice = int
	// Options are Fortran's normalized and scaled.
	Options = core.Options
	// A Start is Fortran's first, which counts from 1.
	Start = int

	// A Rule is a gj_rule that is only read.
	Rule = *core.Held
	// A ChangedRule is one that is also written.
	ChangedRule = *core.Held
	// A NewRule is one that is set. After an error it holds none.
	NewRule = *core.Held
)

// An Interval is a and b in C. In Fortran it is an optional pair, and else [−1, 1].
type Interval struct{ A, B float64 }
