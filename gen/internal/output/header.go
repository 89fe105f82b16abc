package main

import (
	"crypto/sha256"
	"embed"
	"fmt"
	"io/fs"
	"strings"
	"sync"

	"github.com/dave/jennifer/jen"

	"github.com/gaussjacobi/gaussjacobi/bindings"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/internal"
)

//go:embed *.go internal/*/*.go
var ownSources embed.FS

// version is the release, and a hash of all the source that shapes generated code. So it is the
// same however the generator is built, and two versions that write different code differ.
var version = sync.OnceValue(func() string {
	hash := sha256.New()
	for _, sources := range []fs.FS{ownSources, internal.Sources, bindings.Sources} {
		_ = fs.WalkDir(sources, ".", func(name string, _ fs.DirEntry, _ error) error { // embedded files can be read
			if text, err := fs.ReadFile(sources, name); err == nil && !strings.HasSuffix(name, "_test.go") {
				hash.Write([]byte(name + strings.ReplaceAll(string(text), "\r\n", "\n")))
			}
			return nil
		})
	}
	return fmt.Sprintf("%s+%x", release(), hash.Sum(nil)[:5])
})

func binding(name string) string {
	text, err := bindings.Sources.ReadFile(name)
	if err != nil {
		panic(err) // the generator names only files that it embeds
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

func release() string { return strings.TrimSpace(binding("python/VERSION")) }
func license() string { return binding("python/LICENSE") }

const commandPrefix = "go run " + derive.Module + "/gen "

// userHeader is the first line of each file for another program. "gen audit" reads it back, so
// its form must last. The folder testdata holds files of each release.
func userHeader(command string) string {
	return generatedBy(command + ", version " + version())
}

// newUserFile begins a Go file that holds our code.
func newUserFile(pkg, command string) *jen.File {
	f := jen.NewFile(pkg)
	f.HeaderComment("// " + userHeader(command) + "\n\n" + strings.TrimSpace(commented("//", license())) + "\n")
	f.HeaderComment("//go:build go1.22") // for range over integers, whatever the module's version
	return f
}

// commented puts a marker before each line.
func commented(marker, text string) string {
	var lines strings.Builder
	for line := range strings.Lines(strings.TrimSpace(text)) {
		lines.WriteString(strings.TrimSpace(marker+" "+line) + "\n")
	}
	return lines.String()
}
