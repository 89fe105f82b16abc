package wide

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"unsafe"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/ieee"
)

// A Number has 128 bits, and an exponent of its own, so that no weight underflows or overflows.
// The zero Number is 0.
type Number struct{ value ieee.Number }

// values returns the same memory, as the core writes it.
func values(numbers []Number) []ieee.Number {
	return unsafe.Slice((*ieee.Number)(unsafe.Pointer(unsafe.SliceData(numbers))), len(numbers))
}

// Float32 returns the nearest, which may be subnormal, 0 or ±Inf.
func (x Number) Float32() float32 { return x.value.Float32() }

// Float64 returns the nearest, which may be subnormal, 0 or ±Inf.
func (x Number) Float64() float64 { return x.value.Float64() }

// Pair returns the nearest float64, and that nearest to the rest.
func (x Number) Pair() (hi, lo float64) { return x.value.Pair() }

// Big returns the number, with a precision of 128 bits. Past 2^±(2^31), where that type ends, it is 0 or ±Inf.
func (x Number) Big() *big.Float {
	m := x.value.Mantissa
	z := new(big.Float).SetPrec(128).SetUint64(m.High)
	z.SetMantExp(z, 64).Add(z, new(big.Float).SetUint64(m.Low))
	if x.value.Negative {
		z.Neg(z)
	}
	return z.SetMantExp(z, int(min(max(x.value.Twos-128, big.MinExp), big.MaxExp)))
}

// digits is the number that String prints, which are those of binary128.
const digits = 34

// String returns 34 digits, less the zeros at their end.
func (x Number) String() string { return x.Text('g', digits) }

// Text is that of a big.Float. For the formats e and g it is quick at any exponent.
func (x Number) Text(format byte, precision int) string {
	const far = 4000 // from which big.Float would work through thousands of digits
	if format == 'f' && precision >= 0 && x.value.Twos < -far-4*int64(precision) {
		x.value.Mantissa = ieee.Uint128{}
	}
	if x.value.Twos > -far && x.value.Twos < far || !strings.ContainsRune("eEgG", rune(format)) {
		return x.Big().Text(format, precision)
	}
	tens := int(float64(x.value.Twos)*math.Log10E*math.Ln2) + 500 // which keeps the format g in its exponent form
	// The twos of that power go first, which brings any Number within the range of a big.Float.
	x.value.Twos -= int64(tens)
	scaled := x.Big().SetPrec(256)
	if tens > 0 {
		scaled.Quo(scaled, powerOfFive(tens))
	} else {
		scaled.Mul(scaled, powerOfFive(-tens))
	}
	if precision < 0 {
		precision = 39
	}
	text := scaled.Text(format, precision)
	at := strings.LastIndexAny(text, "eE") + 1
	exponent, _ := strconv.Atoi(text[at:]) // which Text has written
	return fmt.Sprintf("%s%+d", text[:at], exponent+tens)
}

func powerOfFive(count int) *big.Float {
	power, square := big.NewFloat(1).SetPrec(256), big.NewFloat(5).SetPrec(256)
	for ; count > 0; count >>= 1 {
		if count&1 == 1 {
			power.Mul(power, square)
		}
		square.Mul(square, square)
	}
	return power
}

// Format implements fmt.Formatter, with the verbs e, f, g, s and v. The last three print 34 digits by default.
func (x Number) Format(state fmt.State, verb rune) {
	precision, isGiven := state.Precision()
	switch verb {
	case 'e', 'E', 'f':
		if !isGiven {
			precision = 6
		}
	case 'g', 'G', 's', 'v':
		if !isGiven {
			precision = digits
		}
		if verb != 'G' {
			verb = 'g'
		}
	default:
		x.Big().Format(state, verb)
		return
	}
	text, layout := x.Text(byte(verb), precision), "%*s"
	if state.Flag('+') && !x.value.Negative {
		text = "+" + text
	}
	if state.Flag('-') {
		layout = "%-*s"
	}
	width, _ := state.Width()
	_, _ = fmt.Fprintf(state, layout, width, text)
}
