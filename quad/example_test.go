package quad_test

import (
	"errors"
	"fmt"
	"log"
	"math"

	"github.com/gaussjacobi/gaussjacobi/quad"
)

func ExampleJacobi() {
	r, err := quad.Jacobi(3, 0.5, -0.25)
	if err != nil {
		log.Fatal(err)
	}
	x, w := make([]float64, r.Len()), make([]float64, r.Len())
	r.Fill(x, w)
	fmt.Printf("%.6f\n%.6f\n", x, w)
	// Output:
	// [-0.850883 -0.157743 0.648626]
	// [0.978090 0.957324 0.344325]
}

// Any node of a huge rule takes O(1) time.
func ExampleRule_At() {
	r, err := quad.Legendre(2_000_000_000)
	if err != nil {
		log.Fatal(err)
	}
	last := r.Len() - 1
	x, w := r.At(last)
	fmt.Printf("x = %v, θ = %.10g, w = %.10g\n", x, r.Theta(last), w)
	// Output: x = 1, θ = 1.202412779e-09, w = 1.855190342e-18
}

// The weight function takes the singularities of cos(x)/√(1−x²), whose integral is π·J₀(1).
func Example_endPointSingularities() {
	r, err := quad.Jacobi(8, -0.5, -0.5)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.14f\n%.14f\n", r.Integrate(math.Cos), math.Pi*math.J0(1))
	// Output:
	// 2.40393943063441
	// 2.40393943063441
}

// The Caputo derivative of order ½ is ∫ (t−s)^−½ f′(s) ds/√π over [0, t]. For f = e^t it
// is e^t·erf √t.
func Example_fractionalDerivative() {
	const t = 2
	r, err := quad.Jacobi(10, -0.5, 0, quad.Interval(0, t))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.13f\n%.13f\n", r.Integrate(math.Exp)/math.SqrtPi, math.Exp(t)*math.Erf(math.Sqrt(t)))
	// Output:
	// 7.0528520964843
	// 7.0528520964843
}

// The Beta(p, q) distribution has the density x^(p−1) (1−x)^(q−1) and the mean p/(p+q).
func Example_betaDistributionMean() {
	const p, q = 10000, 90000
	_, err := quad.Jacobi(24, q-1, p-1)
	fmt.Println("plain weights overflow:", errors.Is(err, quad.ErrOverflow))

	r, err := quad.Jacobi(24, q-1, p-1, quad.Interval(0, 1), quad.Normalized())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("mean: %.15f\n", r.Integrate(func(x float64) float64 { return x }))
	// Output:
	// plain weights overflow: true
	// mean: 0.100000000000000
}

// With one inner node and two terms at each end, this is Simpson's rule with end corrections.
func ExampleGeneralizedLobatto() {
	g, err := quad.GeneralizedLobatto(1, 0, 0, 2, 2, quad.Interval(0, 30))
	if err != nil {
		log.Fatal(err)
	}
	x, w := g.Inner.At(0)
	fmt.Println(g.Left, x, w, g.Right)
	// Output: [7 15] 15 16 [7 -15]
}

// The mean of e^X, for a normal X, is e^(μ + σ²/2).
func ExampleNormal() {
	r, err := quad.Normal(20, 1, 0.5)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.14f\n%.14f\n", r.Integrate(math.Exp), math.Exp(1.125))
	// Output:
	// 3.08021684891803
	// 3.08021684891803
}

// The mean of 1/(1+X), for X from the gamma distribution of shape 2.5 and scale 0.1.
func ExampleLaguerre() {
	const shape, scale = 2.5, 0.1
	r, err := quad.Laguerre(40, shape-1, quad.Normalized())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.12f\n", r.Integrate(func(x float64) float64 { return 1 / (1 + scale*x) }))
	// Output: 0.811548390704
}

// A composite rule is one rule on many intervals.
func ExampleRule_On() {
	r, err := quad.Legendre(8)
	if err != nil {
		log.Fatal(err)
	}
	sum := 0.0
	for a := 0.0; a < 10; a++ {
		element, err := r.On(a, a+1)
		if err != nil {
			log.Fatal(err)
		}
		sum += element.Integrate(math.Sin)
	}
	fmt.Printf("%.14f\n%.14f\n", sum, 1-math.Cos(10))
	// Output:
	// 1.83907152907645
	// 1.83907152907645
}

// The mean of x² over several Beta distributions, without allocating.
func ExampleFillJacobi() {
	x, w := make([]float64, 2), make([]float64, 2)
	for a := 1.0; a <= 3; a++ {
		if err := quad.FillJacobi(x, w, 0, a-1, quad.Interval(0, 1), quad.Normalized()); err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%.4f\n", w[0]*x[0]*x[0]+w[1]*x[1]*x[1])
	}
	// Output:
	// 0.3333
	// 0.5000
	// 0.6000
}

// ∫ |x − ⅓|/√(1−x) dx over [0, 1] has a singular end and a kink.
func ExampleAdaptive() {
	e, err := quad.Adaptive{Alpha: -0.5, RelTol: 1e-10}.Integrate(func(x float64) float64 { return math.Abs(x - 1.0/3) }, 0, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.9f\n%.9f\n", e.Value, 16*math.Sqrt(2.0/3)/9-2.0/3)
	// Output:
	// 0.784882811
	// 0.784882811
}

// ∫ x²y over the unit triangle is 1/60.
func ExampleSimplex() {
	points, weights, err := quad.Simplex(2, 3)
	if err != nil {
		log.Fatal(err)
	}
	sum := 0.0
	for i, w := range weights {
		x, y := points[2*i], points[2*i+1]
		sum += w * x * x * y
	}
	fmt.Printf("%d points: 1/%.12g\n", len(weights), 1/sum)
	// Output: 4 points: 1/60
}
