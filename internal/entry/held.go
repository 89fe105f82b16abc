package entry

import "github.com/gaussjacobi/gaussjacobi/internal/core"

// 2. Setting a gj_rule
//
// After an error of a function that sets a rule, it holds none.

// RuleJacobi sets the rule for W(x) = (b-x)^alpha (x-a)^beta on [a, b].
func RuleJacobi(rule NewRule, n int, alpha, beta float64, kind OptionalChoice, interval Interval, options Options) Status {
	q := jacobiRequest(n, alpha, beta, core.Kind(kind))
	q.Lower, q.Upper, q.Options = interval.A, interval.B, options
	return rule.Set(&q)
}

// RuleGegenbauer sets that for W(x) = (1-x^2)^(lambda - 1/2) on [-1, 1], with lambda > -1/2.
func RuleGegenbauer(rule NewRule, n int, lambda float64, options Options) Status {
	return rule.Set(&core.Request{Family: core.Gegenbauer, N: n, Alpha: lambda, Lower: -1, Upper: 1, Options: options})
}

// RuleLaguerre sets that for W(x) = x^alpha exp(-x) on [0, inf).
func RuleLaguerre(rule NewRule, n int, alpha float64, options Options) Status {
	return rule.Set(&core.Request{Family: core.Laguerre, N: n, Alpha: alpha, Options: options})
}

// RuleHermite sets that for W(x) = exp(-x^2) on the whole line.
func RuleHermite(rule NewRule, n int, options Options) Status {
	return rule.Set(&core.Request{Family: core.Hermite, N: n, Options: options})
}

// RuleHermiteE sets that for W(x) = exp(-x^2/2) on the whole line.
func RuleHermiteE(rule NewRule, n int, options Options) Status {
	return rule.Set(&core.Request{Family: core.HermiteE, N: n, Options: options})
}

// RuleNormal sets that for the density of the normal distribution. The error of a node is at
// least an ulp of |mean|/256.
func RuleNormal(rule NewRule, n int, mean, sd float64, options Options) Status {
	return rule.Set(&core.Request{Family: core.Normal, N: n, Mean: mean, SD: sd, Options: options})
}

// RuleMove puts a Jacobi rule on [a, b], without solving it again. After an error the rule is unchanged.
func RuleMove(rule ChangedRule, a, b float64) Status { return rule.Move(a, b) }

// RuleSize returns n, or 0 if there is no rule.
func RuleSize(rule Rule) int { return rule.Len() }
