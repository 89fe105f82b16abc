package core

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/transform"
)

func TestMessagesStateTheLimits(t *testing.T) {
	power := func(n int64) string { return fmt.Sprint("2^", math.Log2(float64(n))) }
	decimal := func(x float64) string { return fmt.Sprint("<= 1e", math.Round(math.Log10(x))) }
	for status, limit := range map[Status]any{
		BadN: power(MaxN), BadAlpha: decimal(MaxParameter), BadMultiplicity: MaxMultiplicity,
		BadLagrangeOrder: MaxLagrangeOrder, BadPlanN: MaxPlanned, BadSimplex: MaxSimplexDegree,
		SimplexTooLarge: power(MaxSimplexValues), BadDiscreteN: MaxDiscreteN, BadWideN: power(MaxWideN),
		BadWideBeta: decimal(MaxWideParameter),
	} {
		if !strings.Contains(status.Message(), fmt.Sprint(limit)) {
			t.Errorf("%q lacks %v", status.Message(), limit)
		}
	}
	for status := BadN; status <= NodeNearZero; status++ {
		if status.Advice() == "" && status != BadScaled {
			t.Errorf("status %d gives no advice: %q", status, status.Message())
		}
	}
}

func TestEachLimitIsTheLastThatServes(t *testing.T) {
	past := func(x float64) float64 { return math.Nextafter(x, 2*x) }
	check := func(q Request) Status { q.Upper++; return q.Check() }
	wide := func(n int, beta float64) Status {
		return (&WideRequest{N: n, Beta: td.New(beta), Upper: td.New(1)}).Check()
	}
	simplex := func(dimension, degree int) Status { _, status := SimplexSize(dimension, degree); return status }
	nodes := make([]float64, MaxLagrangeOrder+2)
	for i := range nodes {
		nodes[i] = float64(i)
	}
	lagrange := func(order int) Status { return Lagrange(nodes, order, nil, &memory.Matrix{}) }
	for want, got := range map[Status][2]Status{
		BadN:             {check(Request{N: 1}), check(Request{})},
		BadLobattoN:      {check(Request{N: 2, Kind: Lobatto}), check(Request{N: 1, Kind: Lobatto})},
		BadAlpha:         {check(Request{N: 1, Alpha: MaxParameter}), check(Request{N: 1, Alpha: past(MaxParameter)})},
		BadBeta:          {check(Request{N: 1, Beta: -1 + 0x1p-53}), check(Request{N: 1, Beta: -1})},
		BadInterval:      {check(Request{N: 1, Lower: 1 - 0x1p-53}), check(Request{N: 1, Lower: 1})},
		BadMultiplicity:  {check(Request{Multiplicity: [2]int{1: 100}}), check(Request{Multiplicity: [2]int{1: 101}})},
		BadRange:         {CheckRange(5, 2, 3), CheckRange(5, 2, 4)},
		BadPlanN:         {CheckPlan(MaxPlanned, 0, 0), CheckPlan(MaxPlanned+1, 0, 0)},
		BadWideN:         {wide(MaxWideN, 0), wide(MaxWideN+1, 0)},
		BadWideBeta:      {wide(1, MaxWideParameter), wide(1, past(MaxWideParameter))},
		BadSimplex:       {simplex(MaxDimension, 1), simplex(MaxDimension+1, 1)},
		SimplexTooLarge:  {simplex(3, 511), simplex(3, 512)},
		BadLagrangeOrder: {lagrange(MaxLagrangeOrder), lagrange(MaxLagrangeOrder + 1)},
	} {
		if got != [2]Status{OK, want} {
			t.Errorf("got %v, want %q past the limit alone", got, want.Message())
		}
	}
}

// On equal steps, the derivative of order n − 1 is the difference with alternating binomials.
func TestTheHighestLagrangeOrderHasRoom(t *testing.T) {
	nodes, row := make([]float64, MaxLagrangeOrder+1), make([]float64, MaxLagrangeOrder+1)
	for i := range nodes {
		nodes[i] = float64(i)
	}
	status := Lagrange(nodes, MaxLagrangeOrder, []float64{0.3}, &memory.Matrix{Values: row, ColumnStride: 1})
	if status != OK || row[0] != 1 || row[1] != -MaxLagrangeOrder || row[MaxLagrangeOrder] != 1 {
		t.Errorf("status %d, %v", status, row)
	}
}

func TestCopiesHaveTheBitsOfTheRules(t *testing.T) {
	copies := 0
	for n := range 102 {
		for _, q := range []Request{{}, {Kind: Lobatto}, {Kind: RadauLeft}, {Beta: 5e-324}, {Family: Hermite}} {
			q.N, q.Lower, q.Upper = n, -1, 1
			got, want := make([]float64, 2*n), make([]float64, 2*n)
			isCopied, fill := CopyJacobi(n, 0, q.Beta, q.Kind, got[:n], got[n:]), q.FillBounded
			if q.Family == Hermite {
				isCopied, fill = CopyHermite(n, got[:n], got[n:]), q.FillUnbounded
			}
			if !isCopied {
				continue
			}
			if copies++; fill(want[:n], want[n:]) != OK || fmt.Sprint(got) != fmt.Sprint(want) {
				t.Fatalf("%+v: got %v, want %v", q, got, want)
			}
		}
	}
	if copies != 100+31+100 {
		t.Errorf("%d rules are copied", copies)
	}
}

func TestAPlanWorksAsACopyAndNotInPart(t *testing.T) {
	for _, n := range []int{9, 300} {
		plan, work := make([]float64, PlanSize(n, 0.5, 2)), make([]float64, TransformWork(n))
		c, values := make([]float64, 2*n), make([]float64, 2*n)
		c[3], c[n] = 1, 2
		statuses := []Status{
			Transform(plan, transform.TowardsValues, c, values, work), MakePlan(n, 0.5, 2, plan[1:]), MakePlan(n, 0.5, 2, plan),
			Transform(plan[:len(plan)-1], transform.TowardsValues, c, values, work), Transform(plan, transform.TowardsValues, c[1:], values[1:], work),
			Transform(plan, transform.TowardsValues, c, values, work[:n]), Transform(plan, transform.TowardsValues, c, values, work),
			Transform(append([]float64{0}, plan...)[1:], transform.TowardsCoefficients, values, values, work),
		}
		if !slices.Equal(statuses, []Status{BadPlan, BadWorkspace, OK, BadPlan, BadCount, BadWorkspace, OK, OK}) {
			t.Fatalf("n = %d: %v", n, statuses)
		}
		for k := range c {
			if !(math.Abs(values[k]-c[k]) < 1e-13) {
				t.Fatalf("n = %d: coefficient %d comes back as %v", n, k, values[k])
			}
		}
	}
}
