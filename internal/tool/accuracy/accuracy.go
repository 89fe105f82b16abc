// Package accuracy measures the rules of package quad against the high-precision reference.
package accuracy

import (
	"errors"
	"fmt"
	"maps"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/parallel"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// The quantities that are measured.
const (
	Node = iota
	Weight
	Normalized
	Theta
	Scaled // of an unbounded rule
)

// Names are those of the quantities.
var Names = [...]string{"node", "weight", "normalized", "theta", "scaled"}

// Errors holds an error for each quantity, in ulps.
type Errors [len(Names)]float64

// Bound is the documented bound on every error.
const Bound = 1

// Sample returns min(n, count) ascending indices of a rule of n nodes. A third lie at the ends
// and in the middle, a third at random distances of any magnitude from these, and the rest anywhere.
func Sample(n, count int, random *rand.Rand) []int {
	chosen := map[int]bool{}
	for i := 0; len(chosen) < min(n, count); i++ {
		distance := i / 12
		if i/4%3 == 1 {
			distance = random.IntN(max(n>>random.IntN(bits.Len(uint(n))), 1))
		}
		index := [...]int{distance, n - 1 - distance, n/2 + distance/2, n/2 - 1 - distance/2}[i&3]
		if i/4%3 == 2 {
			index = random.IntN(n)
		}
		if index >= 0 && index < n {
			chosen[index] = true
		}
	}
	return slices.Sorted(maps.Keys(chosen))
}

// Measure returns the errors at the given indices: the larger of those of Fill and of
// At. Where plain weights overflow, only the normalized ones count. It works on all
// cores, and calls done, if that is not nil, after each index.
func Measure(s Spec, indices []int, done func()) ([]Errors, error) {
	normalized, err := s.Rule(quad.Normalized())
	if err != nil {
		return nil, err
	}
	plain, err := s.Rule()
	if err != nil && !errors.Is(err, quad.ErrOverflow) {
		return nil, err
	}
	var scaled *quad.Rule
	if s.Unbounded() {
		if scaled, err = s.Rule(quad.Scaled()); err != nil {
			return nil, err
		}
	}
	truth, results := s.Reference(), make([]Errors, len(indices))
	parallel.ForEach(len(indices), func(k int) {
		i, e := indices[k], &results[k]
		want := truth.Node(i)
		e[Node], e[Normalized] = s.compare(normalized, i, want.X, bm.Exp(bm.Sub(want.LogWeight, truth.LogMass)))
		if plain != nil {
			var node float64
			node, e[Weight] = s.compare(plain, i, want.X, want.Weight())
			e[Node] = max(e[Node], node)
		}
		if scaled != nil {
			_, e[Scaled] = s.compare(scaled, i, want.X, bm.Exp(want.LogScaled))
		} else {
			e[Theta] = reference.Ulps(normalized.Theta(i), want.Theta())
		}
		if done != nil {
			done()
		}
	})
	return results, nil
}

func (s Spec) compare(r *quad.Rule, i int, wantX, wantW *big.Float) (node, weight float64) {
	var x, w [2]float64
	r.FillRange(i, x[:1], w[:1])
	x[1], w[1] = r.At(i)
	for k := range x {
		node, weight = max(node, s.NodeUlps(x[k], wantX)), max(weight, reference.Ulps(w[k], wantW))
	}
	return node, weight
}

// A Worst is the largest error of one quantity, and where it occurred.
type Worst struct {
	Ulps  float64
	Spec  Spec
	Index int
}

// A Summary holds the worst case of each quantity.
type Summary [len(Names)]Worst

// Add takes in the results of Measure.
func (m *Summary) Add(s Spec, indices []int, results []Errors) {
	for k, e := range results {
		for q, ulps := range e {
			if ulps >= m[q].Ulps {
				m[q] = Worst{ulps, s, indices[k]}
			}
		}
	}
}

// Check returns an error for each worst case that is past the bound.
func (m *Summary) Check() error {
	var errs []error
	for q, worst := range m {
		if worst.Ulps > Bound {
			const format = "%s %d of %v errs by %.3g ulp, past the bound of %v"
			errs = append(errs, fmt.Errorf(format, Names[q], worst.Index, worst.Spec, worst.Ulps, Bound))
		}
	}
	return errors.Join(errs...)
}
