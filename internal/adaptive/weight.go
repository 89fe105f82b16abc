package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

const (
	// roundingNoise is the relative error that a value of f is taken to have.
	roundingNoise = 0x1p-51
	// Values below this need no scaling.
	largeValue = 0x1p500
	// Powers up to this size lose few digits in float64.
	moderatePower = 16
)

// distance returns that from a limit of the point at a fraction of the width from each end.
func (in *integration) distance(s *span, limit int, fraction [2]float64) float64 {
	if s.isTail() {
		return math.Abs(s.origin-in.limits[limit]) + math.Abs(s.length)/(s.ends[left]+float64(s.width()*fraction[left]))
	}
	return math.Abs(s.ends[limit]-in.limits[limit]) + float64(s.width()*fraction[limit])
}

// logFactor returns the logarithm of the powers that are not in the basis, over their value at
// the basis's middle node.
func (in *integration) logFactor(s *span, b *basis, fraction [2]float64) (log float64) {
	for limit, power := range in.Exponents {
		if power != b.exponents[limit] {
			ratio := in.distance(s, limit, fraction) / in.distance(s, limit, b.nodes[b.n/2].distance)
			log += float64(power * math.Log(ratio))
		}
	}
	return log
}

// fraction returns where a sample lies, as a fraction of the width from each end.
func (b *basis) fraction(i int) (fraction [2]float64) {
	if i < b.n {
		return b.nodes[i].distance
	}
	side := i - b.n
	fraction[side], fraction[1-side] = b.probe[side], 1-b.probe[side]
	return fraction
}

// withSlope returns f·dx/dt in a tail, times the width over the length. Neither factor overflows.
func (s *span) withSlope(t, f float64) float64 { return float64(f / t * (s.width() / t)) }

// weigh sets g, its scale and its noise.
func (in *integration) weigh(s *span, v *samples) {
	b := v.basis
	g, unit := v.g[:b.n+2], s.width()
	copy(g, v.f[:])
	if s.isTail() {
		unit = math.Abs(s.length)
		for i := range g {
			g[i] = s.withSlope(v.t[i], g[i])
		}
	}
	v.scale, v.unit, v.noise = dd.Wide{Fraction: dd.New(unit)}, 1, roundingNoise
	hasLarge := math.Abs(g[b.n]) > largeValue || math.Abs(g[b.n+1]) > largeValue || math.Abs(g[0]) > largeValue
	moderate := v.highest < largeValue && !hasLarge
	if moderate && (!in.weighted || in.weighByStages(s, v)) {
		return
	}
	var logs row
	if in.weighted {
		in.scaleByPowers(s, v)
		for i := range g {
			logs[i] = in.logFactor(s, b, b.fraction(i))
		}
	}
	shift := timesExp(g, logs[:])
	v.scale.Twos += int64(shift)
	v.unit = math.Ldexp(1, -shift)
}

// The vector stages take powers up to this size, of a distance that is no less a part of the range.
const maxStagePower, minStageDistance = 7, 0x1p-50

func (in *integration) setLengthPowers() {
	in.lengthPowers = [2]float64{}
	length := in.limits[right] - in.limits[left]
	isExtreme := length < minStageDistance || length > 1/minStageDistance
	if !in.weighted || isExtreme || max(in.Exponents[left], in.Exponents[right]) > maxStagePower {
		return
	}
	for limit, power := range in.Exponents {
		in.lengthPowers[limit] = math.Pow(length, power)
	}
}

