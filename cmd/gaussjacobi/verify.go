package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"math/big"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/proof"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/progress"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

var verifyCommand = cli.Command{
	Name:    "verify",
	Operand: "[FILE]",
	Summary: "Prove how far the library's rule, or a table in a file, is from the true one, and fail past 1 ulp.",
	Examples: []string{
		"-n 1000 -alpha 1/3 -beta -0.3", "-kind lobatto -interval 0,1 table.csv", "-family hermite -format json rule.npy",
		"-n 1e12 -kind lobatto -samples 50",
	},
	Setup: func(flags *flag.FlagSet) cli.Action {
		r := verifyRequest{shapeFlags: newPlainShapeFlags(flags), samples: samplesFlag(flags)}
		r.format = cli.Choice(flags, "format", "the `format`", "text", "json")
		return r.run
	},
}

// Up to maxProvedByDefault nodes take some seconds. A file, or a rule that cannot be sampled, may have maxProved.
const maxProvedByDefault, maxProved = 1 << 20, 1 << 22

type verifyRequest struct {
	*shapeFlags
	samples *number.Int
	format  *string
}

func (r *verifyRequest) run(operands []string, stdout io.Writer) error {
	var v verdict
	var err error
	switch {
	case r.samples.Given && (len(operands) > 0 || r.interval.Given):
		return errors.New("-samples is for the library's rules on their usual interval; leave it out, for a proof of every node")
	case len(operands) > 0:
		if v, err = r.proveFile(operands[0]); err != nil {
			err = fmt.Errorf("%s: %w", operands[0], err)
		}
	case r.samples.Given || r.N.Value > maxProvedByDefault && !r.interval.Given:
		v, err = r.sample()
	default:
		if v, err = r.proveOwn(); errors.Is(err, proof.ErrNotProved) && !r.interval.Given {
			reason := err
			v, err = r.sample()
			v.note("%v", reason)
		}
	}
	if err != nil {
		return err
	}
	return v.write(stdout, *r.format)
}

func (r *verifyRequest) sample() (verdict, error) {
	m, err := measure(r.RuleFlags, r.samples)
	if err != nil {
		return verdict{}, err
	}
	return m.verdict(), nil
}

// proveOwn takes normalized weights where the plain ones overflow.
func (r *verifyRequest) proveOwn() (verdict, error) {
	if err := r.Check(maxProved); err != nil {
		return verdict{}, err
	}
	rule, err := r.rule()
	overflows := errors.Is(err, quad.ErrOverflow)
	if overflows {
		r.normalized = true
		rule, err = r.rule()
	}
	if err != nil {
		return verdict{}, err
	}
	x, w := make([]float64, rule.Len()), make([]float64, rule.Len())
	rule.Fill(x, w)
	v, _, err := r.prove(x, w, nearestFloat64)
	if overflows {
		v.note("A plain weight overflows float64, so these are the normalized ones.")
	}
	return v, err
}

// A parameter counts as the nearest float64, which the library takes, or in full.
func nearestFloat64(x *number.Real) *big.Rat { return new(big.Rat).SetFloat64(x.Float64()) }
func inFull(x *number.Real) *big.Rat         { return x.Rat() }

// prove bounds the errors of ascending nodes, and of their weights unless those are nil.
func (r *verifyRequest) prove(x, w []float64, value func(*number.Real) *big.Rat) (verdict, *accuracy.Proof, error) {
	spec, err := specOf(r.RuleFlags)
	if err != nil {
		return verdict{}, nil, err
	}
	rule := spec.Exact()
	rule.Alpha, rule.Beta, rule.Mean, rule.SD = value(&r.Alpha), value(&r.Beta), value(&r.Mean), value(&r.SD)
	if rule.Normalized = r.normalized; r.interval.Given {
		rule.Lower, rule.Upper = value(&r.interval.A), value(&r.interval.B)
	}
	unit, total := "nodes", spec.N
	if rule.Family == proof.Hermite || rule.Family == proof.Normal {
		unit, total = "pairs of nodes", spec.N/2
	}
	meter := progress.Start(unit, total)
	p, err := spec.Prove(rule, func() { meter.Add(1) })
	meter.Stop()
	if err != nil {
		return verdict{}, nil, err
	}
	v := verdict{Rule: spec.String(), N: spec.N, Checked: spec.N, Proved: true}
	v.note("%v: proved at %d of %[2]d nodes", spec, spec.N)
	node, weight := p.Bounds(x, w)
	v.noteBound("node", node)
	if v.setWorst(node, nil); w != nil {
		v.setWorst(node, &weight)
		v.noteBound("weight", weight)
	} else {
		v.note("%-10s  none in the file", "weight")
	}
	if max(node.Ulps, weight.Ulps) > accuracy.Bound {
		v.failure = worstValue(p, x, w, func(i int) string { return fmt.Sprint("index ", i) })
	}
	return v, p, nil
}

// worstValue names it, with its right value and the digits that hold.
func worstValue(p *accuracy.Proof, x, w []float64, place func(i int) string) error {
	node, weight := p.Bounds(x, w)
	name, got, truth, i := "node", x, p.X, node.Index
	if weight.Ulps > node.Ulps {
		name, got, truth, i = "weight", w, p.W, weight.Index
	}
	want := truth[i].Float64()
	digits := -math.Log10(math.Abs(got[i]-want) / math.Abs(want))
	if !(digits > 0) {
		digits = 0
	}
	return fmt.Errorf("the %s at %s is %v; its right value is %v, so %.1f digits hold", name, place(i), got[i], want, min(digits, 16))
}

// A verdict is what verify finds. With Proved its errors are upper bounds, and else those of a sample.
type verdict struct {
	Rule        string   `json:"rule"`
	N           int      `json:"n"`
	Checked     int      `json:"checked"`
	Proved      bool     `json:"proved"`
	Pass        bool     `json:"pass"`
	NodeUlps    float64  `json:"node_ulps"`
	NodeIndex   int      `json:"node_index"`
	WeightUlps  *float64 `json:"weight_ulps"`
	WeightIndex *int     `json:"weight_index"`

	lines   []string
	failure error
}

// setWorst takes nil if there are no weights. JSON has no infinity.
func (v *verdict) setWorst(node accuracy.Worst, weight *accuracy.Worst) {
	v.NodeUlps, v.NodeIndex = min(node.Ulps, math.MaxFloat64), node.Index
	if weight != nil {
		v.WeightUlps, v.WeightIndex = new(min(weight.Ulps, math.MaxFloat64)), &weight.Index
	}
}

func (v *verdict) note(format string, args ...any) {
	v.lines = append(v.lines, fmt.Sprintf(format, args...))
}

// noteBound rounds up, so that what it prints is a bound too.
func (v *verdict) noteBound(name string, worst accuracy.Worst) {
	ulps := fmt.Sprintf("%.3f", math.Ceil(1000*worst.Ulps)/1000)
	if worst.Ulps > 1e4 {
		ulps = fmt.Sprintf("%.3e", 1.0005*worst.Ulps)
	}
	v.note("%-10s  at most %s ulp, at index %d (bound %v)", name, ulps, worst.Index, accuracy.Bound)
}

func (v *verdict) write(stdout io.Writer, format string) error {
	if v.Pass = v.failure == nil; format == "json" {
		return cmp.Or(v.failure, json.NewEncoder(stdout).Encode(v))
	}
	if v.Pass {
		v.note("PASS: every value checked is within its bound")
	} else {
		v.note("FAIL: a value is past its bound")
	}
	_, err := io.WriteString(stdout, strings.Join(v.lines, "\n")+"\n")
	return cmp.Or(v.failure, err)
}
