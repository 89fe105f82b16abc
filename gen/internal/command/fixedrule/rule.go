// Package fixedrule writes one rule as constants, correctly rounded, in Go, C, Fortran or CSV.
package fixedrule

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"math/big"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/output"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
)

// The cost of a rule grows with n²·digits².
const (
	maxRuleNodes     = 4096
	maxDigits        = 1000
	maxRuleParameter = 1e10
	maxExtent        = 1e30   // of -mean, -sd and -interval, which keeps the nodes within float32
	minAboveMinusOne = 1e-100 // the first guesses are in float64
)

// Command is "gen rule".
var Command = cli.Command{
	Name:    "rule",
	Summary: "Write one rule as constants in Go, C or Fortran, or as CSV.",
	Examples: []string{
		"-n 32 -alpha 0 -beta 0 -digits 50 -lang c",
		"-n 8 -kind lobatto -type float32 -package solver -prefix Lobatto8 -o lobatto_gen.go",
		"-kind kronrod -n 7 -digits 40 -lang c",
		"-family hermite -n 20 -digits 30 -lang fortran",
		"-n 12 -interval 0,1 -lang fortran",
		"-family laguerre -n 200 -scaled -lang c",
		"-n 1000 -alpha 1/3 -digits 100 -lang csv -o rule.csv",
	},
	Setup: func(flags *flag.FlagSet) cli.Action { return newRuleRequest(flags).run },
}

// These write a stored file again, for an audit.
var (
	// StoredCommand is Command, but it also writes a rule whose weights all underflow.
	StoredCommand = storedCommand(false)
	// FirstCommand writes the form that a file with no version in its header may have.
	FirstCommand = storedCommand(true)
)

func storedCommand(firstForm bool) cli.Command {
	setup := func(flags *flag.FlagSet) cli.Action {
		r := newRuleRequest(flags)
		r.isStored, r.firstForm = true, firstForm
		return r.run
	}
	return cli.Command{Name: "rule", Setup: setup}
}

func newRuleRequest(flags *flag.FlagSet) *ruleRequest {
	r := &ruleRequest{RuleFlags: cli.NewRuleFlags(flags, "kronrod")}
	r.where.Declare(flags)
	digitsUsage := fmt.Sprintf("write this `number` of correct significant digits, up to %d, "+
		"in place of -type", maxDigits)
	flags.Var(&r.digits, "digits", digitsUsage)
	flags.BoolVar(&r.normalized, "normalized", false, "scale the weights to sum to 1")
	flags.BoolVar(&r.scaled, "scaled", false, cli.ScaledUsage)
	flags.Var(&r.interval, "interval", cli.IntervalUsage)
	flags.BoolVar(&r.extern, "extern", false, "in C, define the arrays for other files to link to, as -o FILE.c does")
	r.floatType = cli.Choice(flags, "type", "round to this `type`, or else to float64", "", "float64", "float32")
	const languageUsage = "the `language`, if not that of the file's extension, or else Go"
	r.language = cli.Choice(flags, "lang", languageUsage, "", "go", "c", "fortran", "csv")
	return r
}

type ruleRequest struct {
	*cli.RuleFlags
	where                      output.Flags
	digits                     number.Int
	interval                   cli.Interval
	normalized, scaled, extern bool
	floatType, language        *string
	isStored, firstForm        bool
}

// A fixedRule is a rule as decimal text.
type fixedRule struct {
	output.Flags
	command        string
	header         []string // comment lines
	floatType      string   // empty for a number of digits
	extern         bool
	firstForm      bool // C has no include guard, and Fortran writes subnormals as literals
	nodes, weights []string
	gaussWeights   []string // of a Kronrod rule
}

