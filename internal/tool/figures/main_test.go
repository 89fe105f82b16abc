package main

import (
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

// Bessel's series holds at the end, where the elementary one fails, and both hold in the middle.
func TestEachSeriesIsAccurateInItsOwnRegion(t *testing.T) {
	panels, err := papersRules[0].panels()
	if err != nil {
		t.Fatal(err)
	}
	for _, panel := range panels {
		elementary, bessel, library := panel.Series[0].Points, panel.Series[1].Points, panel.Series[2].Points
		middle := len(library) - 1
		if testkit.Within(elementary[0].Y, 1e-10) || !testkit.Within(bessel[0].Y, 1e-16) {
			t.Errorf("%s: the errors at the end are %g and %g", panel.Title, elementary[0].Y, bessel[0].Y)
		}
		if !testkit.Within(max(elementary[middle].Y, bessel[middle].Y), 1e-14) {
			t.Errorf("%s: the errors in the middle are %g and %g", panel.Title, elementary[middle].Y, bessel[middle].Y)
		}
		for _, point := range library {
			if !testkit.Within(point.Y, 0x1p-52) {
				t.Errorf("%s: the library's error is %g at k = %v", panel.Title, point.Y, point.X)
			}
		}
	}
}
