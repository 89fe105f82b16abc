package kernel

import (
	"flag"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
)

var (
	sweepKernels = flag.Int("kernels", testkit.Size(3, 12), "random kernels in the sweep")
	sweepSeed    = flag.Uint64("seed", 1, "of the sweep")
)

func drawSpec(random *rand.Rand) spec {
	parameter := func() *big.Rat {
		switch random.IntN(6) {
		case 0:
			aboveMinusOne := new(big.Rat).SetFloat64(math.Pow(10, -15*random.Float64()))
			return aboveMinusOne.Sub(aboveMinusOne, big.NewRat(1, 1))
		case 1:
			return big.NewRat(int64(random.IntN(14)-1), 2)
		case 2:
			return big.NewRat(6000-int64(random.IntN(300)), 1000)
		}
		return big.NewRat(int64(random.IntN(6993)-998), 999)
	}
	s := spec{parameter(), parameter(), random.IntN(2) == 0, random.IntN(2) == 0, maxN}
	if random.IntN(5) == 0 {
		s.beta = s.alpha
	}
	return s
}

func (s spec) String() string { return fmt.Sprint(s.alpha, s.beta, s.hasLeft, s.hasRight) }

// prove takes its guesses from package quad, for the nearest float64 parameters.
func (s spec) prove(n int) (*accuracy.Proof, error) {
	near := accuracy.Spec{N: n, Left: s.hasLeft, Right: s.hasRight}
	near.Alpha, _ = s.alpha.Float64()
	near.Beta, _ = s.beta.Float64()
	rule := near.Exact()
	rule.Alpha, rule.Beta = s.alpha, s.beta
	return near.Prove(rule, nil)
}

func TestSweepKernelsAtEveryNode(t *testing.T) {
	random := rand.New(rand.NewPCG(*sweepSeed, 40))
	var worst [2]float64
	var where [2]string
	nodes := 0
	for range *sweepKernels {
		s := drawSpec(random)
		k := deriveTables(s).kernel
		if err := check(s, k); err != nil {
			t.Error(s, err)
		}
		sizes := []int{30_000 + random.IntN(100_000)}
		for n := s.leastN(); n < 6000; n += 1 + n/130*random.IntN(20) {
			sizes = append(sizes, n)
		}
		for _, n := range sizes {
			x, w, alone := make([]float64, n), make([]float64, n), make([]float64, n)
			k.Fill(x, w)
			k.Fill(alone, nil)
			p, err := s.prove(n)
			if err != nil {
				t.Fatal(s, n, err)
			}
			nodes += n
			for i := range x {
				for which, e := range [2]float64{p.X[i].Ulps(x[i], 1/float64(n)), p.W[i].Ulps(w[i], 0)} {
					if !(e <= worst[which]) {
						worst[which], where[which] = e, fmt.Sprint(s, " node ", i, " of ", n)
					}
				}
				if alone[i] != x[i] || math.IsNaN(x[i]+w[i]) || s.isSymmetric() && x[i] != -x[n-1-i] {
					t.Fatalf("%v: node %d of %d is %v, or %v without the weights", s, i, n, x[i], alone[i])
				}
			}
		}
	}
	t.Logf("%d nodes: %.2f ulp at %s; their weights: %.2f ulp at %s", nodes, worst[0], where[0], worst[1], where[1])
	if !(worst[0] <= 1 && worst[1] <= 1) || nodes == 0 {
		t.Fail()
	}
}

func TestAParameterFarNearerToMinusOneThanFloat64Holds(t *testing.T) {
	alpha, _ := new(big.Rat).SetString("-0." + strings.Repeat("9", 100))
	for _, s := range []spec{{alpha, big.NewRat(6, 1), true, false, maxN}, {alpha, alpha, true, true, 30}} {
		if err := check(s, deriveTables(s).kernel); err != nil {
			t.Error(err)
		}
	}
}

func TestTheCheckFindsEachDamagedTable(t *testing.T) {
	s := spec{big.NewRat(1, 3), big.NewRat(5, 2), true, false, 2000}
	k := deriveTables(s).kernel
	for i, entry := range []*float64{
		&k.Tabulated[4].W, &k.Sine.C[0], &k.Pi.Head, &k.Right.Series[0].C[1], &k.Left.Lead.Head, &k.Left.Zeros[2].Head,
		&k.Right.Densities[0].Head, &k.Right.McMahon.C[0], &k.Left.Density.C[0], &k.Right.Near.Table[0].Head,
		&k.Left.Near.Octaves[3].Head, &k.Left.Near.Binomial.C[0], &k.Left.EndScale.Head, &k.Left.EndSeries.C[1],
	} {
		right := *entry
		*entry *= 1 + 1e-9
		if check(s, k) == nil {
			t.Errorf("entry %d does not count", i)
		}
		*entry = right
	}
	if err := check(s, k); err != nil {
		t.Error(err)
	}
}
