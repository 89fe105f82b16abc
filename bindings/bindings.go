// Package bindings carries the hand-written parts of the C and Fortran library to the generator.
package bindings

import "embed"

// Sources is for the generator alone. Its files and their names may change in any release.
//
//go:embed c/gaussjacobi.h c/prelude.h c/lanes.h c/kernels.h c/entry.h c/held.h c/CMakeLists.txt
//go:embed fortran/gaussjacobi.f90 python/LICENSE python/VERSION
var Sources embed.FS
