package output

import (
	"cmp"
	"flag"
	"fmt"
	"go/build"
	"go/token"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

// maxName keeps prefixed names within Fortran's 63 characters.
const maxName = 32

// Flags say where code for another program goes.
type Flags struct{ Package, Prefix, Path string }

// Declare adds the flags.
func (e *Flags) Declare(flags *flag.FlagSet) {
	const packageDefault = " (default: that of the output's folder, or of the go:generate line)"
	const prefixUsage = "an `identifier` to begin every name, so that several outputs can share a package"
	flags.StringVar(&e.Package, "package", "", "the Go package or Fortran module `name`"+packageDefault)
	flags.StringVar(&e.Prefix, "prefix", "", prefixUsage)
	flags.StringVar(&e.Path, "o", "", "write to this `file`, whole or not at all")
}

// Check refuses names that are not identifiers, so that no user text can become code.
func (e *Flags) Check(isIdentifier func(string) bool, language string) error {
	for _, name := range [][2]string{{"package", e.Package}, {"prefix", e.Prefix}} {
		if text := name[1]; text != "" && (!isIdentifier(text) || len(text) > maxName) {
			return fmt.Errorf("-%s is %q; want a %s identifier of at most %d bytes", name[0], text, language, maxName)
		}
	}
	return nil
}

// SettleForGo checks the flags of a command that writes only Go, and finds the package.
func (e *Flags) SettleForGo() error {
	if _, err := cli.FormatOf(e.Path, map[string]string{"go": "go"}, "go"); err != nil {
		return err
	}
	return e.SettleGoPackage()
}

// SettleGoPackage finds the package, and checks the names.
func (e *Flags) SettleGoPackage() error {
	e.Package = cmp.Or(e.Package, e.FolderPackage())
	e.SettlePackage("main")
	return e.Check(IsGoIdentifier, "Go")
}

// FolderPackage returns the package of the Go files beside the output, if any. A go:generate line
// in the same folder knows better, as it may belong to the package's tests.
func (e *Flags) FolderPackage() string {
	folder := filepath.Dir(e.Path)
	if e.Path == "" || e.Path == "-" || folder == "." && os.Getenv("GOPACKAGE") != "" {
		return ""
	}
	// An earlier output counts only if it is alone, as its package may be wrong.
	for _, skipped := range []string{filepath.Base(e.Path), ""} {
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
		found, _ := context.ImportDir(folder, 0) // a name is enough, even from a broken package
		if found.Name != "" {
			return found.Name
		}
	}
	return ""
}

// PrivatePrefix begins the names that an output keeps to itself.
func (e *Flags) PrivatePrefix() string { return "gj" + e.Prefix + "_" }

// IsGoIdentifier reports whether a name can be declared in Go.
func IsGoIdentifier(name string) bool { return token.IsIdentifier(name) && name != "_" }

// Command returns the quoted command that reproduces an output, wherever it is written.
func (e *Flags) Command(args ...string) string {
	if e.Package != "" {
		args = append(args, "-package", e.Package)
	}
	if e.Prefix != "" {
		args = append(args, "-prefix", e.Prefix)
	}
	return `"` + CommandPrefix + strings.Join(args, " ") + `"`
}

// Write writes the output, whole or not at all.
func (e *Flags) Write(stdout io.Writer, text []byte) error { return WriteFile(e.Path, stdout, text) }

// LanguageByExtension holds the languages in which gen writes.
var LanguageByExtension = map[string]string{
	"go": "go", "csv": "csv",
	"c": "c", "cc": "c", "cpp": "c", "cxx": "c", "cu": "c", "h": "c", "hh": "c", "hpp": "c", "hxx": "c", "cuh": "c",
	"f90": "fortran", "f95": "fortran", "f03": "fortran", "f08": "fortran", "f18": "fortran",
}

// ExtensionsOf returns the part of that for some languages.
func ExtensionsOf(languages ...string) map[string]string {
	some := maps.Clone(LanguageByExtension)
	maps.DeleteFunc(some, func(_, language string) bool { return !slices.Contains(languages, language) })
	return some
}

// IsPlainIdentifier reports whether a name suits C and Fortran.
var IsPlainIdentifier = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_]*$`).MatchString

// SettlePackage keeps the name that was given, or else takes that of the go:generate line's package, or
// else the fallback. But main is no name for a Fortran module, as it is that of many programs. A
// language without packages has no fallback.
func (e *Flags) SettlePackage(fallback string) {
	if inherited := os.Getenv("GOPACKAGE"); inherited != "main" {
		e.Package = cmp.Or(e.Package, inherited)
	}
	e.Package = cmp.Or(e.Package, fallback)
	if fallback == "" {
		e.Package = ""
	}
}
