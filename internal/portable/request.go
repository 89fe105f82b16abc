// Package portable is the runtime as the generator exports it: to C, and to kernels in Go. It
// offers the rules of package quad, with statuses for errors, in memory that the caller owns.
package portable

import "math"

// A Family is a kind of weight function.
type Family int

// The families.
const (
	Jacobi     Family = iota // (b−x)^α (x−a)^β
	Gegenbauer               // (1−x²)^(λ−½), with λ in Alpha
	Laguerre                 // x^α e^−x
	Hermite                  // e^−x²
	HermiteE                 // e^(−x²/2)
	Normal                   // the density of the normal distribution
)

// The bits of a Request's Ends.
const (
	LeftEnd  = 1
	RightEnd = 2
)

// The bits of its Options.
const (
	Normalized = 1
	Scaled     = 2
)

// The limits of package quad.
const (
	maxN         = 1 << 40
	maxParameter = 1e10
)

// A Request names a rule. Each family reads only the fields that it has.
type Request struct {
	Family        Family
	N             int
	Alpha, Beta   float64
	Ends, Options int
	Lower, Upper  float64
	Mean, SD      float64
}

func (q *Request) has(option int) bool { return q.Options&option != 0 }

func (q *Request) isBounded() bool { return q.Family == Jacobi || q.Family == Gegenbauer }

func (q *Request) check() Status {
	switch {
	case q.N < 1 || int64(q.N) > maxN:
		return BadN
	case q.Options&^(Normalized|Scaled) != 0:
		return BadOptions
	case q.Ends&^(LeftEnd|RightEnd) != 0:
		return BadKind
	case q.Ends == LeftEnd|RightEnd && q.N < 2:
		return BadLobattoN
	case q.Ends != 0 && q.has(Scaled):
		return BadScaled
	case (q.Family == Jacobi || q.Family == Laguerre) && !isParameter(q.Alpha, -1):
		return BadAlpha
	case q.Family == Jacobi && !isParameter(q.Beta, -1):
		return BadBeta
	case q.Family == Gegenbauer && !isParameter(q.Alpha, -0.5):
		return BadLambda
	case q.isBounded() && !isInterval(q.Lower, q.Upper):
		return BadInterval
	case q.Family == Normal && !(math.Abs(q.Mean) <= math.MaxFloat64):
		return BadMean
	case q.Family == Normal && !(q.SD > 0 && q.SD <= math.MaxFloat64):
		return BadSD
	}
	return OK
}

func isParameter(value, above float64) bool { return value > above && value <= maxParameter }

func isInterval(lower, upper float64) bool {
	length := upper - lower
	return length > 0 && length <= math.MaxFloat64
}

// overflow returns the status whose advice can be followed.
func (q *Request) overflow() Status {
	if q.has(Scaled) {
		return ScaledOverflow
	}
	return Overflow
}
