package coeffgen

import "embed"

// Sources is for the generator alone, whose version is a hash of them. It may change in any release.
//
//go:embed *.go
var Sources embed.FS
