package accuracy

import (
	"math"
	"math/rand/v2"
)

// RandomSpec draws a rule of any family and kind, with α and β from next to −1 up to 1e10.
func RandomSpec(random *rand.Rand, maxN float64) Spec {
	parameter := func() float64 {
		u := random.Float64()
		return [...]float64{6 - 7*u, 6 - 7*u, 200*u - 0.5, math.Pow(1e10, u), -1 + math.Pow(0x1p-53, u), math.Floor(12*u-1) / 2}[random.IntN(6)]
	}
	s := Spec{N: int(2 * math.Pow(maxN/2, random.Float64())), Alpha: parameter(), Beta: parameter()}
	switch kind := random.IntN(12); kind {
	case 0, 1, 2:
		s.Left, s.Right = kind != 0, kind != 1
	case 3:
		s.Beta = s.Alpha
	case 4, 5:
		s.Family = Laguerre
	case 6:
		s = Spec{Family: Hermite, N: s.N}
	case 7:
		s = Spec{Family: Normal, N: s.N, Mean: 10 * random.NormFloat64(), SD: random.ExpFloat64()}
	}
	return s
}
