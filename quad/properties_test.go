package quad_test

import (
	"math"
	"slices"
	"sync"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// On [0, 1] the normalized moment of x^k is (β+1)_k/(α+β+2)_k.
func moment(alpha, beta float64, k int) float64 {
	product := 1.0
	for i := range k {
		product *= (beta + 1 + float64(i)) / ((alpha + 1) + (beta + 1) + float64(i))
	}
	return product
}

func TestExactness(t *testing.T) {
	d := newDraw(2)
	for range 300 {
		spec := d.anywhere(300)
		degree := 2*spec.N - 1
		if d.IntN(2) == 0 {
			spec = d.withEnds(spec)
			degree = 2*spec.N - 2
			if spec.Left && spec.Right {
				degree--
			}
		}
		r := build(t, spec, quad.Normalized(), quad.Interval(0, 1))
		for _, k := range []int{0, d.IntN(degree + 1), degree} {
			got, want := r.Integrate(func(x float64) float64 { return math.Pow(x, float64(k)) }), moment(spec.Alpha, spec.Beta, k)
			if want > 1e-250 && !testkit.Within(got/want-1, float64(4*k+2)*0x1p-52) {
				t.Errorf("%v: moment %d is %v, want %v", spec, k, got, want)
			}
		}
	}
}

func TestInterlacing(t *testing.T) {
	d := newDraw(3)
	for i := range 200 {
		spec := d.anywhere(3000)
		if i < 110 {
			spec = d.moderate(i+1, 6)
		}
		inner, _ := filled(build(t, spec, quad.Normalized()))
		outer, _ := filled(build(t, gauss(spec.N+1, spec.Alpha, spec.Beta), quad.Normalized()))
		for k, x := range inner {
			// Next to the ends, nodes can round to the same value.
			if x < outer[k] || x > outer[k+1] || math.Abs(x) < 0.999 && (x == outer[k] || x == outer[k+1]) {
				t.Fatalf("%v: node %d is not between those of the next rule", spec, k)
			}
		}
	}
}

func TestMirrorSymmetry(t *testing.T) {
	d := newDraw(4)
	for range 200 {
		spec := d.anywhere(2e4)
		x, w := filled(build(t, spec, quad.Normalized()))
		mirrorX, mirrorW := filled(build(t, gauss(spec.N, spec.Beta, spec.Alpha), quad.Normalized()))
		for i := range x {
			j := spec.N - 1 - i
			if spec.Alpha == spec.Beta && (x[i] != -x[j] || w[i] != w[j]) {
				t.Fatalf("%v: nodes %d and %d are not exactly symmetric", spec, i, j)
			}
			if !testkit.Within(x[i]+mirrorX[j], 0x1p-51*max(math.Abs(x[i]), 1/float64(spec.N))) || ulpsApart(w[i], mirrorW[j]) > 2 {
				t.Fatalf("%v: node %d is (%v, %v), its mirror image (%v, %v)", spec, i, x[i], w[i], mirrorX[j], mirrorW[j])
			}
		}
	}
}

func TestSymmetricRulesHaveAnExactMiddle(t *testing.T) {
	for _, n := range []int{1, 3, 21, 101, 100001} {
		for _, alpha := range []float64{-0.7, 4.3, 11, 300, 1e7} {
			r := build(t, gauss(n, alpha, alpha))
			x := []float64{1}
			r.FillRange(n/2, x, nil)
			if at, _ := r.At(n / 2); math.Float64bits(at) != 0 || math.Float64bits(x[0]) != 0 || r.Theta(n/2) != math.Pi/2 {
				t.Errorf("(%d, %v): the middle is %v and %v, at θ = %v", n, alpha, at, x[0], r.Theta(n/2))
			}
		}
	}
}

func TestEveryWayOfFillingGivesTheSameBits(t *testing.T) {
	d := newDraw(5)
	specs := []accuracy.Spec{gauss(3_200_003, 4.5, -0.3), gauss(2_000_000, 10.5, 9.3), gauss(5000, 100, 3)}
	for range 60 {
		specs = append(specs, d.anywhere(3e4), d.withEnds(d.moderate(d.size(2, 1e5), 5)))
	}
	for _, spec := range specs {
		r := build(t, spec, quad.Normalized())
		x, w := filled(r)
		parallelX, parallelW := filled(build(t, spec, quad.Normalized(), quad.Workers(3)))
		if !slices.Equal(x, parallelX) || !slices.Equal(w, parallelW) || !slices.IsSorted(x) {
			t.Fatalf("%v: workers change the rule, or nodes descend", spec)
		}
		gotX, gotW := make([]float64, spec.N), make([]float64, spec.N)
		var group sync.WaitGroup
		for start := 0; start < spec.N; {
			from, to := start, min(spec.N, start+d.size(1, float64(spec.N)))
			group.Go(func() { r.FillRange(from, gotX[from:to], nil) })
			group.Go(func() { r.FillRange(from, nil, gotW[from:to]) })
			start = to
		}
		group.Wait()
		if !slices.Equal(x, gotX) || !slices.Equal(w, gotW) {
			t.Fatalf("%v: stretches differ from the whole", spec)
		}
	}
}

func TestHugeRulesAscend(t *testing.T) {
	d := newDraw(7)
	x := make([]float64, 20000)
	for range 50 {
		spec := d.moderate(d.size(1e8, largestN), 6)
		r := build(t, spec)
		for _, start := range []int{0, d.size(1, 1e7), spec.N/2 - len(x)/2, d.IntN(spec.N - len(x)), spec.N - len(x)} {
			if r.FillRange(start, x, nil); !slices.IsSorted(x) || r.Theta(start) <= r.Theta(start+1) {
				t.Fatalf("%v: nodes descend after %d", spec, start)
			}
		}
	}
}

func TestEveryRouteToAnIntervalGivesTheSameBits(t *testing.T) {
	d := newDraw(14)
	for i := range 400 {
		spec, a := d.anywhere(600), d.between(-3, 3)
		b, opts := a+d.logBetween(1e-3, 10), []quad.Option{{}}
		switch i % 4 {
		case 0:
			spec = gauss(1+i/4, 0, 0)
		case 1:
			spec = d.withEnds(spec)
		}
		if max(spec.Alpha, spec.Beta) > 30 {
			opts[0] = quad.Normalized()
		}
		wantX, wantW := filled(build(t, spec, append(opts, quad.Interval(a, b))...))
		moved, err := build(t, spec, opts...).On(a, b)
		if err != nil {
			t.Fatal(err)
		}
		x, w := filled(moved)
		same := slices.Equal(x, wantX) && slices.Equal(w, wantW)
		if !spec.Left && !spec.Right {
			err = quad.FillJacobi(x, w, spec.Alpha, spec.Beta, append(opts, quad.Interval(a, b))...)
			same = same && err == nil && slices.Equal(x, wantX) && slices.Equal(w, wantW)
		}
		if max(spec.Alpha, spec.Beta) <= 30 {
			quad.Adapter{Alpha: spec.Alpha, Beta: spec.Beta, Left: spec.Left, Right: spec.Right}.FixedLocations(x, w, a, b)
		}
		if !same || !slices.Equal(x, wantX) || !slices.Equal(w, wantW) {
			t.Fatalf("%v on [%v, %v] differs", spec, a, b)
		}
	}
}

// FillJacobi reuses its storage, and nothing of one rule may reach the next.
func TestFillJacobiForgetsEarlierRules(t *testing.T) {
	d := newDraw(15)
	for i := range 300 {
		spec := d.moderate(d.size(40, [...]float64{400, 20000}[i&1]), 6)
		x, w := make([]float64, spec.N), make([]float64, spec.N)
		err := quad.FillJacobi(x, w, spec.Alpha, spec.Beta)
		if wantX, wantW := filled(build(t, spec)); err != nil || !slices.Equal(x, wantX) || !slices.Equal(w, wantW) {
			t.Fatalf("%v: differs from Jacobi, or %v", spec, err)
		}
	}
}
