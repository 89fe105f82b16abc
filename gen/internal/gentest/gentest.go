// Package gentest runs the generator and what it writes, for tests.
package gentest

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/module"
)

// Run returns what gen writes.
func Run(t *testing.T, args string) string {
	t.Helper()
	var out strings.Builder
	if err := command.Program.Run(strings.Fields(args), &out); err != nil {
		t.Fatal(args, err)
	}
	return out.String()
}

// ModuleRoot returns the folder of go.mod.
func ModuleRoot(t *testing.T) string {
	t.Helper()
	root, _, err := module.Locate()
	if err != nil {
		t.Fatal(err)
	}
	return root
}

// WriteFiles writes them to a new folder.
func WriteFiles(t *testing.T, files map[string]string) (dir string) {
	t.Helper()
	dir = t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// Execute skips the test if the program is missing, except in CI.
func Execute(t *testing.T, dir, name string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(name); err != nil && os.Getenv("CI") == "" {
		t.Skip(err)
	}
	command := exec.Command(name, args...)
	command.Dir = dir
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %v: %v\n%s", name, args, err, out)
	}
	return string(out)
}
