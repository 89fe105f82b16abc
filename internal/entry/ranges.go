package entry

import "github.com/gaussjacobi/gaussjacobi/internal/core"

// 3. Reading a gj_rule
//
// These write count values, for the nodes from start on. The first node is 0. The bits of a value
// do not depend on the range. Fortran's arrays take the whole rule, or with first, which counts
// from 1, as many nodes as they hold.

// Fill writes the nodes and their weights. Either may be left out. It refuses the weights of a rule in which
// all of them underflow.
//
//gj:sizes x[count] w[count]
func Fill(rule Rule, start Start, count int, x, w Optional) Status {
	if status := core.CheckRange(rule.Len(), start, count); status != core.OK {
		return status
	}
	r := rule.Open()
	status := core.CheckWeights(&r, w)
	if status == core.OK {
		core.Fill(&r, start, x, w)
	}
	return status
}

// LogWeights writes the natural logarithms of the weights, which are finite where those underflow.
//
//gj:sizes values[count]
func LogWeights(rule Rule, start Start, count int, values Wanted) Status {
	status := core.CheckRange(rule.Len(), start, count)
	if status == core.OK {
		r := rule.Open()
		logarithms := r.Logarithms()
		core.Fill(&logarithms, start, nil, values)
	}
	return status
}

// Barycentric writes the weights for interpolation. The largest magnitude is 1, and the last is
// positive. The smallest underflow to 0 in a large Laguerre or Hermite rule, from n = 767 on in Hermite's.
// They belong to the nodes before rounding. gj_lagrange_basis finds those of the stored nodes itself.
//
//gj:sizes values[count]
func Barycentric(rule Rule, start Start, count int, values Wanted) Status {
	status := core.CheckRange(rule.Len(), start, count)
	if status == core.OK {
		r := rule.Open()
		magnitudes, peak := r.BarycentricMagnitudes()
		core.Fill(&magnitudes, start, nil, values)
		r.SignBarycentric(values, start, peak)
	}
	return status
}

// Angles writes the arccosines of a Jacobi rule's nodes on [-1, 1], to full relative accuracy.
//
//gj:sizes values[count]
func Angles(rule Rule, start Start, count int, values Wanted) Status {
	status := core.CheckRange(rule.Len(), start, count)
	if status == core.OK {
		return rule.Angles(start, values)
	}
	return status
}
