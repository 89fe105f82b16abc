package proof

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

func rat(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }

// member returns the center for side 0, and an end for ±1.
func (a ball) member(side float64) *big.Rat { return sum(rat(a.hi), rat(a.lo), rat(side*a.radius)) }
func (a ball) holds(x *big.Rat) bool        { return a.member(-1).Cmp(x) <= 0 && x.Cmp(a.member(1)) <= 0 }

func (e Enclosure) holds(x *big.Float) bool {
	middle, radius := e.Center()
	return new(big.Float).Abs(middle.Sub(middle, x)).Cmp(radius) <= 0
}

// Some of these have a low part that is not small, and some a radius that is large or 0.
func randomBall(random *rand.Rand) ball {
	hi := math.Ldexp(random.NormFloat64(), [...]int{0, 0, 3, -40, -530}[random.IntN(5)])
	lo := math.Ldexp(hi*random.NormFloat64(), [...]int{-54, -54, -20, -2000}[random.IntN(4)])
	return ball{hi, lo, math.Abs(hi) * [...]float64{0, 0, 1e-30, 1e-3, 0.3}[random.IntN(5)]}
}

func TestEachOperationHoldsTheResultsOfAllMembers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		a, b := randomBall(random), randomBall(random)
		if random.IntN(4) == 0 {
			b.hi = -a.hi
		}
		for _, sides := range [][2]float64{{-1, -1}, {-1, 1}, {1, -1}, {1, 1}} {
			x, y, twos := a.member(sides[0]), b.member(sides[1]), random.Int64N(700)-600
			root, inverse := a.sqrt(), a.inverse()
			for name, holds := range map[string]bool{
				"add":     a.add(b).holds(sum(x, y)),
				"mul":     a.mul(b).holds(product(x, y)),
				"shift":   a.shift(twos).holds(shiftRat(x, twos)),
				"upper":   new(big.Rat).Abs(x).Cmp(rat(a.upper())) <= 0,
				"lower":   !a.isPositive() || rat(a.lower()).Cmp(x) <= 0,
				"fromRat": fromRat(quotient(x, whole(7))).holds(quotient(x, whole(7))),
				"inverse": math.IsNaN(inverse.hi) || inverse.holds(quotient(whole(1), x)),
				"sqrt": math.IsNaN(root.hi) || product(root.member(1), root.member(1)).Cmp(x) >= 0 &&
					(root.member(-1).Sign() < 0 || product(root.member(-1), root.member(-1)).Cmp(x) <= 0),
			} {
				if !holds {
					t.Fatalf("%s of %x and %x misses a result", name, a, b)
				}
			}
		}
	}
}

func TestWhatMayBeZeroOrNaNFails(t *testing.T) {
	for _, a := range []ball{{1, 0, 1}, {}, failed, {1, 0, math.NaN()}, {math.Inf(1), 0, math.Inf(1)}} {
		if a.isPositive() || a.inverse().isPositive() || a.sqrt().isPositive() || a.mul(one).isPositive() {
			t.Errorf("%v passes", a)
		}
	}
}

func TestUlpsBoundsTheErrorTightly(t *testing.T) {
	third := encloseRat(big.NewRat(1, 3))
	for _, c := range []struct {
		e                Enclosure
		got, floor, want float64
	}{
		{third, 1.0 / 3, 0, 1.0 / 3}, {third, 1.0/3 + 0x1p-54, 0, 2.0 / 3}, {third, 1.0 / 3, 1, 1.0 / 12},
		{Enclosure{third.ball, -1100}, 0x1p-1074, 0, 1}, {Enclosure{}, 0, 0, 0}, {Enclosure{ball{1.5, 0, 0x1p-53}, 7}, 192, 0, 0.5},
	} {
		if got := c.e.Ulps(c.got, c.floor); !(got >= c.want-1e-7 && got < c.want+1e-7) {
			t.Errorf("%+v gives %v", c, got)
		}
	}
	if got := third.Ulps(math.NaN(), 0); !math.IsInf(got, 1) {
		t.Errorf("NaN errs by %v", got)
	}
}

func TestLogGammaAndTheExponentialKeepTheirBounds(t *testing.T) {
	for _, z := range []*big.Rat{big.NewRat(1, 1<<60), big.NewRat(1, 3), whole(2), big.NewRat(700, 9), big.NewRat(1<<40, 3)} {
		want, got := bm.LogGamma(bm.FromRat(z, 400)), logGamma(z)
		if off := bm.Sub(bm.FromRat(got, 400), want); off.Sign() != 0 && off.MantExp(nil) > -173 {
			t.Errorf("ln Γ(%v) errs by %.3g", z, off)
		}
		if e := exponential(got); z.Cmp(whole(100)) < 0 && (!e.holds(bm.Exp(want)) || e.ball.looseness() > 0x1p-98) {
			t.Errorf("Γ(%v) is %v", z, e)
		}
	}
}

func TestUlpsTellsTheSidesOfAPowerOfTwoApart(t *testing.T) {
	for _, sign := range []float64{1, -1} {
		for offset, want := range map[float64]float64{0x1p-52: 0.5, 0x1p-70: 0x1p-19, -0x1p-53: 0.5} {
			e := enclose(exact(2*sign).add(exact(offset*sign)), 0)
			if got := e.Ulps(2*sign, 0); !(got >= want && got < want+1e-7) {
				t.Errorf("%v·(2 + %v): %v ulp, want %v", sign, offset, got, want)
			}
		}
	}
}
