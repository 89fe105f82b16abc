package ieee

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
)

// An Array is one of its slices, or none if its values are not wanted.
type Array struct {
	Digits  int // of the format, or 0 for Numbers
	Numbers []Number
	Singles []float32
	Doubles []float64 // two for each value of a DoubleDouble

	// Bytes holds the formats that Go lacks. A value takes Size of them, with its padding.
	Bytes     []uint8
	Size      int
	BigEndian bool
}

// IsWanted reports whether there is a slice.
func (a *Array) IsWanted() bool { return len(a.Numbers)+len(a.Singles)+len(a.Doubles)+len(a.Bytes) > 0 }

// IsKnown reports whether the format is one of this package's.
func (a *Array) IsKnown() bool {
	isX87 := a.Digits == Extended && a.Size >= 10 && a.Size <= 16 && !a.BigEndian
	return len(a.Bytes) == 0 || isX87 || a.Digits == Quadruple && a.Size == 16
}

// MaxTwos returns the power of two that the format's values stay below.
func (a *Array) MaxTwos() float64 {
	if a.Digits == 0 || !a.IsWanted() {
		return math.MaxFloat64
	}
	return float64(layoutOf(a.Digits).bias() + 1)
}

// MinTwos returns the power of two below which the format rounds a value to 0.
func (a *Array) MinTwos() float64 { return 2 - a.MaxTwos() - float64(layoutOf(a.Digits).digits) }

// Holds reports whether x rounds to a finite value.
func (a *Array) Holds(x Number) bool {
	l := layoutOf(a.Digits)
	return float64(x.Twos) < a.MaxTwos() || l.exponent(l.encode(x)) != l.infinite()
}

// Set rounds x to entry i.
func (a *Array) Set(i int, x Number) {
	switch {
	case len(a.Numbers) > 0:
		a.Numbers[i] = x
	case len(a.Singles) > 0:
		a.Singles[i] = x.Float32()
	case len(a.Doubles) > 0 && a.Digits == Double:
		a.Doubles[i] = x.Float64()
	case len(a.Doubles) > 0:
		a.Doubles[2*i], a.Doubles[2*i+1] = x.Pair()
	case len(a.Bytes) > 0:
		encoded := layoutOf(a.Digits).encode(x)
		if a.Digits == Extended {
			encoded = toX87(encoded)
		}
		for k := range a.Size {
			a.Bytes[i*a.Size+a.place(k)] = uint8(encoded.shiftDown(8 * k).Low)
		}
	}
}

// place returns where a value's k-th lowest byte lies.
func (a *Array) place(k int) int {
	if a.BigEndian {
		return a.Size - 1 - k
	}
	return k
}

// First returns entry 0, or 0 for a format that is not known. NaN may become ±Inf.
func (a *Array) First() td.Float {
	switch {
	case len(a.Singles) > 0:
		return td.New(float64(a.Singles[0]))
	case len(a.Doubles) > 0 && a.Digits == Double:
		return td.New(a.Doubles[0])
	case len(a.Doubles) > 0:
		return td.Sum(a.Doubles[0], a.Doubles[1], 0)
	case !a.IsKnown():
		return td.Float{}
	}
	var encoded Uint128
	for k := range a.Size {
		encoded = encoded.add(Uint128{0, uint64(a.Bytes[a.place(k)])}.shiftUp(8 * k))
	}
	if a.Digits == Extended {
		encoded = fromX87(encoded)
	}
	return layoutOf(a.Digits).decode(encoded)
}
