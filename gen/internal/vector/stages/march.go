package stages

import "github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"

// The stages of package march solve σ²v″ + Qv = 0, with σ = y(1 − bend·y) and a quadratic Q.
var gap = layout("Gap", "A Gap is an interval that marching crosses. The matrix (A B; C D) takes\n"+
	"a solution's value and slope at From to its Value and Slope at To.",
	"from to", "a b c d value slope near density")

const (
	// gapTerms reach 2^−63 across half a period, if the ends of the gap are within a factor of 4/3. Those
	// from fixedGapTerms on are small enough for float64.
	gapTerms, fixedGapTerms = 28, 10
	// settleTerms reach as far from a guess that is within 1/256 radian of the zero.
	settleTerms = 9
)

// In y = center + step·z, term j of v″ is a sum over the terms j, j−1 and j−2 of v, and j−1 to j−4 of v″.
const valueFactors, bendFactors = 3, 4

// The last two factors are below 2^−11, and so need no coarse part.
const firstTinyFactor = valueFactors + 2

type marchStage struct {
	stage
	q    [3]pair
	bend value
}

func newMarchStage(name, doc string) marchStage {
	s := marchStage{stage: newStage(gap, name, doc)}
	s.ParamsName = "MarchParams"
	s.q = [3]pair{s.pairParam("q0", "−Q(0)"), s.pairParam("q1", "−Q′(0)"), s.pairParam("q2", "−Q″/2")}
	s.bend = s.Param("minusBend", "−1 or 0")
	return s
}

// factors returns those of that sum, in that order.
func (s marchStage) factors(center pair, step value) [valueFactors + bendFactors]pair {
	bent, square := center.scaled(s.bend), s.q[2].mul(center)
	linear := square.add(s.q[1])
	q0, q1 := linear.mul(center).add(s.q[0]).resummed(), linear.add(square).resummed()
	// σ is in proportion to 1 + p1·z + p2·z².
	ratio := pair{step, s.Const(0)}.div(center.mul(bent.plus(s.Const(1))))
	stretch := ratio.times(step)
	p1, p2 := bent.scaled(s.Const(2)).plus(s.Const(1)).resummed().mul(ratio), stretch.scaled(s.bend)
	minusTwo, squaredStretch := s.Const(-2), stretch.mul(stretch)
	return [...]pair{
		q0.mul(ratio).mul(ratio), q1.mul(ratio).mul(stretch), s.q[2].mul(squaredStretch),
		p1.scaled(minusTwo), p2.scaled(minusTwo).sub(p1.mul(p1)), p1.mul(p2).scaled(minusTwo),
		squaredStretch.scaled(s.bend),
	}
}

// A taylor holds the terms of v and of v″ so far. The zero T stands for a term that is 0.
type taylor[T comparable] struct{ v, bend []T }

// factorOrder puts the latest terms last, as they are the last to be ready.
var factorOrder = [...]int{2, 6, 5, 1, 4, 0, 3}

// term returns the one that a factor applies to, in the next term of v″.
func (t taylor[T]) term(factor int) (term T) {
	j := len(t.bend)
	if factor < valueFactors && factor <= j {
		return t.v[j-factor]
	}
	if back := factor - valueFactors + 1; back >= 1 && back <= j {
		return t.bend[j-back]
	}
	return term
}

// addFixedTerms extends some series. They advance in step, which hides the latency of each.
func (s marchStage) addFixedTerms(factors []factor, series []taylor[fixed]) {
	sums := make([]products, len(series))
	for _, f := range factorOrder {
		for i, t := range series {
			sums[i] = sums[i].plus(factors[f], t.term(f))
		}
	}
	for i, t := range series {
		var v, bend fixed
		if k := len(t.v); sums[i] != (products{}) {
			bend = s.fix(sums[i].sum())
			v = s.share(bend, k*(k-1))
		}
		series[i] = taylor[fixed]{append(t.v, v), append(t.bend, bend)}
	}
}

// addRoundedTerms does so in float64.
func (s marchStage) addRoundedTerms(factors []value, series []taylor[value]) {
	sums := make([]value, len(series))
	for _, f := range factorOrder {
		for i, t := range series {
			sums[i] = sums[i].PlusProduct(factors[f], t.term(f))
		}
	}
	for i, t := range series {
		k := len(t.v)
		series[i] = taylor[value]{append(t.v, sums[i].Mul(s.Const(1/float64(k*(k-1))))), append(t.bend, sums[i])}
	}
}

func roundedTerms(terms []fixed) []value {
	rounded := make([]value, len(terms))
	for k, term := range terms {
		rounded[k] = term.rounded()
	}
	return rounded
}

// A solution holds the sums of its even terms and of its odd ones, for its value and its slope.
type solution struct{ value, slope [2]fixed }

