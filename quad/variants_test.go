package quad_test

import (
	"math"
	"math/big"
	"slices"
	"testing"

	gonum "gonum.org/v1/gonum/integrate/quad"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func TestUnitIntervalKeepsTheSmallestNodes(t *testing.T) {
	d := newDraw(8)
	for i := range 30 {
		spec := d.anywhere(2000)
		if i%5 == 0 {
			spec = d.withEnds(d.moderate(d.size(1e4, largestN), 5))
		}
		r, truth := build(t, spec, quad.Interval(0, 1)), spec.Reference()
		logTwos := bm.Mul(bm.Plus(bm.Plus(bm.New(spec.Alpha, 200), spec.Beta), 1), bm.Log(bm.New(2, 200)))
		for _, i := range accuracy.Sample(spec.N, 16, d.Rand) {
			var x, w [1]float64
			r.FillRange(i, x[:], w[:])
			want := truth.Node(i)
			if reference.Ulps(x[0], want.Above) > 1 || reference.Ulps(w[0], bm.Exp(bm.Sub(want.LogWeight, logTwos))) > 1 {
				t.Errorf("%v: node %d is (%v, %v)", spec, i, x[0], w[0])
			}
		}
	}
}

func TestWeightsUnderflowGradually(t *testing.T) {
	spec := gauss(3000, 4, 4.5)
	r, truth := build(t, spec, quad.Interval(0, 0x1p-106)), spec.Reference()
	_, w := filled(r)
	for _, i := range []int{0, 5, 20, 100, 1500} {
		if want := bm.Mul(truth.Node(i).Weight(), bm.Pow(bm.New(0x1p-107, 200), big.NewFloat(9.5))); reference.Ulps(w[i], want) > 1 {
			t.Errorf("weight %d is %v, want %v", i, w[i], want)
		}
	}
	if w[0] != 0 || w[100] == 0 || w[100] > 0x1p-1022 {
		t.Errorf("weights %v and %v do not test underflow", w[0], w[100])
	}
}

func TestScaledWeights(t *testing.T) {
	d := newDraw(9)
	for _, spec := range []accuracy.Spec{gauss(1, 2, 3), gauss(30, 0.1, -0.3), gauss(20000, 5, -0.9), gauss(500, 12, 3), gauss(900, 60, 80)} {
		_, w := filled(build(t, spec, quad.Scaled()))
		truth := spec.Reference()
		for _, i := range accuracy.Sample(spec.N, 16, d.Rand) {
			node := truth.Node(i)
			divisor := bm.Mul(bm.Pow(node.Below, bm.Plus(bm.New(spec.Alpha, 200), 0.5)), bm.Pow(node.Above, bm.Plus(bm.New(spec.Beta, 200), 0.5)))
			if e := reference.Ulps(w[i], bm.Quo(node.Weight(), divisor)); e > 1 {
				t.Errorf("%v: scaled weight %d errs by %v ulp", spec, i, e)
			}
		}
	}
}

func TestShorthands(t *testing.T) {
	const n = 123
	for kind, node := range map[int]func(k float64) (theta, w float64){
		1: func(k float64) (_, _ float64) { return (k - 0.5) * math.Pi / n, math.Pi / n },
		2: func(k float64) (_, _ float64) {
			return k * math.Pi / (n + 1), math.Pi / (n + 1) * math.Pow(math.Sin(k*math.Pi/(n+1)), 2)
		},
		3: func(k float64) (_, _ float64) {
			theta := (k - 0.5) * math.Pi / (n + 0.5)
			return theta, math.Pi / (n + 0.5) * (1 + math.Cos(theta))
		},
		4: func(k float64) (_, _ float64) {
			theta := k * math.Pi / (n + 0.5)
			return theta, math.Pi / (n + 0.5) * (1 - math.Cos(theta))
		},
	} {
		r, err := quad.Chebyshev(n, kind)
		if err != nil {
			t.Fatal(err)
		}
		for i := range n {
			theta, want := node(float64(n - i))
			if x, w := r.At(i); !testkit.Within(x-math.Cos(theta), 1e-15) || !testkit.Within(w-want, 1e-16) {
				t.Errorf("kind %d: node %d is (%v, %v)", kind, i, x, w)
			}
		}
	}
	wantX, wantW, _ := quad.NodesAndWeights(n, 0, 0)
	legendre, _ := quad.Legendre(n)
	gegenbauer, _ := quad.Gegenbauer(n, 0.5)
	for _, r := range []*quad.Rule{legendre, gegenbauer} {
		if x, w := filled(r); !slices.Equal(x, wantX) || !slices.Equal(w, wantW) {
			t.Error("a shorthand differs from Jacobi")
		}
	}
}

func TestBarycentricWeights(t *testing.T) {
	d := newDraw(10)
	specs := []accuracy.Spec{
		gauss(1, 0, 0), gauss(24, 89999, 9999), gauss(700, 3000, 0), gauss(testkit.Size(700, 1500), 5, 4), gauss(150, -0.5, -0.5),
		{N: 1, Left: true}, {N: 2, Left: true, Right: true}, {N: 130, Alpha: -0.9, Beta: -0.6, Left: true, Right: true},
	}
	specs = append(specs, hermite(1), hermite(601), laguerre(500, 2.5))
	for range testkit.Size(5, 15) {
		specs = append(specs, d.anywhere(200), d.withEnds(d.anywhere(200)), d.unbounded(200))
	}
	for _, spec := range specs {
		truth, nodes := spec.Reference(), make([]*big.Float, spec.N)
		for i := range nodes {
			nodes[i] = truth.Node(i).X
		}
		products, least := make([]*big.Float, spec.N), new(big.Float).SetInf(false)
		for i := range products {
			products[i] = bm.New(1, 200)
			for k := range nodes {
				if k != i {
					products[i].Mul(products[i], bm.Sub(nodes[i], nodes[k]))
				}
			}
			if bm.Abs(products[i]).Cmp(least) < 0 {
				least = bm.Abs(products[i])
			}
		}
		v := make([]float64, spec.N)
		options := []quad.Option{quad.Normalized(), {}}
		if spec.Unbounded() && spec.N&1 == 1 {
			options[1] = quad.Scaled()
		}
		build(t, spec, options...).Barycentric(v)
		for i := range v {
			if e := reference.Ulps(v[i], bm.Quo(least, products[i])); e > 1 {
				t.Fatalf("%v: barycentric weight %d, %v, errs by %v ulp", spec, i, v[i], e)
			}
		}
		if max(slices.Max(v), -slices.Min(v)) != 1 {
			t.Errorf("%v: the largest magnitude is not 1", spec)
		}
	}
}

// In a large Gauss rule, |v| is proportional to √((1−x²)w).
func TestBarycentricWeightsOfLargeRules(t *testing.T) {
	d := newDraw(13)
	for _, spec := range []accuracy.Spec{gauss(200_001, 4.9, -0.9), gauss(60_000, 20, 9), gauss(5000, 300, 2)} {
		r, truth, v := build(t, spec, quad.Workers(2)), spec.Reference(), make([]float64, spec.N)
		r.Barycentric(v)
		magnitude := func(i int) *big.Float {
			node := truth.Node(i)
			return bm.Sqrt(bm.Mul(bm.Mul(node.Below, node.Above), node.Weight()))
		}
		peak := magnitude(slices.IndexFunc(v, func(v float64) bool { return math.Abs(v) == 1 }))
		for _, i := range accuracy.Sample(spec.N, testkit.Size(10, 40), d.Rand) {
			var part [1]float64
			r.BarycentricRange(i, part[:])
			want := bm.Times(bm.Quo(magnitude(i), peak), float64(1-2*((spec.N-1-i)&1)))
			if e := reference.Ulps(v[i], want); e > 1 || part[0] != v[i] {
				t.Errorf("%v: barycentric weight %d is %v or %v, and errs by %v ulp", spec, i, v[i], part[0], e)
			}
		}
	}
}

// applyToPower applies a rule on [0, 1] to x^k.
func applyToPower(g *quad.GeneralizedRule, k int) (sum, magnitude float64) {
	sum = g.Inner.Integrate(func(x float64) float64 { return math.Pow(x, float64(k)) })
	magnitude = sum
	derivative := 1.0 // of order i at 1, and at 0 if i = k
	for i := 0; i <= k; i++ {
		if i < len(g.Right) {
			sum, magnitude = sum+g.Right[i]*derivative, magnitude+math.Abs(g.Right[i])*derivative
		}
		if i == k && i < len(g.Left) {
			sum, magnitude = sum+g.Left[i]*derivative, magnitude+g.Left[i]*derivative
		}
		derivative *= float64(k - i)
	}
	return sum, magnitude
}

func TestGeneralizedLobattoIsExactUpToItsDegreeOnly(t *testing.T) {
	d := newDraw(11)
	for i := range 300 {
		m, ja, jb, alpha, beta := d.IntN(4), d.IntN(4), 1+d.IntN(3), d.between(-0.9, 3), d.between(-0.9, 3)
		small := i < 250 // only in small rules does the first error show in float64
		if !small {
			m, ja, jb = d.IntN(120), d.IntN(quad.MaxMultiplicity+1), d.IntN(quad.MaxMultiplicity+1)
		}
		g, err := quad.GeneralizedLobatto(m, alpha, beta, ja, jb, quad.Normalized(), quad.Interval(0, 1))
		if err != nil {
			t.Fatal(err)
		}
		degree := 2*m + ja + jb - 1
		for k := 0; k <= min(degree, 150) || small && k == degree+1; k++ {
			got, magnitude := applyToPower(g, k)
			if exact := testkit.Within(got-moment(alpha, beta, k), float64(4*k+8)*0x1p-52*magnitude); exact != (k <= degree) {
				t.Fatalf("m = %d, j = %d, %d, α = %v, β = %v: degree %d gives %v, want %v", m, ja, jb, alpha, beta, k, got, moment(alpha, beta, k))
			}
		}
	}
}

func TestGeneralizedLobattoScalesDerivatives(t *testing.T) {
	// The corrected trapezoidal rule: h/2 and h²/12.
	g, err := quad.GeneralizedLobatto(0, 0, 0, 2, 2, quad.Interval(1, 7))
	if err != nil || !slices.Equal(g.Left, []float64{3, 3}) || !slices.Equal(g.Right, []float64{3, -3}) {
		t.Errorf("got %+v, %v", g, err)
	}
}

func TestIntegrate(t *testing.T) {
	r := build(t, gauss(3_000_000, 0, 0))
	if got := r.Integrate(math.Exp); ulpsApart(got, math.E-1/math.E) > 1 {
		t.Errorf("∫e^x = %v", got)
	}
	if got := build(t, gauss(3, 0, 0)).Integrate(func(x float64) float64 { return 1 / x }); !math.IsInf(got, 1) {
		t.Errorf("an infinite term gives %v", got)
	}
}

func TestAdapterWithGonum(t *testing.T) {
	// ∫ √((3−x)/(x−1))·x dx over [1, 3] is 3π/2.
	for _, adapter := range []quad.Adapter{{}, {Left: true}, {Right: true}, {Left: true, Right: true}} {
		adapter.Alpha, adapter.Beta = 0.5, -0.5
		for concurrent := range 3 {
			if got := gonum.Fixed(func(x float64) float64 { return x }, 1, 3, 120, adapter, concurrent); !testkit.Within(got-1.5*math.Pi, 1e-14) {
				t.Errorf("%+v: got %v", adapter, got)
			}
		}
	}
}
