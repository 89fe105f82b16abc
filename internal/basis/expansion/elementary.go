package expansion

import (
	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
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
	amplitudes := func(even, odd bounded, coefficients func(table.Family) func(m, j int) float64) (dd.Float, float64) {
		return dd.Sum(1, p.sum(even, 1, coefficients(even.Family), 1, ratio*ratio, tan*tan)),
			p.sum(odd, 0, coefficients(odd.Family), ratio, ratio*ratio, tan*tan)
	}
	if derivative {
		even := bounded{gaussjacobi.TableElementaryY, boundElementaryY}
		odd := bounded{gaussjacobi.TableElementaryZ, boundElementaryZ}
		y, z := amplitudes(even, odd, p.plain)
		return Value{cos.Times(z).Sub(sin.Mul(y)).Mul(p.kappa.Div(dd.Pi).Sqrt()), p.logFront}
	}
	u, v := amplitudes(bounded{gaussjacobi.TableU, boundU}, bounded{gaussjacobi.TableV, boundV}, p.factored)
	return Value{cos.Mul(u).Sub(sin.Times(v)).Div(p.kappa.Mul(dd.Pi).Sqrt()), p.logFront}
}

// plain returns the coefficients of y or z.
func (p *Point) plain(f table.Family) func(m, j int) float64 {
	return func(m, j int) float64 { return f[m][j].At(p.alpha, p.beta) }
}

// factored returns those of u or v, with the factors that their tables leave out.
func (p *Point) factored(f table.Family) func(m, j int) float64 {
	return func(m, j int) float64 {
		power, parameter := len(f[m])-1-2*j, p.alpha
		if power < 0 {
			power, parameter = -power, p.beta
		}
		c := f[m][j].At(p.alpha, p.beta*p.beta)
		for i := range power {
			c *= (parameter + (float64(i) + 0.5)) * (parameter - (float64(i) + 0.5))
		}
		return c
	}
}
