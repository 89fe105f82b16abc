package library

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestLibraryKeepsOthersFilesAndItsNames(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "CMakeLists.txt"), []byte("project(mine)\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	if err := write(dir, Request{}, nil); err == nil || !strings.Contains(err.Error(), "gen did not write it") {
		t.Errorf("got %v", err)
	}
	folder := filepath.Join(dir, "new", "library")
	for range 2 {
		if err := write(folder, Request{}, nil); err != nil {
			t.Fatal(err)
		}
	}
	code, _ := os.ReadFile(filepath.Join(folder, "gaussjacobi.c"))
	if !strings.Contains(string(code), "// Sum returns a + b exactly.\nstatic inline dd_Float dd_Sum(double a, double b) {") {
		t.Error("the C has lost its names or comments")
	}
}

func TestAPrefixBeginsEveryName(t *testing.T) {
	files, err := (&Request{Prefix: strings.Repeat("p", maxPrefix)}).Files()
	if err != nil || len(files) != 4 {
		t.Fatal(err)
	}
	for name, text := range files {
		if bare := regexp.MustCompile(`\b(gj_|GJ_[^P]|GAUSSJACOBI_|module gaussjacobi|library\(gaussjacobi)\w*`).FindString(text); bare != "" {
			t.Errorf("%s has %s", name, bare)
		}
	}
	if long := regexp.MustCompile(`(?m)\w{64}|^ *[^! \n].{131}`).FindString(files["gaussjacobi.f90"]); long != "" {
		t.Errorf("Fortran does not allow %s", long)
	}
	for _, prefix := range []string{"9a", "a b", "a;", "_a", "é", strings.Repeat("p", maxPrefix+1)} {
		if err := write(t.TempDir(), Request{Prefix: prefix}, nil); err == nil || !strings.Contains(err.Error(), "-prefix") {
			t.Errorf("%q: got %v", prefix, err)
		}
	}
}

func TestOnlyWritesWhatTheFunctionsReach(t *testing.T) {
	files, err := (&Request{Only: "lagrange_basis, gj_jacobi_basis"}).Files()
	if err != nil {
		t.Fatal(err)
	}
	size := 0
	for name, text := range files {
		size += len(text)
		if name != "CMakeLists.txt" && (!strings.Contains(text, "gj_lagrange_basis(") || strings.Contains(text, "gj_hermite_basis(")) {
			t.Errorf("%s has the wrong functions", name)
		}
	}
	if size > 250_000 {
		t.Errorf("the files have %d bytes", size)
	}
	for _, only := range []string{"jacobi,nothing", ",", "python_jacobi"} {
		if _, err := (&Request{Only: only}).Files(); err == nil || !strings.Contains(err.Error(), "lagrange_basis") {
			t.Errorf("%q: got %v", only, err)
		}
	}
}
