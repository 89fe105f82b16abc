package gaussjacobi_test

import (
	"errors"
	"math"
	"math/big"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// wholeRule is a rule and all that Fill gives.
type wholeRule struct {
	*quad.Rule
	x, w []float64
}

func fill(r *quad.Rule, err error) (wholeRule, error) {
	if err != nil {
		return wholeRule{}, err
	}
	whole := wholeRule{r, make([]float64, r.Len()), make([]float64, r.Len())}
	r.Fill(whole.x, whole.w)
	return whole, nil
}

func (r wholeRule) errors(i int, x, w *big.Float) (node, weight float64) {
	atX, atW := r.At(i)
	return max(reference.NodeUlps(r.x[i], x, r.Len()), reference.NodeUlps(atX, x, r.Len())),
		max(reference.Ulps(r.w[i], w), reference.Ulps(atW, w))
}

// The tables include inputs that have broken other libraries, such as (65536, −0.9, 0),
// (2000, 249, 169), (10, 511, 512), (24, 89999, 9999) and Lobatto (170, 0, 0).
func TestReferenceTables(t *testing.T) {
	for _, file := range []string{"core", "wide", "ends"} {
		var summary accuracy.Summary
		var plain, normalized wholeRule
		var previous accuracy.Spec
		for _, row := range testkit.Read(t, "testdata/"+file+".tsv") {
			spec, i := accuracy.Spec{N: row.Int("n"), Alpha: row.Float("alpha"), Beta: row.Float("beta")}, row.Int("i")
			if spec.Left, spec.Right = row.Ends(); spec != previous {
				var err, plainErr error
				normalized, err = fill(spec.Rule(quad.Normalized()))
				plain, plainErr = fill(spec.Rule())
				if err != nil || plainErr != nil && (!errors.Is(plainErr, quad.ErrOverflow) || row.Big("w").MantExp(nil) < 1024) {
					t.Fatal(spec, err, plainErr)
				}
				previous = spec
			}
			var e accuracy.Errors
			if row["theta"] != "" {
				e[accuracy.Node], e[accuracy.Normalized] = normalized.errors(i, row.Big("x"), row.Big("w_normalized"))
				e[accuracy.Theta] = reference.Ulps(normalized.Theta(i), row.Big("theta"))
			}
			if plain.Rule != nil {
				e[accuracy.Node], e[accuracy.Weight] = plain.errors(i, row.Big("x"), row.Big("w"))
			}
			var own accuracy.Summary
			own.Add(spec, []int{i}, []accuracy.Errors{e})
			summary.Add(spec, []int{i}, []accuracy.Errors{e})
			if err := own.Check(); err != nil {
				t.Error(err)
			}
		}
		t.Logf("%s: node %.3f ulp, weight %.3f ulp", file, summary[accuracy.Node].Ulps, summary[accuracy.Weight].Ulps)
	}
}

func TestChebyshevWeightsAreEqual(t *testing.T) {
	_, w, err := quad.NodesAndWeights(10, -0.5, -0.5)
	if err != nil {
		t.Fatal(err)
	}
	for i := range w {
		if w[i] != math.Pi/10 {
			t.Errorf("weight %d is %v", i, w[i])
		}
	}
}

func TestSumOfWeightsDoesNotDrift(t *testing.T) {
	for _, n := range []int{114, 1_000_000} {
		r, err := quad.Jacobi(n, -0.5, 0)
		if err != nil {
			t.Fatal(err)
		}
		if sum := r.Integrate(func(float64) float64 { return 1 }); !testkit.Within(sum-2*math.Sqrt2, 0x1p-51) {
			t.Errorf("n = %d: the weights sum to %v", n, sum)
		}
	}
}

func TestOnePointRuleOnUnitInterval(t *testing.T) {
	x, w, err := quad.NodesAndWeights(1, 0, -1.0/3, quad.Interval(0, 1))
	if err != nil || !testkit.Within(x[0]-0.4, 0x1p-54) || w[0] != 1.5 {
		t.Errorf("got %v, %v, %v", x, w, err)
	}
}

// The table includes Laguerre's n = 364 and α = 170, and Hermite's n = 6668, which break other libraries.
func TestReferenceTableOfUnboundedRules(t *testing.T) {
	var rules [3]wholeRule
	var previous accuracy.Spec
	worst := 0.0
	for _, row := range testkit.Read(t, "testdata/unbounded.tsv") {
		spec, i := accuracy.Spec{Family: row["kind"], N: row.Int("n"), Alpha: row.Float("alpha")}, row.Int("i")
		for k, column := range []string{"w", "w_normalized", "w_scaled"} {
			if spec != previous {
				var err error
				if rules[k], err = fill(spec.Rule([]quad.Option{{}, quad.Normalized(), quad.Scaled()}[k])); err != nil && (k > 0 || spec.Alpha < 171) {
					t.Fatal(spec, err)
				}
			}
			if r := rules[k]; r.Rule != nil {
				e := max(spec.NodeUlps(r.x[i], row.Big("x")), reference.Ulps(r.w[i], row.Big(column)))
				if worst = max(worst, e); e > accuracy.Bound {
					t.Errorf("%v: node %d or its %s errs by %.3g ulp", spec, i, column, e)
				}
			}
		}
		previous = spec
	}
	t.Logf("worst error %.3f ulp", worst)
}
