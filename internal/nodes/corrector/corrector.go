// Package corrector finds all zeros of a Jacobi polynomial of small degree, for any α and
// β, in O(n²) vector operations. It guesses them by the WKB phase, and corrects them on a
// recurrence: once in float64, and once in double-double.
package corrector

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

const (
	// MaxN is the degree up to which the ratio of any two weights fits in float64, with their low parts.
	MaxN = 152
	// maxSquaredPhase is that of the largest step that the exact correction takes exactly.
	maxSquaredPhase = 0x1p-30
	// One exact pass nearly always settles every zero, and no rule is known to need more than two.
	maxPasses = 4
	// An end's weight below this part of the sum has lost digits.
	minEndShare = 0x1p-800
	lanes       = stage.Lanes
)

// A Problem is a polynomial on [0, 1]. Side 0 is the end of α.
type Problem struct {
	N      int
	Shapes [2]dd.Float // α+1 and β+1
	// EndNodes is 1 for an end that is a node of the rule too, as in Radau's and Lobatto's.
	EndNodes [2]int
}

// A Result describes the nodes that Solve has stored.
type Result struct {
	Counts [2]int
	Ends   [2]dd.Float // the weights of end nodes, or 0 where they are below minEndShare
	Passes int         // in double-double
}

// A Workspace has a lane for each zero and each end, and the recurrence's steps in twos.
//
//gj:scratch
type Workspace struct {
	trials [(MaxN+2)/lanes + 1]stage.Trial
	steps  [MaxN / 2]stage.StepParams
}

// Symmetric reports whether half of the nodes describe the rule.
func (p *Problem) Symmetric() bool {
	return p.Shapes[0] == p.Shapes[1] && p.EndNodes[0] == p.EndNodes[1]
}

// Stored returns how many nodes Solve stores.
func (p *Problem) Stored() int {
	if p.Symmetric() {
		return (p.N + 1) / 2
	}
	return p.N
}

// Solve stores the nodes of side 0 from its end, and then those of side 1 from its own,
// for 1 ≤ N ≤ MaxN. Their densities are their weights, which sum to 1 with those of the ends.
func (p *Problem) Solve(work *Workspace, nodes []table.Node) (r Result) {
	zeros := p.Stored()
	withEnds := zeros + p.EndNodes[0] + p.EndNodes[1]
	trials := work.trials[:stage.Batches(withEnds)]
	n, shapeSum, scale := float64(p.N), p.Shapes[0].Add(p.Shapes[1]), p.scale()
	lambda := shapeSum.Plus(n - 1).Times(n)
	begin := stage.BeginTrialParams{
		ShapeA: p.Shapes[0], ShapeB: p.Shapes[1], ShapeSum: shapeSum,
		N: n, Scale: scale, K: n - 1, Odd: float64((p.N - 1) & 1),
	}
	correction := stage.CorrectionParams{
		ShapeSum: shapeSum.Hi, Lambda: lambda.Hi, Last: shapeSum.Plus(n).Times((n - 1) * scale),
	}
	steps := work.setSteps(p.N, shapeSum, scale)

	if p.N <= maxClosedN {
		p.guessInClosedForm(trials)
	} else {
		p.guess(trials, zeros)
		stage.BeginTrial(&begin, trials, zeros)
		stage.RoughStep(steps, trials, zeros)
		stage.RoughCorrection(&correction, trials, zeros)
	}
	for r.Passes == 0 || r.Passes < maxPasses && !settled(trials, zeros) {
		p.pin(trials, zeros)
		stage.BeginTrial(&begin, trials, withEnds)
		if len(steps) > 0 {
			stage.ExactStep(steps, trials, withEnds)
		}
		stage.ExactCorrection(&correction, trials, zeros)
		r.Passes++
	}
	p.weighEnds(&r, trials, lambda)
	p.collect(&r, trials, nodes[:zeros])
	return r
}

func settled(trials []stage.Trial, zeros int) bool {
	for i := range uint(zeros) {
		if !(trials[i/lanes].SquaredPhase[i%lanes] <= maxSquaredPhase) {
			return false
		}
	}
	return true
}

// pin sets the guesses that are known: the middle of a symmetric rule, and the ends.
func (p *Problem) pin(trials []stage.Trial, zeros int) {
	if p.N&1 == 1 && p.Symmetric() {
		setGuess(trials, zeros-1, 0.5, 0)
	}
	lane := zeros
	for side, isNode := range p.EndNodes {
		if isNode == 1 {
			setGuess(trials, lane, 0, side)
			lane++
		}
	}
}

// setGuess takes a distance from one side.
func setGuess(trials []stage.Trial, lane int, distance float64, side int) {
	t := &trials[uint(lane)/lanes]
	t.Guess[uint(lane)%lanes], t.Mirrored[uint(lane)%lanes] = distance, float64(side)
}

