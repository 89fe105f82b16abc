package expansion

import (
	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// phase returns κθ − (α/2+¼)π.
func (p *Point) phase() dd.Float {
	return p.kappa.Mul(p.theta).Sub(dd.Sum(p.alpha, 0.5).Mul(dd.Pi).Scale(0.5))
}

// elementary returns P_n from u and v, or dP_n/dθ from y and z.
func (p *Point) elementary(derivative bool) Value {
	sin, cos := p.phase().SinCos()
	tan := p.sin.Hi / p.cos.Hi
	ratio := 1 / (tan * p.kappa.Hi)
	amplitudes := func(even, odd bounded, b float64) (dd.Float, float64) {
		return dd.Sum(1, p.sum(even, 1, b, 1, ratio*ratio, tan*tan)), p.sum(odd, 0, b, ratio, ratio*ratio, tan*tan)
	}
	if derivative {
		even, odd := bounded{tableElementaryY, boundElementaryY}, bounded{tableElementaryZ, boundElementaryZ}
		y, z := amplitudes(even, odd, p.beta)
		return Value{cos.Times(z).Sub(sin.Mul(y)).Mul(p.kappa.Div(dd.Pi).Sqrt()), p.logFront}
	}
	u, v := amplitudes(bounded{tableU, boundU}, bounded{tableV, boundV}, p.beta*p.beta)
	return Value{cos.Mul(u).Sub(sin.Times(v)).Div(p.kappa.Mul(dd.Pi).Sqrt()), p.logFront}
}
