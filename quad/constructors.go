package quad

import (
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/core"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/jacobi"
)

// Jacobi returns the n-point Gauss rule for the weight function (1−x)^α (1+x)^β, which
// is exact up to degree 2n−1 (DLMF 3.5.26). It needs 1 ≤ n ≤ [MaxN] and
// −1 < α, β ≤ [MaxParameter]. For α = β the rule is exactly symmetric.
func Jacobi(n int, alpha, beta float64, opts ...Option) (*Rule, error) {
	return new(Rule).jacobi(n, alpha, beta, core.Gauss, opts)
}

// NodesAndWeights returns the nodes and weights of [Jacobi] in new slices, for
// n ≤ [MaxAllocated].
func NodesAndWeights(n int, alpha, beta float64, opts ...Option) (x, w []float64, err error) {
	if err := checkCount("n", n, 1, MaxAllocated); err != nil {
		return nil, nil, err
	}
	var q request
	var r rule.Rule
	q.setJacobi(n, alpha, beta, core.Gauss)
	if err := q.solve(&r, nil, opts); err != nil {
		return nil, nil, err
	}
	if r.Vanishes() {
		return nil, nil, q.refusal(core.Underflow)
	}
	x, w = make([]float64, n), make([]float64, n)
	r.Fill(0, x, w, q.workers)
	return x, w, nil
}

// FillJacobi sets x and w to the nodes and weights of [Jacobi], with as many nodes as
// they hold. One of them may be nil. With one worker it does not allocate, which suits
// a solver that varies α and β. After an error the slices are unchanged.
func FillJacobi(x, w []float64, alpha, beta float64, opts ...Option) error {
	if x != nil && w != nil && len(x) != len(w) {
		return fail(ErrInvalid, unequalLengths(x, w))
	}
	n := max(len(x), len(w))
	if len(opts) == 0 && core.CopyJacobi(n, alpha, beta, core.Gauss, x, w) {
		return nil
	}
	var q request
	q.setJacobi(n, alpha, beta, core.Gauss)
	return q.fillOnce(x, w, opts)
}

// Legendre returns the Gauss rule for the weight function 1.
func Legendre(n int, opts ...Option) (*Rule, error) {
	return new(Rule).jacobi(n, 0, 0, core.Gauss, opts)
}

// Gegenbauer returns the Gauss rule for the weight function (1−x²)^(λ−½), for λ > −½.
func Gegenbauer(n int, lambda float64, opts ...Option) (*Rule, error) {
	q := request{Request: core.Request{Family: core.Gegenbauer, N: n, Alpha: lambda}}
	return q.bounded(new(Rule), opts)
}

// Chebyshev returns the Gauss rule of the first to fourth kind. Their weight functions
// are 1/√(1−x²), √(1−x²), √((1+x)/(1−x)) and √((1−x)/(1+x)).
func Chebyshev(n, kind int, opts ...Option) (*Rule, error) {
	parameters := [...][2]float64{{-0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}, {0.5, -0.5}}
	if kind < 1 || kind > len(parameters) {
		return nil, fail(ErrInvalid, "kind is "+strconv.Itoa(kind)+"; want 1 ≤ kind ≤ 4")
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
		return new(Rule).jacobi(n, alpha, beta, core.RadauLeft, opts)
	case Right:
		return new(Rule).jacobi(n, alpha, beta, core.RadauRight, opts)
	}
	return nil, fail(ErrInvalid, "end is "+strconv.Itoa(int(end))+"; want Left or Right")
}

// Lobatto returns the Gauss–Lobatto rule with n ≥ 2 nodes, two of them the ends. It is
// exact up to degree 2n−3.
func Lobatto(n int, alpha, beta float64, opts ...Option) (*Rule, error) {
	return new(Rule).jacobi(n, alpha, beta, core.Lobatto, opts)
}

// jacobi makes r the rule of n nodes, among them its ends. As the constructors
// do no more than call it, they are inlined, and r can live on their caller's stack.
func (r *Rule) jacobi(n int, alpha, beta float64, kind core.Kind, opts []Option) (*Rule, error) {
	if len(opts) > 0 || !core.HasTable(n, alpha, beta, kind) {
		var q request
		q.setJacobi(n, alpha, beta, kind)
		return q.bounded(r, opts)
	}
	jacobi.SetLegendre(&r.solved, n, int(kind/core.Lobatto))
	r.finish(0, 1)
	return r, nil
}
