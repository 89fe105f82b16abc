package main

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"log"
	"os/exec"
	"path/filepath"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
)

// maxExternalN is where GSL and SciPy, which take O(n²) time, need tens of milliseconds.
const maxExternalN = 1000

// An external peer is a command, or nil if it is not installed.
type external []string

type externals struct {
	gsl, sciPy, qaws external
	scratch          string
}

func installedPeers(scratch string) (peers externals) {
	peers.scratch = scratch
	peers.gsl, peers.qaws = peers.compile("gsl", "-lgsl", "-lgslcblas"), peers.compile("qaws", "-lgsl", "-lgslcblas")
	for _, python := range []string{"python3", "/usr/bin/python3"} {
		if succeeds(python, "-c", "import scipy") {
			peers.sciPy = external{python, "peers/roots.py", "scipy.special"}
			return peers
		}
	}
	log.Print("SciPy is left out; Debian has it in python3-scipy")
	return peers
}

// compile builds a program in peers, if its libraries are installed.
func (peers externals) compile(name string, libraries ...string) external {
	program := filepath.Join(peers.scratch, name)
	arguments := slices.Concat([]string{"-O2", "-o", program, "peers/" + name + ".c"}, libraries, []string{"-lm"})
	if !succeeds("cc", arguments...) {
		log.Printf("%s.c is left out, as it does not build with %v", name, libraries)
		return nil
	}
	return external{program}
}

// rule returns the peer's least time for a node, and its rule. All are zero if it cannot take part.
func (e external) rule(s accuracy.Spec) (time float64, x, w []float64) {
	if e == nil || s.N > maxExternalN {
		return 0, nil, nil
	}
	time, text := e.start(s)
	x, w = make([]float64, s.N), make([]float64, s.N)
	for i := range x {
		must(fmt.Fscan(text, &x[i], &w[i]))
	}
	return time, x, w
}

// start runs the peer, and returns its least time for a node and the rest of its output.
func (e external) start(s accuracy.Spec) (time float64, rest io.Reader) {
	family := cmp.Or(s.Family, "jacobi")
	args := slices.Concat(e[1:], []string{family, fmt.Sprint(s.N), fmt.Sprint(s.Alpha), fmt.Sprint(s.Beta)})
	rest = bytes.NewReader(must(exec.Command(e[0], args...).Output()))
	must(fmt.Fscan(rest, &time))
	return time / float64(s.N), rest
}

func (e external) timeAtAnySize(s accuracy.Spec) (time float64) {
	if e != nil {
		time, _ = e.start(s)
	}
	return time
}

func (e external) time(s accuracy.Spec) float64 {
	time, _, _ := e.rule(s)
	return time
}

// over returns e's least time over the other's. They take turns, so that each meets the machine's quiet spells.
func (e external) over(other external, s accuracy.Spec) float64 {
	const rounds = 7
	var own, others [rounds]float64
	for i := range rounds {
		own[i], others[i] = e.timeAtAnySize(s), other.timeAtAnySize(s)
	}
	return slices.Min(own[:]) / slices.Min(others[:])
}

// number runs the peer, and returns the one that it prints.
func (e external) number(args ...string) (value float64) {
	must(fmt.Sscan(string(must(exec.Command(e[0], slices.Concat(e[1:], args)...).Output())), &value))
	return value
}
