package kernel

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/kernel/evaluator"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/parallel"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
)

// check compares a kernel with the reference: at every node around the end of its table, and at some of larger rules.
func check(s spec, k *evaluator.Kernel) error {
	most, tabulated := int(min(s.maxN, math.MaxInt)), len(k.Starts)-1
	sizes := []int{s.leastN(), 3, tabulated, tabulated + 1, tabulated + 2, 63, 127, 1023, 100_001, most}
	slices.Sort(sizes)
	sizes = slices.DeleteFunc(slices.Compact(sizes), func(n int) bool { return n > most })
	failures := make([]error, len(sizes))
	parallel.ForEach(len(sizes), func(i int) { failures[i] = checkRule(s, k, sizes[i]) })
	return errors.Join(failures...)
}

func checkRule(s spec, k *evaluator.Kernel, n int) error {
	const mostChecked, mostFilled = 128, 1 << 20
	at := func(i int) evaluator.Node {
		if i >= n/2 {
			return k.At(k.Right, n, n-i-k.Right.EndNodes)
		}
		node := k.At(k.Left, n, i+1-k.Left.EndNodes)
		return evaluator.Node{X: -k.Left.Sign * node.X, W: node.W}
	}
	if n <= mostFilled {
		x, w := make([]float64, n), make([]float64, n)
		k.Fill(x, w)
		at = func(i int) evaluator.Node { return evaluator.Node{X: x[i], W: w[i]} }
	}
	rule := s.reference(n)
	for fromEnd := 0; fromEnd <= n/2-2*count(n > mostFilled) && fromEnd < n; {
		for _, i := range [2]int{fromEnd, n - 1 - fromEnd} {
			got, want := at(i), rule.Node(i)
			if !(reference.NodeUlps(got.X, want.X, n) <= 1 && reference.Ulps(got.W, want.Weight()) <= 1) {
				return fmt.Errorf("node %d of %d is %v, with the weight %v; want %.20g and %.20g", i, n, got.X, got.W, want.X, want.Weight())
			}
		}
		// The steps grow away from the end and from the middle.
		fromEnd += 1 + count(n > mostChecked)*min(3*fromEnd, (n/2-fromEnd)*3/4)
	}
	return nil
}
