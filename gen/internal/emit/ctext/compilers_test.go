//go:build compilers

package ctext

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
)

var (
	seed     = flag.Uint64("seed", 2, "of the random programs")
	programs = flag.Int("programs", 150, "how many of them to run")
)

// Both drivers call each function on the same arguments, and print a line for it. @ stands for the calls.
const (
	goDriver = `package main

import ("fmt"; "math"; "` + derive.Module + `/internal/corpus")

func try(name string, f func(a, b int, x, y float64) uint64) {
	integers := []int{0, 1, -1, 5, 63, 64, 100, -12345, 1 << 40, math.MaxInt64, math.MinInt64}
	floats := []float64{0, math.Copysign(0, -1), 1, -2.5, 0.1, 5e-324, 1e308, math.Inf(1), math.NaN()}
	var sum uint64
	for i := range 11 * 11 * 9 {
		sum = (sum ^ sum>>31 ^ f(integers[i%11], integers[i/11%11], floats[i%9], floats[i/121])) * 0x100000001b3
	}
	fmt.Println(name, sum)
}

func main() {@}
`
	cDriver = `
#include <inttypes.h>
#include <stdio.h>

static void try(const char *name, uint64_t (*f)(int64_t, int64_t, double, double)) {
    const int64_t integers[] = {0, 1, -1, 5, 63, 64, 100, -12345, INT64_C(1) << 40, INT64_MAX, INT64_MIN};
    const double floats[] = {0, -0.0, 1, -2.5, 0.1, 5e-324, 1e308, INFINITY, NAN};
    uint64_t sum = 0;
    for (int i = 0; i < 11 * 11 * 9; i++) {
        sum = (sum ^ sum >> 31 ^ f(integers[i % 11], integers[i / 11 % 11], floats[i % 9], floats[i / 121])) * 0x100000001b3;
    }
    printf("%s %" PRIu64 "\n", name, sum);
}

int main(void) {@}
`
)

func TestCGivesTheResultsOfGo(t *testing.T) {
	files := corpus(t, randomPrograms(*seed, *programs))
	names := exportedNames(files)
	code, err := translate(t, files, names...)
	if err != nil {
		t.Fatal(err)
	}
	var goCalls, cCalls string
	for _, name := range names {
		goCalls += fmt.Sprintf("try(%q, corpus.%[1]s)\n", name)
		cCalls += fmt.Sprintf("try(%q, corpus_%[1]s);\n", name)
	}
	dir := t.TempDir()
	module := fstest.MapFS{
		"go.mod":    {Data: []byte("module " + derive.Module + "\ngo 1.22\n")},
		"main.go":   {Data: []byte(strings.Replace(goDriver, "@", goCalls, 1))},
		"c/trial.c": {Data: []byte("#define TRY_VECTOR(call)\n" + Support + code + strings.Replace(cDriver, "@", cCalls, 1))},
	}
	for name, file := range files {
		module["internal/"+name] = file
	}
	if err := os.CopyFS(dir, module); err != nil {
		t.Fatal(err)
	}
	run := func(command string) []string {
		c := exec.Command(strings.Fields(command)[0], strings.Fields(command)[1:]...)
		c.Dir = dir
		out, err := c.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%.3000s", command, err, out)
		}
		return strings.Split(string(out), "\n")
	}
	want := run("go run .")
	const sanitizers = " -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all"
	for _, compiler := range []string{"gcc -O2", "clang -O2", "gcc -O0" + sanitizers, "clang -O1" + sanitizers} {
		run(compiler + " -std=c99 -ffp-contract=off -o trial c/trial.c -lm")
		got := run("setarch -R ./trial")
		for i := range names {
			if got[i] != want[i] {
				t.Errorf("%s: got %s; want %s", compiler, got[i], want[i])
			}
		}
	}
}
