package main

import (
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"

	gonum "gonum.org/v1/gonum/integrate/quad"

	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func printRatios(externals) {
	heading("Ratios of times", "Time of", "over", "n", "Ratio")
	compare := func(above, below string, jobs func(n int) (job, job), sizes ...int) {
		var ns, ratios []string
		for _, n := range sizes {
			ns, ratios = append(ns, figure(float64(n))), append(ratios, figure(ratio(jobs(n))))
		}
		row(above, below, strings.Join(ns, ", "), strings.Join(ratios, ", "))
	}
	compare("`Fixed` with `Adapter{}`", "with gonum's rule", func(n int) (job, job) {
		return gonumFixed(n, quad.Adapter{}), gonumFixed(n, gonum.Legendre{})
	}, 5, 20, 100, 101, 1000)
	compare("`Integrate` again", "a loop over slices", func(n int) (job, job) {
		return integrating(n), plainLoop(n)
	}, 5, 20, 99)
	compare("`On` and `Fill`", "building anew", func(n int) (job, job) {
		return moving(n), fixedRule(n, 0.1, -0.3)
	}, 5, 20, 99)
	compare("`FillJacobi`", "`Jacobi` and `Fill`", func(n int) (job, job) {
		return inPlace(n), randomRules(n)
	}, 3, 20, 50, 99)
	compare("Lobatto", "Gauss", func(n int) (job, job) {
		return lobattoRule(n, 0.1, -0.3), fixedRule(n, 0.1, -0.3)
	}, 3, 10, 50, 101, 1e6)
	compare("Radau", "Gauss", func(n int) (job, job) {
		return radauRule(n, 0.1, -0.3), fixedRule(n, 0.1, -0.3)
	}, 3, 10, 50, 101)
	compare("α = β", "α ≠ β", func(n int) (job, job) {
		return fixedRule(n, 0.3, 0.3), fixedRule(n, 0.1, -0.3)
	}, 5, 20, 99, 1000, 9999)
	compare("α, β = 10.5, 9.3", "0.1, −0.3", func(n int) (job, job) {
		return fixedRule(n, 10.5, 9.3), fixedRule(n, 0.1, -0.3)
	}, 1e6)
	compare("a rule", "clearing its slices", func(n int) (job, job) { return randomRules(n), memoryLimit(n) }, 1e6)
	compare("a node, in stretches", "one of 1e6", func(n int) (job, job) {
		return fixedRule(n, 0.1, -0.3), fixedRule(1e6, 0.1, -0.3)
	}, 1e8)
	compare("two workers", "one", func(n int) (job, job) {
		return wholeRule(n, quad.Workers(2)), wholeRule(n)
	}, 2e6, 1e7)
	compare("`At`", "gonum's single node", func(n int) (job, job) {
		return scattered(must(quad.Jacobi(n, 0.3, 2.5)).At), scattered(gonumAt)
	}, 1e6)
	compare("a plain recurrence", "`poly.Jacobi`", func(int) (job, job) {
		return evaluating(plainRecurrence), evaluating(poly.Jacobi)
	}, 1e5)
	compare("`poly.Vandermonde`", "a plain recurrence", func(n int) (job, job) {
		return matrixOf(n, poly.Vandermonde), matrixOf(n, plainVandermonde)
	}, 1000)
	// Other kernels need a process of their own, in which gonum is timed again.
	kernels := [][3]string{
		{"with AVX-512, if any", "", ""}, {"in pure Go", "purego", ""}, {"without FMA", "", "cpu.fma=off"},
	}
	for _, other := range kernels {
		var ratios []string
		for _, n := range []string{"10", "1000", "1000000"} {
			command := exec.Command("go", "run", "-tags", other[1], ".", "-ratio", n)
			command.Env, command.Stderr = append(os.Environ(), "GODEBUG="+other[2]), os.Stderr
			printed := strings.TrimSpace(string(must(command.Output())))
			ratios = append(ratios, figure(must(strconv.ParseFloat(printed, 64))))
		}
		row("gonum", fmt.Sprint("a rule ", other[0]), "10, 1e3, 1e6", strings.Join(ratios, ", "))
	}
}
