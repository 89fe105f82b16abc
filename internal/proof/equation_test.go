package proof

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/jacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/laguerre"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

// at sums the polynomial and its slope exactly. Its power series about 0 has c_(k+1) = −c_k·λ_k/((k+1)(k+near)).
func (e *equation) at(u float64) (y, slope *big.Rat) {
	y, slope = new(big.Rat), new(big.Rat)
	term := whole(1)
	for k := range int64(e.n + 1) {
		y, slope = sum(y, term), sum(slope, quotient(product(whole(k), term), rat(u)))
		lambda := product(whole(k-int64(e.n)), sum(rat(e.rate.hi), rat(e.c*float64(int64(e.n)+k-1))))
		term = quotient(product(product(term, lambda), rat(u)), product(whole(k+1), sum(whole(k), rat(e.near.hi))))
	}
	return y, slope
}

func randomEquation(random *rand.Rand) *equation {
	near := float64(1+random.IntN(40)) / 8
	if random.IntN(2) == 0 {
		return newEquation(2+random.IntN(30), 0, exact(near), one)
	}
	return newEquation(2+random.IntN(30), 1, exact(near), exact(near+float64(1+random.IntN(40))/8))
}

// Series that stop early leave the tail's bound as all of the radius.
func TestAStepHoldsThePolynomialWhereverItsSeriesStops(t *testing.T) {
	random, held := rand.New(rand.NewPCG(3, 4)), 0
	for range 400 {
		e, u := randomEquation(random), 0.02+0.45*random.Float64()
		e.negligible = [...]float64{1e9, 1e-2, 1e-6, 0x1p-112}[random.IntN(4)]
		next := e.nextPoint(u, float64(random.IntN(2)))
		isLong := random.IntN(2) == 0
		if isLong { // which may fail, but must not miss
			next = u * (0.1 + 1.8*random.Float64())
		}
		y, slope := e.at(u)
		from := solution{fromRat(y), fromRat(slope)}
		got := e.step(exact(u), exact(next).sub(exact(u)), [2]solution{from, from})[0]
		if y, slope = e.at(next); !(isLong && math.IsNaN(got.y.hi) || got.y.holds(y) && got.slope.holds(slope)) {
			t.Fatalf("n = %d, from %v to %v: got %v", e.n, u, next, got)
		}
		if start := e.start(exact(next)); !math.IsNaN(start.hi) {
			if held++; !start.holds(quotient(y, slope)) {
				t.Fatalf("n = %d: the start at %v is %v", e.n, next, start)
			}
		}
	}
	if held < 300 {
		t.Errorf("only %d starts hold", held)
	}
}

// Far from a zero, the bounds on the slope and on the bend are all of the radii.
func TestAnIsolatedZeroLiesInItsBall(t *testing.T) {
	random, isolated := rand.New(rand.NewPCG(5, 6)), 0
	for range 3000 {
		e, u := randomEquation(random), 0.01+0.48*random.Float64()
		y, slope := e.at(u)
		zero, slopeThere := e.isolate(exact(u), solution{fromRat(y), fromRat(slope)})
		if math.IsNaN(zero.hi) {
			continue
		}
		low, high := zero.lower(), zero.upper()
		below, _ := e.at(low)
		if above, _ := e.at(high); below.Sign()*above.Sign() >= 0 {
			t.Fatalf("n = %d: from %v, %v holds no zero", e.n, u, zero)
		}
		for range 20 {
			if y, slope = e.at((low + high) / 2); y.Sign() == below.Sign() {
				low = (low + high) / 2
			} else {
				high = (low + high) / 2
			}
		}
		if isolated++; !slopeThere.holds(slope) {
			t.Fatalf("n = %d: from %v, the slope is %v", e.n, u, slopeThere)
		}
	}
	if isolated < 100 {
		t.Errorf("only %d zeros are isolated", isolated)
	}
}

