package kernel_test

import (
	"fmt"
	"math/big"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/gentest"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

const goUser = `package main

import (
	"fmt"
	"testing"
)

// None of these may disturb the kernels.
const bits, math, sync, max, copy, clear, new, any = 64, 1, 2, 3, 4, 5, 6, 7

func min(a, b uint8) uint8 { return a & b }

func main() {
	for kernel, fill := range []func(x, w []float64){Fill, edge_Fill, even_Fill, small_Fill} {
		for _, n := range []int{2, 7, 16, 31, 48, 100, 777, 50001} {
			x, w := make([]float64, n), make([]float64, n)
			if kernel == 3 && n > 16 {
				defer func() { fmt.Sprint(recover().(string)) }()
			}
			if testing.AllocsPerRun(2, func() { fill(x, w) }) > 0 {
				panic("a kernel allocates")
			}
			for _, i := range []int{0, 1, n / 5, n / 2, n - 1 - n/7, n - 1} {
				fmt.Println(kernel, n, i, x[i], w[i])
			}
		}
	}
}
`

const cUser = `#include <stdio.h>
#include "kernel0.c"
#include "kernel1.c"
#include "kernel2.c"
#include "kernel3.c"

static double x[50001], w[50001];

int main(void) {
    int (*fills[])(size_t, double *, double *) = {fill, edge_fill, even_fill, small_fill};
    const int sizes[] = {2, 7, 16, 31, 48, 100, 777, 50001};
    for (int kernel = 0; kernel < 4; kernel++) {
        if (fills[kernel](0, x, w) == 0 || fills[kernel]((size_t)-1, x, w) == 0 || fills[kernel](9, x, NULL) != 0) return 1;
        for (int k = 0; k < 8; k++) {
            const int n = sizes[k], nodes[] = {0, 1, n / 5, n / 2, n - 1 - n / 7, n - 1};
            if ((fills[kernel](n, x, w) != 0) != (kernel == 3 && n > 16)) return 2;
            for (int i = 0; i < 6 && (kernel < 3 || n <= 16); i++) printf("%d %d %d %.17g %.17g\n", kernel, n, nodes[i], x[nodes[i]], w[nodes[i]]);
        }
    }
    return 0;
}
`

var kernels = []struct{ alpha, beta, kind, more string }{
	{"1/3", "1/4", "gauss", ""}, {"6", "-0.9999999999999999", "radau-right", "-prefix edge_"},
	{"2.5", "2.5", "lobatto", "-prefix even_"}, {"1.1", "-0.3", "gauss", "-prefix small_ -max-n 16"},
}

// writeKernels returns a folder with all those in a language, beside some other files.
func writeKernels(t *testing.T, language string, mostBytes int, files map[string]string) (dir string) {
	for i, k := range kernels {
		args := fmt.Sprintf("kernel -alpha %s -beta %s -kind %s -lang %s %s", k.alpha, k.beta, k.kind, language, k.more)
		source := gentest.Run(t, args)
		if strings.Contains(k.more, "max-n") {
			mostBytes = 10_000
		}
		if len(source) > mostBytes || !strings.Contains(source, "Copyright") || strings.Contains(source, "gj:with") {
			t.Errorf("%s writes %d bytes, or other comments", args, len(source))
		}
		files[fmt.Sprintf("kernel%d.%s", i, language)] = source
	}
	return gentest.WriteFiles(t, files)
}

func requireBounds(t *testing.T, printed string) {
	t.Helper()
	lines := strings.Split(strings.TrimSpace(printed), "\n")
	if len(lines) != 6*(3*8+3) {
		t.Fatal(printed)
	}
	for _, line := range lines {
		var kernel, n, i int
		var x, w float64
		if _, err := fmt.Sscan(line, &kernel, &n, &i, &x, &w); err != nil {
			t.Fatal(line, err)
		}
		alpha, _ := new(big.Rat).SetString(kernels[kernel].alpha)
		beta, _ := new(big.Rat).SetString(kernels[kernel].beta)
		left, right := cli.Ends(kernels[kernel].kind)
		want := reference.New(n, alpha, beta, left, right, reference.Bits).Node(i)
		if !(reference.NodeUlps(x, want.X, n) <= 1 && reference.Ulps(w, want.Weight()) <= 1) {
			t.Errorf("%s: want %v, %v", line, want.X, want.Weight())
		}
	}
}

func TestGoKernelsShareAPackageAndMeetTheBounds(t *testing.T) {
	t.Parallel()
	dir := writeKernels(t, "go", 80_000, map[string]string{"go.mod": "module user\n\ngo 1.21\n", "main.go": goUser})
	requireBounds(t, gentest.Execute(t, dir, "go", "run", "."))
	if testkit.Long {
		gentest.Execute(t, dir, "go", "vet", "-unusedresult=false", ".")
		requireBounds(t, gentest.Execute(t, dir, "env", "GOAMD64=v3", "go", "run", ".")) // which fuses
	}
}

func TestCKernelsShareAFileAndMeetTheBounds(t *testing.T) {
	t.Parallel()
	dir := writeKernels(t, "c", 100_000, map[string]string{"main.c": cUser})
	compilers := []string{"cc -std=c99 -O2"}
	if testkit.Long {
		compilers = append(compilers, "gcc -O3 -march=native -ffp-contract=fast", "g++ -std=c++11 -x c++ -O1", "clang++ -x c++ -O1",
			"clang -O2 -march=native -ffp-contract=fast -funsafe-math-optimizations", "gcc -O1 -fsanitize=undefined -fno-sanitize-recover=all")
	}
	for _, compiler := range compilers {
		words := strings.Fields(compiler + " -Wall -Wextra -Wshadow -pedantic -Werror main.c")
		gentest.Execute(t, dir, words[0], words[1:]...)
		requireBounds(t, gentest.Execute(t, dir, filepath.Join(dir, "a.out")))
	}
	if out := gentest.Execute(t, dir, "sh", "-c", "! cc -ffast-math -c kernel0.c"); !strings.Contains(out, "without -ffast-math") {
		t.Error(out)
	}
}

func TestThePackageComesFromTheFolder(t *testing.T) {
	dir := gentest.WriteFiles(t, map[string]string{
		"solver.go": "package solver\n", "a_test.go": "package solver_test\n", "a.go": "//go:build ignore\n\npackage main\n", "h_gen.go": "package main\n",
	})
	path := filepath.Join(dir, "h_gen.go")
	for _, command := range []string{"kernel", "rule -n 1", "tables -order 1"} {
		gentest.Run(t, command+" -o "+path)
		if text, err := os.ReadFile(path); err != nil || !strings.Contains(string(text), "\npackage solver\n") {
			t.Errorf("%s writes another package (%v)", command, err)
		}
	}
}
