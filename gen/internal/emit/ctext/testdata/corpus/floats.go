package corpus

import "math"

const third = 1.0 / 3

func FloatConstants(a, b int, x, y float64) (sum uint64) {
	const half = 1 / 2.0
	sum = mixFloat(mixFloat(mixFloat(sum, x*(0.1+0.2)), 1/x), x+-0.0)
	sum = mixFloat(mixFloat(mixFloat(sum, x - -y), x*third), y*math.Pi-half)
	return mixFloat(mixFloat(mixFloat(sum, x*(7/2)), x*1_000.5), -2.5*x/0x1p-1074)
}

func Extremes(a, b int, x, y float64) (sum uint64) {
	return mixFloat(mixFloat(mixFloat(mixFloat(sum, min(x, y)), max(x, y)), min(x, -x)), max(-y, y))
}

func Library(a, b int, x, y float64) (sum uint64) {
	fraction, twos := math.Frexp(x)
	sum = mixFloat(mix(mixFloat(sum, fraction), twos), math.Ldexp(y, a>>1))
	sum = mixFloat(mixFloat(mixFloat(sum, math.FMA(x, y, -1)), math.Sqrt(x)), math.Ceil(y))
	return mixFloat(mixFloat(sum, math.Copysign(math.Abs(x), float64(b))), math.Float64frombits(uint64(a)))
}

func Conversions(a, b int, x, y float64) (sum uint64) {
	if math.Abs(x) < 1e18 {
		sum = mix(sum, int(x))
	}
	x++
	y -= x * 2
	return mixFloat(mixFloat(mixFloat(sum, float64(a)/float64(uint(b))), -(-x)), float64(x*y)/(x-(y-x)))
}
