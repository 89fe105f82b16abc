// Package internal carries the runtime's source to the generator, which translates it to C.
package internal

import "embed"

// Sources holds package entry and all that it imports, and what the generator itself imports from here.
//
//go:embed arith basis/bary basis/operator basis/ortho basis/transform core entry nodes rule stage/*.go table
//go:embed exact proof tool/atomicfile tool/cli tool/number tool/progress
var Sources embed.FS
