package main

import (
	"fmt"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func benchmark(b *testing.B, name string, run job) {
	b.Run(name, func(b *testing.B) {
		nodes := 0
		for b.Loop() {
			nodes += run()
		}
		b.ReportMetric(float64(b.Elapsed())/float64(nodes), "ns/node")
	})
}

func BenchmarkRule(b *testing.B) {
	for _, n := range []int{1, 5, 50, 101, 1000, 10_000, 1_000_000} {
		benchmark(b, fmt.Sprint("n=", n), randomRules(n))
	}
	benchmark(b, "wide", fixedRule(1e5, 249, 169))
	for _, n := range []int{200, 1000, 10_000} {
		benchmark(b, fmt.Sprint("phase,n=", n), drawnRules(n, 6, 200, quad.Normalized()))
	}
	benchmark(b, "laguerre", unboundedRules(accuracy.Laguerre, 1000, 5, quad.Scaled()))
	benchmark(b, "gonum", gonumRule(10_000))
}

func BenchmarkAt(b *testing.B) {
	benchmark(b, "quad", scattered(must(quad.Jacobi(1e6, 0.3, 2.5)).At))
	benchmark(b, "gonum", scattered(gonumAt))
}

func BenchmarkPolynomial(b *testing.B) {
	benchmark(b, "poly", evaluating(poly.Jacobi))
	benchmark(b, "recurrence", evaluating(plainRecurrence))
}

func TestPlainRecurrenceComputesThePolynomial(t *testing.T) {
	if got, want := plainRecurrence(500, 0.3, 2.5, 0.4), poly.Jacobi(500, 0.3, 2.5, 0.4); !testkit.Within(got-want, 1e-13) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestPlainVandermondeComputesTheMatrix(t *testing.T) {
	points, got, want := []float64{-0.3, 0.9}, make([]float64, 100), make([]float64, 100)
	plainVandermonde(got, points, 0.3, 2.5)
	poly.Vandermonde(want, points, 0.3, 2.5)
	if !floats.EqualApprox(got, want, 1e-12) {
		t.Errorf("got %v, want %v", got, want)
	}
}
