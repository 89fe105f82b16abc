package portable

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

// goChecksum is what Go's code gives for the samples. A test keeps it current.
const goChecksum = 0xc215b98f4d1b3ecb

// The samples take every method and every route.
var samples = [...]Request{
	{Family: Jacobi, N: 21, Alpha: 0.3, Beta: -0.6, Ends: LeftEnd | RightEnd, Lower: -1, Upper: 2},
	{Family: Jacobi, N: 61, Alpha: 2.5, Beta: 0.1, Lower: -1, Upper: 1},
	{Family: Jacobi, N: 2000, Alpha: -0.4, Beta: 1.7, Lower: 0, Upper: 1},
	{Family: Jacobi, N: 1000000, Alpha: 0.2, Beta: 3.1, Lower: -1, Upper: 1},
	{Family: Jacobi, N: 10000, Alpha: 70.1, Beta: 9.3, Options: Normalized, Lower: -1, Upper: 1},
	{Family: Laguerre, N: 400, Alpha: 1.1},
	{Family: Laguerre, N: 400, Alpha: 30.7, Options: Scaled},
	{Family: Normal, N: 301, Mean: 0.7, SD: 1.3},
}

// SelfTest reports whether this build gives the bits of Go's. It overwrites r.
func (r *Rule) SelfTest(solving *corrector.Workspace, filling *rule.Workspace) Status {
	if r.checksum(solving, filling) != goChecksum {
		return BadBuild
	}
	return OK
}

// checksum is FNV-1a, by words, over stretches of each sample.
func (r *Rule) checksum(solving *corrector.Workspace, filling *rule.Workspace) uint64 {
	const stretch, prime = 21, 0x100000001b3
	var sum uint64
	var x, w [stretch]float64
	for i := range samples {
		r.Request = samples[i]
		r.Build(solving)
		for fifth := range 6 {
			r.Fill(filling, (r.Request.N-stretch)*fifth/5, stretch, x[:], Weights, w[:])
			for k := range x {
				sum = (sum ^ math.Float64bits(x[k])) * prime
				sum = (sum ^ math.Float64bits(w[k])) * prime
			}
		}
	}
	return sum
}
