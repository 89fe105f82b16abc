package quad

import (
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// Jacobi returns the n-point Gauss rule for the weight function (1−x)^α (1+x)^β, which
// is exact up to degree 2n−1 (DLMF 3.5.26). It needs 1 ≤ n ≤ [MaxN] and
// −1 < α, β ≤ [MaxParameter]. For α = β the rule is exactly symmetric.
func Jacobi(n int, alpha, beta float64, opts ...Option) (*Rule, error) {
	return withEnds(n, alpha, beta, [2]int{}, opts)
}

// NodesAndWeights returns the nodes and weights of [Jacobi] in new slices, for
// n ≤ [MaxAllocated].
func NodesAndWeights(n int, alpha, beta float64, opts ...Option) (x, w []float64, err error) {
	if err := checkCount("n", n, 1, MaxAllocated); err != nil {
		return nil, nil, err
	}
	r, err := Jacobi(n, alpha, beta, opts...)
	if err != nil {
		return nil, nil, err
	}
	x, w = make([]float64, n), make([]float64, n)
	r.Fill(x, w)
	return x, w, nil
}

// Legendre returns the Gauss rule for the weight function 1.
func Legendre(n int, opts ...Option) (*Rule, error) { return Jacobi(n, 0, 0, opts...) }

// Gegenbauer returns the Gauss rule for the weight function (1−x²)^(λ−½), for λ > −½.
func Gegenbauer(n int, lambda float64, opts ...Option) (*Rule, error) {
	s, err := newSettings(opts)
	if err := firstError(checkCount("n", n, 1, MaxN), checkParameter("lambda", lambda, -0.5), err); err != nil {
		return nil, err
	}
	alpha := dd.Sum(lambda, -0.5)
	p := s.problem(n, alpha, alpha)
	return newRule(&p)
}

// Chebyshev returns the Gauss rule of the first to fourth kind. Their weight functions
// are 1/√(1−x²), √(1−x²), √((1+x)/(1−x)) and √((1−x)/(1+x)).
func Chebyshev(n, kind int, opts ...Option) (*Rule, error) {
	parameters := [...][2]float64{{-0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}, {0.5, -0.5}}
	if kind < 1 || kind > len(parameters) {
		return nil, &failure{ErrInvalid, "kind is " + strconv.Itoa(kind) + "; want 1 ≤ kind ≤ 4"}
	}
	return Jacobi(n, parameters[kind-1][0], parameters[kind-1][1], opts...)
}

// An End is an end of the interval.
type End int

// The ends.
const (
	Left  End = iota + 1 // x = −1
	Right                // x = 1
)

// Radau returns the Gauss–Radau rule with n ≥ 1 nodes, one of them the given end. It is
// exact up to degree 2n−2.
func Radau(n int, alpha, beta float64, end End, opts ...Option) (*Rule, error) {
	switch end {
	case Left:
		return withEnds(n, alpha, beta, [2]int{left: 1}, opts)
	case Right:
		return withEnds(n, alpha, beta, [2]int{right: 1, left: 0}, opts)
	}
	return nil, &failure{ErrInvalid, "end is " + strconv.Itoa(int(end)) + "; want Left or Right"}
}

// Lobatto returns the Gauss–Lobatto rule with n ≥ 2 nodes, two of them the ends. It is
// exact up to degree 2n−3.
func Lobatto(n int, alpha, beta float64, opts ...Option) (*Rule, error) {
	return withEnds(n, alpha, beta, [2]int{1, 1}, opts)
}

func withEnds(n int, alpha, beta float64, multiplicity [2]int, opts []Option) (*Rule, error) {
	ends := multiplicity[left] + multiplicity[right]
	if err := checkCount("n", n, max(1, ends), MaxN); err != nil {
		return nil, err
	}
	p, err := newProblem(n-ends, alpha, beta, multiplicity, opts)
	if err != nil {
		return nil, err
	}
	p.EndsAreNodes = true
	return newRule(&p)
}