// scale returns a power of two near the inverse of the recurrence's mean growth in a step.
func (p *Problem) scale() float64 {
	a, b := p.Shapes[0].Hi, p.Shapes[1].Hi
	k := float64(float64(p.N) * (1 / math.E)) // the geometric mean of the degrees
	sum := a + b + float64(2*k)
	squaredGrowth := (a + k) * (b + k) * k * (a + b + float64(4*k)) / (sum * sum)
	return dd.PowerOfTwo(-(dd.Exponent(squaredGrowth) >> 1))
}

// setSteps returns the steps down to u_1 that BeginTrial leaves.
func (work *Workspace) setSteps(n int, shapeSum dd.Float, scale float64) []stage.StepParams {
	// On this grid the high part of every λ_k = (n−k)(n+k−1+shapeSum) is exact.
	grid := float64((shapeSum.Hi + 2*MaxN) * (4 * MaxN))
	sumHi := shapeSum.Hi + grid - grid
	sumLo := shapeSum.Hi - sumHi + shapeSum.Lo
	steps, square := work.steps[:(n-1)/2], float64(scale*scale)
	// The two factors of λ_(k+1), the first times the squared scale.
	k := float64(2 * len(steps))
	below := float64(float64(n-1-2*len(steps)) * square)
	above := sumHi + float64(n) + k
	for i := range steps {
		step := &steps[i]
		step.FirstK, step.FirstLambda.Hi, step.FirstLambda.Lo = k, below*above, below*sumLo
		k, below, above = k-1, below+square, above-1
		step.SecondK, step.SecondLambda.Hi, step.SecondLambda.Lo = k, below*above, below*sumLo
		k, below, above = k-1, below+square, above-1
	}
	return steps
}

// weighEnds turns the weights of the Gauss rule into those of the rule with end nodes.
func (p *Problem) weighEnds(r *Result, trials []stage.Trial, lambda dd.Float) {
	lane := p.Stored()
	for side, isNode := range p.EndNodes {
		if isNode == 0 {
			continue
		}
		stage.DivideWeight(&stage.DivideWeightParams{End: float64(side)}, trials, p.Stored())
		// An end's weight is 1/((shape−1)p²), in the units in which p′ is λ·u_1 and p is shape·u_1.
		t := &trials[lane/lanes]
		u1 := dd.Sum(t.CurrentHi[lane%lanes], t.CurrentLo[lane%lanes])
		ratio := lambda.Div(u1.Mul(p.Shapes[side]))
		r.Ends[side] = ratio.Mul(ratio).Div(p.Shapes[side].Plus(-1))
		lane++
	}
}

// collect stores the nodes, and normalizes their weights.
func (p *Problem) collect(r *Result, trials []stage.Trial, nodes []table.Node) {
	var total dd.Float
	next := [2]int{0, len(nodes) - 1} // the places for each side's next node
	for i := range uint(len(nodes)) {
		t, lane := &trials[i/lanes], i%lanes
		node := &nodes[next[0]]
		if t.Mirrored[lane] == 0 {
			next[0]++
		} else {
			node = &nodes[next[1]]
			next[1]--
		}
		node.NearHi, node.NearLo = t.NearHi[lane], t.NearLo[lane]
		node.DensityHi, node.DensityLo = t.WeightHi[lane], t.WeightLo[lane]
		sum := dd.Sum(total.Hi, node.DensityHi)
		total = dd.Float{Hi: sum.Hi, Lo: total.Lo + (sum.Lo + node.DensityLo)}
	}
	r.Counts = [2]int{next[0], p.N - next[0]}
	if p.Symmetric() {
		middle := nodes[next[0]-1].Density().Scale(float64(p.N & 1))
		total = total.Scale(2).Sub(middle)
	}
	if p.EndNodes[0]+p.EndNodes[1] > 0 {
		total = r.normalizeEnds(total)
	}
	share := total.Inverse()
	for i := range nodes {
		node := &nodes[i]
		product := dd.Product(node.DensityHi, share.Hi)
		rest := float64(node.DensityHi*share.Lo) + float64(node.DensityLo*share.Hi)
		node.DensityHi, node.DensityLo = product.Hi, product.Lo+rest
	}
}

// normalizeEnds takes the sum of the other weights, and returns that of all.
func (r *Result) normalizeEnds(inner dd.Float) dd.Float {
	for side, weight := range r.Ends {
		if !(weight.Hi > minEndShare*max(1, inner.Hi)) {
			r.Ends[side] = dd.Float{}
		}
	}
	total := inner.Add(r.Ends[0]).Add(r.Ends[1])
	r.Ends = [2]dd.Float{r.Ends[0].Div(total), r.Ends[1].Div(total)}
	return total
}
