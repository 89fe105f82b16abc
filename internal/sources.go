// Package internal carries the runtime's source to the generator, which copies it into
// other programs.
package internal

import "embed"

// Sources holds the packages dd, table and series.
//
//go:embed dd/*.go table/*.go series/*.go
var Sources embed.FS
