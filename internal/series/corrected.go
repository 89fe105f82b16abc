package series

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

const (
	// guessVectors of t_jm, about three orders, put every node of a rule with n ≥ 20 within maxStep.
	guessVectors = 3
	// maxStep is the largest step, in radians of phase, that one correction takes exactly.
	maxStep = 1.0 / 64
	// maxPasses bounds the corrections of smaller rules.
	maxPasses = 6
)

// smallHalf holds a half of a rule with n < MinN, which α and β can tilt by a few nodes.
type smallHalf [(MinN/2+MaxParameter)/lanes + 1]batch

// Corrected sets the nodes of a rule with 3 ≤ n < MinN and α, β ≤ MaxParameter. Their
// densities are the weights, scaled to sum to 1. It guesses by the Bessel series and
// corrects on the recurrence. It returns how often it did, or 0 if the guesses failed.
func Corrected(halves [2][]Node, t *table.Rule, s Shape) (passes int) {
	var total dd.Float
	for _, nodes := range halves {
		var work smallHalf
		if len(nodes) > 0 {
			work.guess(t, s, len(nodes))
			needed := work.correct(s, nodes)
			if needed == 0 {
				return 0
			}
			passes = max(passes, needed)
		}
		for _, node := range nodes {
			total = total.Add(node.Density)
		}
		s = s.Mirror()
	}
	share := dd.New(1).Div(total)
	for _, nodes := range halves {
		for i := range nodes {
			nodes[i].Density = nodes[i].Density.Mul(share)
		}
	}
	return passes
}

// guess sets row nearHi to the first n guesses of sin²(θ/2).
func (work *smallHalf) guess(t *table.Rule, s Shape, n int) {
	fitZeros(work[:(min(n, EndNodes)+lanes-1)/lanes], t.Zeros, s.Alpha)
	if n > EndNodes {
		var mcMahon [4]float64
		for m := range mcMahon {
			mcMahon[m] = t.McMahon[m][0].At(s.Alpha.Hi*s.Alpha.Hi, 0)
		}
		offset := s.Offset().Hi
		for i := uint(EndNodes); i < uint(n); i++ {
			b := (float64(i+1) + offset) * math.Pi
			work[i/lanes].angleHi[i%lanes] = b * table.Horner(mcMahon[:], 1/(b*b))
		}
	}
	var m monomials
	m.set(s, guessVectors+1)
	params := newBesselParams(s)
	m.collapse(params.terms[:], t.BesselNodeColumns[:guessVectors])
	bessel(&params, work[:], n)
	// The angle can pass π/6, where the sine loses digits that a guess does not need.
	outer(&outerParams{}, work[:], n)
}

// correct repeats the correction, from the guesses in row nearHi, until its step is small.
func (work *smallHalf) correct(s Shape, nodes []Node) (passes int) {
	n, first, second := float64(s.N), s.Alpha.Plus(1), s.Beta.Plus(1)
	both := first.Add(second)
	params := correctionParams{
		n: n, lambda: n * (n - 1 + both.Hi), first: first.Hi, both: both.Hi,
		ratio: parts(second.Plus(n - 1).Div(both.Plus(float64(2*n) - 2)).Neg()),
	}
	var steps [MinN]recurrenceParams
	steps[0].q = parts(first.Div(both).Neg())
	for i := 1; i < s.N; i++ {
		k := float64(i)
		odd := both.Plus(k + k - 1)
		steps[i].e = parts(second.Plus(k - 1).Times(-k).Div(odd.Mul(both.Plus(k + k - 2))))
		steps[i].q = parts(first.Plus(k).Mul(both.Plus(k - 1)).Div(odd.Mul(both.Plus(k + k))).Neg())
	}
	batches := work[:(len(nodes)+lanes-1)/lanes]
	for passes = 1; passes <= maxPasses; passes++ {
		for i := range batches {
			batches[i] = batch{k: batches[i].nearHi}
			for lane := range lanes {
				batches[i].wHi[lane] = 1
			}
		}
		for i := range s.N {
			recurrence(&steps[i], batches, len(nodes))
		}
		correction(&params, batches, len(nodes))
		settled := true
		for i := range uint(len(nodes)) {
			b, lane := &batches[i/lanes], i%lanes
			nodes[i] = Node{dd.Float{Hi: b.nearHi[lane], Lo: b.nearLo[lane]}, dd.Float{Hi: b.wHi[lane], Lo: b.wLo[lane]}}
			settled = settled && b.xHi[lane] <= maxStep*maxStep
		}
		if settled {
			return passes
		}
	}
	return 0
}
