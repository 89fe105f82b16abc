// Package ieee rounds numbers of 128 bits to the binary formats of floating point, and reads those.
package ieee

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
)

// A Number is ±Mantissa·2^(Twos−128). The mantissa is 0, or has its highest bit set.
type Number struct {
	Mantissa Uint128
	Twos     int64
	Negative bool
}

// New keeps 126 bits or more of a finite value. So one that has fewer, but for its error, becomes exact.
func New(w td.Wide) Number {
	x := w.Fraction
	if x.Hi == 0 {
		return Number{}
	}
	fraction, twos := math.Frexp(x.Hi)
	scale := 0x1p127 * math.Abs(fraction) / x.Hi // a power of two, with the sign of x
	sum := nearest(x.Hi * scale).add(nearest(x.Mid * scale)).add(nearest(x.Lo * scale))
	shift := 0
	for shift < 2 && sum.High<<shift < 1<<63 {
		shift++
	}
	return Number{sum.shiftUp(shift), w.Twos + int64(twos+1-shift), x.Hi < 0}
}

// Fraction returns the number over 2^Twos.
func (x Number) Fraction() td.Float {
	const part = 43 // bits
	m := x.Mantissa
	hi, mid, lo := m.shiftDown(2*part).Low, m.shiftDown(part).Low&(1<<part-1), m.Low&(1<<part-1)
	sum := td.Sum(float64(float64(hi)*0x1p-42), float64(float64(mid)*0x1p-85), float64(float64(lo)*0x1p-128))
	if x.Negative {
		return sum.Neg()
	}
	return sum
}

// Float64 returns the nearest.
func (x Number) Float64() float64 { return math.Float64frombits(layoutOf(Double).encode(x).Low) }

// Float32 returns the nearest.
func (x Number) Float32() float32 {
	single := layoutOf(Single)
	return float32(single.decode(single.encode(x)).Hi)
}

// Pair returns the nearest float64, and that nearest to the rest.
func (x Number) Pair() (hi, lo float64) {
	hi = x.Float64()
	if hi == 0 || math.Abs(hi) > math.MaxFloat64 {
		return hi, 0
	}
	rest := x.Fraction().Plus(-math.Ldexp(hi, -int(x.Twos)))
	return hi, New(rest.Widen().Shifted(x.Twos)).Float64()
}

// A Uint128 wraps around, as Go's integers do.
type Uint128 struct{ High, Low uint64 }

// nearest rounds an x of magnitude below 2^128.
func nearest(x float64) Uint128 {
	const mantissaBits, bias = 52, 1023
	bits := math.Float64bits(x)
	mantissa := bits&(1<<mantissaBits-1) | 1<<mantissaBits
	var u Uint128
	if twos := int(bits<<1>>(mantissaBits+1)) - bias - mantissaBits; twos >= 0 {
		u = Uint128{0, mantissa}.shiftUp(twos)
	} else {
		u.Low = (mantissa>>(-twos-1) + 1) >> 1
	}
	negative := bits >> 63 // no branch could predict it
	return Uint128{u.High ^ -negative, u.Low ^ -negative}.add(Uint128{0, negative})
}

func (u Uint128) add(v Uint128) Uint128 {
	sum := Uint128{u.High + v.High, u.Low + v.Low}
	if sum.Low < u.Low {
		sum.High++
	}
	return sum
}

func (u Uint128) shiftUp(count int) Uint128 {
	if count >= 64 {
		return Uint128{u.Low << (count - 64), 0}
	}
	return Uint128{u.High<<count | u.Low>>(64-count), u.Low << count}
}

func (u Uint128) shiftDown(count int) Uint128 {
	if count >= 64 {
		return Uint128{0, u.High >> (count - 64)}
	}
	return Uint128{u.High >> count, u.Low>>count | u.High<<(64-count)}
}
