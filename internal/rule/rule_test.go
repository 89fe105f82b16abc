package rule_test

import (
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

func TestStretchesHaveTheBitsOfTheWhole(t *testing.T) {
	var room rule.Room
	var work rule.Workspace
	for _, q := range []core.Request{
		{N: 50, Alpha: 9}, {N: 70_001, Alpha: 0.3, Beta: 2.5}, {N: 90_000, Alpha: 40, Beta: 7, Kind: core.Lobatto},
		{Family: core.Laguerre, N: 30_000, Options: core.Scaled}, {Family: core.Normal, N: 50_001, Mean: 3, SD: 1},
	} {
		var r rule.Rule
		solve := q.SolveUnbounded
		if q.Upper = 2; q.IsBounded() {
			solve = q.SolveBounded
		}
		if status := solve(&r, &room); status != core.OK || r.Len() != q.N {
			t.Fatalf("%+v: status %d", q, status)
		}
		whole, parts := make([]float64, 2*q.N), make([]float64, 2*q.N)
		r.FillWith(&work, 0, whole[:q.N], whole[q.N:])
		work.BeginStretches()
		for from := 0; from < q.N; from += 333 {
			to := min(from+333, q.N)
			r.FillStretch(&work, from, parts[from:to], parts[q.N+from:q.N+to])
		}
		if !slices.Equal(whole, parts) || !slices.IsSorted(whole[:q.N]) {
			t.Errorf("%+v: the stretches differ from the whole, or do not ascend", q)
		}
	}
}
