// Package dd is double-double arithmetic: about 104 bits from pairs of float64, with
// the same bits on every platform.
package dd

import "math"

// A Float is the unevaluated sum Hi + Lo. Hi is that sum, rounded.
type Float struct{ Hi, Lo float64 }

// New returns x as a Float.
func New(x float64) Float { return Float{x, 0} }

// Sum returns a + b exactly.
func Sum(a, b float64) Float {
	sum := a + b
	fromB := sum - a
	return Float{sum, (a - (sum - fromB)) + (b - fromB)}
}

// Product returns a·b exactly.
func Product(a, b float64) Float {
	product := float64(a * b)
	return Float{product, math.FMA(a, b, -product)}
}

// ordered returns a + b exactly, if |a| ≥ |b|.
func ordered(a, b float64) Float {
	sum := a + b
	return Float{sum, b - (sum - a)}
}

// Neg returns −x.
func (x Float) Neg() Float { return Float{-x.Hi, -x.Lo} }

// Scale returns x times a power of two.
func (x Float) Scale(power float64) Float { return Float{float64(x.Hi * power), float64(x.Lo * power)} }

// Plus returns x + c.
func (x Float) Plus(c float64) Float {
	sum := Sum(x.Hi, c)
	return ordered(sum.Hi, sum.Lo+x.Lo)
}

// Add returns x + y, within 2^−104 of the larger of the two.
func (x Float) Add(y Float) Float {
	sum := Sum(x.Hi, y.Hi)
	return ordered(sum.Hi, sum.Lo+(x.Lo+y.Lo))
}

// Sub returns x − y, within 2^−104 of the larger of the two.
func (x Float) Sub(y Float) Float {
	sum := Sum(x.Hi, -y.Hi)
	return ordered(sum.Hi, sum.Lo+(x.Lo-y.Lo))
}

// Times returns c·x.
func (x Float) Times(c float64) Float {
	product := float64(x.Hi * c)
	return ordered(product, math.FMA(x.Hi, c, -product)+float64(x.Lo*c))
}

// Mul returns x·y.
func (x Float) Mul(y Float) Float {
	product := float64(x.Hi * y.Hi)
	return ordered(product, math.FMA(x.Hi, y.Hi, -product)+(float64(x.Hi*y.Lo)+float64(x.Lo*y.Hi)))
}

// MulAdd returns x·y + z.
func (x Float) MulAdd(y, z Float) Float {
	product := float64(x.Hi * y.Hi)
	rest := math.FMA(x.Hi, y.Hi, -product) + (float64(x.Hi*y.Lo) + float64(x.Lo*y.Hi) + z.Lo)
	sum := Sum(product, z.Hi)
	return ordered(sum.Hi, sum.Lo+rest)
}

// LooseMul is Mul for parts that may overlap, as may those of the result. It is short enough to be inlined.
func (x Float) LooseMul(y Float) Float {
	product := float64(x.Hi * y.Hi)
	return Float{product, math.FMA(x.Lo, y.Hi, math.FMA(x.Hi, y.Lo, math.FMA(x.Hi, y.Hi, -product)))}
}

// LooseAdd is Add in the same way.
func (x Float) LooseAdd(y Float) Float {
	sum := Sum(x.Hi, y.Hi)
	return Float{sum.Hi, sum.Lo + (x.Lo + y.Lo)}
}

// RoundedMul returns x·y for such parts, rounded to float64.
func (x Float) RoundedMul(y Float) float64 {
	return math.FMA(x.Hi, y.Hi, math.FMA(x.Lo, y.Hi, float64(x.Hi*y.Lo)))
}

// Div returns x/y.
func (x Float) Div(y Float) Float {
	quotient := x.Hi / y.Hi
	return ordered(quotient, (math.FMA(-quotient, y.Hi, x.Hi)+(x.Lo-float64(quotient*y.Lo)))/y.Hi)
}

// Inverse returns 1/x by one division. Its parts may overlap, as may those of x.
func (x Float) Inverse() Float {
	hi := 1 / x.Hi
	return Float{hi, float64((math.FMA(-hi, x.Hi, 1) - float64(hi*x.Lo)) * hi)}
}

// Sqrt returns √x for x ≥ 0.
func (x Float) Sqrt() Float {
	if x.Hi == 0 {
		return x
	}
	root := math.Sqrt(x.Hi)
	return ordered(root, (math.FMA(-root, root, x.Hi)+x.Lo)/(root+root))
}

// Complement returns 1 − x.
func (x Float) Complement() Float { return x.Neg().Plus(1) }

// Less reports whether x < y.
func (x Float) Less(y Float) bool { return x.Hi < y.Hi || x.Hi == y.Hi && x.Lo < y.Lo }
