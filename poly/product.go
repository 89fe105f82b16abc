package poly

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/expansion"
)

// A product is fraction·2^twos. Its fraction is 0, not finite, or within 2^±400.
type product struct {
	fraction dd.Float
	twos     int64
}

var unit = product{fraction: dd.Float{Hi: 1}}

func newProduct(x dd.Float) product {
	if size := math.Abs(x.Hi); size < 0x1p400 && size > 0x1p-400 {
		return product{x, 0}
	}
	hi, twos := math.Frexp(x.Hi)
	return product{dd.Float{Hi: hi, Lo: math.Ldexp(x.Lo, -twos)}, int64(twos)}
}

func productOf(v expansion.Value) product {
	return newProduct(v.Factor).timesAny(powerOfTwo(v.Log.Mul(dd.Log2E)))
}

func powerOfTwo(twos dd.Float) product {
	whole := math.Round(twos.Hi)
	return product{twos.Plus(-whole).Exp2().Float(), int64(whole)}
}

// log2 returns log₂|p| within 1, or −Inf.
func (p product) log2() float64 {
	if p.fraction.Hi == 0 {
		return math.Inf(-1)
	}
	return float64(p.twos + int64(dd.Exponent(math.Abs(p.fraction.Hi))))
}

func (p product) shifted(twos int64) product { return product{p.fraction, p.twos + twos} }

func (p product) times(q product) product {
	return newProduct(p.fraction.Mul(q.fraction)).shifted(p.twos + q.twos)
}

// timesAny is times for factors that need not be finite. A p of 0 wins over them.
func (p product) timesAny(q product) product {
	switch rough := p.fraction.Hi * q.fraction.Hi; {
	case p.fraction.Hi == 0:
		return product{}
	case !finite(rough):
		return product{fraction: dd.New(rough)}
	}
	return p.times(q)
}

func (p product) over(q product) product {
	return newProduct(p.fraction.Div(q.fraction)).shifted(p.twos - q.twos)
}

// at returns p/2^twos.
func (p product) at(twos int64) dd.Float {
	return dd.Wide{Fraction: p.fraction, Twos: int(min(max(p.twos-twos, -4000), 4000))}.Float()
}

func (p product) float64() float64 { return p.at(0).Hi }

// plus returns p + q. Its twos follow the larger of them.
func (p product) plus(q product) product {
	switch {
	case !finite(p.fraction.Hi + q.fraction.Hi):
		return product{fraction: dd.New(p.fraction.Hi + q.fraction.Hi)}
	case p.fraction.Hi == 0:
		return q
	case q.fraction.Hi == 0:
		return p
	case p.twos == q.twos:
		return newProduct(p.fraction.Add(q.fraction)).shifted(p.twos)
	}
	twos := max(p.twos, q.twos)
	return newProduct(p.at(twos).Add(q.at(twos))).shifted(twos)
}

// difference returns a − b exactly.
func difference(a, b float64) product {
	if d := dd.Sum(a, -b); finite(d.Lo) {
		return newProduct(d)
	}
	return newProduct(dd.Sum(float64(a/4), float64(-b/4))).shifted(2)
}
