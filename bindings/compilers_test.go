//go:build compilers

// These tests need C, C++ and Fortran compilers, CMake and QEMU. "make bindings" runs them.
package bindings_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// library is the folder that "gen library" has written.
var library string

func TestMain(m *testing.M) {
	var err error
	if library, err = os.MkdirTemp("", "library"); err != nil {
		panic(err)
	}
	if out, err := exec.Command("go", "run", "../gen", "library", "-o", library).CombinedOutput(); err != nil {
		panic(fmt.Sprint(err, string(out)))
	}
	defer func() { _ = os.RemoveAll(library) }()
	m.Run()
}

// A shell runs commands in a folder of its own.
type shell struct {
	*testing.T
	dir, input string
}

func newShell(t *testing.T) *shell {
	t.Parallel()
	return &shell{T: t, dir: t.TempDir()}
}

// try splits a command at spaces, and then puts in the paths of $library and $root.
func (s *shell) try(command string) (string, error) {
	root, _ := filepath.Abs("..")
	args := strings.Fields(command)
	for i := range args {
		args[i] = strings.NewReplacer("$library", library, "$root", root, "$here", s.dir).Replace(args[i])
	}
	c := exec.Command(args[0], args[1:]...)
	c.Dir, c.Stdin = s.dir, strings.NewReader(s.input)
	out, err := c.CombinedOutput()
	return string(out), err
}

func (s *shell) run(command string) string {
	s.Helper()
	out, err := s.try(command)
	if err != nil {
		s.Fatalf("%s: %v\n%s", command, err, out[max(0, len(out)-3000):])
	}
	return out
}

const strict = " -Wall -Wextra -Wshadow -pedantic -Werror -I$library "

func TestEveryBuildGivesTheBitsOfGo(t *testing.T) {
	requests, want := drawRequests(*requestCount)
	const sanitizers = " -O1 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all"
	for _, c := range []struct{ compiler, emulator string }{
		{"gcc -O2", ""}, {"clang -O2", ""}, {"gcc -O3 -march=native", ""}, {"clang -O3 -march=native", ""},
		{"gcc -O2 -std=c99 -DGJ_PLAIN", ""}, {"gcc -O2 -static", "qemu-x86_64 -cpu Nehalem"},
		{"gcc" + sanitizers, "setarch -R"}, {"clang" + sanitizers, "setarch -R"},
		{"aarch64-linux-gnu-gcc -O2 -static", "qemu-aarch64"}, {"clang --target=aarch64-linux-gnu -O2 -static", "qemu-aarch64"},
	} {
		t.Run(c.compiler, func(t *testing.T) {
			s, count := newShell(t), len(requests)
			s.run(c.compiler + strict + "-o answer $root/bindings/c/test/answer.c $library/gaussjacobi.c -lm")
			if strings.HasPrefix(c.emulator, "qemu") {
				count /= 20
			}
			s.input = strings.Join(requests[:count], "\n")
			got := strings.Split(s.run(c.emulator+" ./answer"), "\n")
			for i := range count {
				if !regexp.MustCompile("^" + want[i] + "$").MatchString(got[i]) {
					t.Fatalf("%s\ngives %s\nwant  %s", requests[i], got[i], want[i])
				}
			}
		})
	}
}

func TestCAndFortranKeepTheirContracts(t *testing.T) {
	s := newShell(t)
	s.run("cc -O2 -c $library/gaussjacobi.c")
	s.run("gfortran -std=f2008 -O1 -Wall -Wextra -Werror -fcheck=bounds -c -o module.o $library/gaussjacobi.f90")
	allowed := strings.Fields("asin ceil fma frexp ldexp sqrt fegetenv fesetenv memcpy memmove memset __stack_chk_fail _GLOBAL_OFFSET_TABLE_")
	for line := range strings.Lines(s.run("nm -g gaussjacobi.o")) {
		if fields := strings.Fields(line); !slices.Contains(allowed, fields[len(fields)-1]) && !strings.Contains(line, " T gj_") {
			t.Errorf("the object needs or exports %s", line)
		}
	}
	s.run("cc" + strict + "-o manual $root/bindings/manual/manual.c gaussjacobi.o -lm")
	s.run("./manual")
	s.run("cc -O2 -fopenmp" + strict + "-o contract $root/bindings/c/test/contract.c gaussjacobi.o -lm")
	t.Log(s.run("./contract"))
	s.run("qemu-x86_64 -cpu Nehalem ./contract")
	for _, flags := range []string{"-O1", "-O3 -fdefault-integer-8"} {
		const build = "gfortran -std=f2008 -Wall -Wextra -Werror -ffpe-trap=invalid,zero,overflow module.o gaussjacobi.o "
		s.run(build + "-o manual $root/bindings/manual/manual.f90 " + flags)
		s.run("./manual")
		s.run(build + "-o contract $root/bindings/fortran/test/contract.f90 " + flags)
		s.run("./contract")
		if out, err := s.try("./contract fail"); err == nil || !strings.Contains(out, "gj_jacobi: alpha is out of range") {
			t.Errorf("without stat: %v\n%s", err, out)
		}
	}
}

func TestClangKeepsTheContractToo(t *testing.T) {
	s := newShell(t)
	s.run("clang -O2 -c $library/gaussjacobi.c")
	s.run("cc -O2 -fopenmp -Wl,-z,lazy" + strict + "-o contract $root/bindings/c/test/contract.c gaussjacobi.o -lm")
	t.Log(s.run("./contract"))
}

func (s *shell) write(name, text string) {
	if err := os.WriteFile(filepath.Join(s.dir, name), []byte(text), 0o666); err != nil {
		s.Fatal(err)
	}
}

// The solvers of boundary-value problems fail if their error is large. That of an integral equation prints a value.
func TestExamplesBuildWithCMake(t *testing.T) {
	s := newShell(t)
	s.run("cmake -S $library -B library -DGAUSSJACOBI_FORTRAN=ON -DCMAKE_C_FLAGS=-ffast-math -DCMAKE_INSTALL_PREFIX=$here/installed")
	s.run("cmake --build library --target install")
	for language, source := range map[string]string{
		"c": "-DGAUSSJACOBI_DIR=$library", "cpp": "-DCMAKE_PREFIX_PATH=$here/installed", "fortran": "-DCMAKE_PREFIX_PATH=$here/installed",
	} {
		flags := " -DCMAKE_COMPILE_WARNING_AS_ERROR=ON -DCMAKE_C_FLAGS=-Wall -DCMAKE_CXX_FLAGS=-Wall -DCMAKE_Fortran_FLAGS=-Wall"
		s.run("cmake -S $root/examples/" + language + " -B " + language + " " + source + flags)
		s.run("cmake --build " + language)
		if out := s.run(language + "/solver"); !regexp.MustCompile(`= 2\.43154886009|error: +\d\.\d[eE]-1[4-6]`).MatchString(out) {
			t.Errorf("%s prints %q", language, out)
		}
	}
}
