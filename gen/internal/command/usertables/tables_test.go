package usertables_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/gentest"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

const tablesUser = `package main

import "fmt"

const math = 1 // must not disturb the tables

func main() {
	fixed := []func(int, float64) (float64, error){myA, myS, myT, myTheta, myU, myV}
	for i, f := range []func(int, float64, float64, float64) (float64, error){A, S, T, Theta, U, V} {
		for m := -1; m <= 4; m++ {
			for _, theta := range []float64{0, 0.01, 0.55, 1.5, 4} {
				free, err := f(m, 1.5, -0.3, theta)
				bound, fixedErr := fixed[i](m, theta)
				fmt.Println(i, m, theta, free, bound, err != nil, fixedErr != nil)
			}
		}
	}
}
`

func TestTablesShareAPackageAndAgreeWithOurs(t *testing.T) {
	t.Parallel()
	dir := gentest.WriteFiles(t, map[string]string{
		"go.mod": "module user\n\ngo 1.21\n", "main.go": tablesUser, "free.go": gentest.Run(t, "tables -order 3"),
		"fixed.go": gentest.Run(t, "tables -order 3 -alpha 3/2 -beta -0.3 -prefix my"), "one.go": gentest.Run(t, "tables -order 1 -families V -prefix only"),
	})
	gentest.Execute(t, dir, "go", "vet", ".")
	ours := []func(int, float64, float64, float64) (float64, error){gaussjacobi.A, gaussjacobi.S, gaussjacobi.T, gaussjacobi.Theta, gaussjacobi.U, gaussjacobi.V}
	compared := 0
	for line := range strings.Lines(gentest.Execute(t, dir, "go", "run", ".")) {
		var i, m int
		var theta, free, fixed float64
		var freeFails, fixedFails bool
		if _, err := fmt.Sscan(line, &i, &m, &theta, &free, &fixed, &freeFails, &fixedFails); err != nil {
			t.Fatal(line, err)
		}
		invalid := m < 0 || m == 0 && i == 3 || m > 3 || theta > math.Pi || theta == 0 && i >= 4
		if freeFails != invalid || fixedFails != invalid || !testkit.Within(free-fixed, 1e-12*math.Abs(fixed)+1e-16) {
			t.Errorf("got %s", line)
		}
		if want, err := ours[i](m, 1.5, -0.3, theta); err == nil && !invalid {
			// Our tables keep only the terms that matter after the division by a power of κ.
			if compared++; !testkit.Within(fixed-want, 1e-9*math.Abs(want)+1e-16) {
				t.Errorf("got %s, want %v", line, want)
			}
		}
	}
	if compared < 60 {
		t.Errorf("only %d values were compared", compared)
	}
}
