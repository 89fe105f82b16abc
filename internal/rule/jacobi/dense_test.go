package jacobi

import (
	"flag"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/paper"
	"github.com/gaussjacobi/gaussjacobi/internal/proof"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

var denseRules = flag.Int("dense", testkit.Size(2, 8), "rules in each range of the dense sweep")

func problem(n int, alpha, beta float64, normalized bool) *Problem {
	return &Problem{Inner: n, Parameter: [2]dd.Float{dd.New(alpha), dd.New(beta)}, Normalized: normalized}
}

func solved(p *Problem) *rule.Rule {
	r := new(rule.Rule)
	p.Solve(r, r.Provide(p.Needs(), nil))
	r.Move(-1, 1)
	return r
}

// Rounding errors peak on few nodes. This takes angles and the other kinds of weight from the enclosures of all.
func TestSweepEveryNode(t *testing.T) {
	for i, c := range []struct{ leastN, mostN, largest float64 }{
		{1, 48, 6}, {1, 129, 200}, {1, 129, 1e10}, {48, 400, 6}, {400, 1500, 6}, {400, 3e5, 6},
		{129, 400, 200}, {140, 2000, 1e10}, {129, 1e5, 24}, {2000, 1e5, 500}, {2000, 1e5, 1e6},
	} {
		random := rand.New(rand.NewPCG(uint64(i), 4))
		var worst [4]float64
		var where [4]string
		nodes := 0
		for range int(float64(*denseRules) * max(1, 2000/c.mostN)) {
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
	for n := paper.MinN; n <= 100; n += testkit.Size(4, 1) {
		for alpha := 0.0; alpha <= paper.MaxParameter; alpha++ {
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

// proved returns each inner node's distances from the two ends, and the base-2 logarithm of the normalized weight
// that it has in the Gauss rule of those nodes.
func proved(r *rule.Rule, s paper.Shape) (distances [2][]dd.Float, logs []dd.Float) {
	var guesses proof.Guesses
	for i := range s.N {
		origin, near, _ := r.Inner(i)
		if near.Hi > 0.5 {
			origin, near = 1-origin, near.Complement()
		}
		guesses[1-origin] = append(guesses[1-origin], near.Hi)
	}
	slices.Reverse(guesses[1])
	exact := func(x dd.Float) *big.Rat {
		return new(big.Rat).Add(new(big.Rat).SetFloat64(x.Hi), new(big.Rat).SetFloat64(x.Lo))
	}
	for side, lower := range [2]int64{right: -1, left: 0} {
		gauss := proof.Rule{N: s.N, Alpha: exact(s.Alpha), Beta: exact(s.Beta), Normalized: true}
		gauss.Lower, gauss.Upper = big.NewRat(lower, 1), big.NewRat(lower+1, 1)
		x, w, err := gauss.Prove(guesses, func() {})
		if err != nil {
			panic(err)
		}
		for i := range x {
			distances[side] = append(distances[side], testkit.Middle(x[i].Center()).Float().Scale(float64(2*lower+1)))
			if side == left {
				logs = append(logs, testkit.Log2(w[i].Center()))
			}
		}
	}
	return distances, logs
}

func denseErrors(p *Problem, r *rule.Rule) [][4]float64 {
	n, s := p.Inner, p.shape()
	x, w, v := make([]float64, n), make([]float64, n), make([]float64, n)
	r.Fill(0, x, w, 1)
	magnitudes, at := r.BarycentricMagnitudes()
	magnitudes.Fill(0, nil, v, 1)
	r.SignBarycentric(v, 0, at)
	distances, logs := proved(r, s)
	scale := dd.Beta(s.Alpha.Plus(1), s.Beta.Plus(1)).Log2().Add(p.lengthPower())
	if p.Normalized {
		scale = scale.Sub(p.mass().Log2())
	}
	errors, squares, peak := make([][4]float64, n), make([]dd.Float, n), 0
	for i := range x {
		side := left
		if x[i] >= 0 {
			side = right
		}
		near := distances[side][i]
		own, other := near.Log2(), distances[1-side][i].Log2()
		twos := logs[i].Sub(own.Times(float64(p.Multiplicity[side]))).Sub(other.Times(float64(p.Multiplicity[1-side])))
		errors[i][0] = testkit.Ulps(x[i], dd.Wide{Fraction: near.Scale(2).Complement().Scale(float64(1 - 2*side))}, 1/float64(n))
		weight := twos.Add(scale)
		if p.Scaled {
			weight = weight.Sub(own.Mul(p.Parameter[side].Plus(0.5))).Sub(other.Mul(p.Parameter[1-side].Plus(0.5)))
		}
		errors[i][1] = testkit.Ulps(w[i], weight.Exp2(), 0)
		if side == right && (n < 300 || i%8 == 0) {
			errors[i][2] = testkit.Ulps(r.Theta(i), dd.Wide{Fraction: near.Angle()}, 0)
		}
		if squares[i] = twos.Add(own.Times(float64(1 + p.Multiplicity[side]))).Add(other.Times(float64(1 + p.Multiplicity[1-side]))); squares[peak].Less(squares[i]) {
			peak = i
		}
	}
	for i := range v {
		errors[i][3] = testkit.Ulps(math.Abs(v[i]), squares[i].Sub(squares[peak]).Scale(0.5).Exp2(), 0)
	}
	return errors
}
