package main

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"os/exec"
	"time"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit/integrands"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

const problemsPerFamily = 200

// A tally sums the results of one method.
type tally struct {
	calls, time, worst float64
	underestimates     int
}

func (t *tally) add(e quad.Estimate, nanoseconds, want float64) {
	off := math.Abs(e.Value - want)
	t.calls, t.time = t.calls+float64(e.Evaluations)/problemsPerFamily, t.time+nanoseconds/1000/problemsPerFamily
	if t.worst = max(t.worst, off/want); off > e.Error+0x1p-50*want {
		t.underestimates++
	}
}

// printAdaptiveWork takes integrands so cheap that the time is the integrator's own.
func printAdaptiveWork() {
	calling := func(q quad.Adaptive, f func(float64) float64) job {
		return func() int { return must(q.Integrate(f, 0, 1)).Evaluations }
	}
	smooth := func(x float64) float64 { return 1 / (3 + x) }
	peak := func(x float64) float64 { return 1 / (1e-6 + (x-0.3)*(x-0.3)) }
	powers := quad.Adaptive{Alpha: 0.3, Beta: -0.4}
	plain := quad.Adaptive{}
	t := timeJobs(unitRule, calling(plain, smooth), calling(plain, peak),
		calling(powers, smooth), calling(powers, peak))
	heading("Adaptive, in units for each call of a cheap f", "f", "Without exponents", "With exponents")
	row("1/(3+x)", t[1]/t[0], t[3]/t[0])
	row("a narrow peak", t[2]/t[0], t[4]/t[0])
}

func printAdaptive(peers externals) {
	printAdaptiveWork()
	qaws := peers.qaws
	heading("Adaptive / QAWS, "+
		"at a relative tolerance of 1e-10", "f", "Mean calls", "Mean µs", "Worst error", "Errors above the estimate")
	random := rand.New(rand.NewPCG(1, 2))
	for _, family := range integrands.Families {
		var ours, theirs tally
		var wants []float64
		var input bytes.Buffer
		for range problemsPerFamily {
			p := integrands.Draw(family, random)
			fmt.Fprintln(&input, p.Family, p.P, p.Q, p.Alpha, p.Beta)
			e, least := quad.Estimate{}, time.Hour
			for range 5 {
				start := time.Now()
				e = must(quad.Adaptive{Alpha: p.Alpha, Beta: p.Beta, RelTol: 1e-10}.Integrate(p.F, 0, 1))
				least = min(least, time.Since(start))
			}
			wants = append(wants, p.Integral())
			ours.add(e, float64(least), wants[len(wants)-1])
		}
		if qaws != nil {
			command := exec.Command(qaws[0])
			command.Stdin = &input
			output := bytes.NewReader(must(command.Output()))
			for _, want := range wants {
				var e quad.Estimate
				var least float64
				must(fmt.Fscan(output, &e.Value, &e.Error, &e.Evaluations, &least))
				theirs.add(e, least, want)
			}
		}
		both := func(a, b float64) string { return figure(a) + " / " + figure(b) }
		underestimates := fmt.Sprint(ours.underestimates, " / ", theirs.underestimates)
		calls := both(ours.calls, theirs.calls)
		row(family, calls, both(ours.time, theirs.time), both(ours.worst, theirs.worst), underestimates)
	}
}
