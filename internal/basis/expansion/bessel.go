package expansion

import (
	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// chi returns θ/sin θ.
func (p *Point) chi() float64 { return p.theta.Hi / (2 * p.sin.Hi * p.cos.Hi) }

// bessel returns P_n from S and T, or dP_n/dθ from Y and Z too.
func (p *Point) bessel(derivative bool) Value {
	j, next, logScale := besselPair(p.alpha, p.kappa.Mul(p.theta))
	theta, b := p.theta.Hi, p.beta*p.beta
	step := p.chi() / p.kappa.Hi
	series := func(f bounded, from int, first float64) float64 {
		return p.sum(f, from, func(m, j int) float64 { return f.Family[m][j].At(p.alpha, b) }, first, step*step, theta*theta)
	}
	s := series(bounded{gaussjacobi.TableS, boundS}, 1, theta*theta) // S − 1
	t := series(bounded{gaussjacobi.TableT, boundT}, 0, theta*step)  // T/κ
	w := j.MulAdd(dd.Sum(1, s), next.Times(t))
	if derivative {
		// Z/(2θ) and the slope of the front factor have poles at θ = 0, which cancel here.
		y := dd.Sum(1, series(bounded{gaussjacobi.TableY, boundY}, 1, 1))
		t0 := gaussjacobi.TableT.Sum(0, p.alpha, b, theta*theta) * theta * p.chi()
		later := series(bounded{gaussjacobi.TableZ, boundZ}, 1, theta*p.chi()/2)
		z := dd.Sum(p.alpha, 0.5).Div(p.theta).Plus(float64(t0) + later)
		drift := dd.Sum(p.beta, 0.5).Mul(p.sin.Div(p.cos)).Sub(dd.Sum(p.alpha, 0.5).Mul(p.cos.Div(p.sin))).Scale(0.5)
		w = drift.MulAdd(w, j.Mul(z).Sub(next.Mul(y).Mul(p.kappa)))
	}
	return Value{w.Mul(p.theta.Scale(0.5).Sqrt()), p.logFront.Add(logScale)}
}
