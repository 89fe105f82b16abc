package quad_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func errorOf[T any](_ T, err error) error { return err }

func TestErrors(t *testing.T) {
	nan, inf := math.NaN(), math.Inf(1)
	_, _, tooLarge := quad.NodesAndWeights(quad.MaxAllocated+1, 0, 0)
	for _, c := range []struct {
		err, kind error
		names     string
	}{
		{errorOf(quad.Jacobi(0, 0, 0)), quad.ErrInvalid, "1 ≤ n ≤ 1099511627776"},
		{errorOf(quad.Jacobi(5, -1, 0)), quad.ErrInvalid, "-1 < alpha ≤ 1e+10"},
		{errorOf(quad.Jacobi(5, 0, nan)), quad.ErrInvalid, "beta is NaN"},
		{errorOf(quad.Jacobi(5, inf, 0)), quad.ErrInvalid, "alpha is +Inf"},
		{errorOf(quad.Jacobi(5, 0, 2e10)), quad.ErrLimit, "beta is 2e+10"},
		{errorOf(quad.Jacobi(largestN, 1e8, 0)), quad.ErrOverflow, "Normalized"},
		{tooLarge, quad.ErrLimit, "n is"},
		{errorOf(quad.Jacobi(24, 89999, 9999)), quad.ErrOverflow, "Normalized"},
		{errorOf(quad.Lobatto(1<<24, 1e8, 0)), quad.ErrOverflow, "Normalized"},
		{errorOf(quad.Jacobi(200, 5, 5, quad.Interval(0, 1e30))), quad.ErrOverflow, "Normalized"},
		{errorOf(quad.Jacobi(5, 600, 600, quad.Scaled())), quad.ErrOverflow, "Interval(0, 1)"},
		{errorOf(quad.Jacobi(100, 600, 600, quad.Scaled(), quad.Normalized())), quad.ErrOverflow, "leave out the option Scaled"},
		{errorOf(quad.GeneralizedLobatto(3, 0, 0, 9, 9, quad.Normalized(), quad.Interval(0, 1e100))), quad.ErrOverflow, "shorter interval"},
		{quad.FillJacobi(make([]float64, 2), make([]float64, 3), 0, 0), quad.ErrInvalid, "len(w) is 3"},
		{quad.FillJacobi(nil, nil, 0, 0), quad.ErrInvalid, "n is 0"},
		{errorOf(build(t, gauss(3, 5, 5)).On(1, 1)), quad.ErrInvalid, "interval"},
		{errorOf(build(t, gauss(3, 5, 5)).On(0, 1e30)), quad.ErrOverflow, "Normalized"},
		{errorOf(quad.Legendre(5, quad.Workers(0))), quad.ErrInvalid, "workers"},
		{errorOf(quad.Legendre(5, quad.Interval(1, 1))), quad.ErrInvalid, "interval"},
		{errorOf(quad.Legendre(5, quad.Interval(2, 1))), quad.ErrInvalid, "interval"},
		{errorOf(quad.Legendre(5, quad.Interval(0, inf))), quad.ErrInvalid, "interval"},
		{errorOf(quad.Legendre(5, quad.Interval(nan, 1))), quad.ErrInvalid, "interval"},
		{errorOf(quad.Laguerre(5, -1)), quad.ErrInvalid, "-1 < alpha"},
		{errorOf(quad.Laguerre(5, 172)), quad.ErrOverflow, "Normalized"},
		{errorOf(quad.Laguerre(largestN, 1e6)), quad.ErrOverflow, "Normalized"},
		{errorOf(quad.Hermite(0)), quad.ErrInvalid, "1 ≤ n"},
		{errorOf(quad.Hermite(5, quad.Interval(0, 1))), quad.ErrInvalid, "Interval"},
		{errorOf(build(t, hermite(5)).On(0, 1)), quad.ErrInvalid, "On"},
		{errorOf(quad.Normal(5, nan, 1)), quad.ErrInvalid, "mean is NaN"},
		{errorOf(quad.Normal(5, 0, 0)), quad.ErrInvalid, "sd > 0"},
		{errorOf(quad.Normal(5, 0, 1e308)), quad.ErrLimit, "within float64"},
		{errorOf(quad.Gegenbauer(5, -0.5)), quad.ErrInvalid, "-0.5 < lambda"},
		{errorOf(quad.Chebyshev(5, 5)), quad.ErrInvalid, "kind"},
		{errorOf(quad.Radau(5, 0, 0, 0)), quad.ErrInvalid, "Left or Right"},
		{errorOf(quad.Lobatto(1, 0, 0)), quad.ErrInvalid, "2 ≤ n"},
		{errorOf(quad.Lobatto(5, 0, 0, quad.Scaled())), quad.ErrInvalid, "Scaled"},
		{errorOf(quad.GeneralizedLobatto(0, 0, 0, 0, 0)), quad.ErrInvalid, "m is 0"},
		{errorOf(quad.GeneralizedLobatto(3, 0, 0, -1, 0)), quad.ErrInvalid, "ja is -1"},
		{errorOf(quad.GeneralizedLobatto(3, 0, 0, 0, 101)), quad.ErrLimit, "jb is 101"},
	} {
		if c.err == nil || !strings.HasPrefix(c.err.Error(), "quad: ") || !strings.Contains(c.err.Error(), c.names) {
			t.Errorf("got %v, want an error with %q", c.err, c.names)
		}
		for _, kind := range []error{quad.ErrInvalid, quad.ErrLimit, quad.ErrOverflow} {
			if errors.Is(c.err, kind) != errors.Is(c.kind, kind) {
				t.Errorf("%v: want only %v", c.err, c.kind)
			}
		}
	}
}

