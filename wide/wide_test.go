package wide_test

import (
	"errors"
	"flag"
	"fmt"
	"hash/fnv"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/quad"
	"github.com/gaussjacobi/gaussjacobi/wide"
)

var (
	sweepRules = flag.Int("rules", testkit.Size(60, 300), "random rules against the reference")
	sweepN     = flag.Float64("maxn", testkit.Size(400.0, 1500), "their largest n; go test keeps -n for itself")
	largeN     = flag.Int("large", testkit.Size(3200, 12000), "the n of a few larger rules")
	seed       = flag.Uint64("seed", 1, "of the sweeps")
)

const referenceBits = 200

// A spec names a rule. Its kinds are Jacobi's Gauss, Radau and Lobatto rules, then Laguerre, Hermite and normal.
type spec struct {
	kind, n           int
	alpha, beta, a, b *big.Rat
	normalized        bool
}

const laguerre, hermite, normal = 4, 5, 6

func rat(text string) *big.Rat {
	r, _ := new(big.Rat).SetString(text)
	return r
}

func newSpec(kind, n int, alpha, beta string) spec {
	return spec{kind, n, rat(alpha), rat(beta), rat("-1"), rat("1"), false}
}

func (s spec) String() string {
	return fmt.Sprintf("kind %d, n = %d, (%v, %v) on [%v, %v], normalized: %v", s.kind, s.n, s.alpha, s.beta, s.a, s.b, s.normalized)
}

func (s spec) build() (*wide.Rule, error) {
	var opts []wide.Option
	if s.normalized {
		opts = append(opts, wide.Normalized())
	}
	onInterval := append(slices.Clone(opts), wide.Interval(s.a, s.b))
	switch s.kind {
	case 0:
		return wide.Jacobi(s.n, s.alpha, s.beta, onInterval...)
	case 1, 2:
		return wide.Radau(s.n, s.alpha, s.beta, [...]quad.End{1: quad.Left, 2: quad.Right}[s.kind], onInterval...)
	case 3:
		return wide.Lobatto(s.n, s.alpha, s.beta, onInterval...)
	case laguerre:
		return wide.Laguerre(s.n, s.alpha, opts...)
	case hermite:
		return wide.Hermite(s.n, opts...)
	}
	return wide.Normal(s.n, s.a, new(big.Rat).Sub(s.b, s.a))
}

func (s spec) reference() *reference.Rule {
	switch s.kind {
	case laguerre:
		return reference.Laguerre(s.n, s.alpha, referenceBits)
	case hermite:
		return reference.Hermite(s.n, referenceBits)
	case normal:
		return reference.Normal(s.n, s.a, new(big.Rat).Sub(s.b, s.a), referenceBits)
	}
	return reference.New(s.n, s.alpha, s.beta, s.kind&1 == 1, s.kind&2 == 2, referenceBits).On(s.a, s.b)
}

func (s spec) fill(t *testing.T) (r *wide.Rule, x, w []wide.Number) {
	t.Helper()
	x, w = make([]wide.Number, s.n), make([]wide.Number, s.n)
	r, err := s.build()
	if err == nil {
		err = r.Fill(x, w)
	}
	if err != nil {
		t.Fatalf("%v: %v", s, err)
	}
	return r, x, w
}

// check returns the worst error at the nodes that it is given, or at all.
func (s spec) check(t *testing.T, indices ...int) (worst float64) {
	t.Helper()
	_, x, w := s.fill(t)
	exact, floor := s.reference(), 0.0
	if x[0].Big().Sign() <= 0 && x[s.n-1].Big().Sign() >= 0 {
		length, _ := new(big.Rat).Sub(s.b, s.a).Float64()
		floor = length / 2 / float64(s.n)
	}
	for i := range s.n {
		if indices != nil && !slices.Contains(indices, i) {
			continue
		}
		want := exact.Node(i)
		nodeError := bm.Float64(bm.Over(bm.Sub(want.X, x[i].Big()), max(math.Abs(bm.Float64(want.X)), floor)))
		logError := bm.Sub(want.LogWeight, bm.Log(w[i].Big().SetPrec(referenceBits)))
		if s.normalized {
			logError = bm.Sub(logError, exact.LogMass)
		}
		if worst = max(worst, math.Abs(nodeError), math.Abs(bm.Float64(logError))); !(worst <= 0x1p-120) {
			t.Fatalf("%v: node %d is %v, %v, which errs by %.3g, %.3g", s, i, x[i], w[i], nodeError, logError)
		}
	}
	return worst
}

