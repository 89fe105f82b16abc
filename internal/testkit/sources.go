package testkit

import (
	"io/fs"
	"os/exec"
	"strings"
	"testing"
)

// CheckSources fails unless sources hold each package in a folder, given by its import path, that the roots import.
func CheckSources(t *testing.T, sources fs.FS, folder string, roots ...string) {
	t.Helper()
	imported, err := exec.Command("go", append([]string{"list", "-deps"}, roots...)...).Output()
	if err != nil || !strings.Contains(string(imported), folder+"/") {
		t.Fatalf("%v import nothing in %s: %v", roots, folder, err)
	}
	for importPath := range strings.FieldsSeq(string(imported)) {
		name, isInside := strings.CutPrefix(importPath, folder+"/")
		if files, _ := fs.Glob(sources, name+"/*.go"); isInside && len(files) == 0 {
			t.Errorf("%s is not among the sources", importPath)
		}
	}
}
