package dd

// stirlingFrom is the argument from which the table stirling is long enough.
const stirlingFrom = 8

// shiftedLogGamma returns ln Γ(x+k) and x(x+1)…(x+k−1), where k is 0 or 8.
func shiftedLogGamma(x Float) (log, product Float) {
	product = New(1)
	if x.Hi < stirlingFrom {
		u := x.Mul(x.Plus(7)) // (x+i)(x+7−i) = u + i(7−i)
		x, product = x.Plus(8), u.Mul(u.Plus(6)).Mul(u.Plus(10).Mul(u.Plus(12)))
	}
	inverseSquare, tail := 1/(x.Hi*x.Hi), 0.0
	for i := len(stirling) - 1; i >= 0; i-- {
		tail = float64(tail*inverseSquare) + stirling[i]
	}
	return x.Plus(-0.5).MulAdd(x.Log(), logRootTwoPi.Plus(tail/x.Hi).Sub(x)), product
}

// LogGamma returns ln Γ(x) for x > 0, within 2^−58 + 2^−100·|ln Γ(x)|.
func (x Float) LogGamma() Float {
	log, product := shiftedLogGamma(x)
	if x.Hi >= stirlingFrom {
		return log
	}
	return log.Sub(product.Log())
}

// LogBeta returns ln(Γ(x)Γ(y)/Γ(x+y)) for x, y > 0.
func LogBeta(x, y Float) Float {
	logX, productX := shiftedLogGamma(x)
	logY, productY := shiftedLogGamma(y)
	logSum, productSum := shiftedLogGamma(x.Add(y))
	return logX.Add(logY).Sub(logSum).Add(productSum.Div(productX.Mul(productY)).Log())
}
