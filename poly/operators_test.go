package poly_test

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

const operatorBits = 3000

func long(x float64) *big.Float { return bm.New(x, operatorBits) }

// expandLagrange multiplies out ℓ_j in the monic polynomials with x·p_k = p_(k+1) + a_k·p_k + b_k·p_(k−1).
func expandLagrange(nodes []float64, j int, a, b []*big.Float) []*big.Float {
	c, below := []*big.Float{long(1)}, long(1)
	for i, node := range nodes {
		if i == j {
			continue
		}
		next := append([]*big.Float{long(0)}, c...)
		for k := range c {
			next[k] = bm.Add(next[k], bm.Mul(c[k], bm.Plus(a[k], -node)))
			if k > 0 {
				next[k-1] = bm.Add(next[k-1], bm.Mul(c[k], b[k]))
			}
		}
		c, below = next, bm.Mul(below, bm.Plus(long(nodes[j]), -node))
	}
	for k := range c {
		c[k] = bm.Quo(c[k], below)
	}
	return c
}

// exactIntegral sums the powers of x − start.
func exactIntegral(nodes []float64, j int, start, end float64) *big.Float {
	a, b := slices.Repeat([]*big.Float{long(start)}, len(nodes)), slices.Repeat([]*big.Float{long(0)}, len(nodes))
	sum, length := long(0), bm.Plus(long(end), -start)
	for k, c := range slices.Backward(expandLagrange(nodes, j, a, b)) {
		sum = bm.Mul(bm.Add(sum, bm.Over(c, float64(k+1))), length)
	}
	return sum
}

// drawOperatorNodes are often those of a rule.
func drawOperatorNodes(random *rand.Rand, n int, alpha, beta float64) []float64 {
	if n == 1 || random.IntN(2) == 0 {
		return drawNodes(random, n)
	}
	if random.IntN(2) == 0 {
		alpha, beta = 0, 0
	}
	r, _ := [...]func(int, float64, float64, ...quad.Option) (*quad.Rule, error){quad.Jacobi, quad.Lobatto}[random.IntN(2)](
		n, alpha, beta, quad.Normalized())
	nodes := make([]float64, n)
	for i := range nodes {
		nodes[i], _ = r.At(i)
	}
	return slices.Compact(nodes)
}

func overflows(err error) bool { return err != nil && strings.Contains(err.Error(), "overflows") }

func TestSweepLagrangeIntegrals(t *testing.T) {
	random, worst := rand.New(rand.NewPCG(33, 3)), 0.0
	for range *sweepPoints / 2 {
		nodes := drawOperatorNodes(random, 1+random.IntN(1+random.IntN(50)), 1, 0)
		n, low, high := len(nodes), slices.Min(nodes), slices.Max(nodes)
		place := func() float64 {
			return [...]float64{low, high, nodes[random.IntN(n)], low + (high-low)*random.NormFloat64(), 0}[random.IntN(5)]
		}
		start, end, j, row := place(), place(), random.IntN(n), make([]float64, n)
		if random.IntN(8) == 0 {
			end = math.Nextafter(start, high)
		}
		err := poly.LagrangeIntegrals(row, 0, 1, nodes, []float64{end}, start)
		if err != nil {
			isDue := false
			for j := range nodes {
				isDue = isDue || math.IsInf(bm.Float64(exactIntegral(nodes, j, start, end)), 0)
			}
			if !isDue || !overflows(err) {
				t.Errorf("from %v to %v on %v: %v", start, end, nodes, err)
			}
			continue
		}
		// The integrals over the pieces add up to less than that of the magnitude.
		const pieces = 5
		want, magnitude := exactIntegral(nodes, j, start, end), 0.0
		for i := range pieces {
			from, to := start+(end-start)*float64(i)/pieces, start+(end-start)*float64(i+1)/pieces
			magnitude += math.Abs(bm.Float64(exactIntegral(nodes, j, from, to)))
		}
		size := math.Abs(bm.Float64(want))
		bound := math.Nextafter(size, math.Inf(1)) - size + 0x1p-80*magnitude
		off := math.Abs(bm.Float64(bm.Over(bm.Plus(want, -row[j]), bound)))
		if worst = max(worst, off); !(off <= 1) {
			t.Errorf("from %v to %v on %v: entry %d is %v, want %.17g", start, end, nodes, j, row[j], want)
		}
	}
	t.Logf("%.2f of the bound", worst)
}

