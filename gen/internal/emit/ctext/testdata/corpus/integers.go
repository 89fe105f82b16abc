// Package corpus has a function for each construct, and for each way in which C differs from Go.
// Those that are exported take two integers and two floats, and sum up what they compute.
package corpus

import (
	"math"
	"math/bits"
)

func mix(sum uint64, value int) uint64 { return (sum^uint64(value)^sum>>29)*0x100000001b3 + 1 }

// mixFloat takes all NaN for one.
func mixFloat(sum uint64, x float64) uint64 {
	if x != x {
		return mix(sum, -1)
	}
	return mix(sum, int(math.Float64bits(x)))
}

func mixBool(sum uint64, holds bool) uint64 {
	if holds {
		return mix(sum, 1)
	}
	return mix(sum, 0)
}

func Overflow(a, b int, x, y float64) (sum uint64) {
	sum = mix(mix(mix(mix(sum, a+b), a-b), a*b), -a)
	a++
	b--
	a *= 1 << 62
	b += math.MaxInt64
	b -= a
	return mix(mix(sum, a), b)
}

func Division(a, b int, x, y float64) (sum uint64) {
	if b != 0 {
		sum = mix(mix(sum, a/b), a%b)
		sum += uint64(a) / uint64(b)
		a /= b
	}
	b %= 7
	return mix(mix(mix(mix(sum, a/3), a%-1), a/-1), b)
}

const small, vast, lowest = 1024, 1<<64 - 59, math.MinInt64

func Shifts(a, b int, x, y float64) (sum uint64) {
	count := b & 127
	sum = mix(mix(mix(mix(sum, a<<count), a>>count), 1024>>count), small<<count)
	sum = mix(mix(sum, int(uint64(a)<<uint(count))), int(uint(a)>>count))
	a <<= count
	sum >>= uint8(count)
	return mix(mix(sum, a), -1<<count>>3)
}

func Precedence(a, b int, x, y float64) (sum uint64) {
	u, v := uint64(a), uint64(b)
	sum = u&v + 2 | u<<3*v ^ (u - v) - ^u&^(v|1) + -u%5
	u &^= 1 << 40
	u |= +v
	return mixBool(mixBool(sum+u, a&1 == 0 == (b > a) || a < 0 && !(b < 0)), a|b^7 > a&b)
}

func WideConstants(a, b int, x, y float64) (sum uint64) {
	const large, million = 1 << 63, 1e6
	sum = mix(mix(uint64(a)%vast, a&^small), a+million)
	sum = mixFloat(mixFloat(sum+large, x+large), x*small)
	return mixBool(mix(sum, bits.Len(uint(a))), a == lowest || uint(b) > 3000000000)
}

type color uint8

const (
	red color = iota // the first
	green
)

func Narrow(a, b int, x, y float64) (sum uint64) {
	c := color(a)
	sum = mixBool(mixBool(mix(sum, int(c)), c == green), c > color(b))
	if math.Abs(x) < 1e30 {
		var single float32
		single = float32(x)
		sum = mixBool(mixBool(mixFloat(sum, float64(single)), single < 0.1), single > third)
	}
	return mix(mix(sum, min(a, b)), int(max(uint(a), uint(b))))
}
