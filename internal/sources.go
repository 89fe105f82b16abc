// Package internal carries the runtime's source to the generator, which copies it into
// kernels and translates it to C.
package internal

import "embed"

// Sources holds package portable, and all that it imports.
//
//go:embed dd/*.go table/*.go stage/*.go layout/*.go march/*.go corrector/*.go phase/*.go rule/*.go
//go:embed jacobi/*.go jacobi/nodeseries/*.go laguerre/*.go laguerre/smallalpha/*.go portable/*.go
var Sources embed.FS
