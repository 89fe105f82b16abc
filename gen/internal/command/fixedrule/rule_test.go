package fixedrule_test

import (
	"fmt"
	"math"
	"math/big"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/gentest"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// Each program prints a rule of 300 nodes, with enough digits for float64.
var ruleUsers = map[string]func(t *testing.T, rule string) string{
	"go": func(t *testing.T, rule string) string {
		return gentest.Execute(t, gentest.WriteFiles(t, map[string]string{"rule.go": rule, "main.go": `package main
import "fmt"
func main() { for i := range q_Nodes { fmt.Println(float64(q_Nodes[i]), float64(q_Weights[i])) } }`}), "go", "run", "main.go", "rule.go")
	},
	"c": func(t *testing.T, rule string) string {
		dir := gentest.WriteFiles(t, map[string]string{"rule.h": rule, "main.c": `#include <stdio.h>
#include "rule.h"
int main(void) { for (int i = 0; i < 300; i++) printf("%.17g %.17g\n", (double)q_nodes[i], (double)q_weights[i]); }`})
		gentest.Execute(t, dir, "cc", "-std=c99", "-pedantic", "-Wall", "-Werror", "-o", "main", "main.c")
		return gentest.Execute(t, dir, filepath.Join(dir, "main"))
	},
	"fortran": func(t *testing.T, rule string) string {
		dir := gentest.WriteFiles(t, map[string]string{"rule.f90": rule, "main.f90": `use gauss_jacobi
print '(2es30.20e3)', (dble(q_nodes(i)), dble(q_weights(i)), i = 1, size(q_nodes))
end
`})
		gentest.Execute(t, dir, "gfortran", "-std=f2008", "-Werror", "-o", "main", "rule.f90", "main.f90")
		return gentest.Execute(t, dir, filepath.Join(dir, "main"))
	},
}

func TestRulesCompileAndRun(t *testing.T) {
	r, err := quad.Radau(300, 0.25, -0.5, quad.Right)
	if err != nil {
		t.Fatal(err)
	}
	for language, run := range ruleUsers {
		for precision, tolerance := range map[string]float64{"-type float64": 0x1p-52, "-type float32": 0x1p-24, "-digits 190": 0x1p-52} {
			t.Run(language+precision, func(t *testing.T) {
				fields := strings.Fields(run(t, gentest.Run(t, "rule -n 300 -alpha 1/4 -beta -1/2 -kind radau-right -prefix q_ -lang "+language+" "+precision)))
				for i := range r.Len() {
					x, w := r.At(i)
					for k, want := range []float64{x, w} {
						if got, err := strconv.ParseFloat(fields[2*i+k], 64); err != nil || !testkit.Within(got/want-1, tolerance) {
							t.Fatalf("node %d: got %v, want %v", i, fields[2*i+k], want)
						}
					}
				}
			})
		}
	}
}

func csvRows(t *testing.T, args string) [][]string {
	var rows [][]string
	for _, line := range strings.Split(strings.TrimSpace(gentest.Run(t, "rule -lang csv "+args)), "\n")[2:] {
		rows = append(rows, strings.Split(line, ","))
	}
	return rows
}

func TestThousandDigitsWithExactFractions(t *testing.T) {
	const prec = 3500
	// The one-point rule has x = (β−α)/(α+β+2), and a weight of π/(√3/2)·2/3 here.
	row := csvRows(t, "-n 1 -alpha 1/3 -beta -1/3 -digits 1000")[0]
	weight := bm.Quo(bm.Times(bm.Pi(prec), 4), bm.Times(bm.Sqrt(bm.New(3, prec)), 3))
	if row[0] != "-3."+strings.Repeat("3", 999)+"e-01" || row[1] != weight.Text('e', 999) {
		t.Errorf("got %v", row)
	}
	// A Lobatto rule integrates x^(2n−4) exactly.
	sum := bm.New(0, prec)
	for _, row := range csvRows(t, "-n 12 -kind lobatto -digits 1000") {
		x, _, _ := big.ParseFloat(row[0], 10, prec, big.ToNearestEven)
		term, _, _ := big.ParseFloat(row[1], 10, prec, big.ToNearestEven)
		for range 20 {
			term.Mul(term, x)
		}
		sum.Add(sum, term)
	}
	if !bm.Negligible(bm.Plus(bm.Times(sum, 21), -2), sum, 3305) {
		t.Errorf("∫x^20 = %.30g", sum)
	}
}

func TestNodesNextToZeroKeepTheirDigits(t *testing.T) {
	for args, want := range map[string]string{
		"-n 1 -alpha 0 -beta 1e-200":                 "5.0000e-201",
		"-n 2 -alpha 4/3 -beta 1/3 -kind radau-left": "0.0000e+00",
		"-n 2 -alpha 26/9 -beta 2/9":                 "0.0000e+00", // as (α−β)² = α+β+4
	} {
		if rows := csvRows(t, "-digits 5 "+args); rows[len(rows)-1][0] != want {
			t.Errorf("%s: got %v", args, rows)
		}
	}
}

func TestCHeadersIncludeTwiceAndSourcesLink(t *testing.T) {
	dir := gentest.WriteFiles(t, map[string]string{"main.c": `#include "a.hpp"
#include "a.hpp"
extern const double b_weights[1];
int main(void) { return weights[0] + b_weights[0] != 3; }`})
	gentest.Run(t, "rule -n 1 -o "+filepath.Join(dir, "a.hpp"))
	gentest.Run(t, "rule -n 1 -normalized -prefix b_ -o "+filepath.Join(dir, "b.c"))
	gentest.Execute(t, dir, "cc", "-std=c99", "-pedantic", "-Werror", "-o", "main", "main.c", "b.c")
	gentest.Execute(t, dir, filepath.Join(dir, "main"))
	if err := command.Program.Run([]string{"rule", "-n", "1", "-o", filepath.Join(dir, "r.py")}, nil); err == nil {
		t.Error("a Python file holds Go")
	}
}

func TestFortranKeepsItsColumnsAndSubnormals(t *testing.T) {
	t.Setenv("GOPACKAGE", "main")
	const args = "-n 60 -alpha 600/7 -beta 1.23456789012345678901234567890123456789012345678901234567890123456789 -normalized -type float32"
	source := gentest.Run(t, "rule -lang fortran "+args)
	for line := range strings.Lines(source) {
		if len(line) > 133 {
			t.Errorf("a line is too long: %s", line)
		}
	}
	dir := gentest.WriteFiles(t, map[string]string{"rule.f90": source, "main.f90": "program main\nuse gauss_jacobi\nprint *, transfer(weights, [0])\nend\n"})
	gentest.Execute(t, dir, "gfortran", "-std=f2008", "-Wall", "-Werror", "-o", "main", "rule.f90", "main.f90")
	fields, subnormals := strings.Fields(gentest.Execute(t, dir, filepath.Join(dir, "main"))), 0
	for i, row := range csvRows(t, args) {
		want, _ := strconv.ParseFloat(row[1], 32)
		if fields[i] != strconv.Itoa(int(math.Float32bits(float32(want)))) {
			t.Errorf("weight %d has the bits %s; want %v", i, fields[i], want)
		}
		if want > 0 && want < 0x1p-126 {
			subnormals++
		}
	}
	if subnormals == 0 {
		t.Error("the rule has no subnormal weight")
	}
}

func TestOtherFamilies(t *testing.T) {
	for args, want := range map[string]string{
		"-family laguerre -n 2":             "[[5.8578643762690495120e-01 8.5355339059327376220e-01] [3.4142135623730950488e+00 1.4644660940672623780e-01]]",
		"-family hermite -n 1":              "[[0.0000000000000000000e+00 1.7724538509055160273e+00]]",
		"-family normal -n 2 -mean 3 -sd 3": "[[0.0000000000000000000e+00 5.0000000000000000000e-01] [6.0000000000000000000e+00 5.0000000000000000000e-01]]",
	} {
		if got := fmt.Sprint(csvRows(t, "-digits 20 "+args)); got != want {
			t.Errorf("%s: got %s", args, got)
		}
	}
	if got := gentest.Run(t, "show LaguerrePhase -m 1 -alpha 1/2"); !strings.Contains(got, "[tan^3] LaguerrePhase_1 = 5/24") || !strings.Contains(got, "[tan^-1] LaguerrePhase_1 = 0") {
		t.Errorf("got %s", got)
	}
}

func TestIntervalsAndScaledWeightsAreTheLibrarys(t *testing.T) {
	rule := func(r *quad.Rule, _ error) *quad.Rule { return r }
	for args, r := range map[string]*quad.Rule{
		"-n 9 -alpha 5/2 -beta -1/2 -interval 0,1":                  rule(quad.Jacobi(9, 2.5, -0.5, quad.Interval(0, 1))),
		"-n 6 -kind lobatto -alpha 3 -interval -8,-1/4 -normalized": rule(quad.Lobatto(6, 3, 0, quad.Interval(-8, -0.25), quad.Normalized())),
		"-n 9 -alpha 7 -interval 1,4 -scaled -normalized":           rule(quad.Jacobi(9, 7, 0, quad.Interval(1, 4), quad.Scaled(), quad.Normalized())),
		"-n 300 -family laguerre -alpha 900 -scaled -normalized":    rule(quad.Laguerre(300, 900, quad.Scaled())),
		"-n 8 -family normal -sd 3 -scaled":                         rule(quad.Normal(8, 0, 3, quad.Scaled())),
		"-n 5 -interval -1e20,1e20":                                 rule(quad.Legendre(5, quad.Interval(-1e20, 1e20))),
	} {
		for i, row := range csvRows(t, args) {
			x, w := r.At(i)
			for k, want := range []float64{x, w} {
				if got, err := strconv.ParseFloat(row[k], 64); err != nil || !testkit.Within(got-want, 0x1p-52*math.Abs(want)) {
					t.Errorf("%s: node %d has %v, want %v", args, i, got, want)
				}
			}
		}
	}
	if got := fmt.Sprint(csvRows(t, "-n 1 -kind kronrod -interval 0,1 -digits 3")[1]); got != "[5.00e-01 4.44e-01 1.00e+00]" {
		t.Errorf("got %s", got)
	}
	if got := csvRows(t, "-n 1 -alpha 1 -interval -1/3,2/3 -digits 3")[0][0]; got != "0.00e+00" {
		t.Errorf("a node that cancels is %s", got)
	}
}
