// Package internal carries the runtime's source to the generator, which copies it into
// kernels and translates it to C.
package internal

import "embed"

// Sources holds package entry, and all that it imports.
//
//go:embed dd/*.go table/*.go memory/*.go stage/*.go layout/*.go march/*.go corrector/*.go phase/*.go
//go:embed nodeseries/*.go smallalpha/*.go rule/*.go jacobi/*.go laguerre/*.go
//go:embed td/*.go ieee/*.go refine/*.go
//go:embed ortho/*.go bary/*.go transform/*.go discrete/*.go core/*.go entry/*.go
var Sources embed.FS
