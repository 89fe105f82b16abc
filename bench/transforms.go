package main

import (
	"math/rand/v2"

	"github.com/gaussjacobi/gaussjacobi/poly"
)

func transforming(n int, transform func(out, in []float64)) job {
	random, in, out := rand.New(rand.NewPCG(1, 2)), make([]float64, n), make([]float64, n)
	for i := range in {
		in[i] = random.NormFloat64()
	}
	return func() int {
		transform(out, in)
		return n
	}
}

func toValues(values, c []float64)       { poly.ToValues(values, c, peerAlpha, peerBeta) }
func toCoefficients(c, values []float64) { poly.ToCoefficients(c, values, peerAlpha, peerBeta) }

func printTransforms(externals) {
	heading("Transforms, in units a point", "n", "Plan: to values", "to coefficients", "Making it",
		"Function: to values", "to coefficients")
	for _, n := range []int{64, 256, 300, 1000, 10_000} {
		plan := must(poly.NewTransform(n, peerAlpha, peerBeta))
		t := timeJobs(unitRule, transforming(n, plan.ToValues), transforming(n, plan.ToCoefficients),
			func() int { must(poly.NewTransform(n, peerAlpha, peerBeta)); return n }, transforming(n, toValues),
			transforming(n, toCoefficients))
		row(n, t[1]/t[0], t[2]/t[0], t[3]/t[0], t[4]/t[0], t[5]/t[0])
	}
}
