//go:build compilers

package bindings_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	cmakeHead     = "cmake_minimum_required(VERSION 3.19)\nproject(user C)\n"
	fortranUser   = "use gaussjacobi\nreal(8) :: x(3), w(3)\ncall gj_hermite(x, w)\nend\n"
	linkingOfUser = "add_executable(user user.f90)\ntarget_link_libraries(user gaussjacobi::fortran)\n"
	unoptimized   = " -DCMAKE_C_COMPILER_LAUNCHER=$root/bindings/c/test/unoptimized.sh"
)

func TestLoadingTheLibraryLeavesTheArithmeticAlone(t *testing.T) {
	s := newShell(t)
	s.run("cmake -S $library -B build -DBUILD_SHARED_LIBS=ON -DGAUSSJACOBI_FORTRAN=ON -DCMAKE_C_FLAGS=-ffast-math " +
		"-DCMAKE_Fortran_FLAGS=-Ofast -DCMAKE_SHARED_LINKER_FLAGS=-mpc32 -DCMAKE_BUILD_TYPE=Debug" + unoptimized)
	if out := s.run("cmake --build build --verbose"); !strings.Contains(out, "-ffp-contract=off -O2") {
		t.Errorf("a debug build is not optimized:\n%s", out)
	}
	s.write("main.c", "int main(void) { volatile double tiny = 1e-310; volatile long double one = 1; return tiny / 2 == 0 || one + 1e-15 == 1; }")
	s.run("cc main.c -Lbuild -Wl,-rpath,$here/build,--no-as-needed -lgaussjacobi_fortran -lgaussjacobi")
	s.run("./a.out")
}

func TestFortranInASiblingFolder(t *testing.T) {
	s := newShell(t)
	if err := os.Mkdir(filepath.Join(s.dir, "app"), 0o777); err != nil {
		t.Fatal(err)
	}
	s.write("CMakeLists.txt", cmakeHead+"add_subdirectory(${OURS} ours)\nadd_subdirectory(app)\n")
	s.write("app/CMakeLists.txt", "enable_language(Fortran)\n"+linkingOfUser)
	s.write("app/user.f90", fortranUser)
	s.run("cmake -B build -DOURS=$library" + unoptimized)
	s.run("cmake --build build")
	s.run("build/app/user")
}

func TestAnExcludedFolderInstallsNothing(t *testing.T) {
	s := newShell(t)
	s.write("CMakeLists.txt", cmakeHead+"add_subdirectory(${OURS} ours EXCLUDE_FROM_ALL)\nenable_language(Fortran)\n"+linkingOfUser)
	s.write("user.f90", fortranUser)
	s.run("cmake -B build -DOURS=$library" + unoptimized)
	s.run("cmake --build build")
	if out := s.run("cmake --install build --prefix installed"); strings.Contains(out, "gaussjacobi") {
		t.Error(out)
	}
}

func TestAnInstallHasTheComponentsThatItClaims(t *testing.T) {
	s := newShell(t)
	s.run("go -C $root run ./gen library -prefix My_ -o $here/mine")
	s.write("CMakeLists.txt", cmakeHead+"find_package(My_gaussjacobi REQUIRED COMPONENTS fortran)\n")
	for _, fortran := range []string{"OFF", "ON"} {
		s.run("cmake -S mine -B library -DCMAKE_INSTALL_PREFIX=$here/installed -DMY_GAUSSJACOBI_FORTRAN=" + fortran + unoptimized)
		s.run("cmake --build library --target install")
		if out, err := s.try("cmake -B user" + fortran + " -DCMAKE_PREFIX_PATH=$here/installed"); (err == nil) != (fortran == "ON") {
			t.Errorf("with Fortran %s: %v\n%s", fortran, err, out)
		}
	}
}
