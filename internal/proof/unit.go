package proof

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"
)

// A unitRule has normalized weights. Its weight function is u^(p−1)·(1−u)^(q−1) on [0, 1] if c = 1, and u^(p−1)·e^−u if c = 0.
// Each pair has the lower end first.
type unitRule struct {
	c        float64
	shapes   [2]ball    // p and q
	endNodes [2]float64 // 1 where the end is a node
	inner    int        // the number of other nodes
}

// equation returns that of the inner nodes, as seen from one end. They are Gauss's for p or q raised by 1 at each end that is a node.
func (r *unitRule) equation(side int) *equation {
	rate := one
	if r.c == 1 {
		rate = r.shapes[0].add(r.shapes[1]).add(exact(r.endNodes[0] + r.endNodes[1]))
	}
	return newEquation(r.inner, r.c, r.shapes[side].add(exact(r.endNodes[side])), rate)
}

// proveInner encloses the inner nodes and their weights. As many distinct zeros as the degree are all the zeros.
func (r *unitRule) proveInner(guesses [2][]float64, progress func()) (halves [2]half, err error) {
	if count := len(guesses[0]) + len(guesses[1]); count != r.inner || r.c == 0 && len(guesses[1]) > 0 {
		return halves, fmt.Errorf("%w: there are %d guesses; want %d, from the ends that the rule has", ErrNotProved, count, r.inner)
	}
	var errs [2]error
	var group sync.WaitGroup
	for side := range halves {
		group.Go(func() { halves[side], errs[side] = r.equation(side).proveHalf(guesses[side], progress) })
	}
	group.Wait()
	if err := errors.Join(errs[:]...); err != nil || r.inner == 0 {
		return halves, err
	}
	if err := join(halves[0], halves[1]); err != nil {
		return halves, err
	}
	scale := total(slices.Concat(halves[0].weights, halves[1].weights)).inverse().times(r.innerMass())
	for side, h := range halves {
		for i, u := range h.zeros {
			h.weights[i] = h.weights[i].mul(scale).times(r.endFactors(side, u).inverse())
		}
	}
	return halves, nil
}

// total adds in the unit of the largest. A weight that underflows there stays in the radius.
func total(weights []Enclosure) Enclosure {
	twos := int64(math.MinInt64)
	for _, weight := range weights {
		twos = max(twos, weight.twos)
	}
	var sum ball
	for _, weight := range weights {
		sum = sum.add(weight.ball.shift(weight.twos - twos))
	}
	return enclose(sum, twos)
}

// endFactors returns the product of a node's distances from the ends that are nodes. The weight function of the inner
// Gauss rule has that factor, so its weights are divided by it.
func (r *unitRule) endFactors(side int, u ball) ball {
	factors := one
	for i, distance := range [2]ball{u, one.sub(u)} {
		if r.endNodes[side^i] == 1 {
			factors = factors.mul(distance)
		}
	}
	return factors
}

// innerMass returns the mean of that factor: p/(p+q), q/(p+q) or pq/((p+q)(p+q+1)), or p on the half line.
func (r *unitRule) innerMass() ball {
	mean, divisor := one, r.shapes[0].add(r.shapes[1])
	for side, isNode := range r.endNodes {
		if isNode == 0 {
			continue
		}
		if mean = mean.mul(r.shapes[side]); r.c == 1 {
			mean, divisor = mean.div(divisor), divisor.add(one)
		}
	}
	return mean
}

// endWeight returns that of an end which is a node. At the lower one, with a = 1 if the upper is a node too, it is
//
//	(q/(p+q))^a · Π j/(p+j) · (q+a+j−1)/(p+q+a+j−1),  over j from 1 to the number of inner nodes.
//
// The half line lacks the factors with q. Taking it as 1 less the others would lose a weight of 1e−87.
func (r *unitRule) endWeight(side int) Enclosure {
	p, q, a := r.shapes[side], r.shapes[1-side], r.endNodes[1-side]
	weight := enclose(one, 0)
	if a == 1 {
		weight = weight.times(q.div(p.add(q)))
	}
	for j := 1.0; j <= float64(r.inner); j++ {
		factor := exact(j).div(p.add(exact(j)))
		if r.c == 1 {
			far := q.add(exact(a + j - 1))
			factor = factor.mul(far).div(p.add(far))
		}
		weight = weight.times(factor)
	}
	return weight
}
