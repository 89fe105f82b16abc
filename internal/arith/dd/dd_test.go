package dd

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

func exact(x Float) *big.Float { return bm.Plus(bm.New(x.Hi, 256), x.Lo) }

func TestAgainstBigFloat(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	draw := func(low, high float64) Float {
		hi := low * math.Pow(high/low, random.Float64())
		return Sum(hi, hi*random.Float64()*0x1p-53)
	}
	// The error may be 2^−bits times the result's magnitude plus the floor.
	check := func(name string, got Float, want *big.Float, bits uint, floor float64) {
		if !bm.Negligible(bm.Sub(exact(got), want), bm.Plus(bm.Abs(want), floor), bits) {
			t.Errorf("%s = %v, want %.35g", name, got, want)
		}
	}
	for range 300 {
		x, y, small, angle := draw(1e-20, 1e12), draw(1e-3, 1e3), draw(1e-30, 0.75), draw(1e-3, 1e12)
		check("Add", x.Add(y), bm.Add(exact(x), exact(y)), 102, 0)
		check("MulAdd", x.MulAdd(y, y), bm.Mul(bm.Plus(exact(x), 1), exact(y)), 101, 0)
		check("Div", x.Div(y), bm.Quo(exact(x), exact(y)), 101, 0)
		check("Inverse", x.Inverse(), bm.Quo(exact(New(1)), exact(x)), 101, 0)
		check("Sqrt", x.Sqrt(), bm.Sqrt(exact(x)), 102, 0)
		check("Log", x.Log(), bm.Log(exact(x)), 101, 1)
		check("Exp", y.Scale(-0.5).Exp().Float(), bm.Exp(exact(y.Scale(-0.5))), 74, 0)
		check("Angle", small.Angle(), bm.Angle(exact(small), bm.Plus(bm.Neg(exact(small)), 1)), 100, 0)
		check("LogGamma", x.LogGamma(), bm.LogGamma(exact(x)), 99, 0x1p41)
		sin, cos := angle.SinCos()
		wantSin, wantCos := bm.SinCos(exact(angle))
		check("Sin", sin, wantSin, 101, angle.Hi)
		check("Cos", cos, wantCos, 101, angle.Hi)
	}
}

// A compiler that fuses products must not change the answer.
func TestIsFiniteOfAProduct(t *testing.T) {
	for _, c := range []struct {
		a, b float64
		want bool
	}{{0.1, 0.3, true}, {-1e150, 1e150, true}, {1e200, -1e200, false}, {math.NaN(), 1, false}} {
		if got := IsFinite(c.a * c.b); got != c.want {
			t.Errorf("IsFinite(%v·%v) = %v", c.a, c.b, got)
		}
	}
}
