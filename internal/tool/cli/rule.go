package cli

import (
	"errors"
	"flag"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
)

// Parameters are the flags -alpha and -beta.
type Parameters struct{ Alpha, Beta number.Real }

// Declare adds the flags.
func (p *Parameters) Declare(flags *flag.FlagSet) {
	flags.Var(&p.Alpha, "alpha", "the exponent `α` of 1−x")
	flags.Var(&p.Beta, "beta", "the exponent `β` of 1+x")
}

// RuleFlags are the flags that name a rule.
type RuleFlags struct {
	Parameters
	N    number.Int
	Kind *string
}

// NewRuleFlags declares them.
func NewRuleFlags(flags *flag.FlagSet) *RuleFlags {
	r := &RuleFlags{Kind: Choice(flags, "kind", "the `kind` of rule", "gauss", "radau-left", "radau-right", "lobatto")}
	flags.Var(&r.N, "n", "the `number` of nodes, end nodes included (required)")
	r.Declare(flags)
	return r
}

// CheckN returns an error unless -n was given, and is at most the limit.
func (r *RuleFlags) CheckN(limit int) error {
	if !r.N.Given {
		return errors.New("-n is required: the number of nodes, such as -n 100")
	}
	if *r.Kind == "lobatto" {
		return r.N.InRange("n", 2, limit)
	}
	return r.N.InRange("n", 1, limit)
}

// Ends reports which ends are nodes.
func (r *RuleFlags) Ends() (left, right bool) {
	return *r.Kind == "radau-left" || *r.Kind == "lobatto", *r.Kind == "radau-right" || *r.Kind == "lobatto"
}
