package proof_test

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/proof"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
)

func holds(e proof.Enclosure, want *big.Float, scale *big.Float) bool {
	middle, radius := e.Center()
	off := bm.Abs(new(big.Float).SetPrec(300).Sub(middle, want))
	isTight := radius.Cmp(bm.Times(bm.Abs(scale), 0x1p-63)) <= 0
	return isTight && off.Cmp(bm.Add(bm.Times(bm.Abs(scale), 0x1p-125), radius)) <= 0 // the reference has 128 bits
}

func TestEnclosuresHoldTheReference(t *testing.T) {
	const nearPole = -1 + 0x1p-53
	specs := []accuracy.Spec{
		{N: 2, Alpha: 4, Beta: 1}, {N: 1, Left: true}, {N: 2, Left: true, Right: true, Alpha: 3}, {N: 2, Alpha: nearPole, Beta: nearPole},
		{N: 30, Alpha: 1e10, Beta: 1e10}, {N: 25, Alpha: 1e10, Beta: nearPole, Right: true}, {N: 60, Alpha: 90, Left: true, Right: true},
		{Family: accuracy.Laguerre, N: 40, Alpha: nearPole}, {Family: accuracy.Laguerre, N: 7, Alpha: 1e10},
		{Family: accuracy.Hermite, N: 1}, {Family: accuracy.Hermite, N: 400}, {Family: accuracy.Normal, N: 5, Mean: 1e300, SD: 1e299},
	}
	random := rand.New(rand.NewPCG(7, 8))
	for range testkit.Size(30, 200) {
		specs = append(specs, accuracy.RandomSpec(random, 80))
	}
	for k, s := range specs {
		rule, truth := s.Exact(), s.Reference()
		if rule.Normalized = max(s.Alpha, s.Beta) > 1e5 && s.Alpha != s.Beta || k%3 == 0; k%2 == 1 && !s.Unbounded() && s.Alpha+s.Beta < 1e5 {
			rule.Lower, rule.Upper = big.NewRat(1, 3e15), big.NewRat(7, 1e9)
			truth = truth.On(rule.Lower, rule.Upper)
		}
		p, err := s.Prove(rule, nil)
		if err != nil {
			t.Fatal(s, err)
		}
		for i := range s.N {
			want := truth.Node(i)
			if rule.Normalized {
				want.LogWeight = bm.Sub(want.LogWeight, truth.LogMass)
			}
			scale := bm.Add(bm.Abs(want.X), bm.Abs(truth.Node(min(1, s.N-1)).X))
			if !holds(p.X[i], want.X, bm.Plus(scale, 1e-9)) || !holds(p.W[i], want.Weight(), want.Weight()) {
				t.Fatalf("%v: node %d is %v, with %v; want %v and %v", s, i, p.X[i], p.W[i], want.X, want.Weight())
			}
		}
	}
}

func TestWrongGuessesProveNothing(t *testing.T) {
	s := accuracy.Spec{N: 40, Alpha: 0.3, Beta: 2.5}
	other, _ := accuracy.Spec{N: 40, Alpha: 1.3, Beta: 2.5}.Guesses()
	for name, damage := range map[string]func(g *proof.Guesses){
		"a zero skipped":       func(g *proof.Guesses) { g[0] = slices.Delete(g[0], 5, 6) },
		"one repeated":         func(g *proof.Guesses) { g[0][5] = g[0][4] },
		"one nearly repeated":  func(g *proof.Guesses) { g[1][5] = g[1][4] * (1 + 1e-9) },
		"two exchanged":        func(g *proof.Guesses) { g[0][5], g[0][4] = g[0][4], g[0][5] },
		"one from both ends":   func(g *proof.Guesses) { g[0], g[1] = g[0][1:], append(g[1], 1-g[0][len(g[0])-1]) },
		"one between two":      func(g *proof.Guesses) { g[0][5] = (g[0][5] + g[0][6]) / 2 },
		"NaN":                  func(g *proof.Guesses) { g[0][0] = math.NaN() },
		"one outside":          func(g *proof.Guesses) { g[1][3] = 7 },
		"one that is negative": func(g *proof.Guesses) { g[1][3] = -g[1][3] },
		"those of another α":   func(g *proof.Guesses) { *g = other },
	} {
		guesses, _ := s.Guesses()
		damage(&guesses)
		if _, _, err := s.Exact().Prove(guesses, func() {}); !errors.Is(err, proof.ErrNotProved) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

// Guesses this near do lead to the other rule's zeros, and then the values show the fault.
func TestASlightlyWrongAlphaShows(t *testing.T) {
	s := accuracy.Spec{N: 40, Alpha: 0.3, Beta: 2.5}
	r, _ := s.Rule()
	x, w, rule := make([]float64, s.N), make([]float64, s.N), s.Exact()
	r.Fill(x, w)
	rule.Alpha = new(big.Rat).SetFloat64(0.3 + 1e-14)
	p, err := s.Prove(rule, nil)
	if err != nil {
		t.Fatal(err)
	}
	if node, weight := p.Bounds(x, w); node.Ulps < 2 || weight.Ulps < 100 {
		t.Errorf("the errors are only %v and %v ulp", node.Ulps, weight.Ulps)
	}
}
