// Package kernel writes one small file, in Go or C, that computes the rules of one α and β. It derives the
// tables, runs package evaluator on them against the reference, and then writes both.
package kernel

import (
	"cmp"
	"flag"
	"fmt"
	"io"
	"math/big"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/output"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
)

// Command is "gen kernel".
var Command = cli.Command{
	Name:    "kernel",
	Summary: "Write one small Go or C file that computes rules of any n for one α and β.",
	Examples: []string{
		"-alpha 1/3 -beta 1/4 -o jacobi_gen.go", "-alpha 0 -beta 0 -kind lobatto -max-n 16 -prefix gll_ -o gll.c",
	},
	Setup: func(flags *flag.FlagSet) cli.Action {
		var r request
		r.Declare(flags)
		r.where.Declare(flags)
		r.kind = cli.Kind(flags)
		r.language = cli.Choice(flags, "lang", "the `language` (default: by the extension of -o, or go)", "", "go", "c")
		flags.Var(&r.limit, "max-n", "leave out what rules of more than this `number` of nodes need (default 2^40)")
		return func(_ []string, stdout io.Writer) error {
			text, err := r.write()
			if err != nil {
				return err
			}
			return r.where.Write(stdout, text)
		}
	},
}

const maxN = 1 << 40

type request struct {
	cli.Parameters
	kind, language *string
	limit          number.Int
	where          output.Flags
}

// A spec names the rules of a kernel.
type spec struct {
	alpha, beta       *big.Rat
	hasLeft, hasRight bool // whether that end is a node
	maxN              int64
}

func (s spec) leastN() int { return max(1, s.endNodes()) }

func (s spec) endNodes() int { return count(s.hasLeft) + count(s.hasRight) }

func (s spec) isSymmetric() bool { return s.alpha.Cmp(s.beta) == 0 && s.hasLeft == s.hasRight }

func (s spec) mirrored() spec { return spec{s.beta, s.alpha, s.hasRight, s.hasLeft, s.maxN} }

func count(isNode bool) int {
	if isNode {
		return 1
	}
	return 0
}

func (r *request) write() ([]byte, error) {
	s, err := r.settle()
	if err != nil {
		return nil, err
	}
	t := deriveTables(s)
	if err := check(s, t.kernel); err != nil {
		return nil, fmt.Errorf("the kernel fails its check, so nothing is written: %w", err)
	}
	program, err := assemble(t)
	if err != nil {
		return nil, err
	}
	if *r.language == "c" {
		return r.inC(s, program)
	}
	return r.inGo(s, program)
}

func (r *request) settle() (s spec, err error) {
	s = spec{alpha: r.Alpha.Rat(), beta: r.Beta.Rat(), maxN: maxN}
	s.hasLeft, s.hasRight = cli.Ends(*r.kind)
	if r.limit.Given {
		s.maxN = int64(r.limit.Value)
	}
	if s.maxN < int64(s.leastN()) || s.maxN > maxN {
		return s, fmt.Errorf("-max-n is %d; want %d ≤ max-n ≤ 2^40", s.maxN, s.leastN())
	}
	if err := cmp.Or(checkParameter("alpha", &r.Alpha), checkParameter("beta", &r.Beta)); err != nil {
		return s, err
	}
	if *r.language == "" {
		if *r.language, err = cli.FormatOf(r.where.Path, output.ExtensionsOf("go", "c"), "go"); err != nil {
			return s, err
		}
	}
	if *r.language == "c" {
		r.where.Package = ""
		return s, r.where.Check(output.IsPlainIdentifier, "C")
	}
	return s, r.where.SettleGoPackage()
}

func checkParameter(name string, value *number.Real) error {
	const want = "-%s is %s; want -1 < %[1]s ≤ %[3]d"
	aboveMinusOne, _ := new(big.Rat).Add(value.Rat(), big.NewRat(1, 1)).Float64()
	switch {
	case value.Rat().Cmp(big.NewRat(derive.MaxParameter, 1)) > 0:
		return fmt.Errorf(want+". For a larger one use package quad, \"gen library\" for C, or \"gen rule\" for one n",
			name, value, derive.MaxParameter)
	case aboveMinusOne < 1e-100:
		return fmt.Errorf(want+", at least 1e-100 above -1, as the weight function must have an integral",
			name, value, derive.MaxParameter)
	}
	return nil
}

// command returns the one that reproduces the kernel.
func (r *request) command(s spec) string {
	args := []string{"kernel", "-alpha", r.Alpha.String(), "-beta", r.Beta.String(), "-kind", *r.kind}
	if s.maxN < maxN {
		args = append(args, "-max-n", strconv.FormatInt(s.maxN, 10))
	}
	return r.where.Command(append(args, "-lang", *r.language)...)
}

// describe returns the comment of the one public function, after its name.
func (r *request) describe() string {
	ends := map[string]string{
		"gauss": "Gauss rule", "lobatto": "Lobatto rule, whose n nodes include both ends,",
		"radau-left": "Radau rule, whose n nodes include −1,", "radau-right": "Radau rule, whose n nodes include 1,",
	}
	return fmt.Sprintf("sets x and w to the ascending nodes and the weights of the %s for "+
		"(1−x)^α (1+x)^β on [−1, 1], with α = %s and β = %s. Each weight is within 1 ulp. So is each node, or "+
		"within an ulp of 1/n if that is more. It keeps no state.", ends[*r.kind], &r.Alpha, &r.Beta)
}
