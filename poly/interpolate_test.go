package poly_test

import (
	"math"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func sampled(t *testing.T, r *quad.Rule, err error, f func(float64) float64) (x, v, values []float64) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	x, v = make([]float64, r.Len()), make([]float64, r.Len())
	r.Fill(x, nil)
	r.Barycentric(v)
	for _, node := range x {
		values = append(values, f(node))
	}
	return x, v, values
}

func TestInterpolate(t *testing.T) {
	r, err := quad.Lobatto(201, 0.3, 0.3)
	x, v, values := sampled(t, r, err, math.Exp)
	points := []float64{5e-324, -1e-310, 0.123, -0.9999}
	for i, node := range x {
		if got := poly.Interpolate(x, v, values, node); got != values[i] {
			t.Errorf("at node %d: %v, want %v", i, got, values[i])
		}
		points = append(points, math.Nextafter(node, 0.01))
	}
	for _, at := range points {
		if got := poly.Interpolate(x, v, values, at); !(math.Abs(got-math.Exp(at)) < 2e-15) {
			t.Errorf("at %v: %v, want %v", at, got, math.Exp(at))
		}
	}
}

func TestHermiteFejer(t *testing.T) {
	const n, alpha, beta = 6, 0.4, -0.7
	r, err := quad.Jacobi(n, alpha, beta)
	x, v, values := sampled(t, r, err, math.Abs)
	for _, at := range []float64{-1, -0.41, x[2], math.Nextafter(x[3], 1), 0.77, 1} {
		want := 0.0 // from the Lagrange basis
		for i := range x {
			basis, slope := 1.0, 0.0
			for k := range x {
				if k != i {
					basis, slope = basis*(at-x[k])/(x[i]-x[k]), slope+1/(x[i]-x[k])
				}
			}
			want += values[i] * basis * basis * (1 - 2*slope*(at-x[i]))
		}
		if got := poly.HermiteFejer(alpha, beta, x, v, values, at); !(math.Abs(got-want) < 1e-13) {
			t.Errorf("at %v: %v, want %v", at, got, want)
		}
	}
}

func TestDifferentiationMatrix(t *testing.T) {
	r, err := quad.Radau(30, 0.5, -0.25, quad.Right, quad.Interval(1, 4))
	x, v, values := sampled(t, r, err, math.Sin)
	d := poly.DifferentiationMatrix(x, v)
	for i := range x {
		got := 0.0
		for j := range x {
			got += d[i*len(x)+j] * values[j]
		}
		if !(math.Abs(got-math.Cos(x[i])) < 1e-12) {
			t.Errorf("at node %d: %v, want %v", i, got, math.Cos(x[i]))
		}
	}
}

func TestMisusePanics(t *testing.T) {
	two := []float64{1, 1}
	for name, call := range map[string]func(){
		"empty":      func() { poly.Interpolate(nil, nil, nil, 0) },
		"short":      func() { poly.HermiteFejer(0, 0, two, two, two[:1], 0) },
		"coinciding": func() { poly.DifferentiationMatrix(two, two) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if message, _ := recover().(string); !strings.HasPrefix(message, "poly:") {
					t.Errorf("panic %q", message)
				}
			}()
			call()
		})
	}
}
