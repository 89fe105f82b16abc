package gaussjacobi_test

import (
	"math"
	"math/big"
	"strings"
	"testing"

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
				if err != nil || !(math.Abs(got-c.want) <= 1e-15*math.Pow(10, float64(m))*math.Abs(c.want)) {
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
