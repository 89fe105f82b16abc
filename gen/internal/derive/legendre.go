package derive

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// maxLegendre is the largest tabulated rule. Peers read their own tables up to it.
const maxLegendre = 100

// legendreNode returns the k-th zero of P_n(1−2y) and its weight on [0, 1], by Newton's method.
func legendreNode(n, k int) (near, weight *big.Float) {
	x := bm.New(math.Sin(math.Pi*float64(n-1-2*k)/float64(2*n+1)), prec)
	for {
		before, value := bm.New(1, prec), x
		for m := 1.0; m < float64(n); m++ {
			before, value = value, bm.Over(bm.Sub(bm.Times(bm.Mul(x, value), 2*m+1), bm.Times(before, m)), m+1)
		}
		sin2 := bm.Plus(bm.Neg(bm.Mul(x, x)), 1)
		slope := bm.Quo(bm.Times(bm.Sub(before, bm.Mul(x, value)), float64(n)), sin2)
		step := bm.Quo(value, slope)
		if bm.Negligible(step, x, prec-16) {
			return bm.Times(bm.Plus(bm.Neg(x), 1), 0.5), bm.Quo(bm.New(1, prec), bm.Mul(sin2, bm.Mul(slope, slope)))
		}
		x = bm.Sub(x, step)
	}
}

func legendreTable() Table {
	var nodes Entry
	for n := 1; n <= maxLegendre; n++ {
		for k := range (n + 1) / 2 {
			near, weight := legendreNode(n, k)
			// Fewer bits than were computed make exact values, such as ½, exact.
			rounded := func(x *big.Float) []Entry { return approximate(bm.WithPrec(x, prec-32)).doubled().Items }
			nodes.Items = append(nodes.Items, Entry{Items: append(rounded(near), rounded(weight)...)})
		}
	}
	return Table{
		Name: "tableLegendre", Type: "[]table.Node", Data: nodes, Confirm: confirmLegendre,
		Doc: fmt.Sprintf("tableLegendre holds the Gauss–Legendre rules on [0, 1] for n ≤ %d. "+
			"Rule n begins at entry ⌊n²/4⌋, with its first ⌈n/2⌉ nodes and their weights.", maxLegendre),
	}
}

// confirmLegendre applies each stored rule to the even powers of 1−2y below degree 2n.
func confirmLegendre(stored Entry) (string, error) {
	var errors []*big.Float
	for n := 1; n <= maxLegendre; n++ {
		sums := slices.Repeat([]*big.Float{bm.New(0, prec)}, n)
		for k, node := range stored.Items[n*n/4:][:(n+1)/2] {
			x := bm.Plus(bm.Times(bm.Add(node.Items[0].big(), node.Items[1].big()), -2), 1)
			term := bm.Times(bm.Add(node.Items[2].big(), node.Items[3].big()), float64(min(2, n-2*k)))
			for i := range sums {
				sums[i], term = bm.Add(sums[i], term), bm.Mul(term, bm.Mul(x, x))
			}
		}
		for i, sum := range sums {
			errors = append(errors, bm.Plus(bm.Times(sum, float64(2*i+1)), -1))
		}
	}
	report, err := confirmFit(100, errors)
	return strings.NewReplacer("fit", "each moment", "points", "moments").Replace(report), err
}