func (r *ruleRequest) run(_ []string, stdout io.Writer) error {
	name, err := r.chooseLanguage()
	if err != nil {
		return err
	}
	language := languages[name]
	if name == "go" {
		r.where.Package = cmp.Or(r.where.Package, r.where.FolderPackage())
	}
	r.where.SettlePackage(language.defaultPackage)
	if err := cmp.Or(r.check(), r.where.Check(language.isIdentifier, language.name)); err != nil {
		return err
	}
	rule := fixedRule{Flags: r.where, extern: r.extern, firstForm: r.firstForm}
	args := slices.Concat([]string{"rule", "-n", r.N.String()}, r.Named(), []string{"-lang", name})
	precision := r.digits.String() + " significant digits"
	if r.digits.Given {
		args = append(args, "-digits", r.digits.String())
	} else {
		rule.floatType = cmp.Or(*r.floatType, "float64")
		args, precision = append(args, "-type", rule.floatType), rule.floatType
	}
	if r.normalized {
		args, precision = append(args, "-normalized"), precision+", with weights that sum to 1"
	}
	if r.scaled {
		args, precision = append(args, "-scaled"), precision+", scaled"
	}
	weightFunction := weightFunctions[*r.Family]
	if r.interval.Given {
		args, weightFunction = append(args, "-interval", r.interval.String()), "on [a, b] for (b-x)^alpha (x-a)^beta"
	}
	if r.extern {
		args = append(args, "-extern")
	}
	if *r.Kind == "kronrod" {
		precision += ". Those of the Gauss rule within are 0 at the added nodes"
	}
	rule.command = r.where.Command(args...)
	rule.header = []string{
		output.UserHeader(rule.command),
		"Nodes and weights " + weightFunction + ", rounded to " + precision + ".",
	}
	if err := r.compute(&rule, language.maxExponent); err != nil {
		return err
	}
	text, err := language.render(rule)
	if err != nil {
		return err
	}
	return r.where.Write(stdout, text)
}

func (r *ruleRequest) chooseLanguage() (name string, err error) {
	if name = *r.language; name == "" {
		name, err = cli.FormatOf(r.where.Path, output.LanguageByExtension, "go")
	}
	if r.extern && name != "c" && err == nil {
		err = errors.New("-extern is for -lang c")
	}
	r.extern = r.extern || name == "c" && slices.Contains(sourceExtensions, cli.Extension(r.where.Path))
	return name, err
}

func (r *ruleRequest) check() error {
	if r.digits.Given && *r.floatType != "" {
		return errors.New("give -digits or -type, not both")
	}
	err := cmp.Or(r.Check(maxRuleNodes), checkExact("alpha", &r.Alpha), checkExact("beta", &r.Beta), r.checkNormal(),
		r.checkVariant())
	if r.digits.Given {
		return cmp.Or(err, r.digits.InRange("digits", 1, maxDigits))
	}
	return err
}

var weightFunctions = map[string]string{
	"jacobi": "on [-1, 1] for (1-x)^alpha (1+x)^beta", "laguerre": "on [0, inf) for x^alpha exp(-x)",
	"hermite": "on the whole line for exp(-x^2)", "normal": "for the normal distribution",
}

func (r *ruleRequest) checkNormal() error {
	if mean, sd := r.Mean.Float64(), r.SD.Float64(); math.Abs(mean) > maxExtent || sd < 1/maxExtent || sd > maxExtent {
		return fmt.Errorf("-mean is %v and -sd is %v; "+
			"want |mean| ≤ %v and %v ≤ sd ≤ %[3]v", mean, sd, maxExtent, 1/maxExtent)
	}
	return nil
}

func (r *ruleRequest) checkVariant() error {
	a, b := r.interval.A.Float64(), r.interval.B.Float64()
	length, _ := new(big.Rat).Sub(r.interval.B.Rat(), r.interval.A.Rat()).Float64()
	switch {
	case r.scaled && *r.Kind != "gauss":
		return fmt.Errorf("-scaled does not fit -kind %s; it is for Gauss rules", *r.Kind)
	case r.interval.Given && (length < 1/maxExtent || a < -maxExtent || b > maxExtent):
		return fmt.Errorf("-interval is %v,%v; "+
			"want %v ≤ a < b ≤ %v, and b − a ≥ %v", a, b, -maxExtent, maxExtent, 1/maxExtent)
	}
	return nil
}

func checkExact(name string, value *number.Real) error {
	above, _ := new(big.Rat).Add(value.Rat(), big.NewRat(1, 1)).Float64()
	if above < minAboveMinusOne || value.Float64() > maxRuleParameter {
		const format = "-%s is %v; want -1 < %[1]s ≤ %[3]v, at least %v above -1"
		return fmt.Errorf(format, name, value.Float64(), maxRuleParameter, minAboveMinusOne)
	}
	return nil
}
