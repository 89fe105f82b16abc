package cli

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
)

// Parameters are the flags -alpha and -beta.
type Parameters struct{ Alpha, Beta number.Real }

// Declare adds the flags.
func (p *Parameters) Declare(flags *flag.FlagSet) {
	flags.Var(&p.Alpha, "alpha", "the exponent `α` of 1−x, or of x in Laguerre's weight function")
	flags.Var(&p.Beta, "beta", "the exponent `β` of 1+x")
}

// The help for the flags -interval and -scaled.
const (
	IntervalUsage = "the interval `a,b` (default -1,1)"
	ScaledUsage   = "divide the weights by sin^(2α+1)(θ/2)·cos^(2β+1)(θ/2), " +
		"or for other families by the weight function"
)

// An Interval is a flag of two numbers.
type Interval struct {
	A, B  number.Real
	Given bool
}

// Set implements flag.Value.
func (i *Interval) Set(text string) error {
	ends := strings.Split(strings.ReplaceAll(strings.Trim(text, "[] "), ":", ","), ",")
	if len(ends) != 2 {
		return errors.New("want two numbers, such as 0,1 or -0.5,2.5, without a decimal comma")
	}
	i.Given = true
	return cmp.Or(i.A.Set(ends[0]), i.B.Set(ends[1]))
}

func (i *Interval) String() string { return i.A.String() + "," + i.B.String() }

// RuleFlags are the flags that name a rule.
type RuleFlags struct {
	Parameters
	N            number.Int
	Mean, SD     number.Real
	Family, Kind *string
	flags        *flag.FlagSet
}

// NewRuleFlags declares them, with any further kinds of rule.
func NewRuleFlags(flags *flag.FlagSet, kinds ...string) *RuleFlags {
	r := &RuleFlags{
		Family: Choice(flags, "family", "the `family` of the weight function", "jacobi", "laguerre", "hermite",
			"normal", "legendre", "chebyshev", "chebyshev2"),
		Kind:  Kind(flags, kinds...),
		flags: flags,
	}
	flags.Var(&r.N, "n", "the `number` of nodes, end nodes included (required)")
	flags.Var(&r.Mean, "mean", "the `mean` of the normal family")
	_ = r.SD.Set("1") // which is a number
	flags.Var(&r.SD, "sd", "the standard `deviation` of the normal family")
	r.Declare(flags)
	return r
}

// Kind declares the flag -kind, with any further kinds.
func Kind(flags *flag.FlagSet, more ...string) *string {
	kinds := append([]string{"gauss", "radau-left", "radau-right", "lobatto"}, more...)
	return Choice(flags, "kind", "the `kind` of Jacobi rule", kinds...)
}

// Ends reports which ends are nodes in a kind of rule.
func Ends(kind string) (left, right bool) {
	return kind == "radau-left" || kind == "lobatto", kind == "radau-right" || kind == "lobatto"
}

// familiesOf lists the families of each flag that does not fit them all.
var familiesOf = map[string][]string{
	"alpha": {"jacobi", "laguerre"}, "beta": {"jacobi"}, "kind": {"jacobi"}, "interval": {"jacobi"},
	"theta": {"jacobi"},
	"mean":  {"normal"}, "sd": {"normal"},
}

// namedJacobi holds α = β for the Jacobi families with a name of their own.
var namedJacobi = map[string]string{"legendre": "0", "chebyshev": "-1/2", "chebyshev2": "1/2"}

// Check turns a named Jacobi family into its parameters. It returns an error if a flag does not fit the family, or
// unless -n was given and is at most the limit.
func (r *RuleFlags) Check(limit int) (err error) {
	if parameter, isJacobi := namedJacobi[*r.Family]; isJacobi {
		if r.Alpha.Given || r.Beta.Given {
			return fmt.Errorf("-family %s has alpha = beta = %s; "+
				"leave out -alpha and -beta, or use -family jacobi", *r.Family, parameter)
		}
		*r.Family = "jacobi"
		if err := errors.Join(r.Alpha.Set(parameter), r.Beta.Set(parameter)); err != nil {
			return err
		}
	}
	r.flags.Visit(func(f *flag.Flag) {
		families := familiesOf[f.Name]
		if families != nil && !slices.Contains(families, *r.Family) && (f.Name != "kind" || *r.Kind != "gauss") {
			fitting := strings.Join(families, " and ")
			err = fmt.Errorf("-%s does not fit -family %s; it is for %s", f.Name, *r.Family, fitting)
		}
	})
	switch {
	case err != nil:
		return err
	case !r.N.Given:
		return errors.New("-n is required: the number of nodes, such as -n 100")
	case *r.Kind == "lobatto":
		return r.N.InRange("n", 2, limit)
	}
	return r.N.InRange("n", 1, limit)
}

// Ends reports which ends are nodes.
func (r *RuleFlags) Ends() (left, right bool) { return Ends(*r.Kind) }

// Named returns the flags that name the rule, but for -n, as pairs of a flag and its value.
func (r *RuleFlags) Named() []string {
	switch family := []string{"-family", *r.Family}; *r.Family {
	case "laguerre":
		return append(family, "-alpha", r.Alpha.String())
	case "hermite":
		return family
	case "normal":
		return append(family, "-mean", r.Mean.String(), "-sd", r.SD.String())
	}
	return []string{"-alpha", r.Alpha.String(), "-beta", r.Beta.String(), "-kind", *r.Kind}
}
