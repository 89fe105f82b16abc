package main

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
	root := moduleRoot(t)
	for path, want := range files {
		if got, err := os.ReadFile(filepath.Join(root, path)); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s is stale; run go generate ./... (%v)", path, err)
		}
	}
}

func TestTypeCheckRejectsBrokenOutput(t *testing.T) {
	broken := map[string][]byte{"tables_gen.go": []byte("package gaussjacobi\n\nvar tableA int\n")}
	if err := typeCheck(moduleRoot(t), broken); err == nil || !strings.Contains(err.Error(), "type-check") {
		t.Errorf("got %v", err)
	}
}
