package coeffgen

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func sameTable(a, b [][]Poly) bool {
	return slices.EqualFunc(a, b, func(p, q []Poly) bool { return slices.EqualFunc(p, q, Poly.Equal) })
}

func compareRoutes(t *testing.T, p Params, order int) {
	t.Helper()
	if !slices.EqualFunc(p.ElementaryNodes(order), p.ElementaryNodesByReversion(order), Poly.Equal) {
		t.Errorf("%v: the routes to θ_m differ", p)
	}
	if !sameTable(p.BesselNodes(order, 4), p.BesselNodesByReversion(order, 4)) {
		t.Errorf("%v: the routes to t_jm differ", p)
	}
	for _, err := range []error{
		p.CheckElementary(p.UV(2*order), p.YZ(2*order)), p.CheckBessel(p.Bessel(order, 2*order)), p.CheckA(p.A(order, 5)),
	} {
		if err != nil {
			t.Errorf("%v: %v", p, err)
		}
	}
}

func TestRoutesAgree(t *testing.T) {
	compareRoutes(t, Symbolic(), 3)
	random := rand.New(rand.NewPCG(1, 2))
	for range 3 {
		compareRoutes(t, Exact(big.NewRat(random.Int64N(60)-9, 11), big.NewRat(random.Int64N(60)-6, 7)), 6)
	}
}

func TestChecksNoticeAWrongCoefficient(t *testing.T) {
	p := Exact(big.NewRat(1, 3), big.NewRat(1, 5))
	for m := 1; m <= 4; m++ {
		uv, yz := p.UV(4), p.YZ(4)
		uv[m] = uv[m].Add(Power(Tan, m&1))
		yz[m] = yz[m].Add(Power(Tan, m&1))
		if p.CheckElementary(uv, p.YZ(4)) == nil || p.CheckElementary(p.UV(4), yz) == nil {
			t.Errorf("a wrong elementary term %d passes", m)
		}
	}
	for family := range 4 {
		b := p.Bessel(2, 6)
		row := [][][]Poly{b.S, b.T, b.Y, b.Z}[family][2]
		row[2] = row[2].plus(1, 1000)
		if p.CheckBessel(b) == nil {
			t.Errorf("a wrong term in Bessel table %d passes", family)
		}
	}
	a := p.A(3, 4)
	a[3][2] = a[3][2].plus(1, 1000)
	if p.CheckA(a) == nil {
		t.Error("a wrong A_jm passes")
	}
}

func TestExactAgreesWithSymbolic(t *testing.T) {
	alpha, beta := big.NewRat(1, 3), big.NewRat(1, 5)
	symbolic, exact := Symbolic().BesselNodes(4, 3), Exact(alpha, beta).BesselNodes(4, 3)
	for _, c := range []struct {
		j, m int
		want string
	}{{1, 1, "11/3600"}, {0, 3, "-523456351/188956800000"}, {2, 4, "-42278639762909/17142160896000000000"}} {
		substituted := symbolic[c.m][c.j].Substitute(Alpha, alpha).Substitute(Beta, beta)
		if substituted.String() != c.want || exact[c.m][c.j].String() != c.want {
			t.Errorf("t_%d,%d = %v and %v, want %s", c.j, c.m, substituted, exact[c.m][c.j], c.want)
		}
	}
}

func TestLongerSeriesKeepTheirFirstTerms(t *testing.T) {
	p := Exact(big.NewRat(7, 3), big.NewRat(-2, 5))
	for name, derive := range map[string]func(order, terms int) [][]Poly{
		"t": p.BesselNodes, "A": p.A,
		"Y": func(order, terms int) [][]Poly { return p.Bessel(order, terms).Y },
		"Z": func(order, terms int) [][]Poly { return p.Bessel(order, terms).Z },
	} {
		short, long := derive(5, 2), derive(6, 9)[:6]
		for m := range long {
			long[m] = long[m][:len(short[m])]
		}
		if !sameTable(short, long) {
			t.Errorf("%s depends on the number of terms", name)
		}
	}
}

func TestNegativeOrderPanics(t *testing.T) {
	defer func() {
		if message, _ := recover().(string); !strings.HasPrefix(message, "coeffgen:") {
			t.Errorf("panic %q", message)
		}
	}()
	Symbolic().UV(-1)
}
