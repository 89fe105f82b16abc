package ieee

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
)

// A format is named by the digits of its mantissa.
const (
	Single       = 24
	Double       = 53
	Extended     = 64  // the x87's
	DoubleDouble = 106 // the long double of some PowerPC systems
	Quadruple    = 113
)

// A layout is a sign, an exponent and a mantissa whose leading bit is not stored.
type layout struct{ digits, exponentBits int }

func layoutOf(digits int) layout {
	switch digits {
	case Single:
		return layout{Single, 8}
	case Double, DoubleDouble:
		return layout{Double, 11}
	}
	return layout{digits, 15}
}

func (l layout) bias() int64     { return 1<<(l.exponentBits-1) - 1 }
func (l layout) infinite() int64 { return 1<<l.exponentBits - 1 }

func (l layout) exponent(encoded Uint128) int64 {
	return int64(encoded.shiftDown(l.digits-1).Low) & l.infinite()
}

// encode rounds to the nearest value, and at a tie to the even one.
func (l layout) encode(x Number) Uint128 {
	const half = 1 << 63
	exponent := x.Twos - 1 + l.bias()
	dropped := int64(128-l.digits) + max(0, 1-exponent)
	var encoded Uint128
	switch {
	case x.Mantissa.High == 0 || dropped > 128:
	case exponent >= l.infinite():
		encoded = Uint128{0, uint64(l.infinite())}.shiftUp(l.digits - 1)
	default:
		encoded = x.Mantissa.shiftDown(int(dropped))
		rest := x.Mantissa.shiftUp(128 - int(dropped))
		if rest.High > half || rest.High == half && (rest.Low != 0 || encoded.Low&1 == 1) {
			encoded = encoded.add(Uint128{0, 1})
		}
		// The leading bit, and any carry, add to the exponent.
		encoded = encoded.add(Uint128{0, uint64(max(exponent-1, 0))}.shiftUp(l.digits - 1))
	}
	if x.Negative {
		return encoded.add(Uint128{0, 1}.shiftUp(l.digits - 1 + l.exponentBits))
	}
	return encoded
}

// decode returns ±Inf for NaN too. It rounds what lies outside the range of float64.
func (l layout) decode(encoded Uint128) td.Float {
	exponent := l.exponent(encoded)
	x := Number{Mantissa: encoded.shiftUp(129 - l.digits).shiftDown(1), Twos: max(exponent, 1) + 1 - l.bias()}
	x.Negative = encoded.shiftDown(l.digits-1+l.exponentBits).Low&1 == 1
	if exponent > 0 {
		x.Mantissa.High |= 1 << 63
	}
	if exponent == l.infinite() {
		x.Twos = 1 << 20
	}
	value := x.Fraction().Shifted(int(x.Twos))
	if x.Negative && value.Hi == 0 {
		value.Hi = math.Copysign(0, -1)
	}
	return value
}

// toX87 stores the leading bit of a value of 64 digits.
func toX87(u Uint128) Uint128 {
	top := u.shiftDown(Extended - 1).Low
	leading := min(top&0x7fff, 1)
	return Uint128{top, u.Low&(1<<63-1) | leading<<63}
}

func fromX87(u Uint128) Uint128 {
	return Uint128{0, u.High & 0xffff}.shiftUp(Extended - 1).add(Uint128{0, u.Low & (1<<63 - 1)})
}
