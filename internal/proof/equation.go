package proof

import "math"

// An equation is σy″ + τy′ + λy = 0, with σ = u·(1 − c·u) and τ = near − rate·u. Its solution of degree n is
// orthogonal for the weight function u^(near−1)·(1−u)^(rate−near−1) if c = 1, and for u^(near−1)·e^−u if c = 0 and
// rate = 1 (DLMF table 18.8.1).
//
// The derivative y^(k) of any solution meets it with τ_k = τ + k·σ′ and λ_k = (n−k)·(rate + c·(n+k−1)).
type equation struct {
	n          int
	c          float64
	near, rate ball
	// negligible is the size of the last term of a series. It decides the radii, but not that they hold.
	negligible float64
	// The parts of the series' recurrence that do not depend on u: 1/(k+2), and λ_k/((k+1)(k+2)).
	shares, lambdas [maxTerms]ball
}

const maxTerms = 200

func newEquation(n int, c float64, near, rate ball) *equation {
	e := &equation{n: n, c: c, near: near, rate: rate, negligible: 0x1p-112}
	for k := range maxTerms {
		e.shares[k] = exact(float64(k + 2)).inverse()
		e.lambdas[k] = e.lambda(k).mul(e.shares[k]).div(exact(float64(k + 1)))
	}
	return e
}

func (e *equation) sigma(u ball) ball      { return u.mul(one.sub(u.mul(exact(e.c)))) }
func (e *equation) sigmaSlope(u ball) ball { return one.sub(u.mul(exact(2 * e.c))) }
func (e *equation) tau(u ball) ball        { return e.near.sub(e.rate.mul(u)) }

func (e *equation) lambda(k int) ball {
	return e.rate.add(exact(e.c * float64(e.n+k-1))).mul(exact(float64(e.n - k)))
}

// start returns y/y′ at u, for the polynomial. As y^(n+1) = 0, the equation of each derivative gives
// y^(k+1)/y^(k) from the next such ratio. Outside the derivatives' zeros, that keeps the radii small.
func (e *equation) start(u ball) ball {
	sigma, tau, sigmaSlope := e.sigma(u), e.tau(u), e.sigmaSlope(u)
	var ratio ball
	for k := e.n - 1; k > 0; k-- {
		tauK := tau.add(sigmaSlope.mul(exact(float64(k))))
		ratio = e.lambda(k).neg().div(tauK.add(sigma.mul(ratio)))
	}
	return tau.add(sigma.mul(ratio)).neg().div(e.lambda(0))
}

// A solution is y and y′ at one point.
type solution struct{ y, slope ball }

// step takes two solutions from u to u + h, by their Taylor series. Its terms t_k = y^(k)·h^k/k! have
//
//	t_(k+2) = −(τ_k·h/(k+2)·t_(k+1) + λ_k·h²/((k+1)(k+2))·t_k)/σ,
//
// and Σ t_k = y and Σ k·t_k = h·y′ at the new point.
func (e *equation) step(u, h ball, from [2]solution) (to [2]solution) {
	sigma := e.sigma(u)
	hOverSigma := h.div(sigma)
	linear, rise, square := e.tau(u).mul(hOverSigma), e.sigmaSlope(u).mul(hOverSigma), h.mul(hOverSigma)
	var terms [2][2]ball // t_k and t_(k+1)
	var small [2]float64
	for i, s := range from {
		terms[i] = [2]ball{s.y, s.slope.mul(h)}
		to[i] = solution{s.y.add(terms[i][1]), terms[i][1]}
		small[i] = e.negligible * largest(terms[i])
	}
	for k := 0; k < maxTerms && sigma.isPositive(); k++ {
		if largest(terms[0]) <= small[0] && largest(terms[1]) <= small[1] && e.termsFall(k, linear, rise, square) {
			for i := range to {
				tail := within(tailBound(k, largest(terms[i])))
				to[i] = solution{to[i].y.add(tail), to[i].slope.add(tail).div(h)}
			}
			return to
		}
		ofLast, ofBefore := linear.mul(e.shares[k]), square.mul(e.lambdas[k])
		for i, t := range terms {
			next := ofLast.mul(t[1]).add(ofBefore.mul(t[0])).neg()
			terms[i] = [2]ball{t[1], next}
			to[i] = solution{to[i].y.add(next), to[i].slope.add(next.mul(exact(float64(k + 2))))}
		}
		linear = linear.add(rise)
	}
	return [2]solution{{failed, failed}, {failed, failed}}
}

