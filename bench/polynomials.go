package main

import (
	"runtime"

	"github.com/gaussjacobi/gaussjacobi/quad"
)

// evaluating takes P_100000 at angles from next to the end to the middle.
func evaluating(f func(n int, alpha, beta, x float64) float64) job {
	return func() int {
		points := []float64{1 - 1e-9, 1 - 5e-8, 1 - 2e-7, 0.999, 0.5, -0.1}
		for _, x := range points {
			runtime.KeepAlive(f(1e5, 0.3, 2.5, x))
		}
		return len(points)
	}
}

func plainStep(k, alpha, beta float64) (slope, shift, carry float64) {
	s := 2*k + alpha + beta
	scale := 1 / (2 * (k + 1) * (s - k + 1) * s)
	odd := scale * (s + 1)
	return odd * s * (s + 2), odd * (alpha*alpha - beta*beta), scale * 2 * (k + alpha) * (k + beta) * (s + 2)
}

// plainRecurrence is the usual way to evaluate P_n, in float64.
func plainRecurrence(n int, alpha, beta, x float64) float64 {
	previous, p := 1.0, (alpha-beta)/2+(alpha+beta+2)/2*x
	for k := 1.0; k < float64(n); k++ {
		slope, shift, carry := plainStep(k, alpha, beta)
		previous, p = p, (slope*x+shift)*p-carry*previous
	}
	return p
}

func matrixOf(n int, vandermonde func(matrix, points []float64, alpha, beta float64)) job {
	points, matrix := make([]float64, n), make([]float64, n*n)
	must(quad.Legendre(n)).Fill(points, nil)
	return func() int {
		vandermonde(matrix, points, 0.3, 2.5)
		return len(matrix)
	}
}

// plainVandermonde runs the recurrence in float64 at each point, with its coefficients computed once.
func plainVandermonde(matrix, points []float64, alpha, beta float64) {
	steps := make([][3]float64, len(matrix)/len(points))
	steps[0] = [3]float64{(alpha + beta + 2) / 2, (alpha - beta) / 2, 0}
	for i := 1; i < len(steps); i++ {
		steps[i][0], steps[i][1], steps[i][2] = plainStep(float64(i), alpha, beta)
	}
	for i, x := range points {
		row, previous, p := matrix[i*len(steps):][:len(steps)], 0.0, 1.0
		for k := range row {
			row[k], previous, p = p, p, (steps[k][0]*x+steps[k][1])*p-steps[k][2]*previous
		}
	}
}
