package layout

import "testing"

func TestBlocksTileTheirRangeWithinTheMargins(t *testing.T) {
	for _, m := range []Margins{
		{First: 16, Own: 20, Count: 5000, Middle: ZeroMargin, Total: 10000, Far: 20, Widest: 300},
		{First: 16, Own: 35, Count: 900_000, Total: 1_000_000, Far: 60, Widest: 1e6},
	} {
		l, next := New(&m), 0
		for next = l.BlocksFrom; next < l.BlocksTo; {
			start, width := l.Around(next)
			lastStart, _ := l.Around(start + width - 1)
			end, size := start+width, float64(width)
			isInside := float64(start) >= m.Own*size && end <= m.Count-m.Middle*width && float64(m.Total-end) >= m.Far*size
			if start != next || lastStart != start || !isInside || size > m.Widest {
				t.Fatalf("%+v: index %d has the block %d + %d", m, next, start, width)
			}
			next = end
		}
		if next != l.BlocksTo || l.BlocksTo-l.BlocksFrom < m.Count*9/10 {
			t.Errorf("%+v: blocks serve %d to %d", m, l.BlocksFrom, next)
		}
	}
}

func TestStencilsKeepTheirClearance(t *testing.T) {
	for count := 100; count < 3000; count += 7 {
		l := New(&Margins{First: 16, Own: 20, Count: count, Total: 3 * count, Widest: 100})
		l.AddStencils(FirstLogStencil, StencilSpan)
		usesStencils := l.BlocksTo < l.To || l.From < l.BlocksFrom && l.BlocksFrom == l.To
		if usesStencils && (l.To+StencilSpan > count || l.To+StencilSpan+StencilStep <= count) {
			t.Errorf("of %d nodes, stencils serve up to %d", count, l.To)
		}
	}
}