// monicJacobi is DLMF 18.9.2, made monic. b[0] is 1.
func monicJacobi(n int, alpha, beta float64) (a, b []*big.Float) {
	sum, difference := bm.Plus(long(alpha), beta), bm.Plus(long(beta), -alpha)
	a, b = []*big.Float{bm.Quo(difference, bm.Plus(sum, 2))}, []*big.Float{long(1)}
	for k := 1.0; k < float64(n); k++ {
		s := bm.Plus(sum, 2*k)
		a = append(a, bm.Quo(bm.Mul(sum, difference), bm.Mul(s, bm.Plus(s, 2))))
		square := bm.Quo(bm.Times(bm.Mul(bm.Plus(long(alpha), k), bm.Plus(long(beta), k)), 4*k), bm.Mul(bm.Mul(s, s), bm.Plus(s, 1)))
		if k > 1 {
			square = bm.Mul(square, bm.Quo(bm.Plus(sum, k), bm.Plus(s, -1)))
		}
		b = append(b, square)
	}
	return a, b
}

// exactModal returns a column, and what the scaling multiplies each orthonormal row by.
func exactModal(nodes []float64, j int, alpha, beta float64, scaling poly.Scaling) (column, factors []*big.Float) {
	a, b := monicJacobi(len(nodes), alpha, beta)
	f := exactFamilies(alpha, beta)[0]
	column = expandLagrange(nodes, j, a, b)
	norm := long(1)
	for k := range column {
		standard := bm.Quo(f.derivative(k, k, 0), long(0).SetInt(new(big.Int).MulRange(1, int64(k))))
		leading := f.scaled(standard, scaling, k, nodes[j])
		norm = bm.Mul(norm, bm.Sqrt(b[k]))
		column[k] = bm.Quo(column[k], leading)
		factors = append(factors, bm.Quo(long(1), bm.Mul(norm, leading)))
	}
	return column, factors
}

func checkModal(t *testing.T, column, nodes []float64, j int, alpha, beta float64, scaling poly.Scaling) (worst float64) {
	t.Helper()
	want, factors := exactModal(nodes, j, alpha, beta, scaling)
	largest := long(0)
	for k := range want {
		if size := bm.Abs(bm.Quo(want[k], factors[k])); size.Cmp(largest) > 0 {
			largest = size
		}
	}
	for k, got := range column {
		unit := bm.Plus(bm.Times(bm.Mul(largest, factors[k]), 0x1p-52), math.SmallestNonzeroFloat64)
		worst = max(worst, math.Abs(bm.Float64(bm.Quo(bm.Plus(want[k], -got), unit))))
	}
	if !(worst <= 1) {
		t.Errorf("(%v, %v), scaling %d, on %v: column %d errs by %.3g units", alpha, beta, scaling, nodes, j, worst)
	}
	return worst
}

// Where the weight is tiny, the column is the solution of the recurrence that its errors outgrow.
func TestModalMatrixAtGaussNodesOfTinyWeight(t *testing.T) {
	const n, alpha = 60, 70
	nodes, matrix := make([]float64, n), make([]float64, n*n)
	err := errors.Join(quad.FillJacobi(nodes, nil, alpha, 0), poly.ModalMatrix(matrix, 1, n, nodes, alpha, 0, poly.Orthonormal))
	if err != nil {
		t.Fatal(err)
	}
	for j := n - 8; j < n; j++ {
		checkModal(t, matrix[j*n:][:n], nodes, j, alpha, 0, poly.Orthonormal)
	}
}

func TestSweepModalMatrix(t *testing.T) {
	random, worst, refused := rand.New(rand.NewPCG(33, 4)), 0.0, 0
	for range *sweepPoints / 3 {
		alpha, beta, scaling := drawBasisParameter(random), drawBasisParameter(random), poly.Scaling(random.IntN(4))
		nodes := drawOperatorNodes(random, 1+random.IntN(1+random.IntN(60)), alpha, beta)
		if scaling == poly.Functions && floats.Norm(nodes, math.Inf(1)) >= 1 {
			scaling = poly.Orthonormal
		}
		n := len(nodes)
		matrix := make([]float64, n*n)
		if err := poly.ModalMatrix(matrix, 1, n, nodes, alpha, beta, scaling); err != nil {
			if refused++; !overflows(err) {
				t.Errorf("(%v, %v) on %v: %v", alpha, beta, nodes, err)
			}
			continue
		}
		j := [...]int{0, n - 1, random.IntN(n)}[random.IntN(3)]
		worst = max(worst, checkModal(t, matrix[j*n:][:n], nodes, j, alpha, beta, scaling))
	}
	if t.Logf("%.2f·2^−52, and %d overflow", worst, refused); refused > *sweepPoints/9 {
		t.Error("too many are refused")
	}
}

