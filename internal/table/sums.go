package table

import "math"

// The root package evaluates the paper's families by these functions, and "gen tables" copies them.

// BesselSum returns θ^thetaPower·χ^chiPower·Σ coefficient(j)·θ^2j over j < terms, where χ = θ/sin θ.
func BesselSum(terms int, coefficient func(j int) float64, theta float64, thetaPower, chiPower int) float64 {
	sum, chi := 0.0, 1.0
	for j := terms - 1; j >= 0; j-- {
		sum = float64(sum*(theta*theta)) + coefficient(j)
	}
	if theta > 0 {
		chi = theta / math.Sin(theta)
	}
	return sum * (math.Pow(theta, float64(thetaPower)) * math.Pow(chi, float64(chiPower)))
}

// CotangentSum returns Σ coefficient(power)/tan^power, over every other power from −order to order.
func CotangentSum(order int, coefficient func(power int) float64, tan float64) float64 {
	var cotangents, tangents float64
	tan = math.Max(tan, math.SmallestNonzeroFloat64)
	for power := order; power > 0; power -= 2 {
		cotangents = cotangents/tan/tan + coefficient(power)
		tangents = float64(tangents*tan*tan) + coefficient(-power)
	}
	if order&1 == 1 {
		return cotangents/tan + float64(tangents*tan)
	}
	return cotangents/tan/tan + float64(tangents*tan*tan) + coefficient(0)
}
