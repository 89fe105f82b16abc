package main

import (
	"fmt"
	"math"
	"runtime"

	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// A basisJob is timed in Go, beside a textbook's loop, and in C by peers/bases.c under its name there.
type basisJob struct {
	title, nameInC string
	entries        int
	ours, textbook func()
}

func basisJobs(n int) []basisJob {
	nodes, points, p := make([]float64, n), make([]float64, n), make([]float64, n)
	must(quad.Lobatto(n, 0, 0)).Fill(nodes, nil)
	must(quad.Legendre(n)).Fill(points, nil)
	weights, matrix := poly.BarycentricWeights(nodes), make([]float64, n*n)
	orthonormal := poly.JacobiBasis(peerAlpha, peerBeta, 0, poly.Orthonormal)
	plainAll := func() { plainDegrees(p, peerAlpha, peerBeta, 0.4) }
	plainMatrix := func() { plainVandermonde(matrix, points, peerAlpha, peerBeta) }
	return []basisJob{
		{"`JacobiAll`", "all", n, func() { poly.JacobiAll(p, peerAlpha, peerBeta, 0.4) }, plainAll},
		{"`JacobiSum`", "sum", n, func() { poly.JacobiSum(points, peerAlpha, peerBeta, 0.4) }, plainAll},
		{"`HermiteFunctions`", "hermite", n, func() { poly.HermiteFunctions(p, 3) }, func() { plainHermite(p, 3) }},
		{"`LaguerreFunctions`", "laguerre", n, func() { poly.LaguerreFunctions(p, peerAlpha, 30) }, nil},
		{
			"`LagrangeBasis`, to differentiate", "differentiate", n * n,
			func() { must(0, poly.LagrangeBasis(matrix, n, 1, nodes, 1, nodes)) },
			func() { plainDifferentiation(matrix, nodes, p) },
		},
		{
			"`DifferentiationMatrix` and `BarycentricWeights`", "", n * n,
			func() { runtime.KeepAlive(poly.DifferentiationMatrix(nodes, poly.BarycentricWeights(nodes))) }, nil,
		},
		{
			"`LagrangeBasis`, to interpolate", "interpolate", n * n,
			func() { must(0, poly.LagrangeBasis(matrix, n, 1, nodes, 0, points)) }, nil,
		},
		{
			"`InterpolationMatrix`", "", n * n,
			func() { runtime.KeepAlive(poly.InterpolationMatrix(nodes, weights, points)) },
			func() { plainInterpolation(matrix, nodes, weights, points) },
		},
		{
			"a Vandermonde matrix, by rows", "standard", n * n,
			func() {
				must(0, poly.JacobiBasis(peerAlpha, peerBeta, 0, poly.Standard).Matrix(matrix, n, 1, n, points))
			}, plainMatrix,
		},
		{
			"orthonormal, by rows", "rows", n * n,
			func() { must(0, orthonormal.Matrix(matrix, n, 1, n, points)) }, plainMatrix,
		},
		{"by columns", "columns", n * n, func() { must(0, orthonormal.Matrix(matrix, 1, n, n, points)) }, plainMatrix},
	}
}

func printBases(peers externals) {
	c, python := peers.inC("bases"), peers.inPython("peers/evaluate.py")
	heading("Bases, in units an entry", "", "n", "Go", "A textbook's loop", "C over Go")
	for _, n := range []int{16, 64} {
		for _, j := range basisJobs(n) {
			jobs := []job{unitRule, func() int { j.ours(); return j.entries }}
			if j.textbook != nil {
				jobs = append(jobs, func() int { j.textbook(); return j.entries })
			}
			t, inC := append(timeJobs(jobs...), 0), 0.0
			if c != nil && j.nameInC != "" {
				inC = c.number(j.nameInC, fmt.Sprint(n)) / float64(j.entries)
			}
			row(j.title, n, t[1]/t[0], t[2]/t[0], inC/t[1])
		}
	}
	if python != nil {
		fmt.Println("\nSciPy's eval_jacobi over ours, for degree 100 at 10,000 points:", figure(python.number()))
	}
}

func plainDegrees(p []float64, alpha, beta, x float64) {
	p[0], p[1] = 1, (alpha-beta)/2+(alpha+beta+2)/2*x
	for i := 1; i < len(p)-1; i++ {
		slope, shift, carry := plainStep(float64(i), alpha, beta)
		p[i+1] = (slope*x+shift)*p[i] - carry*p[i-1]
	}
}

func plainHermite(p []float64, x float64) {
	previous, current := 0.0, math.Exp(-x*x/2)/math.Sqrt(math.SqrtPi)
	for i := range p {
		k := float64(i)
		p[i], previous, current = current, current, math.Sqrt(2/(k+1))*x*current-math.Sqrt(k/(k+1))*previous
	}
}

func plainDifferentiation(matrix, nodes, products []float64) {
	for i, x := range nodes {
		products[i] = 1
		for k, other := range nodes {
			if k != i {
				products[i] *= x - other
			}
		}
	}
	for i, x := range nodes {
		row, sum := matrix[i*len(nodes):][:len(nodes)], 0.0
		for k, other := range nodes {
			if k != i {
				row[k] = products[i] / (products[k] * (x - other))
				sum += row[k]
			}
		}
		row[i] = -sum
	}
}

func plainInterpolation(matrix, nodes, weights, points []float64) {
	for i, x := range points {
		row, sum := matrix[i*len(nodes):][:len(nodes)], 0.0
		for k := range row {
			row[k] = weights[k] / (x - nodes[k])
			sum += row[k]
		}
		for k := range row {
			row[k] /= sum
		}
	}
}
