package main

import (
	"bytes"
	"fmt"
	"log"
	"os/exec"
	"path/filepath"
)

// maxExternalN is where GSL and SciPy, which take O(n²) time, need seconds.
const maxExternalN = 10_000

// An external peer is a program that takes n, α and β. It prints its least time for
// that rule in nanoseconds, and then each node and weight.
type external struct {
	name    string
	command []string
}

func installedPeers(scratch string) []external {
	var peers []external
	gsl := filepath.Join(scratch, "gsl")
	if exec.Command("cc", "-O2", "-o", gsl, "peers/gsl.c", "-lgsl", "-lgslcblas", "-lm").Run() == nil {
		peers = append(peers, external{"GSL", []string{gsl}})
	} else {
		log.Print("GSL is left out; Debian has it in libgsl-dev")
	}
	for _, python := range []string{"python3", "/usr/bin/python3"} {
		if exec.Command(python, "-c", "import scipy").Run() == nil {
			return append(peers, external{"SciPy", []string{python, "peers/roots.py"}})
		}
	}
	log.Print("SciPy is left out; Debian has it in python3-scipy")
	return peers
}

// run sets x and w to the peer's rule, and returns its time per node.
func (e external) run(x, w []float64) (time float64, err error) {
	out, err := exec.Command(e.command[0], append(e.command[1:], fmt.Sprint(len(x)), fmt.Sprint(errorAlpha), fmt.Sprint(errorBeta))...).Output()
	if err != nil {
		return 0, err
	}
	text := bytes.NewReader(out)
	_, err = fmt.Fscan(text, &time)
	for i := 0; i < len(x) && err == nil; i++ {
		_, err = fmt.Fscan(text, &x[i], &w[i])
	}
	return time / float64(len(x)), err
}
