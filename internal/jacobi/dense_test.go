package jacobi

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/marching"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/testrows"
)

var denseRules = flag.Int("dense", testrows.Size(12, 40), "rules in each range of the dense sweep")

func problem(n int, alpha, beta float64, normalized bool) *Problem {
	return &Problem{Inner: n, Parameter: [2]dd.Float{dd.New(alpha), dd.New(beta)}, Normalized: normalized}
}

func solved(p *Problem) *rule.Rule {
	r := new(rule.Rule)
	p.Solve(r, r.Provide(p.Needs(), nil))
	r.Move(-1, 1)
	return r
}

// The reference cannot reach these rules. Marching and the series are independent, so marching
// from one node must arrive at another: across the seam at each end, and inside.
func TestMarchingFollowsTheSeries(t *testing.T) {
	const steps, largestN = 50, min(1<<40, math.MaxInt)
	for _, c := range [][3]float64{{2e9, 2e4, -0.9}, {1e6, 5000, 3e4}, {1e7, 0.5, 1e5}, {largestN, 1e10, 7}, {largestN, 2000, 300}, {largestN, 3e6, 1e10}, {1e8, 1e10, 1e10}} {
		p := problem(int(c[0]), c[1], c[2], true)
		r, n := solved(p), p.Inner
		for _, walk := range [][2]int{{0, 1}, {n / 3, 1}, {n - n/3, -1}, {n - 1, -1}} {
			origin, near, density := r.Inner(walk[0])
			e := marching.Equation(equation(n, p.Parameter[origin], p.Parameter[1-origin]))
			m, nodes := e.FromZero(near, density, steps), make([]table.Node, steps)
			m.Collect(nodes, float64(walk[1]*(2*origin-1)))
			_, near, density = r.Inner(walk[0] + walk[1]*steps)
			nearGap, densityGap := nodes[steps-1].Near().Div(near).Plus(-1).Hi, nodes[steps-1].Density().Div(density).Plus(-1).Hi
			if !(math.Abs(nearGap) < 0x1p-62 && math.Abs(densityGap) < 0x1p-55) {
				t.Errorf("%v: from node %d, marching differs by %v and %v", c, walk[0], nearGap, densityGap)
			}
		}
	}
}

// The reference is too slow for every node, and rounding errors peak on few. So this
// compares every other method with marching, which package quad's sweep checks.
func TestSweepEveryNode(t *testing.T) {
	for i, c := range []struct{ leastN, mostN, largest float64 }{
		{1, 48, 6}, {1, 129, 200}, {1, 129, 1e10}, {48, 400, 6}, {400, 1500, 6}, {400, 3e5, 6},
		{129, 400, 200}, {140, 2000, 1e10}, {129, 1e5, 24}, {2000, 1e5, 500}, {2000, 1e5, 1e6}, {1e5, 6e5, 12},
	} {
		random := rand.New(rand.NewPCG(uint64(i), 4))
		var worst [4]float64
		var where [4]string
		nodes := 0
		for range int(float64(*denseRules) * max(min(1, 3e4/c.leastN), 2000/c.mostN)) {
			parameter := func() float64 {
				u := random.Float64()
				return [...]float64{c.largest - (c.largest+1)*u*u, c.largest - (c.largest+1)*u, math.Pow(c.largest+1, u) - 1.9, -1 + math.Pow(0x1p-53, u)}[random.IntN(10)/3]
			}
			n := int(c.leastN * math.Pow(c.mostN/c.leastN, math.Pow(random.Float64(), math.Log10(c.mostN)/2)))
			alpha, beta := parameter(), parameter()
			if random.IntN(8) == 0 {
				beta = alpha
			}
			p := problem(n, alpha, beta, c.largest > 500 || random.IntN(2) == 0)
			// These change the powers in a weight, and so the error of interpolating it.
			if variant := random.IntN(6); c.largest == 6 && variant < 2 {
				if p.Scaled = variant == 0; !p.Scaled {
					p.Multiplicity = [2]int{random.IntN(int(7 - alpha)), random.IntN(2)}
				}
			}
			for k, errors := range denseErrors(p, solved(p)) {
				for q, ulps := range errors {
					if !(ulps <= worst[q]) {
						worst[q], where[q] = ulps, fmt.Sprintf("index %d of (%d, %v, %v), ends %v, scaled %v", k, n, alpha, beta, p.Multiplicity, p.Scaled)
					}
				}
			}
			nodes += n
		}
		t.Logf("n from %v to %v, α and β to %v: %d nodes", c.leastN, c.mostN, c.largest, nodes)
		for q, name := range []string{"node", "weight", "theta", "barycentric"} {
			if t.Logf("%-12s %.3f ulp at %s", name, worst[q], where[q]); !(worst[q] <= 1) {
				t.Errorf("a %s is past the bound", name)
			}
		}
	}
}

// In these rules a block's margin and its width both bind, or stencils begin at their earliest.
func TestInterpolationHasRoomAtItsCorners(t *testing.T) {
	for _, c := range [][3]float64{
		{11053, 3.4985292097321383, 4.82221069113856}, {5409, 4.753361435300611, 3.1325174606089234},
		{10807, 4.2445626912042975, 3.6050168309719925}, {639, 0.13019659851231147, 5.744159081630469},
	} {
		p := problem(int(c[0]), c[1], c[2], false)
		for i, errors := range denseErrors(p, solved(p)) {
			if !(errors[1] <= 0.9) {
				t.Errorf("%v: weight %d errs by %v ulp", c, i, errors[1])
			}
		}
	}
}

// The series drop terms where α and β allow, so each whole number ends a range.
func TestShortenedSeriesHaveRoomAtTheirLimits(t *testing.T) {
	worst := 0.0
	for n := nodeseries.MinN; n <= 100; n++ {
		for alpha := 0.0; alpha <= nodeseries.MaxParameter; alpha++ {
			for _, beta := range []float64{-0.999, alpha - 0.3, alpha} {
				if alpha == 0 && beta == 0 {
					continue // a table serves these
				}
				p := problem(n, alpha, beta, false)
				for _, errors := range denseErrors(p, solved(p)) {
					worst = max(worst, slices.Max(errors[:]))
				}
			}
		}
	}
	if t.Logf("%.3f ulp", worst); !(worst <= 0.7) {
		t.Error("the error is too near the bound")
	}
}

// marchWhole returns the nodes of each side, and the base-2 logarithm of the scale of their weights on [0, 1].
func marchWhole(s nodeseries.Shape, onLeft int) (nodes [2][]table.Node, scale dd.Float) {
	parameter, counts := [2]dd.Float{s.Alpha, s.Beta}, [2]int{right: s.N - onLeft, left: onLeft}
	for side, count := range counts {
		if count > 0 {
			nodes[side] = make([]table.Node, min(count+1, s.N))
			e := marching.Equation(equation(s.N, parameter[side], parameter[1-side]))
			m := e.FromEnd(len(nodes[side]))
			m.Collect(nodes[side], marching.Upwards)
		}
	}
	if counts[right] > 0 && counts[left] > 0 { // both sides reach the node next to the middle
		side := 0
		if nodes[1][counts[1]-1].NearHi > nodes[0][counts[0]-1].NearHi {
			side = 1
		}
		marching.Rescale(nodes[1-side], nodes[side][counts[side]-1].Density().Div(nodes[1-side][counts[1-side]].Density()))
	}
	var logs []dd.Float
	for side, count := range counts {
		for _, node := range nodes[side][:count] {
			own, other := node.Near().Log2().Mul(parameter[side]), node.Near().Complement().Log2().Mul(parameter[1-side])
			logs = append(logs, node.Density().Log2().Add(own).Add(other))
		}
	}
	return nodes, dd.Beta(s.Alpha.Plus(1), s.Beta.Plus(1)).Log2().Sub(testrows.Log2Sum(logs))
}

func denseErrors(p *Problem, r *rule.Rule) [][4]float64 {
	n, s := p.Inner, p.shape()
	x, w, v := make([]float64, n), make([]float64, n), make([]float64, n)
	r.Fill(0, x, w, 1)
	magnitudes, at := r.BarycentricMagnitudes()
	magnitudes.Fill(0, nil, v, 1)
	r.SignBarycentric(v, 0, at)
	onLeft, _ := slices.BinarySearch(x, 0)
	truth, scale := marchWhole(s, onLeft)
	scale = scale.Add(p.lengthPower())
	if p.Normalized {
		scale = scale.Sub(p.mass().Log2())
	}
	errors, squares, peak := make([][4]float64, n), make([]dd.Float, n), 0
	for i := range x {
		side, index := left, i
		if i >= onLeft {
			side, index = right, n-1-i
		}
		near, density := truth[side][index].Near(), truth[side][index].Density()
		own, other := near.Log2(), near.Complement().Log2()
		twos := density.Log2().Add(own.Mul(p.Parameter[side]).Add(other.Mul(p.Parameter[1-side])))
		errors[i][0] = testrows.Ulps(x[i], dd.Wide{Fraction: near.Scale(2).Complement().Scale(float64(1 - 2*side))}, 1/float64(n))
		weight := twos.Add(scale)
		if p.Scaled {
			weight = density.Log2().Add(scale).Sub(own.Add(other).Scale(0.5))
		}
		errors[i][1] = testrows.Ulps(w[i], weight.Exp2(), 0)
		if side == right && (n < 300 || i%8 == 0) {
			errors[i][2] = testrows.Ulps(r.Theta(i), dd.Wide{Fraction: near.Angle()}, 0)
		}
		if squares[i] = twos.Add(own.Times(float64(1 + p.Multiplicity[side]))).Add(other.Times(float64(1 + p.Multiplicity[1-side]))); squares[peak].Less(squares[i]) {
			peak = i
		}
	}
	for i := range v {
		errors[i][3] = testrows.Ulps(math.Abs(v[i]), squares[i].Sub(squares[peak]).Scale(0.5).Exp2(), 0)
	}
	return errors
}