// weighByStages takes in the weight function, unless that could leave the range of float64 or lose digits.
func (in *integration) weighByStages(s *span, v *samples) bool {
	b, length, width := v.basis, in.limits[right]-in.limits[left], s.width()
	var gaps, powers [2]float64 // from each limit, over the length, and those not in the basis
	for limit, power := range in.Exponents {
		gaps[limit], powers[limit] = math.Abs(s.ends[limit]-in.limits[limit])/length, power-b.exponents[limit]
		if powers[limit] == 0 {
			gaps[limit] = 1
		}
	}
	near := left
	if gaps[right] < gaps[left] {
		near = right
	}
	// The stage takes the other distance as 1 less the nearer one.
	if in.lengthPowers[left] == 0 || min(gaps[near], width/length) < minStageDistance || gaps[1-near] < 1.0/16 {
		return false
	}
	scale := width * b.mass.Float().Hi
	for limit, power := range b.exponents {
		if power == 0 || width == length {
			scale *= in.lengthPowers[limit]
		} else {
			scale *= math.Exp(power*math.Log(width/length)) * in.lengthPowers[limit]
			v.noise += float64(roundingNoise * math.Abs(power*math.Log(width/length)))
		}
	}
	v.scale.Fraction.Hi = scale
	v.noise += float64(roundingNoise * (2 + math.Abs(powers[near]) + math.Abs(powers[1-near])/gaps[1-near]))
	if powers == [2]float64{} {
		return true
	}
	count, part := b.n+2, width/length
	for i := range uint(count) {
		batch, lane := &in.batches[i/stage.Lanes], i%stage.Lanes
		batch.NearHi[lane] = gaps[near] + float64(part*b.fraction(int(i))[near])
		batch.DensityHi[lane] = 1
	}
	params := stage.LogarithmParams{A: dd.New(powers[near]), B: dd.New(powers[1-near])}
	stage.Logarithm(&params, in.batches[:], count)
	stage.Exponential(in.batches[:], count)
	for i := range uint(count) {
		v.g[i] *= in.batches[i/stage.Lanes].WHi[i%stage.Lanes]
	}
	v.unit = in.batches[b.n/2/stage.Lanes].WHi[b.n/2%stage.Lanes]
	return true
}

// scaleByPowers multiplies the scale by the mass of the basis, and by the powers at the middle node.
func (in *integration) scaleByPowers(s *span, v *samples) {
	b := v.basis
	var twos dd.Float
	for limit, power := range in.Exponents {
		if power == 0 {
			continue
		}
		distance := dd.Sum(s.ends[right], -s.ends[left])
		if power != b.exponents[limit] {
			distance = dd.New(in.distance(s, limit, b.nodes[b.n/2].distance))
			v.noise += float64(math.Abs(power) * roundingNoise)
		}
		if math.Abs(power) > moderatePower {
			twos = distance.Log2().MulAdd(dd.New(power), twos)
			continue
		}
		fraction, whole := math.Frexp(distance.Hi)
		twos = twos.Add(dd.Product(float64(whole), power)).Plus(float64(power * math.Log(fraction) * math.Log2E))
		v.noise += float64(math.Abs(power) * roundingNoise / 2)
	}
	const farBeyondFloat64 = 1 << 21
	whole := math.RoundToEven(min(max(twos.Hi+float64(b.mass.Twos), -farBeyondFloat64), farBeyondFloat64))
	rest := min(twos.Plus(float64(b.mass.Twos)-whole).Hi, 1)
	unit, unitTwos := math.Frexp(v.scale.Fraction.Hi)
	fraction := dd.New(unit * b.mass.Fraction.Hi * math.Exp(rest*math.Ln2))
	v.scale = dd.Wide{Fraction: fraction, Twos: int64(whole) + int64(unitTwos)}
	v.noise += roundingNoise
}

// timesExp sets values[i] to values[i]·e^logs[i]/2^twos. It chooses twos to bring the largest near 1.
func timesExp(values, logs []float64) (twos int) {
	const limit = 1 << 29
	var shifts [len(row{})]int
	twos = -2 * limit
	for i, value := range values {
		if value == 0 || !dd.IsFinite(value) {
			continue
		}
		whole := min(max(math.RoundToEven(logs[i]*math.Log2E), -limit), limit)
		values[i], shifts[i] = math.Frexp(value)
		values[i] *= math.Exp(min(logs[i]-float64(whole*math.Ln2), 1))
		shifts[i] += int(whole)
		twos = max(twos, shifts[i])
	}
	if twos == -2*limit {
		return 0
	}
	for i := range values {
		values[i] = math.Ldexp(values[i], shifts[i]-twos)
	}
	return twos
}

// integrand returns f at t times the weight function and dx/dt, and then times a width in t.
func (in *integration) integrand(s *span, t, f, width float64) float64 {
	value := float64(f * width)
	if s.isTail() {
		value = float64(f / t * (width / t) * math.Abs(s.length))
	}
	for limit, power := range in.Exponents {
		if power != 0 && value != 0 {
			value = float64(value * math.Pow(math.Abs(s.x(t)-in.limits[limit]), power))
		}
	}
	return value
}
