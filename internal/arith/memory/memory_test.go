package memory

import "testing"

func TestAnArenaMeasuresAndThenDivides(t *testing.T) {
	var measuring Arena
	if Take[[3]float64](&measuring, 2) != nil || Take[int64](&measuring, 1) != nil || measuring.Used != 7 || measuring.Fits() {
		t.Fatalf("got %+v", measuring)
	}
	a := Arena{Words: make([]float64, measuring.Used)}
	Take[[3]float64](&a, 2)[1][2] = 5
	if last := Take[float64](&a, 1); a.Words[5] != 5 || &last[0] != &a.Words[6] || !a.Fits() {
		t.Errorf("got %+v", a)
	}
}
