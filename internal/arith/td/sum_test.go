package td

import "testing"

func TestASumThatCancelsIsNormalized(t *testing.T) {
	if got, want := Sum(-1, 1, 0x1p-80), (Float{0x1p-80, 0, 0}); got != want {
		t.Errorf("got %v; want %v", got, want)
	}
}
