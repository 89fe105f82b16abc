package main

import (
	"math"
	"runtime"
	"slices"
	"time"
)

// A job does some work, and returns how many nodes or values that was.
type job func() int

// timeJobs returns each job's least time per node, in nanoseconds, as the external peers
// report theirs. The jobs take turns, so that each meets the machine's quiet spells. A round is
// long enough to pay for its garbage.
func timeJobs(jobs ...job) []float64 {
	const rounds, roundTime = 31, 8 * time.Millisecond
	runtime.GC() // an earlier job's garbage would make these touch fresh pages
	samples, repeats := make([][]float64, len(jobs)), make([]int, len(jobs))
	for range rounds {
		for i, run := range jobs {
			for repeats[i] = max(repeats[i], 1); ; repeats[i] *= 2 {
				start, nodes := time.Now(), 0
				for range repeats[i] {
					nodes += run()
				}
				if elapsed := time.Since(start); elapsed >= roundTime {
					samples[i] = append(samples[i], float64(elapsed)/float64(nodes))
					break
				}
			}
		}
	}
	least := make([]float64, len(jobs))
	for i := range least {
		least[i] = slices.Min(samples[i])
	}
	return least
}

// leastOf returns the least time per node of some runs, in nanoseconds.
func leastOf(runs int, run job) float64 {
	least := math.Inf(1)
	for range runs {
		start := time.Now()
		nodes := run()
		least = min(least, float64(time.Since(start))/float64(nodes))
	}
	return least
}

func ratio(above, below job) float64 {
	times := timeJobs(above, below)
	return times[0] / times[1]
}
