package core

import "math"

// goChecksum is what Go's code gives for the samples. A test keeps it current.
const goChecksum = 0x918077c4c97ad504

// The samples take every method and every route.
var samples = [...]Request{
	{Family: Jacobi, N: 21, Alpha: 0.3, Beta: -0.6, Kind: Lobatto, Lower: -1, Upper: 2},
	{Family: Jacobi, N: 61, Alpha: 2.5, Beta: 0.1, Lower: -1, Upper: 1},
	{Family: Jacobi, N: 2000, Alpha: -0.4, Beta: 1.7, Lower: 0, Upper: 1},
	{Family: Jacobi, N: 1000000, Alpha: 0.2, Beta: 3.1, Lower: -1, Upper: 1},
	{Family: Jacobi, N: 10000, Alpha: 70.1, Beta: 9.3, Options: Normalized, Lower: -1, Upper: 1},
	{Family: Laguerre, N: 400, Alpha: 1.1},
	{Family: Laguerre, N: 400, Alpha: 30.7, Options: Scaled},
	{Family: Normal, N: 301, Mean: 0.7, SD: 1.3},
}

// SelfTest reports whether this build gives the bits of Go's.
func SelfTest() Status {
	if checksum() != goChecksum {
		return BadBuild
	}
	return OK
}

// checksum is FNV-1a, by words, over stretches of each sample.
func checksum() uint64 {
	const stretch, prime = 21, 0x100000001b3
	var sum uint64
	var x, w [stretch]float64
	var h Held
	for i := range samples {
		h.Set(&samples[i])
		r := h.Open()
		for fifth := range 6 {
			Fill(&r, (h.Len()-stretch)*fifth/5, x[:], w[:])
			for k := range x {
				sum = (sum ^ math.Float64bits(x[k])) * prime
				sum = (sum ^ math.Float64bits(w[k])) * prime
			}
		}
	}
	return sum
}
