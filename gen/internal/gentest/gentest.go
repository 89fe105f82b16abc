package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func gen(t *testing.T, args string) string {
	t.Helper()
	var out strings.Builder
	if err := program.Run(strings.Fields(args), &out); err != nil {
		t.Fatal(args, err)
	}
	return out.String()
}

func moduleRoot(t *testing.T) string {
	t.Helper()
	root, _, err := locate()
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func writeFiles(t *testing.T, files map[string]string) (dir string) {
	t.Helper()
	dir = t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// execute skips the test if the program is missing, except in CI.
func execute(t *testing.T, dir, name string, args ...string) string {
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
