package accuracy

import (
	"fmt"
	"math"
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// The families but Jacobi's, which is the default.
const (
	Laguerre = "laguerre"
	Hermite  = "hermite"
	Normal   = "normal"
)

// A Spec names a Gauss rule, or a Radau or Lobatto rule if ends are nodes.
type Spec struct {
	Family      string
	N           int
	Alpha, Beta float64
	Left, Right bool
	Mean, SD    float64
}

// Unbounded reports whether the family is other than Jacobi's.
func (s Spec) Unbounded() bool {
	return s.Family == Laguerre || s.Family == Hermite || s.Family == Normal
}

func (s Spec) String() string {
	switch s.Family {
	case Laguerre:
		return fmt.Sprintf("laguerre (%d, %v)", s.N, s.Alpha)
	case Hermite:
		return fmt.Sprintf("hermite (%d)", s.N)
	case Normal:
		return fmt.Sprintf("normal (%d, %v, %v)", s.N, s.Mean, s.SD)
	}
	kind := map[[2]bool]string{{true, false}: "radau-left ", {false, true}: "radau-right ", {true, true}: "lobatto "}
	return fmt.Sprintf("%s(%d, %v, %v)", kind[[2]bool{s.Left, s.Right}], s.N, s.Alpha, s.Beta)
}

// Rule returns the rule under test.
func (s Spec) Rule(opts ...quad.Option) (*quad.Rule, error) {
	switch {
	case s.Family == Laguerre:
		return quad.Laguerre(s.N, s.Alpha, opts...)
	case s.Family == Hermite:
		return quad.Hermite(s.N, opts...)
	case s.Family == Normal:
		return quad.Normal(s.N, s.Mean, s.SD, opts...)
	case s.Left && s.Right:
		return quad.Lobatto(s.N, s.Alpha, s.Beta, opts...)
	case s.Left:
		return quad.Radau(s.N, s.Alpha, s.Beta, quad.Left, opts...)
	case s.Right:
		return quad.Radau(s.N, s.Alpha, s.Beta, quad.Right, opts...)
	}
	return quad.Jacobi(s.N, s.Alpha, s.Beta, opts...)
}

// Reference returns the rule in high precision. The spec must be valid.
func (s Spec) Reference() *reference.Rule {
	switch s.Family {
	case Laguerre:
		return reference.Laguerre(s.N, exact(s.Alpha), reference.Bits)
	case Hermite:
		return reference.Hermite(s.N, reference.Bits)
	case Normal:
		return reference.Normal(s.N, exact(s.Mean), exact(s.SD), reference.Bits)
	}
	return reference.New(s.N, exact(s.Alpha), exact(s.Beta), s.Left, s.Right, reference.Bits)
}

// NodeUlps returns the error of a node, in the documented unit.
func (s Spec) NodeUlps(got float64, want *big.Float) float64 {
	if s.Unbounded() {
		return reference.UlpsAbove(got, want, math.Abs(s.Mean)/256)
	}
	return reference.NodeUlps(got, want, s.N)
}

// Has reports whether Measure finds the error of a quantity.
func (s Spec) Has(quantity int) bool {
	return quantity < Theta || s.Unbounded() == (quantity == Scaled)
}
