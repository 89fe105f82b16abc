package main

import (
	"cmp"
	"flag"
	"fmt"
	"go/build"
	"go/token"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

// maxName keeps prefixed names within Fortran's 63 characters.
const maxName = 32

// embedFlags say where code for another program goes.
type embedFlags struct{ pkg, prefix, output string }

func (e *embedFlags) declare(flags *flag.FlagSet) {
	flags.StringVar(&e.pkg, "package", "", "the Go package or Fortran module `name` (default: that of the output's folder, or of the go:generate line)")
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

// settleForGo checks the flags of a command that writes only Go, and finds the package.
func (e *embedFlags) settleForGo() error {
	if _, err := cli.FormatOf(e.output, map[string]string{"go": "go"}, "go"); err != nil {
		return err
	}
	e.pkg = languages["go"].packageName(cmp.Or(e.pkg, e.folderPackage()))
	return e.check(isGoIdentifier, "Go")
}

// folderPackage returns the package of the Go files beside the output, if any. A go:generate line
// in the same folder knows better, as it may belong to the package's tests.
func (e *embedFlags) folderPackage() string {
	folder := filepath.Dir(e.output)
	if e.output == "" || e.output == "-" || folder == "." && os.Getenv("GOPACKAGE") != "" {
		return ""
	}
	// An earlier output counts only if it is alone, as its package may be wrong.
	for _, skipped := range []string{filepath.Base(e.output), ""} {
		context := build.Default
		context.ReadDir = func(dir string) (files []fs.FileInfo, err error) {
			entries, err := os.ReadDir(dir)
			for _, entry := range entries {
				if info, err := entry.Info(); err == nil && entry.Name() != skipped {
					files = append(files, info)
				}
			}
			return files, err
		}
		if found, _ := context.ImportDir(folder, 0); found.Name != "" { // a name is enough, even from a broken package
			return found.Name
		}
	}
	return ""
}

// privatePrefix begins the names that an output keeps to itself.
func (e *embedFlags) privatePrefix() string { return "gj" + e.prefix + "_" }

func isGoIdentifier(name string) bool { return token.IsIdentifier(name) && name != "_" }

// command returns the quoted command that reproduces an output, wherever it is written.
func (e *embedFlags) command(args ...string) string {
	if e.pkg != "" {
		args = append(args, "-package", e.pkg)
	}
	if e.prefix != "" {
		args = append(args, "-prefix", e.prefix)
	}
	return `"` + commandPrefix + strings.Join(args, " ") + `"`
}

func (e *embedFlags) write(stdout io.Writer, text []byte) error {
	return cli.Output(e.output, stdout, func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	})
}
