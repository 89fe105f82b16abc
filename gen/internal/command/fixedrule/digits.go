package fixedrule

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/parallel"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/progress"
)

// reference returns the rule in high precision.
func (r *ruleRequest) reference(bits uint, advance func()) (*reference.Rule, error) {
	rule, err := r.standardRule(bits, advance)
	if err == nil && r.interval.Given {
		rule = rule.On(r.interval.A.Rat(), r.interval.B.Rat())
	}
	return rule, err
}

func (r *ruleRequest) standardRule(bits uint, advance func()) (*reference.Rule, error) {
	switch n := r.N.Value; *r.Family {
	case "laguerre":
		return reference.Laguerre(n, r.Alpha.Rat(), bits), nil
	case "hermite":
		return reference.Hermite(n, bits), nil
	case "normal":
		return reference.Normal(n, r.Mean.Rat(), r.SD.Rat(), bits), nil
	}
	if *r.Kind == "kronrod" {
		rule, err := reference.Kronrod(r.N.Value, r.Alpha.Rat(), r.Beta.Rat(), bits, advance)
		if err != nil {
			err = fmt.Errorf("there is no Kronrod rule for -n %v -alpha %v -beta %v: %w", &r.N, &r.Alpha, &r.Beta, err)
		}
		return rule, err
	}
	left, right := r.Ends()
	return reference.New(r.N.Value, r.Alpha.Rat(), r.Beta.Rat(), left, right, bits), nil
}

// compute fills in the rule's text. With -digits, a weight's binary exponent must be
// within maxExponent.
func (r *ruleRequest) compute(rule *fixedRule, maxExponent int) error {
	bits := uint(max(reference.Bits, r.digits.Value*10/3+32))
	steps := r.N.Value
	if *r.Kind == "kronrod" {
		steps = 4*steps + 1 // its 2n+1 nodes follow 2n steps of preparation
	}
	meter := progress.Start("steps", steps)
	defer meter.Stop()
	exact, err := r.reference(bits, func() { meter.Add(1) })
	if err != nil {
		return err
	}
	n := exact.Len()
	maxExponent = cmp.Or(map[string]int{"float32": 128, "float64": 1024}[rule.floatType], maxExponent)
	overflow := fmt.Errorf("a weight is above 2^%d, which this output cannot hold; "+
		"add -normalized for weights that sum to 1", maxExponent)
	if r.scaled {
		overflow = fmt.Errorf("a scaled weight is above 2^%d, which this output cannot hold; "+
			"add -normalized, and leave out -scaled", maxExponent)
	}
	if !r.normalized && !r.scaled && bm.Float64(exact.LogMass) > float64(maxExponent)*math.Ln2+math.Log(float64(n)) {
		return overflow
	}
	rule.nodes, rule.weights = make([]string, n), make([]string, n)
	if *r.Kind == "kronrod" {
		rule.gaussWeights = slices.Repeat([]string{r.format(new(big.Float))}, n)
	}
	weigh := func(log *big.Float, text *string) error {
		if r.normalized && (!r.scaled || *r.Family == "jacobi") { // the others divide by a normalized weight function
			log = bm.Sub(log, exact.LogMass)
		}
		switch weight := bm.Exp(log); {
		case weight.MantExp(nil) > maxExponent:
			return overflow
		case r.digits.Given && bm.Float64(log) < -float64(maxExponent)*math.Ln2:
			return fmt.Errorf("a weight is below 2^-%d, which this output cannot hold to -digits; "+
				"use -type, or -lang csv", maxExponent)
		default:
			*text = r.format(weight)
			return nil
		}
	}
	errs := make([]error, n)
	parallel.ForEach(n, func(i int) {
		node := exact.Node(i)
		if r.scaled {
			node.LogWeight = exact.LogScaled(node)
		}
		rule.nodes[i], errs[i] = r.format(r.sharpened(node.X, i, bits)), weigh(node.LogWeight, &rule.weights[i])
		if node.LogGauss != nil {
			errs[i] = cmp.Or(errs[i], weigh(node.LogGauss, &rule.gaussWeights[i]))
		}
		meter.Add(1)
	})
	if err := cmp.Or(errs...); err != nil {
		return err
	}
	zero := r.format(new(big.Float))
	if !r.isStored && !slices.ContainsFunc(rule.weights, func(weight string) bool { return weight != zero }) {
		return fmt.Errorf("every weight underflows %s; add -normalized for weights that sum to 1, "+
			"or use -digits", rule.floatType)
	}
	return nil
}

// sharpened gives a node next to 0 its relative accuracy. A node that is not 0 is no
// closer to it than the sizes of the parameters' fractions let one expect.
func (r *ruleRequest) sharpened(x *big.Float, i int, bits uint) *big.Float {
	// Nodes cancel against a mean, or against the larger end of an interval.
	size, unit := max(0, big.NewFloat(r.Mean.Float64()).MantExp(nil)), 0
	if a, b := r.interval.A.Float64(), r.interval.B.Float64(); r.interval.Given {
		if a >= 0 || b <= 0 {
			return x
		}
		_, size = math.Frexp(max(-a, b))
		unit = size
	}
	if x.Sign() != 0 && x.MantExp(nil) > size-32 {
		return x
	}
	extra := 128
	a := r.interval.A.Rat()
	b := r.interval.B.Rat()
	for _, p := range []*big.Rat{r.Alpha.Rat(), r.Beta.Rat(), r.Mean.Rat(), r.SD.Rat(), a, b} {
		extra += p.Num().BitLen() + p.Denom().BitLen()
	}
	sharper, err := r.reference(bits+uint(extra), func() {})
	if err != nil { // a Kronrod rule on the very edge of existence
		return x
	}
	if x = sharper.Node(i).X; x.MantExp(nil) < unit-extra {
		return new(big.Float)
	}
	return x
}

func (r *ruleRequest) format(x *big.Float) string {
	switch {
	case r.digits.Given:
		return x.Text('e', r.digits.Value-1)
	case *r.floatType == "float32":
		rounded, _ := x.Float32()
		return strconv.FormatFloat(float64(rounded), 'e', -1, 32)
	}
	return strconv.FormatFloat(bm.Float64(x), 'e', -1, 64)
}
