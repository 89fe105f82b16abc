package gaussjacobi_test

import (
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	gonumquad "gonum.org/v1/gonum/integrate/quad"
	"gonum.org/v1/gonum/mat"

	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/custom"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func Example() {
	r, err := quad.Jacobi(20, 0.5, -0.3) // n, α, β
	check(err)
	fmt.Printf("%.12f\n", r.Integrate(math.Cos))
	// Output: 1.941261763792
}

func Example_betaMean() {
	const p, q = 2.5, 4.0
	r, err := quad.Jacobi(12, q-1, p-1, quad.Interval(0, 1), quad.Normalized())
	check(err)
	fmt.Printf("%.12f\n", r.Integrate(func(x float64) float64 { return 1 / (1 + x) }))
	// Output: 0.734106028693
}

func Example_fractionalDerivative() {
	const order, t = 0.5, 2.0
	r, err := quad.Jacobi(12, -order, 0, quad.Interval(0, t))
	check(err)
	got := r.Integrate(math.Exp) / math.Gamma(1-order) // the derivative of exp is exp
	fmt.Printf("%.12f %.12f\n", got, math.Exp(t)*math.Erf(math.Sqrt(t)))
	// Output: 7.052852096484 7.052852096484
}

func Example_boundaryValueProblem() {
	const n = 17
	r, err := quad.Lobatto(n, 0, 0)
	check(err)
	x, v := make([]float64, n), make([]float64, n)
	r.Fill(x, nil)
	r.Barycentric(v)
	second := mat.NewDense(n, n, poly.HigherDifferentiationMatrix(2, x, v))
	f := mat.NewVecDense(n-2, nil)
	for i := range n - 2 {
		f.SetVec(i, math.Exp(x[i+1]))
	}
	var u mat.VecDense // at the inner nodes, as u is 0 at the ends
	check(u.SolveVec(second.Slice(1, n-1, 1, n-1), f))
	fmt.Printf("%.12f %.12f\n", u.AtVec(n/2-1), 1-math.Cosh(1))
	// Output: -0.543080634815 -0.543080634815
}

func Example_gonum() {
	fmt.Printf("%.12f\n", gonumquad.Fixed(math.Cos, 0, 1, 10, quad.Adapter{Beta: -0.5}, 0))
	// Output: 1.809048475801
}

func Example_adaptive() {
	f := func(x float64) float64 { return math.Exp(-x*x) * math.Abs(x-1) }
	e, err := quad.Adaptive{RelTol: 1e-12}.IntegratePieces(f, math.Inf(-1), 1, math.Inf(1))
	check(err)
	fmt.Printf("%.11f %.11f\n", e.Value, math.SqrtPi*math.Erf(1)+1/math.E)
	// Output: 1.86152770680 1.86152770680
}

func Example_transform() {
	const n = 32
	plan, err := poly.NewTransform(n, 0, 0)
	check(err)
	u, _, err := quad.NodesAndWeights(n, 0, 0)
	check(err)
	for i, x := range u {
		u[i] = math.Exp(x)
	}
	plan.ToCoefficients(u, u)
	for k := range u {
		u[k] *= math.Exp(-0.1 * float64(k*(k+1)))
	}
	fmt.Printf("%.12f\n", poly.JacobiOrthonormalSum(u, 0, 0, 0.5))
	plan.ToValues(u, u)
	// Output: 1.592777381392
}

func Example_hermiteFunctions() {
	const n = 2000
	r, err := quad.Hermite(n, quad.Scaled())
	check(err)
	psi := make([]float64, 1501)
	fmt.Printf("%.9f\n", r.Integrate(func(x float64) float64 {
		poly.HermiteFunctions(psi, x)
		return x * x * psi[1500] * psi[1500]
	}))
	// Output: 1500.500000000
}

func Example_ownWeight() {
	x, w, err := custom.FromWeight(2, func(x float64) float64 { return -math.Log(x) }, 0, 1)
	check(err)
	fmt.Printf("%.10f %.10f\n", x, w)
	x, w, err = custom.FromPoints(2, []float64{1, 2, 2, 3, 7}, nil)
	check(err)
	fmt.Printf("%.4f %.4f\n", x, w)
	x, w, err = custom.FromRecurrence([]float64{3, 4}, []float64{1, 3}) // Poisson's, of mean 3
	check(err)
	fmt.Printf("%.4f %.4f\n", x, w)
	// Output:
	// [0.1120088062 0.6022769081] [0.7185393190 0.2814606810]
	// [1.7970 6.6575] [0.7525 0.2475]
	// [1.6972 5.3028] [0.6387 0.3613]
}

