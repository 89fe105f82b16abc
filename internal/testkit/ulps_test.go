package testkit

import (
	"math"
	"testing"
)

func TestWithinFailsOnNaN(t *testing.T) {
	if !Within(-1, 1) || Within(-2, 1) || Within(math.NaN(), 1) || Within(0, math.NaN()) {
		t.Error("a comparison is wrong")
	}
}
