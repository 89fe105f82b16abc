package dd

// stirlingFrom is the argument from which the table stirling is long enough.
const stirlingFrom = 8

// shiftedLogGamma returns ln Γ(x+k) and x(x+1)…(x+k−1), for the least k that lets
// Stirling's series converge.
func shiftedLogGamma(x Float) (log, product Float) {
	product = New(1)
	for ; x.Hi < stirlingFrom; x = x.Plus(1) {
		product = product.Mul(x)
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