func Example_coefficients() {
	const n, alpha, beta, theta = 200, 0.3, 1.5, 1.0
	const kappa = n + (alpha+beta+1)/2
	sin, cos := math.Sincos(kappa*theta - (alpha/2+0.25)*math.Pi)
	sum := 0.0
	for m := range 4 {
		u, err := gaussjacobi.U(m, alpha, beta, theta)
		check(err)
		v, err := gaussjacobi.V(m, alpha, beta, theta)
		check(err)
		sum += (u*cos - v*sin/kappa) / math.Pow(kappa, float64(2*m))
	}
	g := poly.Jacobi(n, alpha, beta, 1) * math.Gamma(alpha+1) / math.Pow(kappa, alpha)
	front := g / math.Sqrt(math.Pi*kappa) / math.Pow(math.Sin(theta/2), alpha+0.5) / math.Pow(math.Cos(theta/2), beta+0.5)
	fmt.Printf("%.12f %.12f\n", front*sum, poly.Jacobi(n, alpha, beta, math.Cos(theta)))
	// Output: 0.056226191347 0.056226191347
}

// Each block of Go in the manual must be the body of an example above, whose output is checked.
func Example_radauIIA() {
	const s, steps, lambda = 3, 10, -1e6
	r, err := quad.Radau(s, 0, 0, quad.Right, quad.Interval(0, 1.0/steps))
	check(err)
	c, a := make([]float64, s), mat.NewDense(s, s, nil) // Butcher's, times the step
	r.Fill(c, nil)
	check(poly.LagrangeIntegrals(a.RawMatrix().Data, s, 1, c, c, 0))
	var system mat.Dense
	system.Scale(-lambda, a)
	system.Add(&system, mat.NewDiagDense(s, slices.Repeat([]float64{1}, s)))
	y, rates := 1.0, mat.NewVecDense(s, nil)
	for step := range steps {
		for i := range c {
			t := float64(step)/steps + c[i]
			rates.SetVec(i, lambda*(y-math.Cos(t))-math.Sin(t))
		}
		check(rates.SolveVec(&system, rates))
		y += mat.Dot(a.RowView(s-1), rates)
	}
	fmt.Printf("%.10f %.10f\n", y, math.Cos(1))
	// Output: 0.5403023059 0.5403023059
}

func Example_particles() {
	const n, steps = 8, 1000
	nodes, u := make([]float64, n), make([]float64, n)
	r, err := quad.Lobatto(n, 0, 0)
	check(err)
	r.Fill(nodes, nil)
	for i, x := range nodes {
		u[i] = 1 - x*x
	}
	plan, err := poly.NewLagrangePlan(nodes)
	check(err)
	particles, values, slopes := []float64{-0.9, 0}, make([]float64, n), make([]float64, n)
	for range steps {
		for i, x := range particles {
			check(plan.At(values, slopes, x))
			particles[i] += floats.Dot(values, u) / steps * (1 + floats.Dot(slopes, u)/(2*steps))
		}
	}
	fmt.Printf("%.5f %.5f\n", particles, math.Tanh(1))
	// Output: [-0.43999 0.76159] 0.76159
}

func TestTheManualsCodeIsTested(t *testing.T) {
	examples, _ := os.ReadFile("worked_test.go")
	for _, page := range []string{"README.md", "docs/examples.md", "docs/coefficients.md"} {
		text, err := os.ReadFile(page)
		blocks := regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(string(text), -1)
		if len(blocks) == 0 {
			t.Errorf("%s has no Go (%v)", page, err)
		}
		for _, block := range blocks {
			if strings.HasPrefix(block[1], "//go:generate") { // which .ci/outside and examples/solver run
				continue
			}
			if indented := strings.ReplaceAll("\n"+block[1], "\n", "\n\t"); !strings.Contains(string(examples), strings.TrimSuffix(indented, "\t")) {
				t.Errorf("%s has code that is not tested:\n%s", page, block[1])
			}
		}
	}
}