// follow walks from one of the runtime's nodes to another, and returns the relative gaps of that node and of its density.
func (e *equation) follow(r *rule.Rule, from, steps, direction int) (nodeGap, densityGap float64) {
	density := func(u ball, weight Enclosure) dd.Float { // its base-2 logarithm
		near, shape := dd.Sum(u.hi, u.lo), dd.Sum(e.near.hi, e.near.lo)
		far := near.Mul(dd.Log2E).Neg()
		if e.c == 1 {
			far = near.Complement().Log2().Mul(dd.Sum(e.rate.hi, e.rate.lo).Sub(shape).Plus(-1))
		}
		return dd.Sum(weight.ball.hi, weight.ball.lo).Log2().Plus(float64(weight.twos)).Sub(near.Log2().Mul(shape.Plus(-1))).Sub(far)
	}
	_, near, first := r.Inner(from)
	start := solution{slope: one}
	if near.Lo != 0 {
		start = e.step(ball{hi: near.Hi, lo: near.Lo}, exact(-near.Lo), [2]solution{{slope: one}, {slope: one}})[0]
	}
	w := walk{equation: e, u: near.Hi, state: [2]ball{start.y, start.slope.add(e.g(near.Hi).mul(start.y))}}
	before, last := density(w.zero()), first
	for k := 1; k <= steps; k++ {
		_, near, last = r.Inner(from + direction*k)
		w.moveTo(near.Hi)
	}
	zero, weight := w.zero()
	return dd.Sum(zero.hi, zero.lo).Div(near).Plus(-1).Hi, density(zero, weight).Sub(before).Sub(last.Div(first).Log2()).Hi * math.Ln2
}

// Neither the reference nor a whole proof reaches these rules. But the equation must lead from one of their nodes to
// another: across the seam at each end, and inside.
func TestTheEquationFollowsHugeRules(t *testing.T) {
	const steps, largestN = 50, min(1<<40, math.MaxInt)
	check := func(e *equation, r *rule.Rule, from, direction int) {
		if node, density := e.follow(r, from, steps, direction); !testkit.Within(node, 0x1p-62) || !testkit.Within(density, 0x1p-55) {
			t.Errorf("n = %d, %v, %v: from node %d, the equation differs by %v and %v", e.n, e.near.hi, e.rate.hi, from, node, density)
		}
	}
	for _, c := range [][3]float64{{2e9, 2e4, -0.9}, {1e6, 5000, 3e4}, {1e7, 0.5, 1e5}, {largestN, 1e10, 7}, {largestN, 2000, 300}, {largestN, 3e6, 1e10}, {1e8, 1e10, 1e10}} {
		p, r := jacobi.Problem{Inner: int(c[0]), Parameter: [2]dd.Float{dd.New(c[1]), dd.New(c[2])}, Normalized: true}, new(rule.Rule)
		p.Solve(r, r.Provide(p.Needs(), nil))
		for _, walk := range [][2]int{{0, 1}, {p.Inner / 3, 1}, {p.Inner - p.Inner/3, -1}, {p.Inner - 1, -1}} {
			origin, _, _ := r.Inner(walk[0])
			check(newEquation(p.Inner, 1, exact(c[1+origin]).add(one), exact(c[1]).add(exact(c[2])).add(exact(2))), r, walk[0], walk[1])
		}
	}
	for _, p := range []laguerre.Problem{{N: largestN, Alpha: -0.9}, {N: largestN, Alpha: 3e4}, {N: 1e8, Alpha: 170}, {N: 1e6, Alpha: 2e4}} {
		r := new(rule.Rule)
		p.Solve(r, r.Provide(p.Needs(), nil))
		for _, from := range []int{0, p.N / 4, p.N - 1 - steps} {
			if from > 1<<30 && p.N-from < 100 { // whose gaps are longer than a walk allows
				continue
			}
			check(newEquation(p.N, 0, exact(p.Alpha).add(one), one), r, from, 1)
		}
	}
}
