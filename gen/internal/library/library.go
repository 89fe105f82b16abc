package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/ctext"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/source"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/stages"
	"github.com/gaussjacobi/gaussjacobi/internal"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/atomicfile"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

var libraryCommand = cli.Command{
	Name:     "library",
	Summary:  "Write the library for C, C++ and Fortran, with a CMakeLists.txt.",
	Examples: []string{"-o third_party/gaussjacobi"},
	Setup: func(flags *flag.FlagSet) cli.Action {
		folder := flags.String("o", "", "write to this `folder`, which is made if need be (required)")
		return func([]string, io.Writer) error { return writeLibrary(*folder) }
	},
}

func writeLibrary(folder string) error {
	if folder == "" || folder == "-" {
		return errors.New("-o is required: the folder for the four files, such as -o gaussjacobi")
	}
	if _, isSource := languageByExtension[cli.Extension(folder)]; isSource {
		return fmt.Errorf("-o is %q; want a folder, as the library has four files", folder)
	}
	files, err := libraryFiles()
	if err != nil {
		return err
	}
	names := slices.Sorted(maps.Keys(files))
	for _, name := range names { // a project's own CMakeLists.txt, above all
		path := filepath.Join(folder, name)
		if old, err := os.ReadFile(path); err == nil && !strings.Contains(string(old), commandPrefix+"library") {
			return fmt.Errorf("%s exists, and gen did not write it; want -o to name a folder of the library's own", path)
		}
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	for _, name := range names {
		if err := atomicfile.WriteBytes(filepath.Join(folder, name), []byte(files[name])); err != nil {
			return err
		}
	}
	return nil
}

// libraryRoots are what bindings/c/api.c calls.
var libraryRoots = []string{
	"portable.Rule.Build", "portable.Rule.Move", "portable.Rule.Fill", "portable.Rule.SelfTest", "portable.Status.Message",
}

// libraryFiles returns the files by name. An audit asks once for each.
var libraryFiles = sync.OnceValues(translateLibrary)

func translateLibrary() (map[string]string, error) {
	runtime, err := source.Load(internal.Sources, "portable")
	if err != nil {
		return nil, err
	}
	kernels := map[string]string{
		lanes.CName(lanes.PairsKernel): stages.Block.C(), lanes.CName(lanes.RunKernel): "", // which comes with the other
		lanes.CName(lanes.CombineKernel): stages.Combine.C(), lanes.CName(lanes.InterleaveKernel): lanes.InterleaveC(),
	}
	for _, program := range stages.All() {
		kernels[lanes.CName(program.Name)] = program.C()
	}
	vectorized := map[string]bool{}
	for name := range kernels {
		vectorized[name] = true
	}
	unit, err := ctext.Translate(runtime, libraryRoots, vectorized)
	if err != nil {
		return nil, err
	}
	var vectors strings.Builder
	for _, name := range slices.Sorted(maps.Keys(kernels)) {
		if strings.Contains(unit.Prototypes, " "+name+"(") {
			vectors.WriteString(kernels[name])
		}
	}
	section := func(title, text string) string { return "\n// ======== " + title + " ========\n" + text }
	code := binding("c/prelude.h") +
		section("Constants", unit.Constants) + section("Types", unit.Types) + section("Tables", unit.Tables) +
		section("Vectors", "\n"+binding("c/lanes.h")+"\n#if HAVE_VECTORS\n"+vectors.String()+"\n#endif\n") +
		section("The runtime, translated from Go", "\n"+unit.Prototypes+unit.Functions) +
		section("The interface", "\n"+binding("c/api.c"))

	header := userHeader(`"`+commandPrefix+`library"`) + "\n\n" + license()
	return map[string]string{
		"gaussjacobi.c":   commented("//", header) + "\n" + code,
		"gaussjacobi.h":   commented("//", header) + "\n" + binding("c/gaussjacobi.h"),
		"gaussjacobi.f90": commented("!", header) + "\n" + binding("fortran/gaussjacobi.f90"),
		"CMakeLists.txt":  commented("#", header) + "\n" + strings.ReplaceAll(binding("c/CMakeLists.txt"), "@RELEASE@", release()),
	}, nil
}
