package gaussjacobi_test

import (
	"math"
	"math/big"
	"math/rand/v2"

	"strings"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"

	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

type evaluator = func(m int, alpha, beta, theta float64) (float64, error)

func TestFamiliesMatchExactCoefficients(t *testing.T) {
	const alpha, beta, order, terms = 4.75, -0.625, 6, 24
	p := coeffgen.Exact(big.NewRat(19, 4), big.NewRat(-5, 8))
	a, b, nodes, uv := p.A(order, terms), p.Bessel(order, terms), p.BesselNodes(order, terms), p.UV(2*order+1)
	for _, theta := range []float64{0, 1e-5, 0.3, 0.6} {
		chi := 1.0
		if theta > 0 {
			chi = theta / math.Sin(theta)
		}
		sum := func(row []coeffgen.Poly, thetaPower, chiPower int) float64 {
			total := 0.0
			for j, c := range row {
				value, _ := c.Constant().Float64()
				total += value * math.Pow(theta, float64(2*j+thetaPower))
			}
			return total * math.Pow(chi, float64(chiPower))
		}
		inside := 5*theta + 0.1
		laurent := func(c coeffgen.Poly) float64 {
			value, _ := c.Substitute(coeffgen.Tan, new(big.Rat).SetFloat64(math.Tan(inside/2))).Constant().Float64()
			return value
		}
		for m := 1; m <= order; m++ {
			for name, c := range map[string]struct {
				f        evaluator
				at, want float64
			}{
				"A": {gaussjacobi.A, theta, sum(a[m], m, m)}, "S": {gaussjacobi.S, theta, sum(b.S[m], 2, 2*m)},
				"T": {gaussjacobi.T, theta, sum(b.T[m], 1, 2*m+1)}, "Theta": {gaussjacobi.Theta, theta, sum(nodes[m], 1, 2*m-1)},
				"U": {gaussjacobi.U, inside, laurent(uv[2*m])}, "V": {gaussjacobi.V, inside, laurent(uv[2*m+1])},
			} {
				// The terms in α and β cancel more with each order.
				got, err := c.f(m, alpha, beta, c.at)
				if err != nil || !testkit.Within(got-c.want, 1e-15*math.Pow(10, float64(m))*math.Abs(c.want)) {
					t.Errorf("%s(%d) at %v = %v, %v; want %v", name, m, c.at, got, err, c.want)
				}
			}
		}
	}
	for _, f := range []evaluator{gaussjacobi.A, gaussjacobi.S, gaussjacobi.U} {
		if got, err := f(0, alpha, beta, 0.5); got != 1 || err != nil {
			t.Errorf("a leading term is %v, %v", got, err)
		}
	}
}

func TestFamiliesRefuseArgumentsOutOfRange(t *testing.T) {
	errorOf := func(_ float64, err error) error { return err }
	for want, err := range map[string]error{
		"1 ≤ m":           errorOf(gaussjacobi.Theta(0, 0, 0, 0.1)),
		"m is 99":         errorOf(gaussjacobi.V(99, 0, 0, 0.1)),
		"-1 < alpha ≤ 6":  errorOf(gaussjacobi.A(1, 7, 0, 0.1)),
		"beta is NaN":     errorOf(gaussjacobi.S(1, 0, math.NaN(), 0.1)),
		"0 ≤ theta ≤ 0.6": errorOf(gaussjacobi.T(1, 0, 0, 0.7)),
		"0 < theta < π":   errorOf(gaussjacobi.U(1, 0, 0, 0)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestSweepUAndV(t *testing.T) {
	if got, _ := gaussjacobi.V(4, 2.5, 1.5, 0.01); !testkit.Within(got-8649.47, 0.01) {
		t.Errorf("V(4, 2.5, 1.5, 0.01) = %v", got)
	}
	const orders = 14
	random, worst := rand.New(rand.NewPCG(1, 2)), 0.0
	parameter := func() float64 {
		half := float64(random.IntN(7)) - 0.5
		return [...]float64{half, math.Nextafter(half, 0), 6 - 7*random.Float64()}[random.IntN(3)]
	}
	for range 12 {
		alpha, beta := parameter(), parameter()
		for order, exact := range coeffgen.Exact(new(big.Rat).SetFloat64(alpha), new(big.Rat).SetFloat64(beta)).UV(orders - 1) {
			for _, theta := range []float64{math.Pow(1e-12, random.Float64()), math.Pi * random.Float64(), math.Pi - math.Pow(1e-12, random.Float64())} {
				sin, cos := bm.SinCos(bm.New(theta/2, 200))
				want, size := bm.New(0, 200), bm.New(1e-300, 200)
				for k := -order; k <= order; k += 2 {
					c, power := bm.FromRat(exact.Coefficient(coeffgen.Tan, k).Constant(), 200), bm.Pow(bm.Quo(sin, cos), big.NewFloat(float64(k)))
					want = bm.Add(want, bm.Mul(c, power))
					if p := map[bool]float64{true: alpha, false: beta}[k < 0]; math.Abs(math.Mod(p, 1)) != 0.5 || math.Abs(float64(k)) < math.Abs(p) {
						size = bm.Add(size, bm.Times(power, max(math.Abs(bm.Float64(c)), 0x1p-20)))
					}
				}
				got, err := [...]evaluator{gaussjacobi.U, gaussjacobi.V}[order&1](order/2, alpha, beta, theta)
				e := math.Abs(bm.Float64(bm.Quo(bm.Plus(want, -got), size)))
				if worst = max(worst, e); err != nil || !(e <= 0x1p-47) {
					t.Errorf("order %d at (%v, %v, %v) = %v, %v; want %.17g", order, alpha, beta, theta, got, err, want)
				}
			}
		}
	}
	t.Logf("worst error 2^%.1f", math.Log2(worst))
}
