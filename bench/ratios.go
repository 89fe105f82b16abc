package main

import (
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
)

func printRatios() error {
	fmt.Print("\n| Time per node | Ratio | Goal |\n|---|--:|---|\n")
	row := func(name string, value float64, goal string) { fmt.Printf("| %s | %.3g | %s |\n", name, value, goal) }
	for _, c := range comparisons() {
		row(c.name, ratio(c.above, c.below), c.goal)
	}
	for _, n := range []int{1, 2, 3, 5, 20, 99} {
		row(fmt.Sprintf("n = %d over gonum at n = 1e6", n), ratio(randomRules(n), gonumRule(1e6)), "≤ 10")
	}
	// The other kernels need a process of their own, in which gonum is timed again.
	for _, other := range []struct{ name, tags, debug, n, goal string }{
		{"without AVX-512, n = 101", "", "cpu.avx512f=off", "101", ""},
		{"without AVX-512, n = 1e3", "", "cpu.avx512f=off", "1000", ""},
		{"without AVX-512, n = 1e4", "", "cpu.avx512f=off", "10000", ""},
		{"without AVX-512, n = 1e6", "", "cpu.avx512f=off", "1000000", ""},
		{"in pure Go, n = 1e6", "purego", "", "1000000", "≥ 8"},
	} {
		command := exec.Command("go", "run", "-tags", other.tags, ".", "-ratio", other.n)
		command.Env, command.Stderr = append(os.Environ(), "GODEBUG="+other.debug), os.Stderr
		out, err := command.Output()
		if err != nil {
			return err
		}
		value, err := strconv.ParseFloat(strings.TrimSpace(string(out)), 64)
		if err != nil {
			return err
		}
		row("gonum over this library "+other.name, value, other.goal)
	}
	return nil
}
