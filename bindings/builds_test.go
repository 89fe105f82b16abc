//go:build compilers

package bindings_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestAFlagStopsTheBuildOrIsCaughtOrDoesNoHarm(t *testing.T) {
	requests, want := drawRequests(100)
	allRefused := regexp.MustCompile(`^((error|( 0)+)\n){100}$`)
	allRight := regexp.MustCompile("^" + strings.Join(want, "\n") + "\n$")
	for _, compiler := range []string{
		"gcc -ffast-math", "gcc -fsingle-precision-constant", "gcc -funsafe-math-optimizations", "gcc -fno-signed-zeros",
		"gcc -mfpmath=387", "gcc -ffp-contract=fast -mfma -fshort-enums -funsigned-char -ftrapv",
		"clang -ffp-contract=fast", "clang -funsafe-math-optimizations", "clang -freciprocal-math", "clang -fno-signed-zeros",
		"clang -fno-honor-nans", "clang -fno-honor-infinities",
	} {
		t.Run(compiler, func(t *testing.T) {
			s := newShell(t)
			if out, err := s.try(compiler + " -O1 -c $library/gaussjacobi.c"); err != nil {
				if !strings.Contains(out, "gaussjacobi.c needs") && !strings.Contains(out, "must_be_doubles") {
					t.Error(out)
				}
				return
			}
			s.run("cc -I$library -o answer $root/bindings/c/test/answer.c gaussjacobi.o -lm")
			s.input = strings.Join(requests, "\n")
			out, _ := s.try("./answer") // whose status is the self-test's
			if !allRefused.MatchString(out) && !allRight.MatchString(out) {
				t.Errorf("it gives other bits, with status 0")
			}
		})
	}
	t.Run("Fortran", func(t *testing.T) {
		if out, err := newShell(t).try("gfortran -freal-8-real-16 -c $library/gaussjacobi.f90"); err == nil || !strings.Contains(out, "Division by zero") {
			t.Error(err, out)
		}
	})
}

func TestFortranWithANarrowSize(t *testing.T) {
	s := newShell(t)
	s.run("i686-linux-gnu-gcc -O1 -msse2 -mfpmath=sse" + strict + "-c $library/gaussjacobi.c")
	s.run("i686-linux-gnu-gfortran -static -msse2 -mfpmath=sse -o contract $library/gaussjacobi.f90 $root/bindings/fortran/test/contract.f90 gaussjacobi.o")
	s.run("qemu-i386 ./contract")
}

const checkpoint = `#include <stdio.h>
#include "gaussjacobi.h"
static gj_rule rules[3];
int main(int count, char **arguments) {
    if (count > 1) {
        gj_rule_jacobi(&rules[0], 20, 0, 0, GJ_GAUSS, 0, 1, 0);
        gj_rule_hermite(&rules[1], 21, 0);
        gj_rule_laguerre(&rules[2], 500, 9, 0);
    }
    FILE *file = fopen("rules", count > 1 ? arguments[1] : "r");
    if ((count > 1 ? fwrite(rules, sizeof rules, 1, file) : fread(rules, sizeof rules, 1, file)) != 1) return 1;
    for (int i = 0; i < 3; i++) {
        double x, w;
        if (gj_fill(&rules[i], 19, 1, &x, &w) != 0) return 2;
        printf("%a %a\n", x, w);
    }
    return 0;
}
`

func TestASharedLibraryServesCheckpointsAndFortran(t *testing.T) {
	s := newShell(t)
	s.run("cmake -S $library -B build -DBUILD_SHARED_LIBS=ON -DCMAKE_C_VISIBILITY_PRESET=hidden -DGAUSSJACOBI_FORTRAN=ON " +
		"-DCMAKE_C_FLAGS=-fsingle-precision-constant -DCMAKE_INSTALL_PREFIX=$here/installed")
	s.run("cmake --build build --target install")
	if out := s.run("ldd installed/lib/libgaussjacobi_fortran.so.0"); !strings.Contains(out, "installed/lib/libgaussjacobi.so.0") {
		t.Error(out)
	}
	s.write("checkpoint.c", checkpoint)
	s.run("cc -no-pie -Iinstalled/include checkpoint.c -Linstalled/lib -Wl,-rpath,$here/installed/lib -lgaussjacobi")
	if written, read := s.run("./a.out w"), s.run("./a.out"); written != read {
		t.Errorf("wrote %s, and read %s", written, read)
	}
}

