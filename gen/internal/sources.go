// Package internal carries the generator's own source, from which its version is computed.
package internal

import "embed"

// Sources holds all that shapes generated code.
//
//go:embed command derive emit vector
var Sources embed.FS
