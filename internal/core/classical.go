package core

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/basis/ortho"
)

// A Classical is one of SciPy's eval functions, by its place in evalFunctions and in bindings/python/ufuncs.h.
type Classical int

// A reflection says what a negative degree −k stands for.
type reflection uint8

const (
	vanishes     reflection = iota
	undefined               // NaN
	asLegendre              // degree k − 1
	asFirstKind             // degree k
	asSecondKind            // minus degree k − 2
)

// A classical is factor times a family's polynomial at scale·x, or at 2x − 1 if it is shifted.
type classical struct {
	family        Family
	alpha         float64 // is added to the first parameter, which is 0 in a function without one
	negative      reflection
	isShifted     bool
	scale, factor float64
}

var evalFunctions = [...]classical{
	{Jacobi, 0, vanishes, false, 1, 1},           // jacobi
	{ShiftedJacobi, 0, undefined, true, 1, 1},    // sh_jacobi
	{Gegenbauer, 0, vanishes, false, 1, 1},       // gegenbauer
	{Laguerre, 0, vanishes, false, 1, 1},         // genlaguerre
	{Laguerre, 0, vanishes, false, 1, 1},         // laguerre
	{Hermite, 0, undefined, false, 1, 1},         // hermite
	{HermiteE, 0, undefined, false, 1, 1},        // hermitenorm
	{Jacobi, 0, asLegendre, false, 1, 1},         // legendre
	{Jacobi, 0, asLegendre, true, 1, 1},          // sh_legendre
	{Chebyshev, 0, asFirstKind, false, 1, 1},     // chebyt
	{Chebyshev, 0, asFirstKind, true, 1, 1},      // sh_chebyt
	{Chebyshev, 0, asFirstKind, false, 0.5, 2},   // chebyc
	{Gegenbauer, 1, asSecondKind, false, 1, 1},   // chebyu
	{Gegenbauer, 1, asSecondKind, true, 1, 1},    // sh_chebyu
	{Gegenbauer, 1, asSecondKind, false, 0.5, 1}, // chebys
}

// Evaluate sets each value to the polynomial of its own degree, at its own point. NaN in any argument gives NaN.
// It overwrites the degrees and the points.
func (c Classical) Evaluate(first, second float64, degrees, points, values []float64) Status {
	if c < 0 || int(c) >= len(evalFunctions) {
		return BadKind
	}
	f := &evalFunctions[c]
	b := Basis{Family: f.family, Alpha: f.alpha + first, Beta: second}
	if isNaN(first) || isNaN(second) {
		for i := range values {
			values[i] = first + second
		}
		return OK
	}
	if status := b.Check(); status != OK {
		return status
	}
	// Each value begins as the factor of its polynomial.
	scale, factor := f.scale, f.factor
	for i, degree := range degrees {
		x := points[i]
		points[i], values[i] = float64(scale*x), factor
		if isWholeDegree(degree) && dd.IsFinite(x) {
			continue
		}
		if !isWholeDegree(math.Abs(degree)) && !isNaN(degree) {
			return FractionalDegree
		}
		degrees[i], points[i], values[i] = f.standIn(degree, points[i])
	}
	var r ortho.Recurrence
	b.setAnyFamily(&r, 1)
	r.IsShifted = f.isShifted
	r.OwnDegrees(degrees, points, points)
	for i, polynomial := range points {
		if polynomial == 0 {
			values[i] = 0
		} else {
			values[i] *= polynomial
		}
	}
	return OK
}

func isWholeDegree(degree float64) bool {
	return degree >= 0 && degree < min(MaxN, math.MaxInt) && float64(int64(degree)) == degree
}

// standIn returns a degree ≥ 0, a finite point and a factor that give the value for any others.
func (f *classical) standIn(givenDegree, givenX float64) (degree, x, factor float64) {
	if isNaN(givenDegree) || isNaN(givenX) {
		return 0, 0, dd.NaN()
	}
	degree, factor = givenDegree, f.factor
	if degree < 0 {
		degree, factor = f.reflect(-degree)
	}
	if dd.IsFinite(givenX) {
		return degree, givenX, factor
	}
	if degree > 0 {
		factor *= math.Abs(givenX)
	}
	return degree, math.Copysign(math.MaxFloat64, givenX), factor // where the sign is that at infinity
}

// reflect returns the degree that stands for −k, and its factor.
func (f *classical) reflect(k float64) (degree, factor float64) {
	switch {
	case f.negative == asLegendre:
		return k - 1, f.factor
	case f.negative == asFirstKind:
		return k, f.factor
	case f.negative == asSecondKind && k > 1:
		return k - 2, -f.factor
	case f.negative == undefined:
		return 0, dd.NaN()
	}
	return 0, 0
}

func isNaN(x float64) bool { return !(x <= 0 || x > 0) }