// count adds term k to the sums.
func (s marchStage) count(u *solution, k int, term fixed) {
	v, slope, power := &u.value[k&1], &u.slope[k&1], s.Const(float64(k))
	*v = fixed{v.coarse.Plus(term.coarse), v.fine.Plus(term.fine)}
	if k > 0 {
		*slope = fixed{slope.coarse.PlusProduct(power, term.coarse), slope.fine.PlusProduct(power, term.fine)}
	}
}

// solutions returns the two that are 1 and z next to z = 0.
func (s marchStage) solutions(exact []pair) (solutions [2]solution) {
	factors, roundedFactors := make([]factor, len(exact)), make([]value, len(exact))
	for i, f := range exact {
		if factors[i] = s.fix(f).factor(); i >= firstTinyFactor {
			factors[i] = factor{fixed{fine: f.hi}, f.hi}
		}
		roundedFactors[i] = factors[i].whole
	}
	one := fixed{coarse: s.Const(1)}
	precise := []taylor[fixed]{{v: []fixed{one, {}}}, {v: []fixed{{}, one}}}
	for range fixedGapTerms - 2 {
		s.addFixedTerms(factors, precise)
	}
	var rounded []taylor[value]
	for _, t := range precise {
		rounded = append(rounded, taylor[value]{roundedTerms(t.v), roundedTerms(t.bend)})
	}
	for range gapTerms - fixedGapTerms {
		s.addRoundedTerms(roundedFactors, rounded)
	}
	// Sums that come last need no registers meanwhile. They begin with the smallest terms.
	for k := gapTerms - 1; k >= 0; k-- {
		for i := range solutions {
			if k < fixedGapTerms {
				s.count(&solutions[i], k, precise[i].v[k])
			} else {
				s.count(&solutions[i], k, fixed{fine: rounded[i].v[k]})
			}
		}
	}
	return solutions
}

// crossGap expands about the middle, so each series reaches only a quarter of a period. The matrix of
// the two solutions has a determinant of 1, and so needs no division for its inverse.
func crossGap() *lanes.Program {
	s := newMarchStage("crossGap", "sets the matrix.")
	step := s.Load("to").Sub(s.Load("from")).Mul(s.Const(0.5))
	factors := s.factors(orderedSum(s.Load("from"), step), step)
	var from [2]struct{ value, slope fixed }
	var to [2]struct{ value, slope factor }
	for i, u := range s.solutions(factors[:]) {
		from[i].value, from[i].slope = u.value[0].sub(u.value[1]), u.slope[1].sub(u.slope[0])
		to[i].value, to[i].slope = u.value[0].add(u.value[1]).factor(), u.slope[1].add(u.slope[0]).factor()
	}
	minor := func(a factor, b fixed, c factor, d fixed) pair {
		return products{}.plus(a, b).less(c, d).sum().resummed()
	}
	s.storePair("a", minor(to[0].value, from[1].slope, to[1].value, from[0].slope))
	s.storePair("b", minor(to[1].value, from[0].value, to[0].value, from[1].value).times(step))
	s.storePair("c", minor(to[0].slope, from[1].slope, to[1].slope, from[0].slope).div(pair{step, s.Const(0)}))
	s.storePair("d", minor(to[1].slope, from[0].value, to[0].slope, from[1].value))
	return s.Program
}

// settleZero takes two steps of Newton's method. The first is in pairs, and the second follows a series.
func settleZero() *lanes.Program {
	s := newMarchStage("settleZero", "sets near to the zero next to the gap's end, and the density to 1/v′² there.")
	y, slope, one := s.Load("to"), s.loadPair("slope").normalized(), s.Const(1)
	step := s.loadPair("value").resummed().div(slope).scaled(s.Const(-1))
	var factors []value
	for _, f := range s.factors(pair{y, s.Const(0)}, step.hi) {
		factors = append(factors, f.hi)
	}
	// At z = 1 these are v, v′ − 1 and v″, in units of the slope times the step.
	var v, growth, bend value
	series := []taylor[value]{{v: []value{s.Const(-1), one}}}
	for k := 2; k < settleTerms; k++ {
		s.addRoundedTerms(factors, series)
		t := series[0]
		v, growth, bend = v.Plus(t.v[k]), growth.PlusProduct(s.Const(float64(k)), t.v[k]), bend.Plus(t.bend[k-2])
	}
	back := v.Div(one.Add(growth))
	turn := back.Mul(bend) // v″ falls to 0 along the second step
	back = turn.Mul(s.Const(1.0/3)).MulAdd(back, back)
	near := orderedSum(y, step.hi)
	s.storePair("near", orderedSum(near.hi, back.NegMulAdd(step.hi, near.lo.Add(step.lo))))
	slope = slope.grown(turn.MulAdd(s.Const(-0.5), growth))
	s.storePair("density", s.inverse(slope.mul(slope)).normalized())
	return s.Program
}
