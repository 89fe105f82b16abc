package module

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	files, err := generatedFiles()
	if err != nil {
		t.Fatal(err)
	}
	root := "../../../.."
	for path, want := range files {
		if got, err := os.ReadFile(filepath.Join(root, path)); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s is stale; run go generate ./... (%v)", path, err)
		}
	}
}

func TestTypeCheckRejectsBrokenOutput(t *testing.T) {
	broken := map[string][]byte{"tables_gen.go": []byte("package gaussjacobi\n\nvar tableA int\n")}
	root, _, _ := Locate()
	if err := typeCheck(root, broken); err == nil || !strings.Contains(err.Error(), "type-check") {
		t.Errorf("got %v", err)
	}
}
