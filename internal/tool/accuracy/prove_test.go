package accuracy_test

import (
	"cmp"
	"errors"
	"flag"
	"math"
	"math/big"
	"math/rand/v2"
	"sync"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/exact/parallel"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
	"github.com/gaussjacobi/gaussjacobi/wide"
)

var (
	rules = flag.Int("rules", testkit.Size(300, 2000), "random rules to prove at every node")
	seed  = flag.Uint64("seed", 1, "of the sweeps")
)

// proveAll proves each rule at every node. Some get normalized weights, and some another interval.
func proveAll(t *testing.T, specs []accuracy.Spec) {
	var lock sync.Mutex
	worst, nodes := map[string][2]accuracy.Worst{}, 0
	parallel.ForEach(len(specs), func(k int) {
		s, rule := specs[k], specs[k].Exact()
		var options []quad.Option
		if ends := [][2]float64{{0, 1}, {-0.3, 7}, {1e3, 1e3 + 1}, {-5e-9, 5e-9}}; k%16 < len(ends) && !s.Unbounded() {
			a, b := ends[k%16][0], ends[k%16][1]
			rule.Lower, rule.Upper, options = new(big.Rat).SetFloat64(a), new(big.Rat).SetFloat64(b), append(options, quad.Interval(a, b))
		}
		r, err := s.Rule(options...)
		if rule.Normalized = errors.Is(err, quad.ErrOverflow) || k%3 == 0; rule.Normalized {
			r, err = s.Rule(append(options, quad.Normalized())...)
		}
		p, proofErr := s.Prove(rule, nil)
		if err = cmp.Or(err, proofErr); err != nil {
			t.Error(s, err)
			return
		}
		x, w := make([]float64, s.N), make([]float64, s.N)
		r.Fill(x, w)
		node, weight := p.Bounds(x, w)
		if !(max(node.Ulps, weight.Ulps) <= accuracy.Bound) {
			t.Errorf("%v on [%v, %v], normalized %v: %v and %v", s, rule.Lower, rule.Upper, rule.Normalized, node, weight)
		}
		lock.Lock()
		defer lock.Unlock()
		kind := cmp.Or(s.Family, map[bool]string{false: "gauss", true: "radau and lobatto"}[s.Left || s.Right])
		pair := worst[kind]
		for i, found := range [2]accuracy.Worst{node, weight} {
			if found.Spec = s; found.Ulps > pair[i].Ulps {
				pair[i] = found
			}
		}
		worst[kind], nodes = pair, nodes+s.N
	})
	t.Logf("%d rules, with %d nodes", len(specs), nodes)
	for kind, pair := range worst {
		t.Logf("%-18s node %.3f ulp in %v, weight %.3f ulp in %v", kind, pair[0].Ulps, pair[0].Spec, pair[1].Ulps, pair[1].Spec)
	}
}

func TestSweepOfRandomRules(t *testing.T) {
	random, specs := rand.New(rand.NewPCG(*seed, 26)), make([]accuracy.Spec, *rules)
	for i := range specs {
		maxN := 400.0
		if i%50 == 0 {
			maxN = [...]float64{3e4, 6e5}[i%1000/950]
		}
		specs[i] = accuracy.RandomSpec(random, maxN)
	}
	proveAll(t, specs)
}

// These rules lie on either side of a size or a parameter at which a method or a stage changes.
func TestSweepOfSeams(t *testing.T) {
	random, specs := rand.New(rand.NewPCG(*seed, 27)), make([]accuracy.Spec, *rules/4)
	sizes := []int{4, 32, 48, 80, 80, 88, 100, 152, 176, 328, 600, 1200, 1500}
	for i := range specs {
		s := accuracy.RandomSpec(random, 2)
		if s.N = sizes[random.IntN(len(sizes))]; i%200 == 0 {
			s.N = 1 << (14 + random.IntN(2))
		}
		s.N += random.IntN(5) - 1
		// With 4n the first node nears x = 0. The last two end the shorter arctangents.
		n := float64(s.N)
		seams := []float64{-0.9, -0.5, 0, 0.5, 5, 6, 7, 100, 512, 1024, 4 * n, max(0, 1<<14-n), max(0, 1<<15-2*n)}
		parameter := func() float64 {
			seam := seams[random.IntN(len(seams))]
			return seam + (2*random.Float64()-1)*[...]float64{0, 1e-15, 1e-9, 0.1}[random.IntN(4)]*max(1, seam)
		}
		s.Alpha, s.Beta = parameter(), parameter()
		specs[i] = s
	}
	proveAll(t, specs)
}

// No enclosure can tell a tie, so the bound has that much room.
func TestSweepOfCorrectlyRoundedRules(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 28))
	for range *rules / 10 {
		s := accuracy.RandomSpec(random, 1000)
		s.Alpha, s.Beta = min(s.Alpha, wide.MaxParameter), min(s.Beta, wide.MaxParameter)
		rule := s.Exact()
		rule.Normalized = true
		r, err := wide.Jacobi(s.N, s.Alpha, s.Beta, wide.Normalized())
		switch {
		case s.Family == accuracy.Laguerre:
			r, err = wide.Laguerre(s.N, s.Alpha, wide.Normalized())
		case s.Family == accuracy.Hermite:
			r, err = wide.Hermite(s.N, wide.Normalized())
		case s.Family == accuracy.Normal:
			r, err = wide.Normal(s.N, s.Mean, s.SD)
		case s.Left && s.Right:
			r, err = wide.Lobatto(s.N, s.Alpha, s.Beta, wide.Normalized())
		case s.Left || s.Right:
			r, err = wide.Radau(s.N, s.Alpha, s.Beta, map[bool]quad.End{true: quad.Left, false: quad.Right}[s.Left], wide.Normalized())
		}
		p, proofErr := s.Prove(rule, nil)
		x, w := make([]float64, s.N), make([]float64, s.N)
		if err = cmp.Or(err, proofErr); err != nil || r.FillFloat64(x, w) != nil {
			t.Fatal(s, err)
		}
		if node, weight := p.Bounds(x, w); !(math.Max(node.Ulps, weight.Ulps) < 0.5001) {
			t.Errorf("%v: %v and %v", s, node, weight)
		}
	}
}
