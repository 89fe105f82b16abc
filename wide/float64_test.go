package wide_test

import (
	"errors"
	"flag"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/testrows"
	"github.com/gaussjacobi/gaussjacobi/quad"
	"github.com/gaussjacobi/gaussjacobi/wide"
)

var float64Rules = flag.Int("float64", testrows.Size(2000, 20000), "rules of package quad to check at every node")

func (s spec) inFloat64() (*quad.Rule, error) {
	alpha, _ := s.alpha.Float64()
	beta, _ := s.beta.Float64()
	var opts []quad.Option
	if s.normalized {
		opts = append(opts, quad.Normalized())
	}
	switch s.kind {
	case 0:
		return quad.Jacobi(s.n, alpha, beta, opts...)
	case 3:
		return quad.Lobatto(s.n, alpha, beta, opts...)
	case laguerre:
		return quad.Laguerre(s.n, alpha, opts...)
	case hermite:
		return quad.Hermite(s.n, opts...)
	}
	return quad.Radau(s.n, alpha, beta, quad.End(s.kind), opts...)
}

func ulps(got float64, want wide.Number, floor float64) float64 {
	hi, lo := want.Pair()
	if math.Abs(hi) < 0x1p-960 { // where a pair has no room for its low part
		exact := want.Big()
		twos := exact.MantExp(exact)
		hi, _ = exact.Float64()
		lo, _ = exact.Sub(exact, big.NewFloat(hi)).Float64()
		return testrows.Ulps(got, dd.Wide{Fraction: dd.Sum(hi, lo), Twos: int64(twos)}, floor)
	}
	return testrows.Ulps(got, dd.Sum(hi, lo).Widen(), floor)
}

// A tally holds the worst errors of each kind of rule, in ulps.
type tally struct {
	nodes        int
	node, weight [normal]float64
}

// check compares every node of a rule on [−1, 1].
func (worst *tally) check(t *testing.T, s spec) {
	s.a, s.b = big.NewRat(-1, 1), big.NewRat(1, 1)
	r, err := s.inFloat64()
	if errors.Is(err, quad.ErrOverflow) {
		s.normalized = true
		r, err = s.inFloat64()
	}
	if err != nil {
		t.Fatalf("%v: %v", s, err)
	}
	_, exactX, exactW := s.fill(t)
	x, w, floor := make([]float64, s.n), make([]float64, s.n), 0.0
	r.Fill(x, w)
	if s.kind < laguerre {
		floor = 1 / float64(s.n)
	}
	for k := range x {
		worst.node[s.kind] = max(worst.node[s.kind], ulps(x[k], exactX[k], floor))
		worst.weight[s.kind] = max(worst.weight[s.kind], ulps(w[k], exactW[k], 0))
	}
	if worst.nodes += s.n; !(max(worst.node[s.kind], worst.weight[s.kind]) <= 1) {
		t.Fatalf("%v errs by %.2f and %.2f ulp", s, worst.node[s.kind], worst.weight[s.kind])
	}
}

func (worst *tally) log(t *testing.T) {
	t.Logf("%d nodes of Gauss, two Radau, Lobatto, Laguerre and Hermite rules: %.2f and %.2f ulp", worst.nodes, worst.node, worst.weight)
}

func TestSweepOfFloat64Rules(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 26))
	var worst tally
	for i := range *float64Rules {
		s := draw(random, [...]float64{30000, 400}[min(i%100, 1)], false)
		s.kind %= normal
		worst.check(t, s)
	}
	worst.log(t)
}

// These rules lie on either side of a size or a parameter at which a method or a stage changes.
func TestSweepOfSeams(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 27))
	sizes := []int{4, 32, 48, 80, 80, 88, 100, 152, 176, 328, 600, 1200, 1500}
	var worst tally
	for i := range *float64Rules / 4 {
		s := spec{kind: random.IntN(normal), n: sizes[random.IntN(len(sizes))], normalized: random.IntN(2) == 0}
		if i%200 == 0 {
			s.n = 1 << (14 + random.IntN(2))
		}
		s.n += random.IntN(5) - 1
		n := float64(s.n)
		// With 4n the first node nears x = 0. The last two end the brief stages.
		seams := []float64{-0.9, -0.5, 0, 0.5, 5, 6, 7, 100, 512, 1024, 4 * n, max(0, 1<<14-n), max(0, 1<<15-2*n)}
		parameter := func() *big.Rat {
			seam := seams[random.IntN(len(seams))]
			off := (2*random.Float64() - 1) * [...]float64{0, 1e-15, 1e-9, 0.1}[random.IntN(4)]
			return new(big.Rat).SetFloat64(seam + off*max(1, seam))
		}
		s.alpha, s.beta = parameter(), parameter()
		worst.check(t, s)
	}
	worst.log(t)
}
