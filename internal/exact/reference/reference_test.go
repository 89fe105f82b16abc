package reference

import (
	"math/big"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

// The tables hold 25 digits.
const tableBits = 77

func TestRulesMatchTheTables(t *testing.T) {
	for _, file := range []string{"core", "wide", "ends"} {
		t.Run(file, func(t *testing.T) {
			t.Parallel()
			var rule *Rule
			previous := ""
			for _, row := range testkit.Read(t, "../../../testdata/"+file+".tsv") {
				if n := row.Int("n"); n > 2000 && n < 1e6 && !testkit.Long { // where each node takes a long recurrence
					continue
				}
				if key := row["kind"] + " " + row["n"] + " " + row["alpha"] + " " + row["beta"]; key != previous {
					left, right := row.Ends()
					alpha, beta := new(big.Rat).SetFloat64(row.Float("alpha")), new(big.Rat).SetFloat64(row.Float("beta"))
					rule, previous = New(row.Int("n"), alpha, beta, left, right, Bits), key
				}
				node := rule.Node(row.Int("i"))
				for column, got := range map[string]*big.Float{
					"x": node.X, "w": node.Weight(), "theta": node.Theta(),
					"w_normalized": bm.Exp(bm.Sub(node.LogWeight, rule.LogMass)),
				} {
					if row[column] == "" {
						continue
					}
					want := row.Big(column)
					scale := want
					if column == "x" {
						scale = bm.Plus(bm.Abs(want), 1e-30)
					}
					if !bm.Negligible(bm.Sub(got, want), scale, tableBits) {
						t.Errorf("%v: %s = %.25g", row, column, got)
					}
				}
			}
		})
	}
}

func TestPolynomialsMatchTheTable(t *testing.T) {
	for _, row := range testkit.Read(t, "../../../testdata/poly.tsv") {
		got, _ := Jacobi(row.Int("n"), row.Float("alpha"), row.Float("beta"), row.Float("x"))
		if !bm.Negligible(bm.Sub(got, row.Big("value")), row.Big("envelope"), tableBits) {
			t.Errorf("%v: got %.25g", row, got)
		}
	}
}

func TestSeriesAgreeWithTheRecurrence(t *testing.T) {
	const prec = Bits + guardBits
	p := newPolynomial(5000, bm.New(7.3, prec), bm.New(-0.6, prec), Bits)
	for y, series := range map[float64]func(*big.Float) (_, _ *big.Float, ok bool){
		1e-9: p.byPowerSeries, 1e-3: p.byPowerSeries, 2e-3: p.byHahn, 0.5: p.byHahn,
	} {
		value, slope, ok := series(bm.New(y, prec))
		wantValue, wantSlope := p.byRecurrence(bm.New(y, prec))
		if !ok || !bm.Negligible(bm.Sub(value, wantValue), value, Bits-10) || !bm.Negligible(bm.Sub(slope, wantSlope), slope, Bits-10) {
			t.Errorf("y = %v: got %v, %v, want %v, %v", y, value, slope, wantValue, wantSlope)
		}
	}
}

// A wrong estimate would silently yield a neighbouring zero.
func TestPhaseCountsLikeSturm(t *testing.T) {
	const n = recurrenceLimit
	for _, alpha := range []float64{-0.999, -0.5, 0, 3, 250, 1e5, 1e10} {
		for _, beta := range []float64{-0.999, 0, 40, 1e5, 1e10} {
			p := newPolynomial(n, bm.New(alpha, Bits), bm.New(beta, Bits), Bits)
			for _, k := range []int{1, 2, 3, 100, n / 2, n} {
				y := p.guess(k)
				if got := phaseCount(n, alpha, beta, y); y <= 0.5 && (k > 1 || alpha >= 0) && (got < float64(k)-0.05 || got > float64(k)+0.05) {
					t.Errorf("α = %v, β = %v: zero %d has phase %v", alpha, beta, k, got)
				}
			}
		}
	}
}

func TestUlps(t *testing.T) {
	for _, c := range []struct{ got, want, floor, ulps float64 }{
		{1 + 0x1p-52, 1, 0, 1}, {1, 1 - 0x1p-53, 0, 1}, {0x1p-60, 0, 0.25, 0x1p-6}, {0, 0x1p-1073, 0, 2},
	} {
		if got := UlpsAbove(c.got, bm.New(c.want, Bits), c.floor); got != c.ulps {
			t.Errorf("%v: got %v", c, got)
		}
	}
}
