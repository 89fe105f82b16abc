package main

import (
	"fmt"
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

// printMany compares a call for all vectors with a call for each.
func printMany(peers externals) {
	const vectors = 192
	c := peers.inC("transforms")
	heading("A transform of 192 vectors, over the time of one by one", "n", "To values", "to coefficients", "with strides", "In C",
		"A textbook's product")
	for _, n := range []int{64, 256, 512, 1024, 2048} {
		plan, matrix := must(poly.NewTransform(n, peerAlpha, peerBeta)), make([]float64, n*n)
		t := timeJobs(transforming(n, plan.ToValues), transforming(n, plan.ToCoefficients),
			transforming(n*vectors, func(out, in []float64) { must(0, plan.ToValuesMany(out, in, 1, n, vectors)) }),
			transforming(n*vectors, func(out, in []float64) { must(0, plan.ToCoefficientsMany(out, in, 1, n, vectors)) }),
			transforming(n*vectors, func(out, in []float64) { must(0, plan.ToValuesMany(out, in, vectors, 1, vectors)) }),
			transforming(n, func(out, in []float64) { plainProduct(out, matrix, in) }))
		inC := 0.0
		if c != nil {
			inC = c.number(fmt.Sprint(n), fmt.Sprint(vectors))
		}
		row(n, t[2]/t[0], t[3]/t[1], t[4]/t[0], inC/t[0], t[5]/t[0])
	}
}

func plainProduct(out, matrix, in []float64) {
	for i := range out {
		sum := 0.0
		for k, entry := range matrix[i*len(in):][:len(in)] {
			sum += entry * in[k]
		}
		out[i] = sum
	}
}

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
