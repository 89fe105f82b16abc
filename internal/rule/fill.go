package rule

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// maxMirrored is the n up to which copying a half of a symmetric rule is quicker than
// computing it.
const maxMirrored = 1 << 15

// fill writes a range that fits the rule.
func (r *Rule) fill(start int, x, w []float64) {
	n, bounds := r.Len(), r.out.bounds
	whole := max(len(x), len(w)) == n
	if whole && r.EndNodes == [2]int{} && r.allFlat() {
		FillFlat(r.Halves[Left].Stored, r.Halves[Right].Stored, bounds[Left], bounds[Right], r.out.slope, r.out.twos, x, w)
		return
	}
	if !whole || n > maxMirrored || !r.Symmetric && r.Domain != Line || r.allFlat() {
		r.fillPlainly(start, x, w)
		return
	}
	half := n / 2
	r.fillPlainly(half, part(x, half, n), part(w, half, n))
	mirror(w, 1)
	if bounds[Left] == -bounds[Right] {
		mirror(x, -1)
	} else {
		r.fillPlainly(0, part(x, 0, half), nil)
	}
}

// mirror sets the first half of the values from the second.
func mirror(values []float64, sign float64) {
	for i, j := 0, len(values)-1; i < j; i, j = i+1, j-1 {
		values[i] = sign * values[j]
	}
}

func (r *Rule) fillPlainly(start int, x, w []float64) {
	count := max(len(x), len(w))
	if r.Domain != Line {
		r.fillRun(series.Target{X: x, W: w, Origin: -start, Direction: 1}, start, start+count)
		return
	}
	inner, center := r.inner(), r.EndNodes[Left]
	last := inner - 1 + center - start
	r.fillRun(series.Target{X: x, W: w, Origin: last, Direction: -1}, max(center, last+1-count), last+1)
	r.fillRun(series.Target{X: x, W: w, Origin: inner - start, Direction: 1}, max(0, start-inner), start+count-inner)
	// Next to 0, a node that cancels against the center needs more digits than a block has.
	if reach := math.Abs(r.out.bounds[Left]) / 2; reach > 0 && !r.out.direct && r.Halves[Left].Series != nil {
		from, to := Search(0, len(x), func(i int) bool { return x[i] > -reach }), Search(0, len(x), func(i int) bool { return x[i] >= reach })
		exact := *r
		exact.out.direct = true
		exact.fillPlainly(start+from, part(x, from, to), nil)
	}
}

// fillRun writes the nodes from ≤ i < to, counted from the left end. On the line, a
// descending target takes those below the center.
func (r *Rule) fillRun(t series.Target, from, to int) {
	first, last := r.EndNodes[Left], r.EndNodes[Left]+r.inner()-1
	left, right := t, t
	left.Origin, right.Origin, right.Direction = t.Position(first), t.Position(last), -t.Direction
	r.fillHalf(Left, t.Direction < 0, &left, from-first, to-first)
	r.fillHalf(Right, t.Direction < 0, &right, last+1-to, last+1-from)
}

// allFlat reports whether a plain loop serves every node.
func (r *Rule) allFlat() bool {
	return r.out.method == flat && r.out.gain == 1 && r.Domain == Interval && r.Halves[Right].Series == nil && r.Halves[Left].Series == nil
}

// fillHalf writes the nodes of one side with from ≤ index < to, where index −1 is its end.
func (r *Rule) fillHalf(side int, negative bool, t *series.Target, from, to int) {
	h := &r.Halves[side]
	if from < 0 && to > -1 && r.EndNodes[side] == 1 {
		set(t.X, t.Position(-1), r.out.bounds[side])
		set(t.W, t.Position(-1), r.out.ends[side])
	}
	if from, to = max(from, 0), min(to, h.Count); from >= to {
		return
	}
	p := r.plan(side, negative)
	if r.allFlat() {
		fillFlat(h.Stored[from:to], p.place.Origin, dd.Float{Hi: p.place.Slope[0], Lo: p.place.Slope[1]}, r.out.twos, t.X, t.W, t.Position(from), t.Direction)
		return
	}
	// The weights are 0 outside low ≤ index < high.
	low, high := r.out.from, r.out.to
	if side == Right {
		low, high = r.inner()-high, r.inner()-low
	}
	low, high = min(max(low, from), to), max(min(high, to), from)
	work, nodesOnly := borrowWorkspace(), series.Target{X: t.X, Origin: t.Origin, Direction: t.Direction}
	for _, outside := range [2][2]int{{from, low}, {high, to}} {
		if first, last := t.Position(outside[0]), t.Position(outside[1]-1); outside[0] < outside[1] {
			clear(part(t.W, min(first, last), max(first, last)+1))
			p.write(work, &nodesOnly, outside[0], outside[1])
		}
	}
	p.write(work, t, low, high)
	workspaces.Put(work)
}

func (p *plan) write(work *series.Workspace, t *series.Target, from, to int) {
	switch h, o := &p.Halves[p.side], &p.out; {
	case t.X == nil && t.W == nil:
	case h.Series == nil || o.direct:
		work.FillDirectly(p.evaluate, t, from, to)
	case o.smooth && o.method != logarithmic || t.W == nil:
		work.Fill(p.evaluate, h.Series.Layout(), t, from, to)
	default:
		// Interpolation still gives the nodes, which so do not depend on the kind of weight.
		work.FillDirectly(p.evaluate, t, from, to)
		if t.X != nil {
			work.Interpolate(p.evaluate, h.Series.Layout(), &series.Target{X: t.X, Origin: t.Origin, Direction: t.Direction}, from, to)
		}
	}
}

// FillFlat writes a whole rule on an interval from its stored nodes, with the weights scale·density.
func FillFlat(onLeft, onRight []table.Node, lower, upper float64, length, scale dd.Float, x, w []float64) {
	fillFlat(onLeft, lower, length, scale, x, w, 0, 1)
	fillFlat(onRight, upper, length.Neg(), scale, x, w, len(onLeft)+len(onRight)-1, -1)
}

// fillFlat is the stages Place and Rescale, without their cost in small rules.
func fillFlat(nodes []table.Node, origin float64, slope, scale dd.Float, x, w []float64, at, direction int) {
	for i := range nodes {
		node := &nodes[i]
		if x != nil {
			product := float64(slope.Hi * node[0])
			rest := math.FMA(slope.Hi, node[1], math.FMA(slope.Lo, node[0], math.FMA(slope.Hi, node[0], -product)))
			sum := dd.Sum(origin, product)
			x[at] = sum.Hi + (sum.Lo + rest)
		}
		if w != nil {
			product := float64(node[2] * scale.Hi)
			w[at] = product + math.FMA(node[2], scale.Lo, math.FMA(node[3], scale.Hi, math.FMA(node[2], scale.Hi, -product)))
		}
		at += direction
	}
}

func set(values []float64, i int, value float64) {
	if values != nil {
		values[i] = value
	}
}

func part(values []float64, from, to int) []float64 {
	if values == nil {
		return nil
	}
	return values[from:to]
}
