package poly_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/poly"
)

// planAt also checks that the plan writes nothing past its slices.
func planAt(t *testing.T, plan *poly.BasisPlan, x float64) (alone, values, slopes []float64) {
	t.Helper()
	n := plan.Len()
	all := slices.Repeat([]float64{7}, 3*(n+8))
	alone, values, slopes = all[:n], all[n+8:][:n], all[2*n+16:][:n]
	if err := plan.At(alone, nil, x); err != nil {
		t.Fatal(x, err)
	}
	if err := plan.At(values, slopes, x); err != nil {
		t.Fatal(x, err)
	}
	for i, value := range all {
		if i%(n+8) >= n && value != 7 {
			t.Fatalf("n = %d: it wrote past a slice", n)
		}
	}
	return alone, values, slopes
}

func TestSweepLagrangePlans(t *testing.T) {
	random, worst := rand.New(rand.NewPCG(33, 1)), 0.0
	for range *sweepPoints / 3 {
		nodes := drawOperatorNodes(random, 1+random.IntN(1+random.IntN(40)), 0, 1)
		plan, err := poly.NewLagrangePlan(nodes)
		if err != nil {
			t.Fatal(err)
		}
		node, other := nodes[random.IntN(len(nodes))], nodes[random.IntN(len(nodes))]
		for _, x := range []float64{
			node, math.Nextafter(node, other), node + (other-node)*math.Pow(1e-12, random.Float64()), (node + other) / 2,
			node * 3 * random.NormFloat64(), math.Pow(1e-300, random.NormFloat64()/8),
		} {
			alone, values, slopes := planAt(t, plan, x)
			step := 1 + random.IntN(3)
			worst = max(worst, checkLagrangeRow(t, alone, nodes, 0, x, step))
			worst = max(worst, checkLagrangeRow(t, values, nodes, 0, x, step), checkLagrangeRow(t, slopes, nodes, 1, x, step))
		}
	}
	t.Logf("%.2f·2^−52", worst)
}

func TestSweepJacobiPlans(t *testing.T) {
	random, worst := rand.New(rand.NewPCG(33, 2)), 0.0
	for range *sweepPoints {
		alpha, beta := drawBasisParameter(random), drawBasisParameter(random)
		n, scaling := 1+random.IntN(1+random.IntN(80)), poly.Scaling(random.IntN(4))
		plan, err := poly.NewJacobiPlan(n, alpha, beta, scaling)
		if err != nil {
			t.Fatal(err)
		}
		x := drawJacobiPoint(random, alpha, beta)
		if scaling != poly.Functions {
			x = [...]float64{x, x, x, 0, 1, -1, 1 - 0x1p-53, 1e-200, 3 * random.NormFloat64(), 1e40}[random.IntN(10)]
		}
		alone, values, slopes := planAt(t, plan, x)
		f := exactFamilies(alpha, beta)[0]
		for _, k := range []int{n - 1, random.IntN(n)} {
			off := max(f.errorAt(values[k], scaling, 0, k, x), f.errorAt(slopes[k], scaling, 1, k, x))
			if worst = max(worst, off); !(off <= 1) || !slices.Equal(alone, values) {
				t.Errorf("(%d, %v, %v), scaling %d, degree %d at %v: %v units", n, alpha, beta, scaling, k, x, off)
			}
		}
	}
	t.Logf("%.2f·2^−52", worst)
}

func TestBasisPlansRefuseBadInputAndDoNotAllocate(t *testing.T) {
	lagrange, _ := poly.NewLagrangePlan([]float64{-1, 0, 1})
	functions, _ := poly.NewJacobiPlan(3, 1, 1, poly.Functions)
	values, slopes := make([]float64, 3), make([]float64, 3)
	second := func(_ *poly.BasisPlan, err error) error { return err }
	for want, err := range map[string]error{
		"distinct":        second(poly.NewLagrangePlan([]float64{1, 2, 1})),
		"1 ≤ n":           second(poly.NewLagrangePlan(nil)),
		"n ≤ 131072":      second(poly.NewJacobiPlan(131073, 0, 0, poly.Standard)),
		"beta":            second(poly.NewJacobiPlan(3, 0, -1, poly.Standard)),
		"finite":          lagrange.At(values, slopes, math.NaN()),
		"lengths 3 and 2": lagrange.At(values, slopes[:2], 0),
		"inside":          functions.At(values, slopes, 1),
		"plan's n, 0":     new(poly.BasisPlan).At(nil, nil, 0),
	} {
		if err == nil || !strings.Contains(err.Error(), want) || slices.Max(values) != 0 || slices.Max(slopes) != 0 {
			t.Errorf("%s: %v, and %v", want, err, values)
		}
	}
	for _, plan := range []*poly.BasisPlan{lagrange, functions} {
		if allocations := testing.AllocsPerRun(2, func() { _ = plan.At(values, slopes, 0.3) }); allocations != 0 {
			t.Errorf("%v allocations", allocations)
		}
	}
}