// draw gives parameters that are float64 values, or thirds of those.
func draw(random *rand.Rand, maxN float64, inThirds bool) spec {
	upTo := func(limit float64) float64 { return math.Pow(limit, random.Float64()) }
	parameter := func() *big.Rat {
		value := [...]float64{
			6 - 6.999*random.Float64(), upTo(1001) - 1.999, upTo(1e6) - 1, -1 + 1/upTo(1e15), float64(random.IntN(6)-1) / 2,
		}[random.IntN(5)]
		r := new(big.Rat).SetFloat64(value)
		if inThirds && random.IntN(2) == 0 {
			r.Quo(r, rat("3"))
		}
		return r
	}
	s := spec{random.IntN(7), int(upTo(maxN)), parameter(), parameter(), rat("-1"), rat("1"), random.IntN(3) == 0}
	if s.kind == 3 {
		s.n++
	}
	if random.IntN(4) == 0 {
		s.beta = s.alpha
	}
	if random.IntN(3) == 0 && s.kind != laguerre && s.kind != hermite {
		scale := [...]float64{1, 1, 1e-30, 1e30}[random.IntN(4)]
		a := scale * float64(random.IntN(2)) * random.NormFloat64()
		s.a, s.b = new(big.Rat).SetFloat64(a), new(big.Rat).SetFloat64(a+scale*upTo(10))
	}
	return s
}

func TestSweepAgainstTheReference(t *testing.T) {
	random, worst, nodes := rand.New(rand.NewPCG(*seed, 24)), 0.0, 0
	for range *sweepRules {
		s := draw(random, *sweepN, true)
		worst, nodes = max(worst, s.check(t)), nodes+s.n
	}
	t.Logf("%d nodes: 2^%.1f", nodes, math.Log2(worst))
}

func TestEdgeRules(t *testing.T) {
	for kind := range normal + 1 {
		for _, n := range []int{1, 2, 3, 56, 59, 101} {
			for _, p := range [][2]string{{"0", "0"}, {"-0.999", "1000"}, {"1000000", "-0x0.fffffffffffff8p0"}} {
				newSpec(kind, max(n, kind&^4-1), p[0], p[1]).check(t, 0, 1, n/2, n-2, n-1)
			}
		}
	}
	newSpec(0, 1, "1e-20", "0").check(t)
	newSpec(0, 5, "1/3", "0.33333333333333333333333333").check(t)
	if _, x, w := newSpec(0, 2, "4", "1").fill(t); x[1] != (wide.Number{}) || w[1].Float64() != 16.0/21 {
		t.Errorf("got %v and %v, want the node 0 with the weight 16/21", x[1], w[1])
	}
}

// Errors add up along a lane's share, so these are the first and the last nodes of shares.
func TestSweepOfLargeRules(t *testing.T) {
	n := *largeN
	for _, s := range []spec{
		newSpec(0, n, "-0.999", "1/3"), newSpec(3, n, "1000", "2"), newSpec(laguerre, n, "-0.999", "0"),
		newSpec(hermite, n+1, "0", "0"),
	} {
		t.Logf("%v: 2^%.1f", s, math.Log2(s.check(t, 0, n/16-1, n/2-1, n/2+1, n-n/16, n-1)))
	}
}

// The bits are the same on every platform. A change of the arithmetic may change them, within the bound.
func TestChecksums(t *testing.T) {
	sum := fnv.New64a()
	for kind := range normal + 1 {
		_, x, w := newSpec(kind, 30+40*kind, "1/3", "70").fill(t)
		for _, number := range slices.Concat(x, w) {
			sum.Write([]byte(number.Text('p', 0)))
		}
	}
	if sum.Sum64() != 0xdaad6885bf2a8b78 {
		t.Errorf("the checksum is %#x", sum.Sum64())
	}
}

