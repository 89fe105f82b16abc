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

func TestSweepOfFloat64Rules(t *testing.T) {
	random, nodes := rand.New(rand.NewPCG(*seed, 26)), 0
	var worstNode, worstWeight [normal]float64
	for i := range *float64Rules {
		s := draw(random, [...]float64{30000, 400}[min(i%100, 1)], false)
		s.kind, s.a, s.b = s.kind%normal, big.NewRat(-1, 1), big.NewRat(1, 1)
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
			worstNode[s.kind] = max(worstNode[s.kind], ulps(x[k], exactX[k], floor))
			worstWeight[s.kind] = max(worstWeight[s.kind], ulps(w[k], exactW[k], 0))
		}
		if nodes += s.n; !(max(worstNode[s.kind], worstWeight[s.kind]) <= 1) {
			t.Fatalf("%v errs by %.2f and %.2f ulp", s, worstNode[s.kind], worstWeight[s.kind])
		}
	}
	t.Logf("%d nodes of Gauss, two Radau, Lobatto, Laguerre and Hermite rules: %.2f and %.2f ulp", nodes, worstNode, worstWeight)
}
