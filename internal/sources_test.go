package internal

import (
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

func TestSourcesHoldAllThatTheCLibraryAndTheGeneratorImport(t *testing.T) {
	testkit.CheckSources(t, Sources, "github.com/gaussjacobi/gaussjacobi/internal", "./entry", "../gen")
}