// The sum of the weights overflows well before any one of them does.
func TestOverflowIsReportedExactlyWhenAWeightOverflows(t *testing.T) {
	for _, n := range []int{1, 7, 40} {
		for alpha := 1031.0; alpha < 1040; alpha += 0.25 {
			spec := accuracy.Spec{N: n, Alpha: alpha, Left: n == 7}
			truth, overflows := spec.Reference(), false
			for i := range n {
				overflows = overflows || math.IsInf(bm.Float64(truth.Node(i).Weight()), 0)
			}
			if _, err := spec.Rule(); (err != nil) != overflows {
				t.Errorf("%v: got %v, but overflow is %v", spec, err, overflows)
			}
		}
	}
}

// A rule's weights span many powers of two, so the middle one underflows well before the largest.
func TestUnderflowIsReportedExactlyWhenEveryWeightUnderflows(t *testing.T) {
	for _, c := range []accuracy.Spec{{N: 1, Alpha: 9}, {N: 40, Alpha: 9}, {N: 7, Beta: 9}, {N: 200, Alpha: 4.5, Beta: 4.5}} {
		refusals, tries := 0, 0
		for twos := -109.0; twos < -103; twos += 0.0625 {
			interval := quad.Interval(0, math.Exp2(twos))
			r, _ := quad.Jacobi(c.N, c.Alpha, c.Beta, interval)
			x, w := make([]float64, c.N), make([]float64, c.N)
			r.Fill(nil, w)
			vanishes := slices.Max(w) == 0
			_, _, allocating := quad.NodesAndWeights(c.N, c.Alpha, c.Beta, interval)
			for _, err := range []error{allocating, quad.FillJacobi(x, w, c.Alpha, c.Beta, interval)} {
				if errors.Is(err, quad.ErrOverflow) != vanishes {
					t.Fatalf("%v, length 2^%v: got %v, but underflow is %v", c, twos, err, vanishes)
				}
			}
			if tries++; vanishes {
				refusals++
			}
			if wrote := x[0] != 0; wrote == vanishes || quad.FillJacobi(x, nil, c.Alpha, c.Beta, interval) != nil {
				t.Fatalf("%v, length 2^%v: a refusal wrote nodes, or nodes alone were refused", c, twos)
			}
		}
		if refusals == 0 || refusals == tries {
			t.Errorf("%v: the lengths miss the edge", c)
		}
	}
}

func TestAdapterSaysWhichWayTheWeightsLeaveFloat64(t *testing.T) {
	for upper, want := range map[float64]string{1e-200: "longer interval", 1e200: "shorter interval"} {
		t.Run(want, func(t *testing.T) {
			defer func() {
				if message, _ := recover().(string); !strings.Contains(message, want) {
					t.Errorf("panic %q", message)
				}
			}()
			quad.Adapter{Alpha: 2}.FixedLocations(make([]float64, 3), make([]float64, 3), 0, upper)
		})
	}
}

