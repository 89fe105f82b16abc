package derive

import (
	"math"
	"math/big"
	"slices"
	"sort"
	"strings"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/proof"
)

// The largest tabulated rules: Gauss's, and Lobatto's.
const (
	MaxTabulated = 100
	MaxLobatto   = 32
)

// A symmetricFamily has the monic recurrence p_(k+1) = x·p_k − b(k)·p_(k−1).
type symmetricFamily struct {
	b    func(k int64) *big.Rat
	mass *big.Float
}

// guess isolates the zero of p_n that has as many others below it, by a Sturm count.
func (f symmetricFamily) guess(b []*big.Float, others int) float64 {
	const step, steps = 0x1p-25, 1 << 29
	rounded := make([]float64, len(b))
	for k := range b {
		rounded[k] = bm.Float64(b[k])
	}
	return step * float64(sort.Search(steps, func(i int) bool {
		count, pivot := 0, math.Inf(1)
		for k := range rounded {
			if pivot = (float64(i)+0.5)*step - rounded[k]/pivot; pivot > 0 {
				count++
			}
		}
		return count > others
	}))
}

// halfRule returns the nodes from 0 upwards and their weights, by Newton's method.
func (f symmetricFamily) halfRule(n int) (nodes, weights []*big.Float) {
	b, norm := []*big.Float{bm.New(0, prec)}, f.mass
	for k := 1; k < n; k++ {
		b = append(b, bm.FromRat(f.b(int64(k)), prec))
		norm = bm.Mul(norm, b[k])
	}
	for others := n / 2; others < n; others++ {
		for x := bm.New(f.guess(b, others), prec); ; {
			before, value := bm.New(0, prec), bm.New(1, prec)
			slopeBefore, slope := before, before
			for k := range n {
				slopeBefore, slope = slope, bm.Sub(bm.Add(value, bm.Mul(x, slope)), bm.Mul(b[k], slopeBefore))
				before, value = value, bm.Sub(bm.Mul(x, value), bm.Mul(b[k], before))
			}
			step := bm.Quo(value, slope)
			if bm.Negligible(step, x, prec-16) {
				nodes, weights = append(nodes, x), append(weights, bm.Quo(norm, bm.Mul(slope, before)))
				break
			}
			x = bm.Sub(x, step)
		}
	}
	return nodes, weights
}

// nodeEntry keeps fewer bits than were computed, which makes exact values, such as ½, exact.
func nodeEntry(near, weight *big.Float) Entry {
	rounded := func(x *big.Float) []Entry { return approximate(bm.WithPrec(x, prec-32)).doubled().Items }
	return Entry{Items: append(rounded(near), rounded(weight)...)}
}

const tabulatedLayout = "for n ≤ MaxTabulated. Rule n begins at entry ⌊n²/4⌋, with ⌈n/2⌉ nodes and their weights"

// A boundedTable gathers symmetric rules on [−1, 1], each from 1 to 0.
type boundedTable struct{ nodes, rounded Entry }

func (t *boundedTable) add(x, normalizedWeight *big.Float) {
	t.nodes.Items = append(t.nodes.Items, nodeEntry(bm.Times(bm.Plus(bm.Neg(x), 1), 0.5), normalizedWeight))
	// Adding 1 makes a node at 0 exact.
	t.rounded.Items = append(t.rounded.Items, approximate(bm.Plus(bm.WithPrec(bm.Plus(x, 1), prec-32), -1)))
}

func (t *boundedTable) tables(name, limit string, ends bool) []Table {
	layout := strings.Replace(tabulatedLayout, "MaxTabulated", limit, 1)
	return []Table{{
		Name: name, Type: "[]Node", Data: t.nodes,
		Doc:     name + " holds the Gauss–" + name + " rules on [0, 1] " + layout + ", from 0 to ½.",
		Confirm: func(stored Entry) (string, error) { return proveNodes(stored, boundedRule(ends, 0)) },
	}, {
		Name: name + "X", Type: "[]float64", Data: t.rounded,
		Doc:     name + "X holds the magnitude of each of those nodes on [−1, 1].",
		Confirm: func(stored Entry) (string, error) { return proveMagnitudes(stored, boundedRule(ends, -1)) },
	}}
}

func legendreTables() []Table {
	family := symmetricFamily{func(k int64) *big.Rat { return big.NewRat(k*k, 4*k*k-1) }, bm.New(1, prec)}
	var t boundedTable
	for n := 1; n <= MaxTabulated; n++ {
		nodes, weights := family.halfRule(n)
		for k, x := range slices.Backward(nodes) {
			t.add(x, weights[k])
		}
	}
	return t.tables("Legendre", "MaxTabulated", false)
}

// lobattoTables takes the inner nodes from the weight function 1 − x². The midpoint rule stands for n = 1.
func lobattoTables() []Table {
	one := bm.New(1, prec)
	b := func(k int64) *big.Rat { return big.NewRat(k*(k+2), (2*k+1)*(2*k+3)) }
	family := symmetricFamily{b, bm.Over(one, 1.5)}
	var t boundedTable
	t.add(bm.New(0, prec), one)
	for n := 2; n <= MaxLobatto; n++ {
		t.add(one, bm.Over(one, float64(n*(n-1))))
		nodes, weights := family.halfRule(n - 2)
		for k, x := range slices.Backward(nodes) {
			t.add(x, bm.Quo(weights[k], bm.Sub(one, bm.Mul(x, x))))
		}
	}
	limit := Table{Name: "MaxLobatto", Doc: "MaxLobatto is the largest n in that table.", Data: integer(MaxLobatto)}
	return append(t.tables("Lobatto", "MaxLobatto", true), limit)
}

func hermiteTable() Table {
	family := symmetricFamily{func(k int64) *big.Rat { return big.NewRat(k, 2) }, bm.Sqrt(bm.Pi(prec))}
	var data Entry
	for n := 1; n <= MaxTabulated; n++ {
		nodes, weights := family.halfRule(n)
		for k, x := range nodes {
			data.Items = append(data.Items, nodeEntry(x, weights[k]))
		}
	}
	return Table{
		Name: "Hermite", Type: "[]Node", Data: data,
		Doc:     "Hermite holds the Gauss–Hermite rules " + tabulatedLayout + ", from 0 upwards.",
		Confirm: func(stored Entry) (string, error) { return proveNodes(stored, proof.Rule{Family: proof.Hermite}) },
	}
}

func tabulatedLimit() Table {
	return Table{Name: "MaxTabulated", Doc: "MaxTabulated is the largest n in the tables Legendre " +
		"and Hermite.", Data: integer(MaxTabulated)}
}
