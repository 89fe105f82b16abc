package poly_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// exactLagrange multiplies out ℓ_j(x + h), up to the power of h that the order needs.
func exactLagrange(nodes []float64, j, order int, x float64) *big.Float {
	const bits = 4400 // which hold any difference of two float64, twice
	c := make([]*big.Float, order+1)
	for m := range c {
		c[m] = bm.New(0, bits)
	}
	c[0].SetInt(new(big.Int).MulRange(1, int64(order)))
	below := bm.New(1, 200)
	for k, node := range nodes {
		if k == j {
			continue
		}
		distance := bm.Plus(bm.New(x, bits), -node)
		for m := order; m >= 0; m-- {
			if c[m].Mul(c[m], distance); m > 0 {
				c[m].Add(c[m], c[m-1])
			}
		}
		below.Mul(below, bm.Plus(bm.New(nodes[j], 200), -node))
	}
	return bm.Quo(bm.WithPrec(c[order], 200), below)
}

func drawNodes(random *rand.Rand, n int) []float64 {
	nodes, kind := make([]float64, n), random.IntN(6)
	for i := range nodes {
		k := float64(i)
		nodes[i] = [...]float64{
			-math.Cos(math.Pi * (k + 0.5) / float64(n)), k - float64(n/2), random.NormFloat64(), 1.7e9 + k*k,
			math.Pow(0.3, k), float64(i%3) + k*0x1p-45,
		}[kind]
	}
	scale := [...]float64{1, 1, 1, 1e-20, 1e25, 1e-60, 1e70}[random.IntN(7)]
	for i := range nodes {
		nodes[i] *= scale
	}
	if random.IntN(3) == 0 {
		random.Shuffle(n, func(i, j int) { nodes[i], nodes[j] = nodes[j], nodes[i] })
	}
	return nodes
}

// checkLagrange returns the worst error in some columns, in units of 2^−52 of the row's largest entry.
func checkLagrange(t *testing.T, nodes []float64, order int, points []float64, step int) (worst float64) {
	t.Helper()
	n := len(nodes)
	matrix := make([]float64, n*len(points))
	if err := poly.LagrangeBasis(matrix, n, 1, nodes, order, points); err != nil {
		t.Fatal(err)
	}
	for i, x := range points {
		worst = max(worst, checkLagrangeRow(t, matrix[i*n:][:n], nodes, order, x, step))
	}
	return worst
}

func checkLagrangeRow(t *testing.T, row, nodes []float64, order int, x float64, step int) (worst float64) {
	t.Helper()
	largest := max(slices.Max(row), -slices.Min(row), 0x1p-1022)
	for j := 0; j < len(nodes); j += step {
		want := exactLagrange(nodes, j, order, x)
		if row[j] == bm.Float64(want) {
			continue
		}
		off := math.Abs(bm.Float64(bm.Plus(want, -row[j]))) / min(largest, math.MaxFloat64) * 0x1p52
		if worst = max(worst, off); !(off <= 1) {
			t.Fatalf("order %d at %v on %v: entry %d is %v, want %.17g", order, x, nodes, j, row[j], want)
		}
	}
	return worst
}

func TestSweepLagrangeBasis(t *testing.T) {
	random, worst := rand.New(rand.NewPCG(23, 1)), 0.0
	for range *sweepPoints / 3 {
		nodes := drawNodes(random, 1+random.IntN(1+random.IntN(30)))
		node, other := nodes[random.IntN(len(nodes))], nodes[random.IntN(len(nodes))]
		points := []float64{node, math.Nextafter(node, other), (node + other) / 2, node * 3 * random.NormFloat64()}
		worst = max(worst, checkLagrange(t, nodes, random.IntN(5), points, 1))
		worst = max(worst, checkLagrange(t, nodes, 1, nodes[:min(2, len(nodes))], 1))
	}
	t.Logf("%.2f·2^−52", worst)
}

