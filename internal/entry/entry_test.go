package entry

import (
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/ieee"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

func TestEntriesPassOnTheirArgumentsInOrder(t *testing.T) {
	number := func(x float64) Real { return Real{Digits: ieee.Double, Doubles: []float64{x}} }
	x, w := make([]float64, 2), make([]float64, 2)
	nodes, weights := Reals{Digits: ieee.Double, Doubles: x}, Reals{Digits: ieee.Double, Doubles: w}
	// For the weight function 1 − x, with the node −1.
	for name, call := range map[string]func() Status{
		"plain":   func() Status { return JacobiRadau(2, 1, 0, int(core.RadauLeft), x, w) },
		"rounded": func() Status { return JacobiRadauRounded(2, number(1), number(0), int(core.RadauLeft), nodes, weights) },
	} {
		clear(x)
		if status := call(); status != core.OK || !slices.Equal(x, []float64{-1, 0}) || !slices.Equal(w, []float64{2.0 / 3, 4.0 / 3}) {
			t.Errorf("%s: status %d, %v, %v", name, status, x, w)
		}
	}
	if status := JacobiPolynomial(1, 3, 1, 0, 0, 2, []float64{1, -1}, x); status != core.OK || x[0] != 4 || x[1] != -2 {
		t.Errorf("status %d, %v", status, x)
	}
	if status := JacobiRadau(2, 0, 0, int(core.Lobatto), x, w); status != core.BadRadauKind {
		t.Errorf("status %d", status)
	}
}

func TestEachShortcutGivesWhatItsEntryDoes(t *testing.T) {
	got, want := make([]float64, 7), make([]float64, 7)
	check := func(name string, isCopied bool, status Status) {
		if !isCopied || status != core.OK || !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
	check("Jacobi", copyJacobi(7, 0, 0, got, nil), Jacobi(7, 0, 0, want, nil))
	check("Lobatto", copyLobatto(7, 0, 0, nil, got), JacobiLobatto(7, 0, 0, nil, want))
	check("Hermite", copyHermite(7, got, nil), Hermite(7, want, nil))
}
