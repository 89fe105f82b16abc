package chart

import (
	"image/png"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gonum.org/v1/plot"
)

func TestAxesHaveRoundLabels(t *testing.T) {
	for _, c := range []struct {
		axis        Axis
		least, most float64
		want        string
	}{
		{Axis{Label: "x"}, -0.97, 0.97, "x: −1 −0.5 0 0.5 1"},
		{Axis{Label: "w", FromZero: true}, 0.2, 0.29, "w: 0 0.05 0.1 0.15 0.2 0.25 0.3"},
		{Axis{Label: "i", Whole: true}, 0, 2, "i: 0 1 2"},
		{Axis{Label: "i", Whole: true}, 0, 7, "i: 0 2 4 6 8"},
		{Axis{Label: "x"}, 0, 0, "x: −1 −0.5 0 0.5 1"},
		{Axis{Label: "t"}, 1e12, 1e12 + 4, "t − 1e12: 0 1 2 3 4"},
		{Axis{Label: "w", Log: true}, 5e-9, 2e-6, "w: 1e−8 1e−7 1e−6"},
	} {
		axis := plot.Axis{Min: c.least, Max: c.most}
		c.axis.apply(&axis)
		labels := []string{axis.Label.Text + ":"}
		for _, tick := range axis.Tick.Marker.Ticks(axis.Min, axis.Max) {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("from %v to %v: %q; want %q", c.least, c.most, got, c.want)
		}
	}
}

func TestSaveWritesAPictureOrNothing(t *testing.T) {
	panel := Panel{Series: make([]Series, 1)}
	panel.Series[0].Add(1, 2)
	path := filepath.Join(t.TempDir(), "grid.PNG")
	if err := Save(path, []Panel{panel, panel}); err != nil {
		t.Fatal(err)
	}
	if err := Save(path+".jpg", []Panel{panel}); err == nil || !strings.Contains(err.Error(), ".svg or .png") {
		t.Errorf("a JPEG gives %v", err)
	}
	panel.Series[0].Add(2, math.NaN())
	if err := Save(path, []Panel{panel}); err == nil {
		t.Error("NaN is drawn")
	}
	saved, _ := os.ReadFile(path)
	if size, err := png.DecodeConfig(strings.NewReader(string(saved))); err != nil || size.Width < 3*size.Height {
		t.Errorf("two panels take %d by %d pixels: %v", size.Width, size.Height, err)
	}
}
