package main

import (
	"math"
	"math/rand/v2"
	"runtime"

	gonum "gonum.org/v1/gonum/integrate/quad"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// filling builds a rule and fills it, in stretches of at most a million nodes.
func filling(n int, build func() (*quad.Rule, error)) job {
	x, w := make([]float64, min(n, 1e6)), make([]float64, min(n, 1e6))
	return func() int {
		r := must(build())
		for start := 0; start < n; start += len(x) {
			r.FillRange(start, x, w)
		}
		return n
	}
}

// drawnRules draws α and β anew from (low, high] for each rule. Inlining it would keep the
// compiler from inlining the constructor, as it does in an ordinary loop.
//
//go:noinline
func drawnRules(n int, low, high float64, opts ...quad.Option) job {
	random, x, w := rand.New(rand.NewPCG(1, 2)), make([]float64, n), make([]float64, n)
	return func() int {
		must(quad.Jacobi(n, high-(high-low)*random.Float64(), high-(high-low)*random.Float64(), opts...)).Fill(x, w)
		return n
	}
}

func randomRules(n int) job { return drawnRules(n, -1, 5) }

func fixedRule(n int, alpha, beta float64) job {
	return filling(n, func() (*quad.Rule, error) { return quad.Jacobi(n, alpha, beta) })
}

func lobattoRule(n int, alpha, beta float64) job {
	return filling(n, func() (*quad.Rule, error) { return quad.Lobatto(n, alpha, beta) })
}

func wholeRule(n int, opts ...quad.Option) job {
	x, w := make([]float64, n), make([]float64, n)
	return func() int {
		must(quad.Jacobi(n, 0.1, -0.3, opts...)).Fill(x, w)
		return n
	}
}

func gonumRule(n int) job {
	x, w := make([]float64, n), make([]float64, n)
	return func() int {
		gonum.Legendre{}.FixedLocations(x, w, -1, 1)
		return n
	}
}

func memoryLimit(n int) job {
	x, w := make([]float64, n), make([]float64, n)
	return func() int {
		clear(x)
		clear(w)
		return n
	}
}

// scattered visits indices all over a rule of a million nodes.
func scattered(at func(i int) (x, w float64)) job {
	i := 0
	return func() int {
		i = (i + 7919) % 1e6
		x, w := at(i)
		runtime.KeepAlive(x + w)
		return 1
	}
}

func gonumAt(i int) (x, w float64) { return gonum.Legendre{}.FixedLocationSingle(1e6, i, -1, 1) }

func radauRule(n int, alpha, beta float64) job {
	return filling(n, func() (*quad.Rule, error) { return quad.Radau(n, alpha, beta, quad.Left) })
}

// unboundedRules draws Laguerre's α anew from (−1, high] for each rule.
func unboundedRules(family string, n int, high float64, opts ...quad.Option) job {
	random := rand.New(rand.NewPCG(1, 2))
	return filling(n, func() (*quad.Rule, error) {
		return accuracy.Spec{Family: family, N: n, Alpha: high - (high+1)*random.Float64()}.Rule(opts...)
	})
}

// laguerreRules is drawnRules for Laguerre's.
//
//go:noinline
func laguerreRules(n int, low, high float64, opts ...quad.Option) job {
	random, x, w := rand.New(rand.NewPCG(1, 2)), make([]float64, n), make([]float64, n)
	return func() int {
		must(quad.Laguerre(n, high-(high-low)*random.Float64(), opts...)).Fill(x, w)
		return n
	}
}

//go:noinline
func hermiteRules(n int) job {
	x, w := make([]float64, n), make([]float64, n)
	return func() int {
		must(quad.Hermite(n)).Fill(x, w)
		return n
	}
}

func inPlace(n int) job {
	random, x, w := rand.New(rand.NewPCG(1, 2)), make([]float64, n), make([]float64, n)
	return func() int { return must(n, quad.FillJacobi(x, w, 5-6*random.Float64(), 5-6*random.Float64())) }
}

func moving(n int) job {
	r, x, w := must(quad.Jacobi(n, 0.1, -0.3)), make([]float64, n), make([]float64, n)
	return func() int {
		must(r.On(0.5, 0.8)).Fill(x, w)
		return n
	}
}

// sink keeps results, and integrand keeps the compiler from treating math.Exp specially.
var sink, integrand = 0.0, math.Exp //nolint:unused // sink is only written

func gonumFixed(n int, rule gonum.FixedLocationer) job {
	return func() int {
		sink = gonum.Fixed(integrand, 0, 1, n, rule, 0)
		return n
	}
}

func integrating(n int) job {
	r := must(quad.Jacobi(n, 0.1, -0.3))
	return func() int {
		sink = r.Integrate(integrand)
		return n
	}
}

func plainLoop(n int) job {
	x, w := make([]float64, n), make([]float64, n)
	must(quad.Jacobi(n, 0.1, -0.3)).Fill(x, w)
	return func() int {
		sum := 0.0
		for i := range x {
			sum += w[i] * math.Exp(x[i])
		}
		sink = sum
		return n
	}
}
