package coeffgen

import (
	"math"
	"math/big"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

// paperNames returns the symbols that the paper's formulas use. A trailing p is a prime.
func paperNames() map[string]Poly {
	s := Symbolic()
	uv, b := s.UV(5), s.Bessel(2, 2)
	a2, b2 := Power(Alpha, 2), Power(Beta, 2)
	return map[string]Poly{
		"s": a2.Add(b2), "d": a2.Sub(b2), "a2": a2, "b2": b2, "rho": s.halfSum(1, 0, 1),
		"g":  a2.plus(-1, 1).Add(b2.scale(3, 1)).shift(Alpha, 1),
		"v1": uv[1], "u2": uv[2], "v3": uv[3], "u4": uv[4], "v5": uv[5],
		"v1p": uv[1].Derivative(), "v1pp": uv[1].Derivative().Derivative(),
		"u2p": uv[2].Derivative(), "v3p": uv[3].Derivative(),
		"T00": b.T[0][0], "T10": b.T[0][1], "T01": b.T[1][0], "T11": b.T[1][1], "T02": b.T[2][0], "S01": b.S[1][0],
	}
}

func TestPrintedCoefficients(t *testing.T) {
	s, names := Symbolic(), paperNames()
	p, q := s.PQ(2)
	uv, mn, yz, g, c := s.UV(2), s.MN(2), s.YZ(0), s.G(3), s.C(1)
	theta, a, tjm, mcMahon := s.ElementaryNodes(3), s.A(2, 2), s.BesselNodes(3, 2), s.McMahon(4)
	names["mu"] = Power(Alpha, 2).scale(4, 1)
	for _, c := range []struct {
		name    string
		got     Poly
		printed string
	}{
		{"p0", p[0], "1"}, {"q0", q[0], "0"}, {"u0", uv[0], "1"}, {"y0", yz[0], "1"}, {"m0", mn[0], "1"},
		{"p1", p[1], "-a*b/2"},
		{"q1", InCosine(q[1], 1), "(2*d + (2*s-1)*x)/8"},
		{"p2", InCosine(p[2], 2), "-(4*a2*a2 + 4*b2*b2 - 16*s - 24*a2*b2 + 8 + 4*(2*s-5)*d*x +" +
			"(4*a2*a2 + 4*b2*b2 + 24*a2*b2 - 4*s + 1)*x*x)/128"},
		{"q2", q[2], "-a*b/2*v1"}, {"q1 = v1", q[1], "v1"}, {"n1", mn[1], "v1"}, {"m2", mn[2], "u2 + v1p"},
		{"G1", g[1], "-a*b/2"},
		{"G2", g[2], "-a*(a-1)*(1+a-3*b2)/24"},
		{"G3", g[3], "a*(a-1)*(a-2)*b*(1+a-b2)/48"},
		{"C0", c[0], "1"}, {"C1", c[1], "-rho/12"},
		{"θ1 from v", theta[1], "-v1"},
		{"θ2 from u, v", theta[2], "u2*v1 + v1p*v1 + pow(v1,3)/3 - v3"},
		{"θ3 from u, v", theta[3], "-4*v1p*pow(v1,3)/3 - pow(v1,5)/5 - v5 + v3*v1*v1 - v1pp*v1*v1/2 - 2*v1p*u2*v1 -" +
			"v1p*v1p*v1 + v1p*v3 - u2*u2*v1 - u2p*v1*v1 + u4*v1 - u2*pow(v1,3) + u2*v3 + v3p*v1"},
		{"θ1", InCosine(theta[1], 1), "-(2*s*x - x + 2*d)/8"},
		{"θ2", InCosine(theta[2], 3), "(-33*x + 36*d*x*x - 24*s*d*x*x + 2*pow(x,3) + 84*s*x - 60*(a2*a2+b2*b2)*x +" +
			"(4*(a2*a2+b2*b2) - 8*s + 24*a2*b2)*pow(x,3) + 40*d - 32*s*d - 24*a2*b2*x)/384"},
		{"A00", a[0][0], "1"}, {"A01", a[1][0], "(a2 + 3*b2 - 1)/24"}, {"A11", a[1][1], "(-3*a2 - 5*b2 + 2)/480"},
		{"A02", a[2][0], "(-16*a - 14*a2 - 90*b2 + 5*a2*a2 + 4*a*a2 + 45*b2*b2 + 30*b2*a2 + 60*b2*a + 21)/5760"},
		{"T0 = A1", a[1][1], "T10"}, {"t01", tjm[1][0], "T00"},
		{"t02", tjm[2][0], "(2*T01 + T00*T00 - 2*a*T00*T00)/2"},
		{"t12", tjm[2][1], "(-4*pow(T00,3) + 12*T11 - 12*T00*S01 - 24*a*T00*T10 + 36*T00*T10 + 3*T00*T00 + 2*a*T00*T00)/12"},
		{"t03", tjm[3][0], "(12*T02 + 12*T00*T01 + (2 + 16*a2 - 12*a)*pow(T00,3) - 24*a*T00*T01)/12"},
		{"McMahon 1", mcMahon[1], "-(mu-1)/8"},
		{"McMahon 2", mcMahon[2], "-4*(mu-1)*(7*mu-31)/3/pow(8,3)"},
		{"McMahon 3", mcMahon[3], "-32*(mu-1)*(83*mu*mu-982*mu+3779)/15/pow(8,5)"},
		{"McMahon 4", mcMahon[4], "-64*(mu-1)*(6949*pow(mu,3)-153855*mu*mu+1585743*mu-6277237)/105/pow(8,7)"},
	} {
		if !c.got.Equal(formula(t, c.printed, names)) {
			t.Errorf("%s = %v, want %s", c.name, c.got, c.printed)
		}
	}
}

func TestPrintedBesselFunctions(t *testing.T) {
	const alpha, beta, theta = 0.75, 2.5, 0.5
	p := Exact(big.NewRat(3, 4), big.NewRat(5, 2))
	at := map[Var]float64{Theta: theta}
	sin, cos := math.Sincos(theta)
	a1 := ((4*alpha*alpha-1)*(sin-theta*cos) + 2*theta*(alpha*alpha-beta*beta)*(cos-1)) / (8 * theta * sin)
	if got := evaluate(expanded(p.A(1, 14)[1], 1, 1), at); !testkit.Within(got-a1, 1e-14) {
		t.Errorf("A_1 = %v, want %v", got, a1)
	}
	s, tm := p.twoTermForm(1, 14)
	names := map[string]Poly{"t": Power(Theta, 1), "T0": tm[0], "T0p": tm[0].Derivative(), "T1": tm[1], "S1": s[1]}
	want := evaluate(formula(t, "6*t*T1 + 6*t*(T0p-S1)*T0 - 3*(1+2*3/4)*T0*T0 - 2*t*pow(T0,3)", names), at) / (6 * theta)
	if got := evaluate(expanded(p.BesselNodes(2, 14)[2], 1, 3), at); !testkit.Within(got-want, 1e-14) {
		t.Errorf("θ_2 = %v, want %v", got, want)
	}
}

func TestWorkedExampleOfMiddleZero(t *testing.T) {
	const n, k, kappa = 100, 50, 100 + (1.0/3+1.0/5+1)/2
	at := map[Var]float64{Tan: math.Tan((n + 1 - k + 1.0/6 - 0.25) * math.Pi / kappa / 2)}
	shift := 0.0
	for m, theta := range Exact(big.NewRat(1, 3), big.NewRat(1, 5)).ElementaryNodes(3) {
		shift += evaluate(theta, at) / math.Pow(kappa, float64(2*m))
	}
	// The paper worked with 16 digits.
	if got := -math.Sin(kappa * shift); !testkit.Within(got/0.0001908363242842724-1, 1e-13) {
		t.Errorf("cos χ = %v", got)
	}
}

func TestWorkedExampleOfLargestZero(t *testing.T) {
	const kappa, theta0 = 100 + (1.0/3+1.0/4+1)/2, 0.02879787927325625
	table := Exact(big.NewRat(1, 3), big.NewRat(1, 4)).BesselNodes(3, 6)
	term := func(m int) float64 { return evaluate(expanded(table[m], 1, 2*m-1), map[Var]float64{Theta: theta0}) }
	// The paper's θ_1 lost digits to cancellation in the closed form of A_1.
	if got := term(1); !testkit.Within(got/-0.8416536425087086e-3-1, 1e-11) {
		t.Errorf("θ_1 = %v", got)
	}
	theta := theta0 + term(1)/(kappa*kappa)
	if got := math.Cos(theta); !testkit.Within(got-0.9995853721164185, 2e-16) {
		t.Errorf("x after one term = %v", got)
	}
	theta += term(2)/math.Pow(kappa, 4) + term(3)/math.Pow(kappa, 6)
	if got := math.Cos(theta); !testkit.Within(got-0.9995853721163790, 2e-16) {
		t.Errorf("x_100 = %v", got)
	}
}

// In the Chebyshev case P is G_κ = √n Γ(n+½)/n!, and Q is 0.
func TestChebyshevRemark(t *testing.T) {
	chebyshev := Exact(big.NewRat(-1, 2), big.NewRat(-1, 2))
	p, q := chebyshev.PQ(6)
	for m, g := range chebyshev.G(6) {
		if !p[m].Equal(g) || !q[m].IsZero() {
			t.Errorf("p_%d = %v and q_%d = %v, want %v and 0", m, p[m], m, q[m], g)
		}
	}
}