func TestMisusePanics(t *testing.T) {
	r, short := build(t, gauss(10, 0, 0)), make([]float64, 3)
	for name, call := range map[string]func(){
		"At below":     func() { r.At(-1) },
		"At above":     func() { r.At(10) },
		"Theta":        func() { r.Theta(10) },
		"Fill x":       func() { r.Fill(short, nil) },
		"Fill empty":   func() { r.Fill(nil, short[:0]) },
		"range below":  func() { r.FillRange(-1, short, nil) },
		"range above":  func() { r.FillRange(8, nil, short) },
		"range far":    func() { r.FillRange(math.MaxInt, nil, short) },
		"range uneven": func() { r.FillRange(0, short, short[:2]) },
		"Barycentric":  func() { r.Barycentric(short) },
		"LogWeights":   func() { r.LogWeights(short) },
		"no angles":    func() { build(t, hermite(3)).Theta(0) },
		"bounds":       func() { quad.HermiteAdapter{}.FixedLocations(short, short, 0, 1) },
		"Adapter":      func() { quad.Adapter{Alpha: -2}.FixedLocations(short, short, 0, 1) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if message, _ := recover().(string); !strings.HasPrefix(message, "quad:") {
					t.Errorf("panic %q", message)
				}
			}()
			call()
		})
	}
}

func FuzzConstructor(f *testing.F) {
	f.Add(10, -0.5, -0.5, uint8(0), -1.0, 1.0)
	f.Add(100, -1+0x1p-53, 5e-324, uint8(1), 0.0, 1.0)
	f.Add(2, -1+0x1p-53, 1e10, uint8(6), 1e-300, 1e-299)
	f.Add(largestN, 23.9, 6.1, uint8(3), -1e300, 1e300)
	f.Add(30000, 0.5, -0.5, uint8(4), 0.0, 1e-318)
	f.Add(700, 0.5, 1e5, uint8(4), 1.0, 1+0x1p-52)
	f.Add(500, -1+0x1p-53, 0.0, uint8(8), 0.0, 0.0)
	f.Add(largestN, 170.0, 0.0, uint8(12), 0.0, 0.0)
	f.Add(301, 0.0, 0.0, uint8(16), 0.0, 0.0)
	f.Add(2000, 0.0, 0.0, uint8(28), 1e-300, 5e-324)
	f.Add(40, 0.0, 0.0, uint8(60), -1e300, 1e300)
	f.Fuzz(func(t *testing.T, n int, alpha, beta float64, flags uint8, a, b float64) {
		spec := accuracy.Spec{N: n, Alpha: alpha, Beta: beta, Left: flags&1 != 0, Right: flags&2 != 0}
		opts := []quad.Option{quad.Interval(a, b), {}}
		if flags&4 != 0 {
			opts[1] = quad.Normalized()
		}
		if spec.Family = [...]string{"", accuracy.Laguerre, accuracy.Hermite, accuracy.Normal}[flags>>3&3]; spec.Unbounded() {
			spec.Mean, spec.SD, a, b, opts[0] = a, b, -math.MaxFloat64, math.MaxFloat64, quad.Option{}
			if flags&32 != 0 {
				opts[0], flags = quad.Scaled(), 0
			}
		}
		r, err := spec.Rule(opts...)
		if err != nil {
			if !errors.Is(err, quad.ErrInvalid) && !errors.Is(err, quad.ErrLimit) && !errors.Is(err, quad.ErrOverflow) {
				t.Fatal(err)
			}
			return
		}
		x, w := make([]float64, min(n, 2000)), make([]float64, min(n, 2000))
		for _, start := range []int{0, (n - len(x)) / 2, n - len(x)} {
			r.FillRange(start, x, w)
			for i := range x {
				if !(x[i] >= a && x[i] <= b && w[i] >= 0 && w[i] <= math.MaxFloat64) {
					t.Fatalf("%v: node %d is (%v, %v)", spec, start+i, x[i], w[i])
				}
			}
			if !slices.IsSorted(x) || !spec.Unbounded() && !(r.Theta(start) >= 0) {
				t.Fatalf("%v: nodes descend after %d", spec, start)
			}
		}
		if flags&4 != 0 && len(x) == n && !(math.Abs(r.Integrate(one)-1) < 1e-15) {
			t.Fatalf("%v: the weights sum to %v", spec, r.Integrate(one))
		}
	})
}
