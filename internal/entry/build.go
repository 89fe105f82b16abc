package entry

import "github.com/gaussjacobi/gaussjacobi/internal/core"

// 11. The build

// SelfTest returns 0 if this build gives the bits of the Go library on some rules of every method. It
// takes under a millisecond. No program needs it: any call refuses a build whose arithmetic is wrong.
func SelfTest() Status { return core.SelfTest() }
