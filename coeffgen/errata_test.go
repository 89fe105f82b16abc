package coeffgen

import (
	"math"
	"math/big"
	"math/cmplx"
	"testing"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

// Each test backs an entry of docs/errata.md.

// The numeric tests use this polynomial and angle.
const (
	erratumN                  = 200
	erratumAlpha, erratumBeta = 0.75, 2.5
	erratumKappa              = erratumN + (erratumAlpha+erratumBeta+1)/2
	erratumTheta              = 1.0
)

func erratumParams() Params { return Exact(big.NewRat(3, 4), big.NewRat(5, 2)) }

func checkErratum(t *testing.T, truth, printed, corrected, tolerance float64) {
	t.Helper()
	if !testkit.Within(corrected/truth-1, tolerance) || !(math.Abs(printed/truth-1) > 100*tolerance) {
		t.Errorf("true %v, printed %v, corrected %v", truth, printed, corrected)
	}
}

func denominator(theta float64) float64 {
	return math.Pow(math.Sin(theta/2), erratumAlpha+0.5) * math.Pow(math.Cos(theta/2), erratumBeta+0.5)
}

func frontFactor() float64 {
	logGamma := func(x float64) *big.Float { return bm.LogGamma(bm.New(x, 128)) }
	return bm.Float64(bm.Exp(bm.Sub(logGamma(erratumN+erratumAlpha+1), logGamma(erratumN+1)))) / math.Pow(erratumKappa, erratumAlpha)
}

func TestErratumU2(t *testing.T) {
	names := paperNames()
	form := func(constant string) Poly {
		return formula(t, "(12*(5-2*s)*d*x + "+constant+" + (-12*s*(s-1) - 16*g - 3)*x*x)/384", names)
	}
	derived := InCosine(names["u2"], 2)
	if !derived.Equal(form("4*(-3*d*d + 12*s - 6 + 4*g)")) {
		t.Error("the corrected u_2 is wrong")
	}
	// The printed bracket can close in any of these places.
	for _, printed := range []string{"4*(-3*d*d + 3*s - 6 + 4*g)", "4*(-3*d*d + 3*s - 6) + 4*g", "4*(-3*d*d + 3*s) - 6 + 4*g"} {
		if derived.Equal(form(printed)) {
			t.Errorf("the printed u_2 holds as %s", printed)
		}
	}
}

func TestErratumC2(t *testing.T) {
	const rho, w = (erratumAlpha + 1) / 2, erratumKappa - erratumBeta/2
	if want := formula(t, "rho*(5*rho+1)/1440", paperNames()); !Symbolic().C(2)[2].Equal(want) {
		t.Errorf("C_2 is not %v", want)
	}
	// What the first two terms leave of G_κ, in high precision, reveals C_2.
	at := func(x float64) *big.Float { return bm.New(x, 128) }
	logRatio := bm.Sub(bm.LogGamma(at(erratumN+erratumAlpha+1)), bm.LogGamma(at(erratumN+1)))
	rest := bm.Float64(bm.Plus(bm.Quo(bm.Exp(logRatio), bm.Pow(at(w), at(erratumAlpha))), -1))
	const second = -erratumAlpha * (1 - erratumAlpha) / (w * w)
	truth := (rest + rho/12*second) / (second * (2 - erratumAlpha) * (3 - erratumAlpha) / (w * w))
	checkErratum(t, truth, (5*rho+1)/1440, rho*(5*rho+1)/1440, 1e-4)
}

func TestErratumSignOfY(t *testing.T) {
	var amplitude [2]float64
	for m, term := range erratumParams().YZ(6) {
		amplitude[m&1] += evaluate(term, map[Var]float64{Tan: math.Tan(erratumTheta / 2)}) / math.Pow(erratumKappa, float64(m))
	}
	sin, cos := math.Sincos(erratumKappa*erratumTheta - (erratumAlpha/2+0.25)*math.Pi)
	front := math.Sqrt(erratumKappa/math.Pi) * frontFactor() / denominator(erratumTheta)
	_, slope := reference.Jacobi(erratumN, erratumAlpha, erratumBeta, math.Cos(erratumTheta))
	truth := -math.Sin(erratumTheta) * bm.Float64(slope)
	checkErratum(t, truth, front*(sin*amplitude[0]+cos*amplitude[1]), front*(-sin*amplitude[0]+cos*amplitude[1]), 1e-11)
}

func TestErratumTau(t *testing.T) {
	const j = 3
	for n, constant := range map[int]float64{erratumN: 2, erratumN + 1: 4} {
		kappa := erratumKappa + float64(n-erratumN)
		tau := (erratumAlpha - erratumBeta + constant - 4*j) / (4 * kappa)
		zero := bm.Float64(reference.Gauss(n, erratumAlpha, erratumBeta).Node(n/2 + j - 1).X)
		checkErratum(t, zero, -math.Sin(tau), -math.Sin(math.Pi*tau), 2e-3)
	}
}

func TestErratumFactorialInContourIntegral(t *testing.T) {
	const n, x, radius, points = 5, 0.2, 0.5, 128
	weight := func(z complex128) complex128 { return cmplx.Pow(1-z, erratumAlpha) * cmplx.Pow(1+z, erratumBeta) }
	// The powers κ and γ combine into the integer n.
	var mean complex128
	for k := range points {
		z := x + cmplx.Rect(radius, 2*math.Pi*float64(k)/points)
		mean += weight(z) * cmplx.Pow((1-z*z)/(z-x), n) / points
	}
	corrected := real(mean/weight(x)) / math.Pow(-2, n)
	truth, _ := reference.Jacobi(n, erratumAlpha, erratumBeta, x)
	checkErratum(t, bm.Float64(truth), corrected/math.Gamma(n+1), corrected, 1e-12)
}

func TestErratumSaddlePointAmplitude(t *testing.T) {
	const gamma = erratumKappa - erratumN
	z, x := cmplx.Rect(1, erratumTheta), complex(math.Cos(erratumTheta), 0)
	weight := func(z complex128) float64 {
		return cmplx.Abs(cmplx.Pow(1-z, erratumAlpha) * cmplx.Pow(1+z, erratumBeta))
	}
	ratio := cmplx.Abs((z - x) / (1 - z*z)) // |e^φ|
	f := weight(z) / cmplx.Abs(z-x) * math.Pow(ratio, gamma) * math.Sqrt(math.Sin(erratumTheta))
	printed := math.Pow(ratio, -erratumKappa) * f / (math.Pow(2, erratumN) * weight(x) * 2 * math.Pi)
	truth := 1 / (2 * math.Sqrt(math.Pi*erratumKappa) * denominator(erratumTheta))
	checkErratum(t, truth, printed, printed*math.Sqrt(2*math.Pi/erratumKappa), 1e-12)
}

func TestErratumZ0(t *testing.T) {
	p := Symbolic()
	s, tm := p.twoTermForm(1, 3)
	slope := p.besselOscillation(s, tm).derivative()
	atZero := func(m int) Poly { return slope.first[2*m+1].Coefficient(Theta, -1).scale(2, 1) } // Z_m(0)
	if !atZero(0).Equal(formula(t, "2*a+1", nil)) || !atZero(1).IsZero() {
		t.Errorf("Z_0(0) = %v and Z_1(0) = %v", atZero(0), atZero(1))
	}
}

func TestErratumPsi1(t *testing.T) {
	const m, theta = 2, erratumTheta
	const mu = m + erratumAlpha - 0.5
	// The generating function itself, at a small w = θ² − φ².
	const w = 1e-6
	phi := math.Sqrt(theta*theta - w)
	base := 4 * theta * math.Sin((theta+phi)/2) * math.Sin(w/(theta+phi)/2) / (math.Sin(theta) * w)
	numerator := mu / 4 * (1 - theta/math.Tan(theta))
	checkErratum(t, (math.Pow(base, mu)-1)/w, numerator/math.Pow(math.Sin(theta), 2), numerator/(theta*theta), 1e-6)
	if derived := evaluate(erratumParams().Psi(m, 1, 20)[1], map[Var]float64{Theta: theta}); !testkit.Within(derived-numerator/(theta*theta), 1e-15) {
		t.Errorf("ψ_1,%d = %v", m, derived)
	}
}
