package internal

import (
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

// A package that is left out could change the output and not the version.
func TestSourcesHoldAllThatTheGeneratorImports(t *testing.T) {
	testkit.CheckSources(t, Sources, "github.com/gaussjacobi/gaussjacobi/gen/internal", "..")
}
