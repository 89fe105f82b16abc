package derive

import (
	"fmt"
	"math/big"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/proof"
)

// provedBits of each tabulated node and weight are proved. The pairs hold more, but the proof's own arithmetic ends there.
const provedBits = 80

// boundedRule is Legendre's or Lobatto's, on [lower, 1].
func boundedRule(hasEnds bool, lower int64) proof.Rule {
	zero := new(big.Rat)
	return proof.Rule{
		Alpha: zero, Beta: zero, Lower: big.NewRat(lower, 1), Upper: big.NewRat(1, 1), Left: hasEnds, Right: hasEnds, Normalized: true,
	}
}

// proveEach encloses each rule of a table, whose own entries give the guesses. It passes check each entry, with the
// enclosures of its node and its weight. It returns the number of rules.
func proveEach(stored Entry, rule proof.Rule, guess func(Entry) float64, check func(e Entry, x, w proof.Enclosure) bool) (int, error) {
	count := 0
	for rule.N = 1; rule.N*rule.N/4 < len(stored.Items); rule.N++ {
		if rule.Left && rule.N == 1 { // which only fills its place
			continue
		}
		entries, first := stored.Items[rule.N*rule.N/4:][:(rule.N+1)/2], 0
		var guesses proof.Guesses
		for k, e := range entries {
			if near := guess(e); near > 0 {
				if guesses[0] = append(guesses[0], near); rule.Family == proof.Jacobi && k < rule.N/2 {
					guesses[1] = append(guesses[1], near)
				}
			}
		}
		if rule.Family == proof.Hermite {
			first = rule.N / 2
		}
		x, w, err := rule.Prove(guesses, func() {})
		if err != nil {
			return 0, fmt.Errorf("n = %d: %w", rule.N, err)
		}
		for k, e := range entries {
			if !check(e, x[first+k], w[first+k]) {
				return 0, fmt.Errorf("node %d of n = %d lies outside its proved bound", k, rule.N)
			}
		}
		count++
	}
	return count, nil
}

func proveNodes(stored Entry, rule proof.Rule) (string, error) {
	guess := func(e Entry) float64 {
		if near := e.Items[0].Float64(); rule.Family == proof.Hermite {
			return near * near
		}
		return e.Items[0].Float64()
	}
	isNear := func(parts []Entry, truth proof.Enclosure) bool {
		middle, radius := truth.Center()
		pair := bm.Add(parts[0].big(), parts[1].big())
		return bm.Add(bm.Abs(bm.Sub(pair, middle)), radius).Cmp(bm.Times(pair, 1.0/(1<<provedBits))) <= 0
	}
	count, err := proveEach(stored, rule, guess, func(e Entry, x, w proof.Enclosure) bool {
		return isNear(e.Items[:2], x) && isNear(e.Items[2:], w)
	})
	return fmt.Sprintf("each node and weight of %d rules is proved to 2^-%d", count, provedBits), err
}

// proveMagnitudes takes a floor at the middle node, as no enclosure can show that it is exactly 0.
func proveMagnitudes(stored Entry, rule proof.Rule) (string, error) {
	guess := func(e Entry) float64 { return (1 - e.Float64()) / 2 }
	count, err := proveEach(stored, rule, guess, func(e Entry, x, _ proof.Enclosure) bool {
		return x.Ulps(-e.Float64(), 0x1p-10) < 0.5
	})
	return fmt.Sprintf("each node of %d rules is proved to be the nearest float64", count), err
}