func TestSweepOfFormats(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 25))
	for range 5 * *sweepRules {
		s := draw(random, 30**sweepN, false)
		r, x, w := s.fill(t)
		compareFormat(t, s, r.FillFloat32, wide.Number.Float32, x, w)
		compareFormat(t, s, r.FillFloat64, wide.Number.Float64, x, w)
	}
}

func compareFormat[F float32 | float64](t *testing.T, s spec, fill func(x, w []F) error, round func(wide.Number) F, x, w []wide.Number) {
	t.Helper()
	got, want := make([]F, 2*s.n), make([]F, 2*s.n)
	for i, number := range slices.Concat(x, w) {
		want[i] = round(number)
	}
	err := fill(got[:s.n], got[s.n:])
	if math.IsInf(float64(slices.Max(want)), 0) || slices.Max(want[s.n:]) == 0 {
		if !errors.Is(err, quad.ErrOverflow) || slices.Max(got) != 0 {
			t.Fatalf("%v: leaving the format gives %v", s, err)
		}
	} else if err != nil || !slices.Equal(got, want) {
		t.Fatalf("%v as %T: other values, or %v", s, got[0], err)
	}
}

// An interval puts a node and a weight so near a tie of float32 that float64 rounds them to it.
func TestFloat32NextToATie(t *testing.T) {
	const tie = 1 + 0x1p-24
	_, x, w := newSpec(0, 120, "0.5", "-0.5").fill(t)
	for i := 64; i < 120; i++ {
		for _, b := range []float64{tie / x[i].Float64(), tie / w[i].Float64()} {
			s := newSpec(0, 120, "0.5", "-0.5")
			s.a, s.b = new(big.Rat).SetFloat64(-b), new(big.Rat).SetFloat64(b)
			r, x, w := s.fill(t)
			compareFormat(t, s, r.FillFloat32, wide.Number.Float32, x, w)
		}
	}
}

func TestRefusals(t *testing.T) {
	second := func(_ *wide.Rule, err error) error { return err }
	fill := func(r *wide.Rule, _ error) error { return r.Fill(make([]wide.Number, 2), nil) }
	for i, c := range [][2]error{
		{second(wide.Jacobi(0, 0, 0)), quad.ErrInvalid}, {second(wide.Hermite(wide.MaxN + 1)), quad.ErrLimit},
		{second(wide.Jacobi(3, 0, 2e6)), quad.ErrLimit}, {second(wide.Laguerre(3, math.NaN())), quad.ErrInvalid},
		{second(wide.Laguerre[*big.Rat](3, nil)), quad.ErrInvalid}, {second(wide.Lobatto(1, 0, 0)), quad.ErrInvalid},
		{second(wide.Radau(3, 0, 0, 9)), quad.ErrInvalid}, {second(wide.Hermite(3, wide.Interval(0, 1))), quad.ErrInvalid},
		{second(wide.Jacobi(3, 0, 0, wide.Interval(1, 1))), quad.ErrInvalid}, {fill(wide.Hermite(3)), quad.ErrInvalid},
		{fill(wide.Jacobi(2, 4+1e-12, 1)), quad.ErrLimit},
	} {
		if !errors.Is(c[0], c[1]) {
			t.Errorf("case %d: %v, want %v", i, c[0], c[1])
		}
	}
}

func Example() {
	rule, err := wide.Laguerre(5000, big.NewRat(1, 3))
	if err != nil {
		panic(err)
	}
	x, w := make([]wide.Number, rule.Len()), make([]wide.Number, rule.Len())
	if err := rule.Fill(x, w); err != nil {
		panic(err)
	}
	fmt.Println(x[0], x[0].Float32())
	fmt.Printf("%.20e\n", w[4999])
	// Output:
	// 0.0004211941895825164726595216548609717 0.00042119419
	// 1.09217080373021301187e-8640
}

func TestTextAtFarExponents(t *testing.T) {
	for _, s := range []spec{newSpec(laguerre, 900, "0", "0"), newSpec(laguerre, 3, "600", "0")} {
		_, _, w := s.fill(t)
		last := w[len(w)-1]
		for _, format := range []string{"%.33e", "%.34g", "%+30.5G", "%-12.0e"} {
			if got, want := fmt.Sprintf(format, last), fmt.Sprintf(format, last.Big()); got != want {
				t.Errorf("%s gives %q, want %q", format, got, want)
			}
		}
	}
}