func TestLagrangeBasisOnMoreNodesThanAWorkspaceHolds(t *testing.T) {
	nodes := make([]float64, 1100)
	if err := quad.FillJacobi(nodes, nil, 0, 0); err != nil {
		t.Fatal(err)
	}
	for order := range 3 {
		checkLagrange(t, nodes, order, []float64{nodes[700], 0.3}, 175)
	}
	whole, row := poly.DifferentiationMatrix(nodes, poly.BarycentricWeights(nodes)), make([]float64, len(nodes))
	if err := poly.LagrangeBasis(row, 0, 1, nodes, 1, nodes[3:4]); err != nil || !slices.Equal(row, whole[3300:4400]) {
		t.Errorf("a row differs from that of DifferentiationMatrix: %v", err)
	}
}

// The functions at one point have their own tests against exact values.
func TestEveryLayoutHasTheValuesAtOnePoint(t *testing.T) {
	random := rand.New(rand.NewPCG(23, 2))
	for range 60 {
		n, m, order := 1+random.IntN(50), 1+random.IntN(250), random.IntN(3)
		alpha, beta := math.Pow(300, random.Float64())-1.99, 3*random.Float64()-0.99
		points, want, values := make([]float64, m), make([]float64, n), make([]float64, m)
		for i := range points {
			points[i] = [...]float64{2*random.Float64() - 1, 1, -1, 1e30}[random.IntN(4)*random.IntN(2)]
		}
		basis := poly.JacobiBasis(alpha, beta, order, poly.Standard)
		strides := [...][2]int{{n, 1}, {1, m}, {2*n + 1, 2}, {1, m + 3}}[random.IntN(4)]
		matrix := make([]float64, (m-1)*strides[0]+(n-1)*strides[1]+1)
		if basis.Matrix(matrix, strides[0], strides[1], n, points) != nil || basis.Values(values, n-1, points) != nil {
			t.Fatal("refused")
		}
		for i, x := range points {
			poly.JacobiDerivativeAll(want, order, alpha, beta, x)
			for k := range want {
				at := &matrix[i*strides[0]+k*strides[1]]
				if *at != want[k] || values[i] != want[n-1] {
					t.Fatalf("(%d, %d) is %v, want %v", i, k, *at, want[k])
				}
				*at = 0
			}
		}
		if slices.Max(matrix) != 0 || slices.Min(matrix) != 0 {
			t.Fatalf("strides %v: it wrote between the entries", strides)
		}
	}
}

// A family gives the exact derivative of a polynomial, its squared norm and the weight function.
type exactFamily struct {
	basis          func(order int, scaling poly.Scaling) poly.Basis
	derivative     func(order, k int, x float64) *big.Float
	logSquaredNorm func(k float64) *big.Float
	logWeight      func(x float64) *big.Float
	logSlope       func(x float64) *big.Float // the derivative of logWeight
}

