// Package internal carries the runtime's source to the generator, which copies it into
// other programs.
package internal

import "embed"

// Sources holds the packages that a kernel draws on.
//
//go:embed dd/*.go table/*.go stage/*.go series/*.go jacobi/nodeseries/*.go
var Sources embed.FS
