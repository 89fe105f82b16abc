package derive

import (
	"math"
	"math/big"
	"strings"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

func TestEconomizeIsShortAndWithinItsTolerance(t *testing.T) {
	const from, to, tolerance = -0.5, 1.5, 1e-9
	c, cut := Economize(bm.Exp, from, to, tolerance)
	// Coefficient k is 2√e·I_k(1), which is 9.1e-10 at k = 10.
	if len(c) != 10 || !testkit.Within(cut, tolerance) {
		t.Errorf("%d coefficients, with %g cut", len(c), cut)
	}
	for x := from; x <= to; x += 1.0 / 64 {
		sum := 0.0
		for i := range c {
			sum += bm.Float64(c[i]) * math.Pow(x, float64(i))
		}
		if !testkit.Within(sum-math.Exp(x), cut+1e-14) {
			t.Errorf("at %v the error is %g, above %g", x, sum-math.Exp(x), cut)
		}
	}
}

func TestAFitConfirmsItsOwnEntriesAndNoDamagedOnes(t *testing.T) {
	table := Sine.table()
	for _, entry := range table.Data.Items {
		entry.Value.SetFloat64(entry.Float64())
	}
	if _, err := table.Confirm(table.Data); err != nil {
		t.Error(err)
	}
	entry := table.Data.Items[Sine.Lows+1].Value
	entry.Add(entry, big.NewRat(1, 1<<50))
	if found, err := table.Confirm(table.Data); err == nil {
		t.Errorf("a damaged entry passes: %s", found)
	}
}

// J_½ is a multiple of sin(x)/√x.
func TestFirstZerosAtOneHalf(t *testing.T) {
	zeros, _ := FirstZeros(big.NewRat(1, 2))
	if len(zeros) == 0 {
		t.Fatal("no zeros")
	}
	for k, zero := range zeros {
		if off := bm.Float64(bm.Sub(zero, bm.Times(bm.Pi(prec), float64(k+1)))); !testkit.Within(off, 1e-30) {
			t.Errorf("zero %d is off by %g", k+1, off)
		}
	}
}

func TestRenderRoundsEachEntryOnce(t *testing.T) {
	third := exact(big.NewRat(1, 3))
	text, err := Render("p", "A notice.", []Table{
		{Name: "Terms", Doc: "Terms is a count.", Data: integer(7)},
		{Name: "Third", Doc: "Third has two parts.", Type: "[2]float64", Data: third.doubled()},
	})
	for _, want := range []string{
		"// A notice.", "// Terms is a count.\nconst Terms = 7\n", "[2]float64{0x1.5555555555555p-02, 0x1.5555555555555p-56}",
	} {
		if err != nil || !strings.Contains(string(text), want) {
			t.Errorf("%q is not in\n%s%v", want, text, err)
		}
	}
}
