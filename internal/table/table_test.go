package table

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

func TestEachIndexHasItsVariable(t *testing.T) {
	p := Poly{{1, 2, 3}, {4, 5}} // 1 + 2a + 3a² + 4b + 5ab
	if got := p.At(10, 1000); got != 54321 {
		t.Errorf("At gives %v", got)
	}
	low := Poly{{0, 0, 0}, {0x1p-70, 0}}
	if got := p.PreciseAt(low, dd.New(10), dd.New(1000)); got != (dd.Float{Hi: 54321, Lo: 1000 * 0x1p-70}) {
		t.Errorf("PreciseAt gives %v", got)
	}
	if got := (Family{nil, {p, {{7}}}}).Sum(1, 10, 1000, 1e5); got != 754321 {
		t.Errorf("Sum gives %v", got)
	}
}

// Small whole numbers keep both sums exact.
func TestColumnsAreInTheOrderOfTheMonomials(t *testing.T) {
	const a, b = 2, -3
	random := rand.New(rand.NewPCG(1, 2))
	for degree := range 9 {
		var monomials [64][2]float64
		rows := make(Columns, SetMonomials(monomials[:], a, b, degree))
		var want, exchanged float64
		for i := range rows {
			if i < (degree+1)*(degree+2)/2 {
				rows[i][3] = float64(1 + random.IntN(99))
			}
			want += rows[i][3] * monomials[i][0]
			exchanged += rows[i][3] * monomials[i][1]
		}
		groups := []Columns{nil, rows}
		if len(rows)%2 != 0 || ColumnAt(groups, 11, a, b) != want || ColumnAt(groups, 11, b, a) != exchanged {
			t.Errorf("degree %d: %d rows give %v; want %v", degree, len(rows), ColumnAt(groups, 11, a, b), want)
		}
	}
}

func TestTabulatedRulesFollowEachOther(t *testing.T) {
	rules, next := make([]Node, 200), 0
	for n := 1; n <= 20; n++ {
		half := Tabulated(rules, n)
		if &half[0] != &rules[next] || len(half) != (n+1)/2 {
			t.Fatalf("rule %d does not start at node %d", n, next)
		}
		next += len(half)
	}
}

func TestSumsOfThePapersForms(t *testing.T) {
	const theta, tan = 0.7, 0.3
	coefficient := func(i int) float64 { return float64(5 + i) }
	want := theta * math.Pow(theta/math.Sin(theta), 3) * (5 + 6*theta*theta)
	if got := BesselSum(2, coefficient, theta, 1, 3); !testkit.Within(got/want-1, 1e-15) {
		t.Errorf("BesselSum gives %v; want %v", got, want)
	}
	if got := BesselSum(2, coefficient, 0, 0, 3); got != 5 {
		t.Errorf("BesselSum gives %v at 0", got)
	}
	for order := range 6 {
		want := 0.0
		for power := -order; power <= order; power += 2 {
			want += coefficient(power) / math.Pow(tan, float64(power))
		}
		if got := CotangentSum(order, coefficient, tan); !testkit.Within(got/want-1, 1e-15) {
			t.Errorf("CotangentSum gives %v at order %d; want %v", got, order, want)
		}
	}
}