func TestTwoCopiesShareAProgram(t *testing.T) {
	s := newShell(t)
	s.run("go -C $root run ./gen library -prefix my_ -o $here/mine")
	s.run("go -C $root run ./gen audit $here/mine/gaussjacobi.c $here/mine/gaussjacobi.h $here/mine/gaussjacobi.f90 $here/mine/CMakeLists.txt")
	s.write("CMakeLists.txt", `cmake_minimum_required(VERSION 3.19)
project(both C)
add_subdirectory(mine)
add_subdirectory(${OTHER} other)
enable_language(Fortran)
add_executable(both both.f90)
target_link_libraries(both gaussjacobi::fortran my_gaussjacobi::fortran)
`)
	s.write("both.f90", `use gaussjacobi
use my_gaussjacobi
real(8) :: x(3), y(3), w(3)
call gj_hermite(x, w)
call my_gj_hermite(y, w)
if (any(x /= y)) error stop
end
`)
	s.run("cmake -B build -DOTHER=$library -DCMAKE_BUILD_TYPE=Debug")
	s.run("cmake --build build")
	s.run("build/both")
}

func TestWhatIsNotCalledIsNotLinked(t *testing.T) {
	s := newShell(t)
	s.write("main.c", "#include \"gaussjacobi.h\"\nint main(int n, char **a) { double x[9]; return a && gj_jacobi(n, 0.5, 0, x, 0); }\n")
	s.run("cc -O2 -s -ffunction-sections -fdata-sections -Wl,--gc-sections -I$library main.c $library/gaussjacobi.c -lm")
	info, err := os.Stat(filepath.Join(s.dir, "a.out"))
	if err != nil || info.Size() >= 800_000 {
		t.Fatal(err, info.Size())
	}
	t.Log(info.Size(), "bytes")
}

const smallKinds = `use gaussjacobi
real :: x(3), w(3)
real(8) :: y(3), v(3)
type(gj_rule) :: rule
integer(1) :: stat
call gj_jacobi(0.5, 0.0, x, w)
call gj_rule_jacobi(rule, 3, 0.5d0, 0d0, normalized=.true._2, stat=stat)
call gj_fill(rule, y, v)
if (stat /= 0 .or. abs(sum(v) - 1) > 1d-15 .or. any(abs(x - y) > 1e-7)) error stop 1
call gj_jacobi(-2d0, 0d0, y, v, stat)
if (stat /= gj_bad_alpha) error stop 2
end
`

func TestFortranUnderOtherCompilersAndKinds(t *testing.T) {
	s := newShell(t)
	s.write("kinds.f90", smallKinds)
	s.run("cc -c $library/gaussjacobi.c -o c.o")
	for _, compiler := range []string{"gfortran", "gfortran -freal-4-real-8", "flang-new-19 -L/usr/lib/llvm-19/lib"} {
		s.run(compiler + " $library/gaussjacobi.f90 kinds.f90 c.o")
		s.run("./a.out")
		s.run("rm gaussjacobi.mod")
	}
}

const firstCall = `#include "gaussjacobi.h"
int main(void) { double x[5], w[5]; return gj_jacobi(5, 0, 0, x, w) != WANT; }
`

func TestTheFirstCallKnowsABadBuild(t *testing.T) {
	s := newShell(t)
	s.write("main.c", firstCall)
	s.write("fma.c", "double fma(double a, double b, double c) { return (double)((long double)a * b + c); }")
	for _, build := range []string{
		"clang -DWANT=GJ_BAD_BUILD -O1 -ffp-contract=fast",
		"gcc -DWANT=GJ_BAD_BUILD -DGJ_PLAIN -fno-builtin fma.c",
		"gcc -DWANT=GJ_OK -DGJ_PLAIN -D__NVCOMPILER", // which runs the self-test
	} {
		s.run(build + " -I$library main.c $library/gaussjacobi.c -lm")
		s.run("./a.out")
	}
}

func TestTheOtherBinary128TypeServes(t *testing.T) {
	s := newShell(t)
	s.write("main.c", "#include \"gaussjacobi.h\"\nint f(_Float128 *x, long double *w) { return gj_hermiteq(2, x, w) + gj_jacobiq(2, *x, 0, NULL, x); }\n")
	s.run("aarch64-linux-gnu-gcc -Wall -Werror -I$library -c main.c")
}

// Each function alone must build without a warning.
func TestAPartOfTheLibraryBuilds(t *testing.T) {
	s := newShell(t)
	s.run("go -C $root build -o $here/gen ./gen")
	for _, only := range []string{"jacobi_basis,lagrange_basis", "transform_size", "to_values", "fill", "hermitef"} {
		s.run("./gen library -o part -only " + only)
		s.run("./gen audit part/gaussjacobi.c")
		for _, compiler := range []string{"gcc", "clang"} {
			s.run(compiler + " -Wall -Wextra -Wshadow -pedantic -Werror -fPIC -c part/gaussjacobi.c")
		}
		s.run("gfortran -std=f2008 -Wall -Wextra -Werror -fPIC -shared -Wl,--no-undefined -o part.so part/gaussjacobi.f90 gaussjacobi.o")
	}
}
