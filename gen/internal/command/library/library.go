// Package library writes the library for C, C++ and Fortran, and the generated part of the Python package.
package library

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/binding"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/ctext"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/output"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/source"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/stages"
	"github.com/gaussjacobi/gaussjacobi/internal"
)

// A Request says which library to write.
type Request struct {
	Prefix string // begins every name that a program can see
	Only   string // lists the functions, or is empty for all
}

// Declare adds the flags.
func (r *Request) Declare(flags *flag.FlagSet) {
	flags.StringVar(&r.Prefix, "prefix", "", "an `identifier` to begin every name, so that two copies can share a program")
	flags.StringVar(&r.Only, "only", "", "write only these `functions` and what they need, such as jacobi_basis,lagrange_basis")
}

// maxPrefix keeps every name within Fortran's 63 characters.
const maxPrefix = 24

// functions returns the names of Only in one form, whether or not they have their prefixes.
func (r *Request) functions() []string {
	names := strings.FieldsFunc(r.Only, func(c rune) bool { return c == ',' || c == ' ' })
	for i, name := range names {
		names[i] = strings.TrimPrefix(strings.TrimPrefix(name, r.Prefix+"gj_"), "gj_")
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Files returns the library by the names of its files. No user text can become code in them.
func (r *Request) Files() (map[string]string, error) {
	prefix, only := r.Prefix, r.functions()
	if prefix != "" && (!output.IsPlainIdentifier(prefix) || len(prefix) > maxPrefix) {
		return nil, fmt.Errorf("-prefix is %q; want an identifier of C and Fortran, of at most %d bytes", prefix, maxPrefix)
	}
	arguments, render := []string{"library"}, whole
	if r.Only != "" {
		if len(only) == 0 {
			only = []string{r.Only}
		}
		arguments = append(arguments, "-only", strings.Join(only, ","))
		render = func() (bodies, error) { return unprefixed(only) }
	}
	bodies, err := render()
	if err != nil {
		return nil, err
	}
	flags := output.Flags{Prefix: prefix}
	header := output.UserHeader(flags.Command(arguments...)) + "\n\n" + output.License()
	cmake := strings.NewReplacer("@PREFIX@", prefix, "@UPPER@", strings.ToUpper(prefix)).Replace(bodies.cmake)
	fortran := fortranModule.ReplaceAllString(withPrefix(bodies.fortran, prefix), "${1}"+prefix+"gaussjacobi")
	return map[string]string{
		"gaussjacobi.c":   output.Commented("//", header) + "\n" + withPrefix(bodies.code, prefix),
		"gaussjacobi.h":   output.Commented("//", header) + "\n" + withPrefix(bodies.header, prefix),
		"gaussjacobi.f90": output.Commented("!", header) + "\n" + binding.WrapFortran(fortran),
		"CMakeLists.txt":  output.Commented("#", header) + "\n" + cmake,
	}, nil
}

var (
	publicName    = regexp.MustCompile(`\b(gj_|GJ_|GAUSSJACOBI_)\w*`)
	fortranModule = regexp.MustCompile(`(?m)^((?:end )?module )gaussjacobi$`)
)

// withPrefix leaves the macro that a build may set, as that suits every copy.
func withPrefix(text, prefix string) string {
	return publicName.ReplaceAllStringFunc(text, func(name string) string {
		switch {
		case name == "GJ_PLAIN":
			return name
		case name[0] == 'G':
			return strings.ToUpper(prefix) + name
		}
		return prefix + name
	})
}

type bodies struct{ code, header, fortran, cmake string }

// whole is computed once, as an audit asks for it with each file.
var whole = sync.OnceValues(func() (bodies, error) { return unprefixed(nil) })

func unprefixed(only []string) (bodies, error) {
	api, err := binding.Parse(internal.Sources)
	if err == nil && only != nil {
		api, err = api.Only(only)
	}
	if err != nil {
		return bodies{}, err
	}
	code, err := translate(api)
	declarations := api.FortranDeclarations()
	procedures := api.FortranProcedures()
	fortran := strings.NewReplacer("@DECLARATIONS@", declarations, "@PROCEDURES@", procedures).Replace(
		withoutUnused(fill("fortran/gaussjacobi.f90"), procedures))
	return bodies{code, header(api), fortran, fill("c/CMakeLists.txt")}, err
}

// fill returns a hand-written file, with the release and more in its places for them.
func fill(name string, more ...string) string {
	numbers := strings.Split(output.Release(), ".")
	places := []string{
		"@RELEASE@", output.Release(), "@MAJOR@", numbers[0], "@MINOR@", numbers[1], "@PATCH@", numbers[2],
	}
	return strings.NewReplacer(append(places, more...)...).Replace(output.Binding(name))
}

func header(api *binding.API) string {
	return fill("c/gaussjacobi.h", "@CONSTANTS@", api.CConstants(), "@DECLARATIONS@", api.CDeclarations())
}

func translate(api *binding.API) (string, error) {
	runtime, err := source.Load(internal.Sources, "entry")
	if err != nil {
		return "", err
	}
	overrides := ctext.Overrides{Vectorized: map[string]bool{}, Bodies: map[string]string{}}
	for _, kernel := range stages.Kernels {
		overrides.Vectorized[lanes.CName(kernel.Name)] = true
	}
	programs := stages.All()
	for _, program := range programs {
		overrides.Vectorized[lanes.CName(program.Name)] = true
		overrides.Bodies["stage_"+program.Name+"Go"] = program.CMacro()
	}
	unit, err := ctext.Translate(runtime, api.Roots(), overrides)
	if err != nil {
		return "", err
	}
	var macros, vectors, narrow strings.Builder
	for _, program := range programs {
		if strings.Contains(unit.Functions, program.CMacro()) {
			macros.WriteString(program.CDefinition())
			if program.Layout.Lanes < derive.Lanes {
				narrow.WriteString(program.C())
			} else {
				vectors.WriteString(program.C())
			}
		}
	}
	vectors.WriteString("\n" + withoutUnused(fill("c/kernels.h"), unit.Functions) + "\n")
	vectorCalls := vectors.String() + callsOnVectors(fill("c/lanes.h")+macros.String())
	hash := fmt.Sprintf("%.5x", sha256.Sum256([]byte(unit.Types+unit.Tables+unit.Functions)))
	entries := api.CEntries()
	helpers := fill("c/entry.h")
	if strings.Contains(entries, "held(") {
		helpers += "\n" + fill("c/held.h", "@HASH@", hash)
	}
	if strings.Contains(entries, "entry_SelfTest(") {
		helpers = "#define HAS_SELF_TEST\n\n" + helpers
	}
	operations := func(set string) string { return "\n#undef V\n#define V(operation) " + set + "_##operation\n" }
	section := func(title, text string) string { return "\n// ======== " + title + " ========\n" + text }
	return fill("c/prelude.h") + section("Support", "\n"+unit.Support) +
		section("Constants", unit.Constants) + section("Types", unit.Types) + section("Tables", unit.Tables) +
		section("Stages", "\n"+withoutUnused(fill("c/lanes.h"), vectorCalls)+macros.String()) +
		section("Vectors", "\n#if HAVE_VECTORS\n"+vectors.String()+operations("vector")+narrow.String()+"#endif\n"+operations("lane")) +
		section("The runtime, translated from Go", "\n"+unit.Prototypes+unit.Functions) +
		section("The interface", "\n"+withoutUnused(helpers, entries)+"\n"+entries), nil
}

// ModuleFiles returns those that the module itself holds, by path. The first line of each is the notice.
func ModuleFiles(notice string) (map[string][]byte, error) {
	api, err := binding.Parse(internal.Sources)
	if err != nil {
		return nil, err
	}
	return map[string][]byte{
		"bindings/c/reference_gen.h":                       []byte("// " + notice + "\n\n" + header(api)),
		"bindings/python/extension_gen.c":                  []byte("// " + notice + "\n\n" + api.PythonExtension()),
		"bindings/python/src/gaussjacobi/_library_gen.pyi": []byte("# " + notice + "\n\n" + api.PythonStub()),
	}, nil
}