func largest(terms [2]ball) float64 { return max(terms[0].upper(), terms[1].upper()) }

// termsFall reports whether each term after t_(k+1) is at most half the larger of the two before it. It takes
// τ_k·h/σ, σ′·h/σ and h²/σ. For every j ≥ k,
//
//	|τ_j|/(j+2) ≤ (|τ_k| + (j−k)·|σ′|)/(j+2) ≤ max(|τ_k|/(k+2), |σ′|),
//	|λ_j|/((j+1)(j+2)) ≤ (λ + j·rate + c·j(j−1))/((j+1)(j+2)) ≤ λ/((k+1)(k+2)) + rate/(k+3) + c.
func (e *equation) termsFall(k int, linear, rise, square ball) bool {
	j := float64(k)
	ofLast := max(linear.upper()/(j+2), rise.upper())
	ofBefore := square.upper() * (e.lambda(0).upper()/((j+1)*(j+2)) + e.rate.upper()/(j+3) + e.c)
	return up(ofLast+ofBefore) <= 0.5
}

// tailBound bounds the rest of either sum, if the terms fall so from two of at most that size. The i-th
// pair after those adds at most 2·(k+2i+1)·size/2^i, and the sum of that over i ≥ 1 is 2·(k+5)·size.
func tailBound(k int, size float64) float64 { return up(2 * float64(k+5) * size) }

// isolate returns the one zero of a solution near u, and y′ there.
//
// Let ρ ≥ 2|y/y′|, and on I = u ± ρ let η ≥ (ρ·|τ| + 1.5·ρ²·λ)/σ, with σ > 0 and η < 1/8. While y′ stays within the
// factor 1 ± δ of its value at u, |y| ≤ (1.5 + δ)·ρ·|y′|, and the equation gives ρ·|y″| ≤ (1 + δ)·η·|y′|. So δ ≤ 2η on all
// of I. There y is monotonic, and moves by more than |y| to either side. It has one zero, at u − y/y′(ξ).
func (e *equation) isolate(u ball, s solution) (zero, slope ball) {
	rho := exact(2 * s.y.div(s.slope).upper())
	interval := u.add(within(rho.hi))
	sigma, tau, lambda := e.sigma(interval), e.tau(interval), e.lambda(0)
	eta := tau.magnitude().add(rho.mul(lambda).mul(exact(1.5))).mul(rho).div(sigma).upper()
	if !(sigma.isPositive() && eta < 0.125) {
		return failed, failed
	}
	slopes := s.slope.mul(one.add(within(2 * eta)))
	offset := s.y.div(slopes).neg()
	// Between u and the zero, |y| is at most its value at u.
	bends := tau.mul(slopes).add(lambda.mul(within(s.y.upper()))).div(sigma).neg()
	return u.add(offset), s.slope.add(offset.mul(bends))
}

// nextPoint returns a point from u towards the target, at which the series converge quickly. Any point would be sound.
func (e *equation) nextPoint(u, target float64) float64 {
	sigma := u * (1 - e.c*u)
	reach := min(u/4, 4*sigma/math.Abs(e.near.hi-e.rate.hi*u), 5*math.Sqrt(sigma/e.lambda(0).hi), 2*math.Sqrt(sigma/e.rate.hi))
	return min(max(target, u-reach), u+reach)
}
