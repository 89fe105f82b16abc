package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// A factor is |t − from|^power.
type factor struct{ from, power float64 }

// weigh splits the weight function on a span, with dx/dt, into the exponents of a Gauss
// rule's own, other factors, and the base-2 logarithm of a constant.
func (in *integration) weigh(s *span) (exponents [2]float64, factors [2]factor, twos dd.Float) {
	if s.tail != 0 {
		power := in.Exponents[right] + in.Exponents[left] // of the finite end, as the other is 0
		factors[left] = factor{0, -2 - power}
		return exponents, factors, dd.New(math.Abs(s.tail)).Log2().Mul(dd.Sum(power, 1))
	}
	for side, power := range in.Exponents {
		if s.ends[side] == in.Ends[side] {
			exponents[side] = power
		} else {
			factors[side] = factor{in.Ends[side], power}
		}
	}
	return exponents, factors, twos
}

// multiply multiplies the samples by the factors, over 2^twos. It also returns their relative noise.
func (g *samples) multiply(s *span, b *basis, factors [2]factor) (twos dd.Float, noise float64) {
	var logs samples
	width, units := s.width(), 4.0
	for side, f := range factors {
		if f.power == 0 {
			continue
		}
		gap := math.Abs(s.ends[side] - f.from)
		unit := gap + float64(width*b.distance[side][b.n/2])
		add := func(i int, distance float64) {
			logs[i] += float64(f.power * math.Log((gap+float64(width*distance))/unit))
		}
		for i := range b.n {
			add(i, b.distance[side][i])
		}
		add(b.n+side, 0)
		add(b.n+1-side, 1-b.probe[1-side])
		twos, units = dd.New(unit).Log2().MulAdd(dd.New(f.power), twos), units+float64(4*math.Abs(f.power))
	}
	return twos.Plus(float64(timesExp(g[:b.n+2], logs[:b.n+2], b.n))), units * 0x1p-53
}

// timesExp sets values[i] to values[i]·e^logs[i]/2^twos. It chooses twos to bring the largest
// of the first count near 1, so that nothing overflows or underflows that matters.
func timesExp(values, logs []float64, count int) (twos int) {
	const limit = 1 << 29
	var shifts [maxNodes + 2]int
	twos = -2 * limit
	for i, value := range values {
		if value == 0 || math.IsNaN(value) {
			continue
		}
		values[i], shifts[i] = math.Frexp(value)
		if logs[i] != 0 {
			whole := min(max(math.RoundToEven(logs[i]*math.Log2E), -limit), limit)
			values[i] *= math.Exp(min(logs[i]-float64(whole*math.Ln2), 1))
			shifts[i] += int(whole)
		}
		if i < count || twos < -limit {
			twos = max(twos, shifts[i])
		}
	}
	for i := range values {
		values[i] = math.Ldexp(values[i], min(shifts[i]-twos, 900))
	}
	return twos
}
