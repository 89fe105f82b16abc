package coeffgen_test

import (
	"math/big"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

func TestPhaseHasItsKnownValuesAndNoResidual(t *testing.T) {
	phase := coeffgen.Phase(4)
	u, v, tan := big.NewRat(1, 3), big.NewRat(1, 5), big.NewRat(2, 1)
	for i, want := range []string{"227/288", "-21940437467/248832000", "505557762477371323/10032906240000"} {
		got := phase[i+1].Substitute(coeffgen.Alpha, u).Substitute(coeffgen.Beta, v).Substitute(coeffgen.Tan, tan)
		if got.Constant().RatString() != want {
			t.Errorf("ψ_%d = %v; want %s", i+1, got, want)
		}
	}
	if err := coeffgen.CheckPhase(phase, u, v, tan); err != nil {
		t.Error(err)
	}
	phase[4] = phase[4].Add(coeffgen.Power(coeffgen.Tan, 3))
	if coeffgen.CheckPhase(phase, u, v, tan) == nil {
		t.Error("a wrong term passes")
	}
}
