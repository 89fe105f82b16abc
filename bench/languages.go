package main

import (
	"log"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// inC links a program in peers with the C library, which it builds as a user would.
func (peers externals) inC(name string) external {
	folder := filepath.Join(peers.scratch, "c")
	object := filepath.Join(folder, "library.o")
	if _, err := os.Stat(object); err != nil && succeeds("go", "-C", "..", "run", "./gen", "library", "-o", folder) {
		succeeds("cc", "-O2", "-c", "-o", object, filepath.Join(folder, "gaussjacobi.c"))
	}
	return peers.compile(name, "-I", folder, object)
}

// inPython runs a script with our package and SciPy.
func (peers externals) inPython(script ...string) external {
	if peers.sciPy == nil {
		return nil
	}
	folder, python := filepath.Join(peers.scratch, "python"), peers.sciPy[0]
	install := []string{"-m", "pip", "install", "--no-build-isolation", "--no-deps", "--target", folder}
	if _, err := os.Stat(folder); err != nil && !succeeds(python, append(install, "../bindings/python")...) {
		log.Print("Python is left out, as the package does not install")
		return nil
	}
	must(0, os.Setenv("PYTHONPATH", folder))
	return append(external{python}, script...)
}

func printLanguages(peers externals) {
	c, python := peers.inC("library"), peers.inPython("peers/roots.py", "gaussjacobi")
	columns := []any{"n", "µs in Go", "C over Go", "GSL over C", "µs in Python", "SciPy over Python"}
	heading("Jacobi rules in other languages", columns...)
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
