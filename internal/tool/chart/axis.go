package chart

import (
	"math"
	"slices"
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

// logScale also takes subnormal numbers, whose logarithm is wrong in some builds of package math.
type logScale struct{}

func (logScale) Normalize(least, most, x float64) float64 {
	return (math.Log2(x) - math.Log2(least)) / (math.Log2(most) - math.Log2(least))
}

// apply takes an axis that spans the data, and widens it to round numbers.
func (a Axis) apply(axis *plot.Axis) {
	if axis.Label.Text = a.Label; a.Log {
		axis.Scale, axis.Tick.Marker = logScale{}, plot.TickerFunc(decades)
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
		decimal := strconv.FormatFloat(i*multiple, 'f', 0, 64) + "e" + strconv.Itoa(exponent)
		if value, err := strconv.ParseFloat(decimal, 64); err == nil {
			ticks = append(ticks, plot.Tick{Value: value, Label: label(value)})
			axis.Min, axis.Max = min(axis.Min, value), max(axis.Max, value)
		}
	}
	shortenLabels(axis, ticks, -exponent)
	axis.Tick.Marker = ticks
}

// shortenLabels gives long labels as distances from the first, which moves to the axis's own label.
func shortenLabels(axis *plot.Axis, ticks []plot.Tick, decimals int) {
	const longest = 9
	if !slices.ContainsFunc(ticks, func(t plot.Tick) bool { return len([]rune(t.Label)) > longest }) {
		return
	}
	first := ticks[0].Value
	if first == 0 {
		return
	}
	if first > 0 {
		axis.Label.Text += " − " + label(first)
	} else {
		axis.Label.Text += " + " + label(-first)
	}
	for i := range ticks {
		steps := math.Round((ticks[i].Value - first) * math.Pow10(decimals))
		distance, _ := strconv.ParseFloat(strconv.Itoa(int(steps))+"e"+strconv.Itoa(-decimals), 64) // which is a number
		ticks[i].Label = label(distance)
	}
}

func label(value float64) string {
	if value == 0 {
		return "0"
	}
	shorter := strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e−", "-", "−")
	return shorter.Replace(strconv.FormatFloat(value, 'g', -1, 64))
}

// decades labels at most eight powers of ten.
func decades(least, most float64) []plot.Tick {
	first, last := max(int(math.Ceil(math.Log10(least))), -323), int(math.Floor(math.Log10(most)))
	var ticks []plot.Tick
	for exponent := first; exponent <= last; exponent++ {
		if stride := (last-first)/8 + 1; exponent%stride == 0 {
			ticks = append(ticks, plot.Tick{Value: math.Pow10(exponent), Label: label(math.Pow10(exponent))})
		} else if stride < 4 {
			ticks = append(ticks, plot.Tick{Value: math.Pow10(exponent)})
		}
	}
	return ticks
}
