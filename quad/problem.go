package quad

import (
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi"
)

// The sides of a rule, which index every pair. α belongs to the right.
const (
	right = 0
	left  = 1
)

func (s settings) problem(inner int, alpha, beta dd.Float) jacobi.Problem {
	return jacobi.Problem{
		Inner: inner, Parameter: [2]dd.Float{alpha, beta},
		Lower: s.lower, Upper: s.upper, Normalized: s.normalized, Scaled: s.scaled, Workers: s.workers,
	}
}

func newProblem(inner int, alpha, beta float64, multiplicity [2]int, opts []Option) (jacobi.Problem, error) {
	s, err := newSettings(opts)
	if s.scaled && multiplicity != [2]int{} {
		err = &failure{ErrInvalid, "the option Scaled is for Gauss rules only"}
	}
	p := s.problem(inner, dd.New(alpha), dd.New(beta))
	p.Multiplicity = multiplicity
	return p, firstError(checkParameter("alpha", alpha, -1), checkParameter("beta", beta, -1), err)
}

func newRule(p *jacobi.Problem) (*Rule, error) {
	r := new(Rule)
	if err := r.solved.Solve(p); err != nil {
		return nil, explain(err)
	}
	r.n = r.solved.Len()
	return r, nil
}

func explain(err error) error {
	if err == nil {
		return nil
	}
	if e, ok := err.(*jacobi.StorageError); ok { //nolint:errorlint // it is never wrapped
		return &failure{ErrLimit, "with alpha = " + formatFloat(e.Shape.Alpha.Hi) + " and beta = " + formatFloat(e.Shape.Beta.Hi) +
			" this rule must store " + strconv.FormatInt(e.Nodes, 10) + " nodes; want n ≤ " + strconv.Itoa(MaxStored) + ", or smaller alpha and beta"}
	}
	return overflowError()
}
