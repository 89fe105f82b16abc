package poly_test

import (
	"fmt"
	"log"
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func ExampleJacobi() {
	fmt.Println(poly.Jacobi(2, 0, 0, 0.5))
	fmt.Printf("%.12g\n", poly.Jacobi(1_000_000_000, 0, 0, 0))
	// Output:
	// -0.125
	// 2.52313252139e-05
}

// Solve u″ = e^x on [0, 1], with u(0) = u(1) = 0, by collocation at Lobatto nodes.
func Example_boundaryValueProblem() {
	const n = 14
	r, err := quad.Lobatto(n, 0, 0, quad.Interval(0, 1))
	if err != nil {
		log.Fatal(err)
	}
	x, v := make([]float64, n), make([]float64, n)
	r.Fill(x, nil)
	r.Barycentric(v)

	var second mat.Dense
	d := mat.NewDense(n, n, poly.DifferentiationMatrix(x, v))
	second.Mul(d, d)
	load := mat.NewVecDense(n-2, nil)
	for i := range n - 2 {
		load.SetVec(i, math.Exp(x[i+1]))
	}
	u := make([]float64, n) // the end values stay 0
	if err := mat.NewVecDense(n-2, u[1:n-1]).SolveVec(second.Slice(1, n-1, 1, n-1), load); err != nil {
		log.Fatal(err)
	}

	const at = 0.3
	fmt.Printf("%.12f\n%.12f\n", poly.Interpolate(x, v, u, at), math.Exp(at)-1-(math.E-1)*at)
	// Output:
	// -0.165625740962
	// -0.165625740962
}

func ExampleJacobiAll() {
	p := make([]float64, 4)
	poly.JacobiAll(p, 0, 0, 0.5)
	fmt.Println(p)
	poly.JacobiDerivativeAll(p, 2, 0, 0, 0.5)
	fmt.Println(p)
	fmt.Println(poly.JacobiSum([]float64{1, 0, 8}, 0, 0, 0.5))
	// Output:
	// [1 0.5 -0.125 -0.4375]
	// [0 0 3 7.5]
	// 0
}

func ExampleVandermonde() {
	points, matrix := []float64{0, 0.5}, make([]float64, 2*3)
	poly.Vandermonde(matrix, points, 0, 0)
	fmt.Println(matrix[:3], matrix[3:])
	// Output: [1 0 -0.5] [1 0.5 -0.125]
}

// Sixteen coefficients hold e^x to the last digits.
func ExampleToCoefficients() {
	values, _, err := quad.NodesAndWeights(16, 0, 0)
	if err != nil {
		log.Fatal(err)
	}
	for i, x := range values {
		values[i] = math.Exp(x)
	}
	c := make([]float64, len(values))
	poly.ToCoefficients(c, values, 0, 0)
	fmt.Printf("%.13f\n", poly.JacobiOrthonormalSum(c, 0, 0, 1))
	// Output: 2.7182818284590
}

func ExampleInterpolationMatrix() {
	nodes := []float64{-1, 0, 1}
	weights := poly.BarycentricWeights(nodes)
	fmt.Printf("%.3f\n", poly.InterpolationMatrix(nodes, weights, []float64{0.5}))
	fmt.Println(poly.HigherDifferentiationMatrix(2, nodes, weights)[:3])
	// Output:
	// [-0.125 0.750 0.375]
	// [1 -2 1]
}
