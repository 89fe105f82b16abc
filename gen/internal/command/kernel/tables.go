package kernel

import (
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/kernel/evaluator"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/parallel"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
)

const prec = 192

// Up to this n, copying a table is far quicker than any series.
const leastTabulated = 24

// A table is a pointer or a slice within a kernel, and its heading from after its name.
type table struct {
	name, heading string
	value         any
	label         func(i int) string // of an entry that begins a line, or nil
}

// tables are those of one kernel.
type tables struct {
	kernel   *evaluator.Kernel
	all      []table
	features map[string]bool
}

// declare lists a table, and returns it.
func declare[T any](t *tables, name string, value T, heading string, args ...any) T {
	t.all = append(t.all, table{name: name, heading: fmt.Sprintf(heading, args...), value: value})
	return value
}

// label names some entries of the last table.
func (t *tables) label(label func(i int) string) { t.all[len(t.all)-1].label = label }

func deriveTables(s spec) *tables {
	t := &tables{kernel: &evaluator.Kernel{IsSymmetric: s.isSymmetric()}}
	t.features = map[string]bool{"symmetry": s.isSymmetric(), "asymmetry": !s.isSymmetric()}
	tabulated := min(s.maxN, leastTabulated)
	var right, left *nodeSeries
	if s.maxN > tabulated {
		right, left = newNodeSeries(s)
		tabulated = min(s.maxN, int64(max(right.leastN(), left.leastN())-1))
	}
	if s.maxN > tabulated {
		t.features["series"], t.features["ends"] = true, s.endNodes() > 0
		t.deriveSeries(s, right, left, int(tabulated)+1)
	}
	t.tabulate(s, int(tabulated))
	declare(t, "kernel", t.kernel, "joins the tables.")
	return t
}

func (s spec) reference(n int) *reference.Rule {
	return reference.New(n, s.alpha, s.beta, s.hasLeft, s.hasRight, reference.Bits)
}

func (t *tables) tabulate(s spec, most int) {
	rules := make([][]evaluator.Node, most+1)
	parallel.ForEach(most+1-s.leastN(), func(i int) {
		n := s.leastN() + i
		rule := s.reference(n)
		for j := n / 2 * count(s.isSymmetric()); j < n; j++ {
			node := rule.Node(j)
			rules[n] = append(rules[n], evaluator.Node{X: bm.Float64(node.X), W: bm.Float64(node.Weight())})
		}
	})
	var nodes []evaluator.Node
	var starts []int
	labels := map[int]string{}
	for n, rule := range rules {
		labels[len(nodes)] = "n = " + strconv.Itoa(n)
		nodes = append(nodes, rule...)
		starts = append(starts, len(nodes))
	}
	t.kernel.Tabulated = declare(t, "tabulated", nodes, "has x and w for n ≤ %d, correctly rounded. "+
		"They come from Newton's method in %d bits, and w from (4.1).", most, reference.Bits)
	t.label(func(i int) string { return labels[i] })
	t.kernel.Starts = declare(t, "starts", starts, "says where each of those rules ends.")
}

func (t *tables) deriveSeries(s spec, right, left *nodeSeries, leastN int) {
	k := t.kernel
	k.KappaOffset = onGrid(right.kappaOffset)
	k.Pi, k.Sixth = pair(bm.Pi(prec)), pair(bm.Over(bm.New(1, prec), 6))
	k.Sine = t.fit("sine", "is (sin u − u + u³/6)/u⁵ in u²", 0, 0.54*0.54, 0x1p-61, func(square *big.Float) *big.Float {
		u := bm.Sqrt(square)
		sine, _ := bm.SinCos(u)
		return bm.Quo(bm.Add(bm.Plus(bm.Quo(sine, u), -1), bm.Over(square, 6)), bm.Mul(square, square))
	})
	k.Right = t.deriveHalf("right", right, leastN)
	k.Right.Sign, k.Right.Far = 1, k.Right.Near
	if s.isSymmetric() {
		k.Left = k.Right
	} else {
		k.Left = t.deriveHalf("left", left, leastN)
		k.Left.Sign, k.Left.Far, k.Right.Far = -1, k.Right.Near, k.Left.Near
		declare(t, "left", k.Left, "joins the tables of the nodes that count from x = −1.")
	}
	declare(t, "right", k.Right, "joins the tables of the nodes that count from x = 1.")
	// A block begins where a half has 160 nodes or more, and so does not save much below this n.
	if t.features["blocks"] = s.maxN >= 500; !t.features["blocks"] {
		k.Right.BlockRatio, k.Left.BlockRatio = 0, 0
		return
	}
	var samples []float64
	for i := 0.5; i < 6; i++ {
		samples = append(samples, math.Round(128*math.Sin(i*math.Pi/12))/128)
	}
	k.Samples = declare(t, "samples", samples, "are the offsets in a block, over its reach: "+
		"Chebyshev's 12 points, rounded to 7 bits.")
}

// fit declares the polynomial that is within a tolerance of f on an interval.
func (t *tables) fit(name, definition string, from, to, tolerance float64, f func(*big.Float) *big.Float) *evaluator.Polynomial {
	c, cut := derive.Economize(f, from, to, tolerance)
	p := polynomial(c)
	return declare(t, name, &p, "%s. It is Chebyshev's interpolant on [%.3g, %.3g], cut off with an error of %.1g.",
		definition, from, to, cut)
}

func polynomial(c []*big.Float) evaluator.Polynomial {
	p := evaluator.Polynomial{Terms: len(c)}
	for j := range c {
		p.C[:len(p.C)-1][j] = bm.Float64(c[j]) // the evaluator reads a 0 past the last
	}
	return p
}

// shortest returns the number with the fewest decimals within a tolerance of x.
func shortest(x, tolerance float64) float64 {
	for digits := range 16 {
		if short, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits, 64), 64); math.Abs(short-x) <= tolerance {
			return short
		}
	}
	return x
}

// pair keeps 67 bits or more, in digits that are short to print: a tail has 12 decimals.
func pair(x *big.Float) evaluator.Pair {
	head := bm.Float64(bm.WithPrec(x, 26))
	tail, _ := strconv.ParseFloat(bm.Plus(x, -head).Text('e', 11), 64) // which Text has written
	return evaluator.Pair{Head: head, Tail: tail}
}

// onGrid returns a pair whose head adds exactly to any index of a node or a sample.
func onGrid(x *big.Float) evaluator.Pair {
	const grid = 1024
	head := math.Round(bm.Float64(x)*grid) / grid
	return evaluator.Pair{Head: head, Tail: bm.Float64(bm.Plus(x, -head))}
}
