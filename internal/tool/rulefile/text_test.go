package rulefile

import (
	"slices"
	"testing"
)

func TestALineSplitsIntoItsNumbers(t *testing.T) {
	for _, line := range []string{
		"-1.5,2e-100", "-1.5, 2e-100,", "-1,5;2e-100", "-1,5\t2E-100", `"-1,5","2e-100"`, "-1.5D0 2.0-100", "−1.5\u00a02q-100", "-0x3p-1 | 2e-100",
	} {
		if row, odd := parseRow(split(line)); !slices.Equal(row, []float64{-1.5, 2e-100}) || odd != "" {
			t.Errorf("%q gives %v, and %q", line, row, odd)
		}
	}
}
