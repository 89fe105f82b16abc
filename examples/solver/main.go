// Solver is a small program that embeds a generated kernel, and so links nothing of
// gaussjacobi. It solves the Fredholm equation
//
//	u(x) = f(x) + λ ∫ (1−t)^(1/3) (1+t)^(1/4) cos(xt) u(t) dt
//
// on [−1, 1] by Nyström's method.
package main

import (
	"fmt"
	"math"
)

//go:generate go tool gen kernel -alpha 1/3 -beta 1/4 -o jacobi_gen.go

// lambda is small enough for each iteration to halve the error.
const lambda = 0.25

// solve returns u, from n nodes.
func solve(f func(x float64) float64, n int) func(x float64) float64 {
	nodes, weights, values := make([]float64, n), make([]float64, n), make([]float64, n)
	Fill(nodes, weights)
	u := func(x float64) float64 {
		integral := 0.0
		for i, t := range nodes {
			integral += weights[i] * math.Cos(x*t) * values[i]
		}
		return f(x) + lambda*integral
	}
	for range 60 {
		for i, x := range nodes {
			values[i] = u(x)
		}
	}
	return u
}

func main() {
	fmt.Printf("u(0.5) = %.13f\n", solve(math.Exp, 20)(0.5))
}