func exactFamilies(alpha, beta float64) []exactFamily {
	number := func(x float64) *big.Float { return bm.New(x, 2000) }
	short := func(x, y float64) *big.Float { return bm.Plus(bm.New(x, 200), y) }
	logGamma := func(x, y float64) *big.Float { return bm.LogGamma(short(x, y)) }
	logPower := func(base *big.Float, exponent float64) *big.Float { return bm.Times(bm.Log(base), exponent) }
	// series sums the derivatives of c_l·x^l, from c_k downward in steps.
	series := func(order, k, step int, x float64, c *big.Float, next func(l float64) *big.Float) *big.Float {
		sum := number(0)
		for l := k; l >= order; l -= step {
			term := bm.Mul(c, number(0).SetInt(new(big.Int).MulRange(int64(l-order+1), int64(l))))
			for range l - order {
				term = bm.Times(term, x)
			}
			sum, c = bm.Add(sum, term), bm.Mul(c, next(float64(l)))
		}
		return sum
	}
	return []exactFamily{{
		func(order int, s poly.Scaling) poly.Basis { return poly.JacobiBasis(alpha, beta, order, s) },
		func(order, k int, x float64) *big.Float { return exactJacobi(order, k, alpha, beta, x) },
		func(k float64) *big.Float {
			sum := bm.Plus(short(alpha, beta), 1)
			above := bm.Add(bm.Mul(sum, bm.Log(short(2, 0))), bm.Add(logGamma(alpha, k+1), logGamma(beta, k+1)))
			if k == 0 {
				return bm.Sub(above, bm.LogGamma(bm.Plus(sum, 1)))
			}
			return bm.Sub(above, bm.Add(bm.Add(bm.Log(bm.Plus(sum, 2*k)), logGamma(k, 1)), bm.LogGamma(bm.Plus(sum, k))))
		},
		func(x float64) *big.Float { return bm.Add(logPower(short(1, -x), alpha), logPower(short(1, x), beta)) },
		func(x float64) *big.Float {
			return bm.Sub(bm.Quo(short(beta, 0), short(1, x)), bm.Quo(short(alpha, 0), short(1, -x)))
		},
	}, {
		func(order int, s poly.Scaling) poly.Basis { return poly.LaguerreBasis(alpha, order, s) },
		func(order, k int, x float64) *big.Float {
			leading := bm.Quo(number(float64(1-2*(k&1))), number(0).SetInt(new(big.Int).MulRange(1, int64(k))))
			return series(order, k, 1, x, leading, func(l float64) *big.Float {
				return bm.Quo(bm.Times(bm.Plus(number(alpha), l), -l), number(float64(k)-l+1))
			})
		},
		func(k float64) *big.Float { return bm.Sub(logGamma(alpha, k+1), logGamma(k, 1)) },
		func(x float64) *big.Float { return bm.Plus(logPower(short(x, 0), alpha), -x) },
		func(x float64) *big.Float { return bm.Plus(bm.Over(short(alpha, 0), x), -1) },
	}, {
		poly.HermiteBasis,
		func(order, k int, x float64) *big.Float {
			return series(order, k, 2, x, number(math.Ldexp(1, k)), func(l float64) *big.Float {
				return bm.Quo(number(-l*(l-1)), number(2*(float64(k)-l+2)))
			})
		},
		func(k float64) *big.Float {
			return bm.Add(bm.Add(logGamma(0.5, 0), logGamma(k, 1)), logPower(short(2, 0), k))
		},
		func(x float64) *big.Float { return bm.Times(short(x, 0), -x) },
		func(x float64) *big.Float { return short(-x, -x) },
	}}
}

func (f exactFamily) at(scaling poly.Scaling, order, k int, x float64) *big.Float {
	value := f.derivative(order, k, x)
	if scaling == poly.Functions && order == 1 {
		value = bm.Add(value, bm.Times(bm.Mul(f.derivative(0, k, x), f.logSlope(x)), 0.5))
	}
	return f.scaled(value, scaling, k, x)
}

func (f exactFamily) scaled(value *big.Float, scaling poly.Scaling, k int, x float64) *big.Float {
	switch scaling {
	case poly.Standard:
		return value
	case poly.Unit:
		return bm.Quo(value, f.derivative(0, k, 1))
	}
	log := bm.Times(f.logSquaredNorm(float64(k)), -1)
	if scaling == poly.Functions {
		log = bm.Add(log, f.logWeight(x))
	}
	return bm.Mul(value, bm.Exp(bm.Times(log, 0.5)))
}

// errorAt is in units of 2^−52 of the largest of the degrees k − 1 and k, and of k + 1 for the slope of a function.
func (f exactFamily) errorAt(got float64, scaling poly.Scaling, order, k int, x float64) float64 {
	want := f.at(scaling, order, k, x)
	if got == bm.Float64(want) {
		return 0
	}
	size := max(math.Abs(bm.Float64(want)), math.Abs(bm.Float64(f.at(scaling, order, max(k-1, 0), x))), 0x1p-1022)
	if scaling == poly.Functions && order == 1 {
		size = max(size, math.Abs(bm.Float64(f.at(scaling, order, k+1, x))))
	}
	return math.Abs(bm.Float64(bm.Over(bm.Plus(want, -got), size))) * 0x1p52
}

