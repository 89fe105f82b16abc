package main

import (
	"log"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// printLanguages builds the C library and the Python package as their users would.
func printLanguages(peers externals) {
	folder := filepath.Join(peers.scratch, "library")
	c := external{filepath.Join(folder, "time")}
	if !succeeds("go", "-C", "..", "run", "./gen", "library", "-o", folder) ||
		!succeeds("cc", "-O2", "-I", folder, "-o", c[0], "peers/library.c", filepath.Join(folder, "gaussjacobi.c"), "-lm") {
		log.Print("C and Python are left out, as the library does not compile")
		return
	}
	var python external
	if peers.sciPy != nil && succeeds(peers.sciPy[0], "-m", "pip", "install", "--no-build-isolation", "--no-deps", "--target", folder, "../bindings/python") {
		python = external{peers.sciPy[0], "peers/roots.py", "gaussjacobi"}
		must(0, os.Setenv("PYTHONPATH", folder))
	}
	heading("Jacobi rules in other languages", "n", "µs in Go", "C over Go", "GSL over C", "µs in Python", "SciPy over Python")
	for _, n := range []int{20, 64, 1000, 1_000_000} {
		spec, x, w := accuracy.Spec{N: n, Alpha: peerAlpha, Beta: peerBeta}, make([]float64, n), make([]float64, n)
		inGo := timeJobs(func() int { return must(n, quad.FillJacobi(x, w, spec.Alpha, spec.Beta)) })[0]
		inC, inPython, gain := c.timeAtAnySize(spec), python.timeAtAnySize(spec), 0.0
		if python != nil {
			gain = peers.sciPy.time(spec) / inPython
		}
		row(n, inGo*float64(n)/1000, inC/inGo, peers.gsl.time(spec)/inC, inPython*float64(n)/1000, gain)
	}
}

func succeeds(name string, args ...string) bool { return exec.Command(name, args...).Run() == nil }
