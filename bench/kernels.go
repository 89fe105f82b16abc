package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

var kernelSizes = []int{5, 20, 100, 1000, 10_000, 1_000_000}

// printKernels builds each as a user would, and times it in a process of its own.
func printKernels(peers externals) {
	for _, p := range [][2]float64{{peerAlpha, peerBeta}, {0, 0}, {6, -0.9}} {
		title := fmt.Sprintf("Generated kernels for α = %v and β = %v, in units a node", p[0], p[1])
		heading(title, "n", 5, 20, 100, "1e3", "1e4", "1e6")
		goSource, cSource := peers.kernel(p, "kernel_gen.go"), peers.kernel(p, "kernel_gen.c")
		timer, program := filepath.Join(peers.scratch, "timer.go"), filepath.Join(peers.scratch, "go-kernel")
		must(0, os.WriteFile(timer, must(os.ReadFile("peers/kernel.go")), 0o666))
		if succeeds("go", "build", "-o", program, timer, goSource) {
			printKernelRow("Go", external{program}.timeAtAnySize)
			printKernelRow("Go without FMA", external{"env", "GODEBUG=cpu.fma=off", program}.timeAtAnySize)
		}
		printKernelRow("C, `-O2 -march=x86-64-v3`", peers.compile("kernel", cSource, "-march=x86-64-v3").timeAtAnySize)
		printKernelRow("C, `-O2`", peers.compile("kernel", cSource).timeAtAnySize)
		printKernelRow("the library", func(s accuracy.Spec) float64 {
			x, w := make([]float64, s.N), make([]float64, s.N)
			return timeJobs(func() int { return must(s.N, quad.FillJacobi(x, w, p[0], p[1])) })[0]
		})
		if p == [2]float64{} {
			printKernelRow("gonum", func(s accuracy.Spec) float64 { return timeJobs(gonumRule(s.N))[0] })
		}
	}
}

// kernel writes one, and returns its path.
func (peers externals) kernel(p [2]float64, name string) string {
	path := filepath.Join(peers.scratch, name)
	succeeds("go", "-C", "..", "run", "./gen", "kernel", "-alpha", fmt.Sprint(p[0]), "-beta", fmt.Sprint(p[1]), "-o", path)
	return path
}

func printKernelRow(name string, timeOfNode func(accuracy.Spec) float64) {
	cells, unit := []any{name}, timeJobs(unitRule)[0]
	for _, n := range kernelSizes {
		spec := accuracy.Spec{N: n}
		cells = append(cells, slices.Min([]float64{timeOfNode(spec), timeOfNode(spec)})/unit)
	}
	row(cells...)
}
