package gaussjacobi

import (
	"errors"
	"math"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// A returns A_m(θ) = χ^m θ^m Σ A_jm θ^2j, where χ = θ/sin θ. It multiplies
// J_(α+m)(κθ)/κ^m in the Bessel expansion of P_n(cos θ).
func A(m int, alpha, beta, theta float64) (float64, error) {
	if err := checkBessel(0, len(TableA)-1, m, alpha, beta, theta); err != nil {
		return 0, err
	}
	return besselSum(TableA, m, alpha, beta, theta, m, m), nil
}

// S returns S_m(θ) = θ² χ^2m Σ S_jm θ^2j, and S_0 = 1. It multiplies J_α(κθ)/κ^2m in
// the two-term form of the Bessel expansion.
func S(m int, alpha, beta, theta float64) (float64, error) {
	if err := checkBessel(0, len(TableS)-1, m, alpha, beta, theta); err != nil {
		return 0, err
	}
	if m == 0 {
		return 1, nil
	}
	return besselSum(TableS, m, alpha, beta, theta, 2, 2*m), nil
}

// T returns T_m(θ) = θ χ^(2m+1) Σ T_jm θ^2j. It multiplies J_(α+1)(κθ)/κ^(2m+1) in the
// two-term form of the Bessel expansion.
func T(m int, alpha, beta, theta float64) (float64, error) {
	if err := checkBessel(0, len(TableT)-1, m, alpha, beta, theta); err != nil {
		return 0, err
	}
	return besselSum(TableT, m, alpha, beta, theta, 1, 2*m+1), nil
}

// Theta returns θ_m(θ) = θ χ^(2m−1) Σ t_jm θ^2j, for m ≥ 1. If κt is a zero of J_α,
// then t + Σ θ_m(t)/κ^2m is the angle of a zero of P_n.
func Theta(m int, alpha, beta, theta float64) (float64, error) {
	if err := checkBessel(1, maxThetaOrder, m, alpha, beta, theta); err != nil {
		return 0, err
	}
	coefficient := func(j int) float64 {
		return table.ColumnAt(BesselNodes, BesselNodeColumn[m][j], alpha*alpha, beta*beta)
	}
	return table.BesselSum(len(BesselNodeColumn[m]), coefficient, theta, 1, 2*m-1), nil
}

// U returns u_2m(cos θ), for 0 < θ < π. It multiplies cos(κθ − (α/2+¼)π)/κ^2m in the
// elementary expansion of P_n(cos θ). It overflows to ±Inf as θ nears 0.
//
// It is a sum of powers of cot(θ/2), which "gen show u -cot" prints. The error is at most
// 2^−47 times the sum of the terms' magnitudes, with each coefficient counted as at least
// 2^−20. The terms in cot^k with k > |α| vanish at half-integer α, and those in tan^k at
// half-integer β. They then add no error.
func U(m int, alpha, beta, theta float64) (float64, error) {
	return elementarySum(TableU, TableULow, m, alpha, beta, theta)
}

// V returns v_2m+1(cos θ), for 0 < θ < π. It multiplies −sin(κθ − (α/2+¼)π)/κ^(2m+1)
// in the elementary expansion of P_n(cos θ). It overflows and errs as [U] does.
func V(m int, alpha, beta, theta float64) (float64, error) {
	return elementarySum(TableV, TableVLow, m, alpha, beta, theta)
}

func besselSum(f table.Family, m int, alpha, beta, theta float64, thetaPower, chiPower int) float64 {
	coefficient := func(j int) float64 { return f[m][j].At(alpha, beta*beta) }
	return table.BesselSum(len(f[m]), coefficient, theta, thetaPower, chiPower)
}

func elementarySum(f, low table.Family, m int, alpha, beta, theta float64) (float64, error) {
	if err := check(0, len(f)-1, m, alpha, beta); err != nil {
		return 0, err
	}
	if !(theta > 0 && theta < math.Pi) {
		return 0, rangeError("theta", theta, "0 < theta < π")
	}
	sin, cos := dd.New(theta / 2).SinCos()
	order := len(f[m]) - 1
	// term returns the coefficient of cot^power, with the factors that its table leaves out.
	term := func(power int) float64 {
		j, parameter := (order-power)/2, alpha
		if power < 0 {
			power, parameter = -power, beta
		}
		c := f[m][j].PreciseAt(low[m][j], dd.New(alpha), dd.Product(beta, beta))
		for i := range power {
			c = c.Mul(dd.Sum(parameter, float64(i)+0.5)).Mul(dd.Sum(parameter, -float64(i)-0.5))
		}
		return c.Hi
	}
	return table.CotangentSum(order, term, sin.Div(cos).Hi), nil
}

func checkBessel(first, last, m int, alpha, beta, theta float64) error {
	if !(theta >= 0 && theta <= maxTheta) {
		return rangeError("theta", theta, "0 ≤ theta ≤ "+format(maxTheta))
	}
	return check(first, last, m, alpha, beta)
}

func check(first, last, m int, alpha, beta float64) error {
	switch {
	case m < first || m > last:
		return rangeError("m", float64(m), strconv.Itoa(first)+" ≤ m ≤ "+strconv.Itoa(last))
	case !(alpha > -1 && alpha <= maxParameter):
		return rangeError("alpha", alpha, "-1 < alpha ≤ "+format(maxParameter))
	case !(beta > -1 && beta <= maxParameter):
		return rangeError("beta", beta, "-1 < beta ≤ "+format(maxParameter))
	}
	return nil
}

func format(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

func rangeError(name string, value float64, valid string) error {
	return errors.New("gaussjacobi: " + name + " is " + format(value) + "; want " + valid)
}
