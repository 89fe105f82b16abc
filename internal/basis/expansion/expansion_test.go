package expansion

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

func TestFormsAgree(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		n := int(100 * math.Pow(1e4, random.Float64()*random.Float64()))
		alpha, beta := 6-7*random.Float64(), 6-7*random.Float64()
		for name, theta := range map[string]float64{
			"A_m":  (1 + 42*random.Float64()) / float64(n+6),
			"Hahn": 48 / float64(n) * math.Pow(float64(n)/32, random.Float64()),
		} {
			p := NewPoint(n, alpha, beta, math.Cos(theta))
			other := p.Hahn
			if name == "A_m" {
				other = p.BesselOrders
			}
			value := p.Evaluate(false).Float64()
			envelope := math.Hypot(value, p.Evaluate(true).Float64()*math.Sin(theta)/float64(n))
			if got := other().Float64(); !testkit.Within(got-value, 4*0x1p-52*envelope) {
				t.Errorf("%s at (%d, %v, %v), θ = %v: %v, want %v", name, n, alpha, beta, theta, got, value)
			}
		}
	}
}

// Table 1 of the paper gives the errors of J_¼(j_5 + h), summed to f_(m+1) in 16 digits.
func TestPapersTableOfBesselErrors(t *testing.T) {
	alpha := bm.New(0.25, 200)
	zeros, _ := bm.BesselZeros(alpha, 5)
	u := zeros[0]
	slope := bm.BesselJ(bm.Plus(alpha, 1), u)
	rounded := dd.Sum(bm.Float64(u), bm.Float64(bm.Plus(u, -bm.Float64(u))))
	for _, row := range []struct {
		h       float64
		m       int
		printed float64
	}{{1e-1, 9, 0.26e-15}, {1e-2, 5, 0.68e-16}, {1e-3, 4, 0.17e-15}, {1e-4, 3, 0.55e-15}, {1e-5, 2, 0.13e-15}} {
		relativeError := func(terms int) float64 {
			j, _, logScale := nearZero(0.25, rounded, dd.New(row.h), terms)
			j = j.Mul(logScale.Exp().Float())
			got := bm.Mul(slope, bm.Add(bm.New(j.Hi, 200), big.NewFloat(j.Lo)))
			return math.Abs(bm.Float64(bm.Plus(bm.Quo(got, bm.BesselJ(alpha, bm.Plus(u, row.h))), -1)))
		}
		if got := relativeError(row.m + 1); got > row.printed {
			t.Errorf("h = %v: error %.2g, printed %v", row.h, got, row.printed)
		}
		if got := relativeError(row.m); row.h == 1e-5 && got < 1000*row.printed {
			t.Errorf("h = %v: m terms reach %.2g, against the errata", row.h, got)
		}
	}
}
