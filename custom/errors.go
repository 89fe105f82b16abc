package custom

import (
	"fmt"
	"math"

	"github.com/gaussjacobi/gaussjacobi/quad"
)

// The largest numbers of nodes. The time grows with n² or more.
const (
	maxN       = 4096
	maxWeightN = 200
)

type failure struct {
	kind    error
	message string
}

func (f *failure) Error() string { return "custom: " + f.message }
func (f *failure) Unwrap() error { return f.kind }

func fail(kind error, format string, args ...any) error {
	return &failure{kind, fmt.Sprintf(format, args...)}
}

func checkCount(name string, n, most int) error {
	kind := quad.ErrInvalid
	switch {
	case n > most:
		kind = quad.ErrLimit
	case n >= 1:
		return nil
	}
	return fail(kind, "%s is %d; want 1 ≤ %[1]s ≤ %[3]d", name, n, most)
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }
