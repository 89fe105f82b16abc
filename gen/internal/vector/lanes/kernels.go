package lanes

// A Kernel is a loop that no Program can express. It is written for each target: in assembly here, in Go
// in internal/stage/kernels.go, and on C's vectors in bindings/c/kernels.h.
type Kernel struct {
	Name       string // without a target's suffix
	Parameters string // in Go
	Doc        string
	Wide       bool // as in a Program
	amd64      func(amd64)
	arm64      func(arm64) // or nil, where Go serves
}

// HasNEON reports whether arm64 has assembly for it.
func (k Kernel) HasNEON() bool { return k.arm64 != nil }
