package jacobi

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi/nodeseries"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/testrows"
)

var denseRules = flag.Int("dense", 40, "rules in each range of the dense sweep")

func problem(n int, alpha, beta float64, normalized bool) *Problem {
	return &Problem{Inner: n, Parameter: [2]dd.Float{dd.New(alpha), dd.New(beta)}, Normalized: normalized}
}

func solved(p *Problem) *rule.Rule {
	r := new(rule.Rule)
	p.Solve(r, nil)
	r.Move(-1, 1)
	return r
}

// The reference cannot reach these rules. Marching and the series are independent, and
// must meet at the same node.
func TestMarchingMeetsTheSeries(t *testing.T) {
	for _, c := range [][3]float64{{2e9, 2e4, -0.9}, {1e6, 5000, 3e4}, {1e7, 0.5, 1e5}} {
		p := problem(int(c[0]), c[1], c[2], true)
		r, s := solved(p), p.shape()
		for side, h := range r.Halves {
			count := len(h.Stored)
			m := equation(s).FromEnd(count)
			summed, _ := r.Node(side, count)
			if gap := m.Collect(nil, count+1, 1)[count].Near().Div(summed).Plus(-1).Hi; !(math.Abs(gap)*(s.Alpha.Hi+2) < 0x1p-55) {
				t.Errorf("%v: node %d differs by %v", s, count, gap)
			}
			s = s.Mirror()
		}
	}
}

// The reference is too slow for every node, and rounding errors peak on few. So this
// compares every other method with marching, which package quad's sweep checks.
func TestSweepEveryNode(t *testing.T) {
	for i, c := range []struct{ leastN, mostN, largest float64 }{
		{1, 48, 6}, {1, 129, 200}, {1, 129, 1e10}, {48, 400, 6}, {400, 1500, 6}, {400, 3e5, 6}, {129, 1e5, 24}, {2000, 1e5, 500},
	} {
		random := rand.New(rand.NewPCG(uint64(i), 4))
		var worst [4]float64
		var where [4]string
		nodes := 0
		for range *denseRules * int(max(1, 2000/c.mostN)) {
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

func denseErrors(p *Problem, r *rule.Rule) [][4]float64 {
	n, s := p.Inner, p.shape()
	x, w, v := make([]float64, n), make([]float64, n), make([]float64, n)
	r.Fill(0, x, w, 1)
	r.FillBarycentric(0, v, 1)
	var truth rule.Rule
	truth.Weights.Scale.Factor = dd.New(1)
	marchWhole(&truth, s)
	scale := truth.Weights.Scale.Log2().Add(p.lengthPower())
	if p.Normalized {
		scale = scale.Sub(p.mass().Log2())
	}
	errors, squares, peak := make([][4]float64, n), make([]dd.Float, n), 0
	for i := range x {
		side, index := left, i
		if i >= truth.Halves[left].Count {
			side, index = right, n-1-i
		}
		near, density := truth.Node(side, index)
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
