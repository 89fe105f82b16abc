package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/number"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/rulefile"
)

// A table is a whole rule from a file, by ascending nodes.
type table struct {
	x, w []float64 // w is nil if the file has only nodes
	rows []int     // of each node in the file, from 1 and without its titles
}

// proveFile tries the parameters as float64 values, as "gaussjacobi rule" takes them, and then in full, as "gen rule" does.
func (r *verifyRequest) proveFile(path string) (verdict, error) {
	t, err := r.readTable(path)
	if err != nil {
		return verdict{}, err
	}
	v, p, err := r.prove(t.x, t.w, nearestFloat64)
	if err != nil || v.failure == nil {
		return v, err
	}
	isRounded := func(x *number.Real) bool { return inFull(x).Cmp(nearestFloat64(x)) != 0 }
	if slices.ContainsFunc([]*number.Real{&r.Alpha, &r.Beta, &r.Mean, &r.SD, &r.interval.A, &r.interval.B}, isRounded) {
		if exact, _, err := r.prove(t.x, t.w, inFull); err == nil && exact.failure == nil {
			exact.note("That is for the parameters in full, and not for the nearest float64 values.")
			return exact, nil
		}
	}
	if i := t.repeated(); i > 0 && p.X[i].Float64() != p.X[i-1].Float64() {
		return v, t.repeatError(i)
	}
	v.failure = worstValue(p, t.x, t.w, func(i int) string { return fmt.Sprint("row ", t.rows[i]) })
	if max(v.NodeUlps, *cmp.Or(v.WeightUlps, new(0.0))) > 0x1p46 {
		v.failure = fmt.Errorf("%w. It seems another rule than %s: check for missing rows, and the flags -kind, "+
			"-interval and -normalized", v.failure, v.Rule)
	}
	return v, nil
}

// readTable takes the reading of a file that lies nearest to the rule, and sets n.
func (r *verifyRequest) readTable(path string) (best table, err error) {
	readings, err := rulefile.Read(path)
	if err != nil {
		return best, err
	}
	given, least := r.N, math.Inf(1)
	var firstErr error
	for _, reading := range readings {
		r.N = given
		t := newTable(reading)
		distance, err := r.fit(&t)
		if firstErr = cmp.Or(firstErr, err); err == nil && (best.x == nil || distance < least) {
			best, least = t, distance
		}
	}
	if best.x == nil {
		return best, firstErr
	}
	r.N.Value, r.N.Given = len(best.x), true
	return best, nil
}

func newTable(reading rulefile.Reading) (t table) {
	for i := range reading.X {
		t.rows = append(t.rows, i+1)
	}
	if reading.X[0] > reading.X[len(reading.X)-1] { // which keeps the order of nodes that round to one value
		slices.Reverse(t.rows)
	}
	slices.SortStableFunc(t.rows, func(a, b int) int { return cmp.Compare(reading.X[a-1], reading.X[b-1]) })
	for _, row := range t.rows {
		if t.x = append(t.x, reading.X[row-1]); reading.W != nil {
			t.w = append(t.w, reading.W[row-1])
		}
	}
	return t
}

// fit completes half of a symmetric rule, and returns a rough distance from the library's rule of that size.
func (r *verifyRequest) fit(t *table) (distance float64, err error) {
	rows := len(t.x)
	if r.isSymmetric() && (!r.N.Given || r.N.Value != rows) {
		t.mirror()
	}
	if r.N.Given && r.N.Value != len(t.x) {
		if i := t.repeated(); i > 0 {
			return 0, t.repeatError(i)
		}
		return 0, fmt.Errorf("it has %d rows, which give %d nodes; want those of -n %d", rows, len(t.x), r.N.Value)
	}
	if len(t.x) > maxProved {
		return 0, fmt.Errorf("it has %d nodes; want at most %d", len(t.x), maxProved)
	}
	if len(t.x) == 1 && *r.Kind == "lobatto" {
		return 0, fmt.Errorf("it has too few rows for -kind %s; want 2 or more", *r.Kind)
	}
	r.N.Value, r.N.Given = len(t.x), true
	shape := *r.shapeFlags
	shape.normalized = true
	rule, err := shape.rule()
	if err != nil {
		return 0, err
	}
	x, w := make([]float64, len(t.x)), make([]float64, len(t.x))
	rule.Fill(x, w)
	if plain, err := r.rule(); err == nil {
		plain.Fill(nil, w)
	}
	return meanGap(t.x, x) + meanGap(t.w, w), nil
}

// meanGap is between 0 and 1, at any scale.
func meanGap(got, want []float64) (mean float64) {
	for i := range got {
		if got[i] != want[i] {
			mean += math.Abs(got[i]/2-want[i]/2) / (math.Abs(got[i]/2) + math.Abs(want[i]/2) + 0x1p-1074) / float64(len(got))
		}
	}
	return mean
}

// isSymmetric reports whether the rule's nodes lie evenly about 0.
func (r *verifyRequest) isSymmetric() bool {
	left, right := r.Ends()
	isCentered := r.Mean.Float64() == 0 && r.interval.A.Float64() == -r.interval.B.Float64()
	return *r.Family != "laguerre" && left == right && r.Alpha.Float64() == r.Beta.Float64() && isCentered
}

// mirror adds the other side, if all nodes lie on one side of 0. A first node that is nearly 0 is the middle one.
func (t *table) mirror() {
	last := len(t.x) - 1
	zero := 1e-12 * max(-t.x[0], t.x[last])
	isAbove, isBelow := t.x[0] >= -zero, t.x[last] <= zero
	if isAbove == isBelow || last == 0 && math.Abs(t.x[0]) < 1e-15 {
		return
	}
	var other table
	for i, x := range slices.Backward(t.x) {
		if math.Abs(x) > zero {
			if other.x, other.rows = append(other.x, -x), append(other.rows, t.rows[i]); t.w != nil {
				other.w = append(other.w, t.w[i])
			}
		}
	}
	lower, upper := other, *t
	if isBelow {
		lower, upper = upper, lower
	}
	*t = table{append(lower.x, upper.x...), append(lower.w, upper.w...), append(lower.rows, upper.rows...)}
}

// repeated returns the index of a node that equals the one before, or 0.
func (t *table) repeated() int {
	for i := 1; i < len(t.x); i++ {
		if t.x[i] == t.x[i-1] {
			return i
		}
	}
	return 0
}

func (t *table) repeatError(i int) error {
	rows := []int{t.rows[i-1], t.rows[i]}
	return fmt.Errorf("it has the node %v twice, in rows %d and %d; want each once", t.x[i], slices.Min(rows), slices.Max(rows))
}
