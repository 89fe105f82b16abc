package main

import (
	"fmt"

	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// atPoints times f at points that change, as particles do.
func atPoints(f func(x float64)) job {
	const count = 64
	return func() int {
		for i := range count {
			f(float64(2*i+1)/count - 1)
		}
		return count
	}
}

func printPoints(peers externals) {
	c := peers.inC("bases")
	heading("A planned basis at one point, in units a call", "", "n", "Go", "C", "A textbook's loop")
	for _, n := range []int{8, 16} {
		nodes, values, slopes := make([]float64, n), make([]float64, n), make([]float64, n)
		must(quad.Lobatto(n, 0, 0)).Fill(nodes, nil)
		weights := poly.BarycentricWeights(nodes)
		lagrange, jacobi := must(poly.NewLagrangePlan(nodes)), must(poly.NewJacobiPlan(n, peerAlpha, peerBeta, poly.Orthonormal))
		for _, j := range []struct {
			title, nameInC string
			plan           *poly.BasisPlan
			slopes         []float64
			textbook       func(x float64)
		}{
			{"Lagrange", "lagrange_at", lagrange, nil, func(x float64) { plainInterpolation(values, nodes, weights, []float64{x}) }},
			{"with slopes", "lagrange_slopes", lagrange, slopes, func(x float64) { plainLagrange(values, slopes, nodes, weights, x) }},
			{"Jacobi", "jacobi_at", jacobi, nil, func(x float64) { plainDegrees(values, peerAlpha, peerBeta, x) }},
			{"with slopes", "jacobi_slopes", jacobi, slopes, func(x float64) {
				plainDegrees(values, peerAlpha, peerBeta, x)
				plainDegrees(slopes[1:], peerAlpha+1, peerBeta+1, x)
			}},
		} {
			t := timeJobs(unitRule, atPoints(func(x float64) { must(0, j.plan.At(values, j.slopes, x)) }), atPoints(j.textbook))
			inC := 0.0
			if c != nil {
				inC = c.number(j.nameInC, fmt.Sprint(n))
			}
			row(j.title, n, t[1]/t[0], inC/t[0], t[2]/t[0])
		}
	}
}

// plainLagrange differentiates the second barycentric form, which loses its digits next to a node.
func plainLagrange(values, slopes, nodes, weights []float64, x float64) {
	plainInterpolation(values, nodes, weights, []float64{x})
	sum := 0.0
	for k, node := range nodes {
		slopes[k] = 1 / (x - node)
		sum += slopes[k]
	}
	for k := range slopes {
		slopes[k] = values[k] * (sum - slopes[k])
	}
}
