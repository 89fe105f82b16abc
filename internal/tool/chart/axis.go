package chart

import (
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
)

// An Axis is linear unless Log is set.
type Axis struct {
	Label    string
	Log      bool
	FromZero bool
	Whole    bool // ticks fall on integers only
}

// apply takes an axis that spans the data, and widens it to round numbers.
func (a Axis) apply(axis *plot.Axis) {
	if axis.Label.Text = a.Label; a.Log {
		axis.Scale, axis.Tick.Marker = plot.LogScale{}, plot.TickerFunc(decades)
		return
	}
	if a.FromZero {
		axis.Min = 0
	}
	size := max(math.Abs(axis.Min), math.Abs(axis.Max))
	if axis.Max-axis.Min <= 0x1p-48*size || size < 1e-300 {
		axis.Max += max(size/2, 1)
		if !a.FromZero && !a.Whole {
			axis.Min -= max(size/2, 1)
		}
	}
	// The step is 1, 2 or 5 times a power of ten.
	least := axis.Max/6 - axis.Min/6
	exponent := int(math.Floor(math.Log10(least)))
	if a.Whole {
		exponent = max(exponent, 0)
	}
	multiple := 10.0
	for _, m := range []float64{5, 2, 1} {
		if m*math.Pow10(exponent) >= least {
			multiple = m
		}
	}
	step := multiple * math.Pow10(exponent)
	var ticks plot.ConstantTicks
	for i, last := math.Floor(axis.Min/step+1e-9), math.Ceil(axis.Max/step-1e-9); i <= last; i++ {
		// Parsing gives the nearest float64, and so the shortest label.
		if value, err := strconv.ParseFloat(strconv.FormatFloat(i*multiple, 'f', 0, 64)+"e"+strconv.Itoa(exponent), 64); err == nil {
			ticks = append(ticks, plot.Tick{Value: value, Label: label(value)})
			axis.Min, axis.Max = min(axis.Min, value), max(axis.Max, value)
		}
	}
	axis.Tick.Marker = ticks
}

func label(value float64) string {
	if value == 0 {
		return "0"
	}
	return strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e−", "-", "−").Replace(strconv.FormatFloat(value, 'g', -1, 64))
}

// decades labels at most eight powers of ten.
func decades(least, most float64) []plot.Tick {
	first, last := int(math.Ceil(math.Log10(least))), int(math.Floor(math.Log10(most)))
	var ticks []plot.Tick
	for exponent := first; exponent <= last; exponent++ {
		tick := plot.Tick{Value: math.Pow10(exponent)}
		if exponent%((last-first)/8+1) == 0 {
			tick.Label = label(tick.Value)
		}
		ticks = append(ticks, tick)
	}
	return ticks
}
