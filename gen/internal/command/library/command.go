package library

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

	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/output"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

// Command is "gen library".
var Command = cli.Command{
	Name:     "library",
	Summary:  "Write the library for C, C++ and Fortran, with a CMakeLists.txt.",
	Examples: []string{"-o third_party/gaussjacobi", "-only jacobi_basis,lagrange_basis -prefix mylib_ -o third_party/gaussjacobi"},
	Setup: func(flags *flag.FlagSet) cli.Action {
		folder := flags.String("o", "", "write to this `folder`, which is made if need be (required)")
		var request Request
		request.Declare(flags)
		return func(_ []string, stdout io.Writer) error { return write(*folder, request, stdout) }
	},
}

func write(folder string, request Request, stdout io.Writer) error {
	if folder == "" || folder == "-" {
		return errors.New("-o is required: the folder for the four files, such as -o gaussjacobi")
	}
	if _, isSource := output.LanguageByExtension[cli.Extension(folder)]; isSource {
		return fmt.Errorf("-o is %q; want a folder, as the library has four files", folder)
	}
	files, err := request.Files()
	if err != nil {
		return err
	}
	names := slices.Sorted(maps.Keys(files))
	for _, name := range names { // a project's own CMakeLists.txt, above all
		path := filepath.Join(folder, name)
		old, err := os.ReadFile(path)
		if err == nil && !strings.Contains(string(old), output.CommandPrefix+"library") {
			return fmt.Errorf("%s exists, and gen did not write it; "+
				"want -o to name a folder of the library's own", path)
		}
	}
	if _, isDry := stdout.(output.DryRun); !isDry {
		if err := os.MkdirAll(folder, 0o777); err != nil {
			return err
		}
	}
	for _, name := range names {
		if err := output.WriteFile(filepath.Join(folder, name), stdout, []byte(files[name])); err != nil {
			return err
		}
	}
	return nil
}