func drawBasisParameter(random *rand.Rand) float64 {
	u := random.Float64()
	return [...]float64{math.Pow(3000, u) - 1.999, 0, -0.5, math.Pow(1e10, u), -1 + math.Pow(0x1p-53, u)}[random.IntN(5)]
}

// drawJacobiPoint lies where the weight function counts.
func drawJacobiPoint(random *rand.Rand, alpha, beta float64) float64 {
	middle := (beta - alpha) / (alpha + beta + 2)
	x := math.Tanh(math.Atanh(middle) + random.NormFloat64()*6/math.Sqrt(alpha+beta+30))
	return max(-1+0x1p-53, min(x, 1-0x1p-53))
}

func TestSweepScalingsAndOrders(t *testing.T) {
	random, worst := rand.New(rand.NewPCG(23, 3)), 0.0
	for range *sweepPoints {
		alpha, beta := drawBasisParameter(random), drawBasisParameter(random)
		which, scaling := random.IntN(3), poly.Scaling(random.IntN(4))
		k, order, spread := random.IntN(1+random.IntN(120)), random.IntN(5), random.NormFloat64()
		switch scaling {
		case poly.Functions:
			order %= 2
		case poly.Unit:
			which = 0
		}
		x := [...]float64{drawJacobiPoint(random, alpha, beta), math.Abs(alpha + spread*40), spread * 15}[which]
		f, got := exactFamilies(alpha, beta)[which], make([]float64, 1)
		if err := f.basis(order, scaling).Values(got, k, []float64{x}); err != nil {
			t.Fatal(err)
		}
		off := f.errorAt(got[0], scaling, order, k, x)
		if worst = max(worst, off); !(off <= 1) {
			t.Errorf("family %d (%v, %v), scaling %d, order %d, degree %d at %v: %v, want %.17g",
				which, alpha, beta, scaling, order, k, x, got[0], f.at(scaling, order, k, x))
		}
	}
	t.Logf("%.2f·2^−52", worst)
}

func TestBadBasesAreRefusedAndWriteNothing(t *testing.T) {
	a, points := make([]float64, 4), []float64{0.5, 2}
	var legendre poly.Basis
	for want, err := range map[string]error{
		"alpha":         poly.JacobiBasis(-1, 0, 0, poly.Standard).Matrix(a, 2, 1, 2, points),
		"order ≥ 0":     poly.LagrangeBasis(a, 2, 1, points, -1, points),
		"0 or 1":        poly.HermiteBasis(2, poly.Functions).Matrix(a, 2, 1, 2, points),
		"scaling":       poly.LaguerreBasis(0, 0, poly.Unit).Matrix(a, 2, 1, 2, points),
		"inside":        poly.JacobiBasis(1, 1, 0, poly.Functions).Values(a[:2], 1, points),
		"rowStride":     legendre.Matrix(a, 3, 1, 2, points),
		"apart":         legendre.Matrix(a, 1, 1, 2, points),
		"degree":        legendre.Values(a[:2], -1, points),
		"length":        legendre.Series(a, points, points),
		"finite points": legendre.Series(a[:1], points, []float64{math.NaN()}),
		"distinct":      poly.LagrangeBasis(a, 3, 1, []float64{1, 2, 1}, 0, points[:1]),
		"finite nodes":  poly.LagrangeBasis(a, 3, 1, []float64{1, math.NaN(), 3}, 0, points[:1]),
	} {
		if err == nil || !strings.Contains(err.Error(), want) || slices.Max(a) != 0 {
			t.Errorf("%s: %v, and %v", want, err, a)
		}
	}
}
