package dd

import "math"

// SinCos returns sin x and cos x, within 2^−103·max(1, |x|), for |x| < 2^44.
func (x Float) SinCos() (sin, cos Float) {
	quarters := nearest(x.Hi * (2 / math.Pi))
	r := Pi.MulAdd(New(-quarters/2), x)
	steps := nearest(r.Hi * gridSteps)
	r = r.Plus(float64(-steps / gridSteps))
	square := r.Mul(r.Neg())
	smallSin, smallCos := taylor(inverseFactorials[1:12], 2, square).Mul(r), taylor(inverseFactorials[:11], 2, square)
	i := int(math.Abs(steps))
	gridSin, gridCos := sines[i].Scale(math.Copysign(1, steps)), cosines[i]
	sin, cos = gridSin.MulAdd(smallCos, gridCos.Mul(smallSin)), gridCos.MulAdd(smallCos, gridSin.Mul(smallSin.Neg()))
	for range int64(quarters) & 3 {
		sin, cos = cos, sin.Neg()
	}
	return sin, cos
}

// Angle returns θ, given x = sin²(θ/2) of at most about ¾.
func (x Float) Angle() Float {
	sin, cos := x.Sqrt(), x.Complement().Sqrt()
	// Dropping the last bits of the seed makes it the same on every platform.
	seed := math.Float64frombits(math.Float64bits(math.Asin(sin.Hi)) &^ (1<<26 - 1))
	seedSin, seedCos := New(seed).SinCos()
	gap := sin.MulAdd(seedCos, cos.Mul(seedSin.Neg()))
	return gap.Plus(gap.Hi * gap.Hi * gap.Hi / 6).Plus(seed).Scale(2)
}
