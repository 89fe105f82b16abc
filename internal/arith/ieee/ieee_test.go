package ieee

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/td"
)

func (u Uint128) big() *big.Int {
	return new(big.Int).Or(new(big.Int).Lsh(new(big.Int).SetUint64(u.High), 64), new(big.Int).SetUint64(u.Low))
}

func scaled(whole *big.Int, twos int) *big.Float {
	x := new(big.Float).SetPrec(200).SetInt(whole)
	return x.SetMantExp(x, twos)
}

// stored reads entry 0 by the formats' definitions.
func stored(a *Array) *big.Float {
	switch a.Digits {
	case Single:
		return big.NewFloat(float64(a.Singles[0]))
	case Double:
		return big.NewFloat(a.Doubles[0])
	}
	bytes := slices.Clone(a.Bytes)
	if !a.BigEndian {
		slices.Reverse(bytes)
	}
	all, mantissaBits := new(big.Int).SetBytes(bytes), map[int]uint{Extended: 64, Quadruple: 112}[a.Digits]
	top := new(big.Int).Rsh(all, mantissaBits)
	mantissa, exponent := all.Sub(all, new(big.Int).Lsh(top, mantissaBits)), int(top.Int64()&0x7fff)
	if a.Digits == Quadruple && exponent > 0 {
		mantissa.SetBit(mantissa, 112, 1)
	}
	x := scaled(mantissa, max(exponent, 1)-16383-(a.Digits-1))
	if exponent == 0x7fff {
		x.SetInf(false)
	}
	if top.Bit(15) == 1 {
		x.Neg(x)
	}
	return x
}

// rounded adds a number that leaves no bit below the format's last place, and takes it away again.
func rounded(x Number, digits, maxTwos int) *big.Float {
	size := scaled(x.Mantissa.big(), int(x.Twos)-128)
	lastPlace := max(int(x.Twos), 3-maxTwos) - digits
	offset := scaled(big.NewInt(1), lastPlace+150)
	size = new(big.Float).SetPrec(151).Add(size, offset)
	if size.Sub(size, offset); size.MantExp(nil) > maxTwos {
		size.SetInf(false)
	}
	if x.Negative {
		size.Neg(size)
	}
	return size
}

func TestEachFormatRoundsOnceAtTiesAndAtItsEdges(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, a := range []Array{
		{Digits: Single, Singles: make([]float32, 1)}, {Digits: Double, Doubles: make([]float64, 1)},
		{Digits: Extended, Size: 12, Bytes: make([]uint8, 12)}, {Digits: Quadruple, Size: 16, Bytes: make([]uint8, 16)},
		{Digits: Quadruple, Size: 16, Bytes: make([]uint8, 16), BigEndian: true},
	} {
		maxTwos := int(a.MaxTwos())
		for range 20000 {
			twos := [...]int{random.IntN(100) - 50, maxTwos + 1 - random.IntN(3), 5 - maxTwos - random.IntN(a.Digits+5)}[random.IntN(3)]
			dropped := min(128, 128-a.Digits+max(0, 3-maxTwos-twos))
			m := [...]Uint128{{random.Uint64(), random.Uint64()}, {math.MaxUint64, math.MaxUint64}}[random.IntN(2)]
			if random.IntN(4) > 0 { // a tie, or next to one
				m = m.shiftDown(dropped).shiftUp(dropped).add(Uint128{0, 1}.shiftUp(dropped - 1)).add(nearest(float64(random.IntN(3) - 1)))
			}
			m.High |= 1 << 63
			x := Number{m, int64(twos), random.IntN(2) == 0}
			a.Set(0, x)
			got, want := stored(&a), rounded(x, a.Digits, maxTwos)
			if got.Cmp(want) != 0 || a.Holds(x) == want.IsInf() {
				t.Fatalf("%d digits: %v becomes %x, want %x", a.Digits, x, got, want)
			}
			if back := New(a.First().Widen()); twos > -50 && twos < 50 && rounded(back, 128, maxTwos).Cmp(want) != 0 {
				t.Fatalf("%d digits: %x reads back as %v", a.Digits, want, back)
			}
		}
	}
}

func TestAPairHoldsTheRestAndNoiseIsDropped(t *testing.T) {
	a := Array{Digits: DoubleDouble, Doubles: make([]float64, 4)}
	a.Set(1, New(td.Sum(-4, 0x3p-70, 0x1p-140).Widen().Shifted(500)))
	if !slices.Equal(a.Doubles, []float64{0, 0, -0x4p500, 0x3p430}) {
		t.Errorf("got %x", a.Doubles)
	}
}
