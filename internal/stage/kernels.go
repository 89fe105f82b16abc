package stage

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/memory"
)

// These loops are no stages. Their vector forms give the same bits.

// A BlockPolynomial is Center + (Even(u²) + u·Odd(u²)).
type BlockPolynomial struct {
	Center float64
	Even   [BlockPairs + 1]float64
	Odd    [BlockPairs]float64
}

func (p *BlockPolynomial) parts(u float64) (even, odd float64) {
	square := u * u
	even, odd = p.Even[BlockPairs], p.Odd[BlockPairs-1]
	for i := BlockPairs - 1; i > 0; i-- {
		even, odd = math.FMA(even, square, p.Even[i]), math.FMA(odd, square, p.Odd[i-1])
	}
	return math.FMA(even, square, p.Even[0]), odd
}

// writeRunGo sets values[from+i] to p at u + i·step, for i < n.
func writeRunGo(p *BlockPolynomial, values []float64, from, n int, u, step float64, _ int) {
	for i := range n {
		even, odd := p.parts(u)
		values[from+i] = math.FMA(u, odd, even) + p.Center
		u += step
	}
}

// writePairsGo also sets values[from−1−i] to p at the opposite points.
func writePairsGo(p *BlockPolynomial, values []float64, from, n int, u, step float64, _ int) {
	for i := range n {
		even, odd := p.parts(u)
		values[from+i], values[from-1-i] = math.FMA(u, odd, even)+p.Center, math.FMA(-u, odd, even)+p.Center
		u += step
	}
}

// combineGo sets first to Σ weights[i][0]·rows[i], and second to the same with weights[i][1].
func combineGo(weights [][2]float64, rows [][Lanes]float64, first, second *[Lanes]float64) {
	for side, sum := range [2]*[Lanes]float64{first, second} {
		for lane := range sum {
			even, odd := 0.0, 0.0
			for i := 0; i < len(rows); i += 2 {
				even = math.FMA(weights[i][side], rows[i][lane], even)
				odd = math.FMA(weights[i+1][side], rows[i+1][lane], odd)
			}
			sum[lane] = even + odd
		}
	}
}

// productGo adds Σ weights[side·ProductStride + i]·rows[i] to the sums from side·ProductStride on, for each side.
// It sums as combineGo does.
func productGo(weights []float64, rows [][Lanes]float64, sums []float64) {
	for at := 0; at < ProductSides*ProductStride; at += ProductStride {
		for lane := range Lanes {
			even, odd := 0.0, 0.0
			for i := 0; i < len(rows); i += 2 {
				even = math.FMA(weights[at+i], rows[i][lane], even)
				odd = math.FMA(weights[at+i+1], rows[i+1][lane], odd)
			}
			sums[at+lane] += even + odd
		}
	}
}

// scaleGo sets to[i] to from[i]·factors[i], and sizes[k] to the sum of their magnitudes for i = k mod 4.
func scaleGo(to, from, factors []float64, sizes *[4]float64) {
	*sizes = [4]float64{}
	for i, value := range from {
		to[i] = float64(value * factors[i])
		sizes[i&3] += math.Abs(to[i])
	}
}

// interleaveGo writes a[i], b[i], c[i] and d[i] to the values from at + stride·i on, for each i in a.
func interleaveGo(values []float64, at, stride int, a, b, c, d []float64) {
	for i := range a {
		v := (*[4]float64)(values[at+stride*i:])
		v[0], v[1], v[2], v[3] = a[i], b[i], c[i], d[i]
	}
}

// transposeGo writes rows[k][i] to values[at + stride·i + k], for a multiple of 4 rows.
func transposeGo(values []float64, at, stride int, rows [][Lanes]float64) {
	for k := 0; k < len(rows); k += 4 {
		interleaveGo(values, at+k, stride, rows[k][:], rows[k+1][:], rows[k+2][:], rows[k+3][:])
	}
}

// narrowGo rounds the values, each raised by |value|·margin[0] + margin[1]. It makes doubt
// other than 0 if one that is lowered as much rounds to another float32.
func narrowGo(singles []float32, values []float64, margin *[2]float64, doubt *uint64) {
	for i, value := range values {
		reach := float64(math.Abs(value)*margin[0]) + margin[1]
		singles[i] = float32(value + reach)
		if singles[i] != float32(value-reach) {
			*doubt = 1
		}
	}
}

// WritePart is WriteRun for any n.
func WritePart(p *BlockPolynomial, values []float64, first, step float64, ahead int) {
	whole := len(values) &^ (Lanes - 1)
	if whole > 0 {
		WriteRun(p, values, 0, whole, first, step, ahead)
	}
	writeRunGo(p, values, whole, len(values)-whole, first+float64(float64(whole)*step), step, 0)
}

// InterleavePart is Interleave for any length.
func InterleavePart(values []float64, at, stride int, a, b, c, d []float64) {
	whole := len(a) &^ 3
	if whole > 0 {
		Interleave(values, at, stride, a[:whole], b, c, d)
	}
	interleaveGo(values, at+stride*whole, stride, a[whole:], b[whole:], c[whole:], d[whole:])
}

// ScalePart is Scale for any length. It returns the sum of all magnitudes.
func ScalePart(to, from, factors []float64) float64 {
	var sizes, rest [4]float64
	whole := len(from) &^ 3
	if whole > 0 {
		Scale(to, from[:whole], factors, &sizes)
	}
	if whole < len(from) {
		scaleGo(to[whole:], from[whole:], factors[whole:], &rest)
	}
	return (sizes[0] + sizes[1]) + (sizes[2] + sizes[3]) + (rest[0] + rest[1] + rest[2])
}

// NarrowPart rounds any number of values to float32. It reports whether all that lie within an ulp plus the
// slack of each would round as it does.
func NarrowPart(singles []float32, values []float64, slack float64) (isSure bool) {
	whole, margin, doubt := len(values)&^(Lanes-1), [2]float64{0x1p-52, slack}, uint64(0)
	if whole > 0 {
		Narrow(singles, values[:whole], &margin, &doubt)
	}
	narrowGo(singles[whole:], values[whole:], &margin, &doubt)
	return doubt == 0
}

// ScaleAll multiplies the values by one factor.
func ScaleAll(values []float64, factor float64) {
	runs := memory.Arena{Words: values}
	whole := len(values) &^ (Lanes - 1)
	if whole > 0 {
		ScaleRun(&ScaleRunParams{Factor: factor}, memory.Take[Run](&runs, whole/Lanes), whole)
	}
	for i := whole; i < len(values); i++ {
		values[i] *= factor
	}
}
