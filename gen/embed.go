package main

import (
	"flag"
	"fmt"
	"go/token"
	"io"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

// maxName keeps prefixed names within Fortran's 63 characters.
const maxName = 32

// embedFlags say where code for another program goes.
type embedFlags struct{ pkg, prefix, output string }

func (e *embedFlags) declare(flags *flag.FlagSet) {
	flags.StringVar(&e.pkg, "package", "", "the Go package or Fortran module `name` (default: that of the go:generate line)")
	flags.StringVar(&e.prefix, "prefix", "", "an `identifier` to begin every name, so that several outputs can share a package")
	flags.StringVar(&e.output, "o", "", "write to this `file`, whole or not at all")
}

// check refuses names that are not identifiers, so that no user text can become code.
func (e *embedFlags) check(isIdentifier func(string) bool, language string) error {
	for _, name := range [][2]string{{"package", e.pkg}, {"prefix", e.prefix}} {
		if text := name[1]; text != "" && (!isIdentifier(text) || len(text) > maxName) {
			return fmt.Errorf("-%s is %q; want a %s identifier of at most %d bytes", name[0], text, language, maxName)
		}
	}
	return nil
}

func isGoIdentifier(name string) bool { return token.IsIdentifier(name) && name != "_" }

// command returns the quoted command that reproduces an output, wherever it is written.
func (e *embedFlags) command(args ...string) string {
	if e.pkg != "" {
		args = append(args, "-package", e.pkg)
	}
	if e.prefix != "" {
		args = append(args, "-prefix", e.prefix)
	}
	return `"go run ` + derive.Module + "/gen " + strings.Join(args, " ") + `"`
}

func (e *embedFlags) write(stdout io.Writer, text []byte) error {
	return cli.Output(e.output, stdout, func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	})
}
