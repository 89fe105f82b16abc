package derive

import (
	"math"
	"math/big"
	"slices"
	"sort"
	"strings"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

// maxTabulated is the largest tabulated rule.
const maxTabulated = 100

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

func legendreTable() Table {
	family := symmetricFamily{func(k int64) *big.Rat { return big.NewRat(k*k, 4*k*k-1) }, bm.New(1, prec)}
	var data Entry
	for n := 1; n <= maxTabulated; n++ {
		nodes, weights := family.halfRule(n)
		for k, x := range slices.Backward(nodes) {
			data.Items = append(data.Items, nodeEntry(bm.Times(bm.Plus(bm.Neg(x), 1), 0.5), weights[k]))
		}
	}
	return Table{
		Name: "Legendre", Type: "[]Node", Data: data,
		Doc: "Legendre holds the Gauss–Legendre rules on [0, 1] " + tabulatedLayout + ", from 0 to ½.",
		Confirm: func(stored Entry) (string, error) {
			toX := func(y *big.Float) *big.Float { return bm.Plus(bm.Times(y, -2), 1) }
			moment := func(i int) *big.Float { return bm.Over(bm.New(1, prec), float64(2*i+1)) }
			return confirmMoments(stored, 100, toX, moment)
		},
	}
}

func hermiteTable() Table {
	family := symmetricFamily{func(k int64) *big.Rat { return big.NewRat(k, 2) }, bm.Sqrt(bm.Pi(prec))}
	var data Entry
	moments := []*big.Float{family.mass}
	for n := 1; n <= maxTabulated; n++ {
		nodes, weights := family.halfRule(n)
		for k, x := range nodes {
			data.Items = append(data.Items, nodeEntry(x, weights[k]))
		}
		moments = append(moments, bm.Times(moments[n-1], float64(n)-0.5))
	}
	return Table{
		Name: "Hermite", Type: "[]Node", Data: data,
		Doc: "Hermite holds the Gauss–Hermite rules " + tabulatedLayout + ", from 0 upwards.",
		Confirm: func(stored Entry) (string, error) {
			toX := func(x *big.Float) *big.Float { return x }
			return confirmMoments(stored, 98, toX, func(i int) *big.Float { return moments[i] })
		},
	}
}

// confirmMoments applies each stored rule to x^2i, for the even powers below degree 2n.
func confirmMoments(stored Entry, bits int, toX func(*big.Float) *big.Float, moment func(i int) *big.Float) (string, error) {
	var errors []*big.Float
	for n := 1; n <= maxTabulated; n++ {
		sums := slices.Repeat([]*big.Float{bm.New(0, prec)}, n)
		for _, node := range stored.Items[n*n/4:][:(n+1)/2] {
			x := toX(bm.Add(node.Items[0].big(), node.Items[1].big()))
			term := bm.Add(node.Items[2].big(), node.Items[3].big())
			if x.Sign() != 0 {
				term = bm.Times(term, 2)
			}
			for i := range sums {
				sums[i], term = bm.Add(sums[i], term), bm.Mul(term, bm.Mul(x, x))
			}
		}
		for i, sum := range sums {
			errors = append(errors, bm.Plus(bm.Quo(sum, moment(i)), -1))
		}
	}
	report, err := confirmFit(bits, errors)
	return strings.NewReplacer("fit", "each moment", "points", "moments").Replace(report), err
}

func tabulatedLimit() Table {
	return Table{Name: "MaxTabulated", Doc: "MaxTabulated is the largest n in the tables Legendre " +
		"and Hermite.", Data: integer(maxTabulated)}
}
