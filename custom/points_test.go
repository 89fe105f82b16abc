package custom_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/custom"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// These coefficients are exact in float64, so the rules must be the reference's.
func TestRecurrencesGiveTheClassicalRules(t *testing.T) {
	for _, n := range []int{1, 2, 9, 100, 401} {
		for name, truth := range map[string]*reference.Rule{"laguerre": reference.Laguerre(n, big.NewRat(2, 1), 128), "normal": reference.Normal(n, big.NewRat(0, 1), big.NewRat(1, 1), 128)} {
			a, b := make([]float64, n), make([]float64, n)
			for k := range a {
				if b[k] = float64(max(k, 1)); name == "laguerre" {
					a[k], b[k] = float64(2*k+3), float64(max(k*(k+2), 2))
				}
			}
			x, w, err := custom.FromRecurrence(a, b)
			if err != nil {
				t.Fatal(name, n, err)
			}
			for i := range x {
				if node := truth.Node(i); reference.Ulps(x[i], node.X) > 1 || reference.Ulps(w[i], node.Weight()) > 1 {
					t.Errorf("%s, n = %d: node %d is (%v, %v)", name, n, i, x[i], w[i])
				}
			}
		}
	}
}

// The binomial distribution's eigenvectors decay, which spoils the weights from a forward recurrence.
func TestRecurrenceOfADiscreteMeasure(t *testing.T) {
	const trials, p = 120, 1.0 / 16
	a, b := make([]float64, trials+1), make([]float64, trials+1)
	for k := range a {
		a[k], b[k] = p*float64(trials-k)+float64(k)*(1-p), max(1, p*(1-p)*float64(k*(trials+1-k)))
	}
	x, w, err := custom.FromRecurrence(a, b)
	if err != nil {
		t.Fatal(err)
	}
	for k := range int64(trials + 1) {
		want := new(big.Int).Exp(big.NewInt(15), big.NewInt(trials-k), nil)
		mass := new(big.Float).SetInt(want.Mul(want, new(big.Int).Binomial(trials, k)))
		if x[k] != float64(k) || reference.Ulps(w[k], mass.SetMantExp(mass, -4*trials)) > 1 {
			t.Errorf("node %d is (%v, %v)", k, x[k], w[k])
		}
	}
}

func TestSweepMomentsOfPoints(t *testing.T) {
	random := rand.New(rand.NewPCG(24, 1))
	draws := []func(i int) (point, mass float64){
		func(int) (float64, float64) { return random.NormFloat64(), 1 },
		func(i int) (float64, float64) { return float64(i), random.Float64() },
		func(int) (float64, float64) { return random.NormFloat64() / random.NormFloat64(), 1e-200 },
		func(int) (float64, float64) { return math.Exp(6 * random.NormFloat64()), 1 },
		func(int) (float64, float64) { return 1.7e9 + 100*random.Float64(), 1e200 },
		func(i int) (float64, float64) { return 1e-100 * float64(i), math.Exp(-float64(i) / 2) },
		func(i int) (float64, float64) { return float64(i%3) + 1e-6*random.Float64(), 1 },
	}
	worst := 0.0
	for round := range testkit.Size(21, 280) {
		n := 1 + random.IntN(100)
		points := make([]float64, n+[]int{0, 1, 10, 500}[random.IntN(4)])
		masses := make([]float64, len(points))
		for i := range points {
			points[i], masses[i] = draws[round%len(draws)](i)
		}
		x, w, err := custom.FromPoints(n, points, masses)
		if err != nil {
			t.Errorf("kind %d, n = %d of %d: %v", round%len(draws), n, len(points), err)
			continue
		}
		want, _ := moments(points, masses, 2*n)
		off := momentError(t, x, w, func(k int) *big.Float { return want[k] })
		if worst = max(worst, off); !(off <= 1e-12) {
			t.Errorf("kind %d, n = %d of %d: a moment errs by %v", round%len(draws), n, len(points), off)
		}
	}
	t.Logf("%.2g", worst)
}

func TestPointsKeepTinyWeights(t *testing.T) {
	large, _ := quad.Laguerre(160, 0.5)
	small, _ := quad.Laguerre(100, 0.5)
	points, masses, wantX, wantW := make([]float64, 160), make([]float64, 160), make([]float64, 100), make([]float64, 100)
	large.Fill(points, masses)
	small.Fill(wantX, wantW)
	x, w, err := custom.FromPoints(100, points, masses)
	if err != nil || relativeGap(x, wantX, 0) > 1e-15 || relativeGap(w, wantW, 0) > 1e-13 {
		t.Errorf("got %v, %v (%v)", x, w, err)
	}
}

func TestASampleHasEqualMasses(t *testing.T) {
	if x, w, err := custom.FromPoints(2, []float64{3, 1, 3, 3}, nil); err != nil || x[0] != 1 || w[0] != 0.25 || w[1] != 0.75 {
		t.Errorf("got %v, %v (%v)", x, w, err)
	}
}

// Equal masses at 0, 1, …, m−1 have the discrete Chebyshev polynomials (DLMF 18.22.2).
func TestRecurrenceOfEquidistantPoints(t *testing.T) {
	const m, n = 50, 20
	points := make([]float64, m)
	for i := range points {
		points[i] = float64(i)
	}
	a, b, err := custom.RecurrenceFromPoints(n, points, nil)
	if err != nil || len(a) != n || len(b) != n {
		t.Fatal(a, b, err)
	}
	for k := range n {
		want := 1.0 // the mass
		if square := float64(k * k); k > 0 {
			want = square * (m*m - square) / (16*square - 4)
		}
		if !testkit.Within(a[k]/24.5-1, 0x1p-51) || !testkit.Within(b[k]/want-1, 0x1p-51) {
			t.Errorf("coefficients %d are %v and %v; want 24.5 and %v", k, a[k], b[k], want)
		}
	}
}
