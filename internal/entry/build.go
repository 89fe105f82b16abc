package entry

import "github.com/gaussjacobi/gaussjacobi/internal/core"

// 9. The build

// SelfTest returns 0 if this build gives the bits of the Go library on some rules of every method. It
// takes under a millisecond. Call it once after changing the compiler or its flags.
func SelfTest() Status { return core.SelfTest() }