// drawRecurrence is of a smooth weight, a discrete one or noise, in any units.
func drawRecurrence(random *rand.Rand, n int) (a, b []float64, x float64) {
	kind, scale := random.IntN(4), [...]float64{1, 1, 1e-140, 1e150, 1e9}[random.IntN(5)]
	for i := range n {
		k := float64(i)
		a = append(a, scale*[...]float64{0, 2*k + 1, k + 3, random.NormFloat64()}[kind])
		b = append(b, scale*scale*[...]float64{k * k / (4*k*k - 1), k * k, 3 * k, math.Exp(random.NormFloat64())}[kind])
	}
	b[0] = math.Pow(1e300, 2*random.Float64()-1)
	return a, b, scale * [...]float64{random.NormFloat64(), float64(random.IntN(9)), 100 * random.Float64()}[random.IntN(3)]
}

func TestSweepRecurrenceBasis(t *testing.T) {
	random, worst, refused := rand.New(rand.NewPCG(33, 5)), 0.0, 0
	for range *sweepPoints {
		a, b, x := drawRecurrence(random, 1+random.IntN(1+random.IntN(100)))
		row := make([]float64, len(a))
		if err := poly.RecurrenceBasis(row, 0, 1, a, b, []float64{x}); err != nil {
			refused++
			continue
		}
		monic, before, square, largest := long(1), long(0), long(1), 0x1p-1022
		for k, got := range row {
			square = bm.Times(square, b[k])
			want := bm.Quo(monic, bm.Sqrt(bm.WithPrec(square, 200)))
			largest = max(largest, math.Abs(bm.Float64(want)))
			off := math.Abs(bm.Float64(bm.Plus(want, -got))) / largest * 0x1p52
			if worst = max(worst, off); !(off <= 1) {
				t.Fatalf("degree %d at %v of %v, %v: %v, want %.17g", k, x, a, b, got, want)
			}
			monic, before = bm.Sub(bm.Mul(monic, bm.Plus(long(x), -a[k])), bm.Times(before, b[k])), monic
		}
	}
	if t.Logf("%.2f·2^−52, and %d refused", worst, refused); refused > *sweepPoints/10 {
		t.Error("too many are refused")
	}
}

func TestBadOperatorsAreRefusedAndWriteNothing(t *testing.T) {
	a, nodes, nan := make([]float64, 300), []float64{0.5, 2, 3}, []float64{math.NaN(), 1, 2}
	poisson, means := make([]float64, 300), make([]float64, 300)
	for k := range poisson {
		poisson[k], means[k] = float64(k)+3, max(3*float64(k), 1)
	}
	for _, c := range []struct {
		want string
		err  error
	}{
		{"distinct", poly.LagrangeIntegrals(a, 3, 1, []float64{1, 2, 1}, nodes, 0)},
		{"finite points", poly.LagrangeIntegrals(a, 3, 1, nodes, nan, 0)},
		{"start", poly.LagrangeIntegrals(a, 3, 1, nodes, nodes, math.Inf(1))},
		{"overflows", poly.LagrangeIntegrals(a, 3, 1, nodes, []float64{1, 1e150}, 0)},
		{"n ≤ 4096", poly.LagrangeIntegrals(a, 1, 1, make([]float64, 4097), nil, 0)},
		{"apart", poly.LagrangeIntegrals(a, 1, 1, nodes, nodes, 0)},
		{"distinct", poly.ModalMatrix(a, 3, 1, []float64{1, 2, 1}, 0, 0, poly.Standard)},
		{"finite nodes", poly.ModalMatrix(a, 3, 1, nan, 0, 0, poly.Standard)},
		{"alpha", poly.ModalMatrix(a, 3, 1, nodes, -1, 0, poly.Standard)},
		{"overflows", poly.ModalMatrix(a, 3, 1, []float64{0, 1e-200, 2e-200}, 0, 0, poly.Standard)},
		{"overflows", poly.ModalMatrix(a, 3, 1, []float64{0, 0.5, 1}, 2, 2, poly.Functions)},
		{"length", poly.RecurrenceBasis(a, 3, 1, nodes, nodes[:2], nodes)},
		{"b[k] > 0", poly.RecurrenceBasis(a, 3, 1, nodes, []float64{1, 0, 1}, nodes)},
		{"finite", poly.RecurrenceBasis(a, 3, 1, nan, nodes, nodes)},
		{"overflows", poly.RecurrenceBasis(a, 3, 1, nodes, nodes, []float64{1e200})},
		{"cancels", poly.RecurrenceBasis(a, 0, 1, poisson, means, []float64{0})},
	} {
		if c.err == nil || !strings.Contains(c.err.Error(), c.want) || floats.Norm(a, 1) != 0 {
			t.Errorf("%s: %v", c.want, c.err)
		}
	}
}
