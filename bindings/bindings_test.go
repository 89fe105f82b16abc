package bindings_test

import (
	"bytes"
	"os"
	"testing"
)

// Neither go:embed nor a source distribution can reach the top folder's file.
func TestLicenseIsTheProjects(t *testing.T) {
	want, _ := os.ReadFile("../LICENSE")
	if got, err := os.ReadFile("python/LICENSE"); err != nil || !bytes.Equal(got, want) {
		t.Errorf("python/LICENSE differs from the top folder's (%v)", err)
	}
}
