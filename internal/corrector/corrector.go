// Package corrector finds all zeros of a Jacobi polynomial of small degree, for any α and
// β, in O(n²) vector operations. It guesses them by the WKB phase, and corrects them on a
// recurrence: once in float64, and once in double-double.
package corrector

import (
	"math"
	"sync"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

const (
	// MaxN is the degree up to which the ratio of any two weights fits in float64.
	MaxN = 128
	// maxMiss is the squared phase of a step that the exact correction takes exactly.
	maxMiss = 0x1p-30
	// A guess that needs more passes than this may have been nearer to another zero.
	maxPasses = 2
	minEnd    = 0x1p-800
	lanes     = stage.Lanes
)

// A Problem is a polynomial on [0, 1]. Side 0 is the end of α.
type Problem struct {
	N     int
	First [2]dd.Float // α+1 and β+1
	// EndNodes is 1 for an end that is a node of the rule too, as in Radau's and Lobatto's.
	EndNodes [2]int
}

// A Result describes the nodes that Solve has stored.
type Result struct {
	Counts [2]int
	Ends   [2]dd.Float // the weights of end nodes, or 0 where they are below minEnd
	Passes int         // in double-double
	// Settled is false if the guesses were too poor, and the nodes are useless. No such case is known.
	Settled bool
}

type workspace struct {
	trials [(MaxN+2)/lanes + 1]stage.Trial
	steps  [MaxN / 2]stage.ExactStepParams
	rough  [MaxN / 2]stage.RoughStepParams
}

var workspaces sync.Pool

// Symmetric reports whether half of the nodes describe the rule.
func (p *Problem) Symmetric() bool { return p.First[0] == p.First[1] && p.EndNodes[0] == p.EndNodes[1] }

// Stored returns how many nodes Solve stores.
func (p *Problem) Stored() int {
	if p.Symmetric() {
		return (p.N + 1) / 2
	}
	return p.N
}

// Solve stores the nodes of side 0 from its end, and then those of side 1 from its own,
// for 1 ≤ N ≤ MaxN. Their densities are their weights, which sum to 1 with those of the ends.
func (p *Problem) Solve(nodes []table.Node) (r Result) {
	work, ok := workspaces.Get().(*workspace)
	if !ok {
		work = new(workspace)
	}
	count := len(nodes)
	all := count + p.EndNodes[0] + p.EndNodes[1]
	trials, n, both := work.trials[:stage.Batches(all)], float64(p.N), p.First[0].Add(p.First[1])
	p.guess(trials, count)

	scale := p.scale()
	begin := stage.BeginTrialParams{First: stage.Parts(p.First[0]), Second: stage.Parts(p.First[1]), Both: stage.Parts(both), N: n, Scale: scale, K: n - 1, Odd: float64((p.N - 1) & 1)}
	lambda := both.Plus(n - 1).Times(n)
	correction := stage.ExactCorrectionParams{Both: both.Hi, Lambda: lambda.Hi, Last: stage.Parts(both.Plus(n).Times((n - 1) * scale))}
	steps := work.setSteps(p.N, both, scale)

	stage.BeginTrial(&begin, trials, count)
	if steps > 0 {
		stage.RoughStep(work.rough[:steps], trials, count)
	}
	stage.RoughCorrection((*stage.RoughCorrectionParams)(&correction), trials, count)
	for ; !r.Settled && r.Passes < maxPasses; r.Passes++ {
		p.pin(trials, count)
		stage.BeginTrial(&begin, trials, all)
		if steps > 0 {
			stage.ExactStep(work.steps[:steps], trials, all)
		}
		stage.ExactCorrection(&correction, trials, count)
		r.Settled = true
		for i := range uint(count) {
			if !(trials[i/lanes].Miss[i%lanes] <= maxMiss) {
				r.Settled = false
			}
		}
	}
	lane := uint(count)
	for side, isNode := range p.EndNodes {
		if isNode == 1 {
			stage.DivideWeight(&stage.DivideWeightParams{End: float64(side)}, trials, count)
			// An end's weight is 1/((first−1)p²), in the units in which p′ is λ·u_1 and p is first·u_1.
			t := &trials[lane/lanes]
			ratio := lambda.Div(dd.Sum(t.CurrentHi[lane%lanes], t.CurrentLo[lane%lanes]).Mul(p.First[side]))
			r.Ends[side], lane = ratio.Mul(ratio).Div(p.First[side].Plus(-1)), lane+1
		}
	}
	if r.Settled {
		p.collect(&r, trials, nodes)
	}
	workspaces.Put(work)
	return r
}

// pin sets the guesses that are known: the middle of a symmetric rule, and the ends.
func (p *Problem) pin(trials []stage.Trial, count int) {
	lane := uint(count)
	if p.N&1 == 1 && p.Symmetric() {
		t := &trials[(lane-1)/lanes]
		t.Guess[(lane-1)%lanes], t.Mirrored[(lane-1)%lanes] = 0.5, 0
	}
	for side, isNode := range p.EndNodes {
		if t := &trials[(lane-1+uint(isNode))/lanes]; isNode == 1 {
			t.Guess[lane%lanes], t.Mirrored[lane%lanes] = 0, float64(side)
			lane++
		}
	}
}

// scale returns a power of two near the inverse of the recurrence's mean growth in a step.
func (p *Problem) scale() float64 {
	n, a, b := float64(p.N), p.First[0].Hi, p.First[1].Hi
	part := float64(n * (1 / math.E))
	squared := (a + part) * (b + part) * part * (a + b + float64(4*part)) / ((a + b + float64(2*part)) * (a + b + float64(2*part)))
	twos := math.Float64bits(squared)>>52 + 1 - 1023 + 2048 // biased, as it may be negative
	return math.Float64frombits((1023 + 1024 - twos/2) << 52)
}

// setSteps sets the steps down to u_1 that BeginTrial leaves, and returns their number of twos.
func (work *workspace) setSteps(n int, both dd.Float, scale float64) int {
	// On this grid the high part of every λ_k is exact.
	grid := float64((both.Hi + 2*MaxN) * (4 * MaxN))
	hi := both.Hi + grid - grid
	count, square := (n-1)/2, float64(scale*scale)
	lo, k := both.Hi-hi+both.Lo, float64(2*count)
	m, sum := float64(float64(n-1-2*count)*square), hi+float64(n)+k
	for i := range count {
		step, rough := &work.steps[i].Steps, &work.rough[i].Steps
		step[0], step[1], step[2], step[3], step[4], step[5] = k, m*sum, m*lo, k-1, (m+square)*(sum-1), (m+square)*lo
		rough[0], rough[1], rough[3], rough[4] = k, m*sum, k-1, (m+square)*(sum-1)
		k, m, sum = k-2, m+square+square, sum-2
	}
	return count
}

// collect stores the nodes, and normalizes their weights.
func (p *Problem) collect(r *Result, trials []stage.Trial, nodes []table.Node) {
	var hi, lo float64
	own, last := 0, len(nodes)-1
	for i := range uint(len(nodes)) {
		t, lane, at := &trials[i/lanes], i%lanes, own
		if t.Mirrored[lane] == 0 {
			own++
		} else {
			at, last = last, last-1
		}
		node := &nodes[at]
		node[0], node[1], node[2], node[3] = t.NearHi[lane], t.NearLo[lane], t.WeightHi[lane], t.WeightLo[lane]
		sum := dd.Sum(hi, node[2])
		hi, lo = sum.Hi, lo+(sum.Lo+node[3])
	}
	r.Counts = [2]int{own, p.N - own}
	total := dd.Sum(hi, lo)
	if p.Symmetric() {
		total = total.Scale(2).Sub(nodes[own-1].Density().Scale(float64(p.N & 1)))
	}
	if p.EndNodes != [2]int{} {
		for side, weight := range r.Ends {
			if !(weight.Hi > minEnd*max(1, total.Hi)) {
				r.Ends[side] = dd.Float{}
			}
		}
		total = total.Add(r.Ends[0]).Add(r.Ends[1])
		r.Ends = [2]dd.Float{r.Ends[0].Div(total), r.Ends[1].Div(total)}
	}
	share := dd.New(1).Div(total)
	for i := range nodes {
		node := &nodes[i]
		product := dd.Product(node[2], share.Hi)
		node[2], node[3] = product.Hi, product.Lo+(float64(node[2]*share.Lo)+float64(node[3]*share.Hi))
	}
}
