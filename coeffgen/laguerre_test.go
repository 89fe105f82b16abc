package coeffgen

import (
	"math/big"
	"testing"
)

func TestLaguerreSeries(t *testing.T) {
	term := func(a, b, power int) Poly { return Frac(a, b).Mul(Power(Tan, power)) }
	phase := Symbolic().LaguerrePhase(2)
	if want := Power(Alpha, 2).Mul(term(1, 2, -1)).Add(term(-1, 8, -1)).Add(term(1, 4, 1)).Add(term(5, 24, 3)); !phase[1].Equal(want) {
		t.Errorf("ψ_1 = %v", phase[1])
	}
	want := term(25, 384, -3).Add(term(11, 64, -1)).Add(term(-95, 128, 1)).Add(term(-277, 96, 3))
	want = want.Add(term(-2999, 640, 5)).Add(term(-221, 64, 7)).Add(term(-1105, 1152, 9))
	if got := phase[2].Substitute(Alpha, new(big.Rat)); !got.Equal(want) {
		t.Errorf("ψ_2 = %v at α = 0", got)
	}
	nodes := Symbolic().LaguerreNodes(4)
	if err := Symbolic().CheckLaguerreNodes(nodes); err != nil {
		t.Error(err)
	}
	if nodes[4] = nodes[4].Add(term(1, 1000, 2)); Symbolic().CheckLaguerreNodes(nodes) == nil {
		t.Error("a spoilt series passes")
	}
}
