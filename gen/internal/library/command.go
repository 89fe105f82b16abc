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

	"github.com/gaussjacobi/gaussjacobi/gen/internal/output"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/atomicfile"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

// Command is "gen library".
var Command = cli.Command{
	Name:     "library",
	Summary:  "Write the library for C, C++ and Fortran, with a CMakeLists.txt.",
	Examples: []string{"-o third_party/gaussjacobi", "-prefix mylib_ -o third_party/gaussjacobi"},
	Setup: func(flags *flag.FlagSet) cli.Action {
		folder := flags.String("o", "", "write to this `folder`, which is made if need be (required)")
		prefix := flags.String("prefix", "", "an `identifier` to begin every name, "+
			"so that two copies can share a program")
		return func([]string, io.Writer) error { return write(*folder, *prefix) }
	},
}

// maxPrefix keeps every name within Fortran's 63 characters.
const maxPrefix = 24

// CheckPrefix refuses what is no identifier, so that no user text can become code.
func CheckPrefix(prefix string) error {
	if prefix != "" && (!output.IsPlainIdentifier(prefix) || len(prefix) > maxPrefix) {
		return fmt.Errorf("-prefix is %q; want an identifier of C and Fortran, of at most %d bytes", prefix, maxPrefix)
	}
	return nil
}

func write(folder, prefix string) error {
	if folder == "" || folder == "-" {
		return errors.New("-o is required: the folder for the four files, such as -o gaussjacobi")
	}
	if _, isSource := output.LanguageByExtension[cli.Extension(folder)]; isSource {
		return fmt.Errorf("-o is %q; want a folder, as the library has four files", folder)
	}
	if err := CheckPrefix(prefix); err != nil {
		return err
	}
	files, err := Files(prefix)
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
