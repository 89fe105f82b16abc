// Package library writes the library for C, C++ and Fortran, and the generated part of the Python package.
package library

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/binding"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/ctext"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/output"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/source"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/stages"
	"github.com/gaussjacobi/gaussjacobi/internal"
)

// Files returns the library by the names of its files. The prefix begins every name that a program can see.
func Files(prefix string) (map[string]string, error) {
	bodies, err := unprefixed()
	if err != nil {
		return nil, err
	}
	flags := output.Flags{Prefix: prefix}
	header := output.UserHeader(flags.Command("library")) + "\n\n" + output.License()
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

// unprefixed is computed once, as an audit asks for it with each file.
var unprefixed = sync.OnceValues(func() (bodies, error) {
	api, err := binding.Parse(internal.Sources)
	if err != nil {
		return bodies{}, err
	}
	code, err := translate(api)
	declarations := api.FortranDeclarations()
	procedures := api.FortranProcedures()
	fortran := fill("fortran/gaussjacobi.f90", "@DECLARATIONS@", declarations, "@PROCEDURES@", procedures)
	return bodies{code, header(api), fortran, fill("c/CMakeLists.txt")}, err
})

// fill returns a hand-written file, with the release and more in its places for them.
func fill(name string, more ...string) string {
	numbers := strings.Split(output.Release(), ".")
	_, hash, _ := strings.Cut(output.Version(), "+")
	places := []string{
		"@RELEASE@", output.Release(), "@MAJOR@", numbers[0], "@MINOR@", numbers[1], "@PATCH@", numbers[2],
		"@HASH@", hash,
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
	kernels := vectorKernels()
	vectorized := map[string]bool{}
	for name := range kernels {
		vectorized[name] = true
	}
	unit, err := ctext.Translate(runtime, api.Roots(), vectorized)
	if err != nil {
		return "", err
	}
	var vectors strings.Builder
	for _, name := range slices.Sorted(maps.Keys(kernels)) {
		if strings.Contains(unit.Prototypes, " "+name+"(") {
			vectors.WriteString(kernels[name])
		}
	}
	section := func(title, text string) string { return "\n// ======== " + title + " ========\n" + text }
	return fill("c/prelude.h") + section("Support", "\n"+ctext.Support) +
		section("Constants", unit.Constants) + section("Types", unit.Types) + section("Tables", unit.Tables) +
		section("Vectors", "\n"+fill("c/lanes.h")+"\n#if HAVE_VECTORS\n"+vectors.String()+"\n#endif\n") +
		section("The runtime, translated from Go", "\n"+unit.Prototypes+unit.Functions) +
		section("The interface", "\n"+fill("c/entry.h")+api.CEntries()), nil
}

// vectorKernels returns their C, by the name of the plain function that each stands in for.
func vectorKernels() map[string]string {
	kernels := map[string]string{
		lanes.CName(lanes.PairsKernel):      stages.Block.C(),
		lanes.CName(lanes.RunKernel):        "", // which comes with the other
		lanes.CName(lanes.CombineKernel):    stages.Combine.C(),
		lanes.CName(lanes.InterleaveKernel): lanes.InterleaveC(),
		lanes.CName(lanes.NarrowKernel):     lanes.NarrowC(),
	}
	for _, program := range stages.All() {
		kernels[lanes.CName(program.Name)] = program.C()
	}
	return kernels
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
