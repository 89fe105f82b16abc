// Package chart draws scatter and line charts as SVG or PNG.
package chart

import (
	"fmt"
	"image/color"
	"io"
	"math"
	"path/filepath"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	_ "gonum.org/v1/plot/vg/vgimg" // registers PNG
	_ "gonum.org/v1/plot/vg/vgsvg" // registers SVG

	"github.com/gaussjacobi/gaussjacobi/internal/tool/atomicfile"
)

// A Series is a set of points.
type Series struct {
	Name   string
	Points plotter.XYs
	Joined bool
}

// Add appends a point.
func (s *Series) Add(x, y float64) { s.Points = append(s.Points, plotter.XY{X: x, Y: y}) }

// An Axis is linear unless Log is set.
type Axis struct {
	Label string
	Log   bool
}

// A Panel is one chart.
type Panel struct {
	Title  string
	X, Y   Axis
	Series []Series
}

// These colors stay apart under the common kinds of color blindness.
var (
	colors = []color.RGBA{{0, 114, 178, 255}, {213, 94, 0, 255}, {0, 158, 115, 255}, {204, 121, 167, 255}, {90, 90, 90, 255}}
	glyphs = []draw.GlyphDrawer{draw.CircleGlyph{}, draw.CrossGlyph{}, draw.TriangleGlyph{}, draw.SquareGlyph{}, draw.PlusGlyph{}}
)

// Format returns the format that a file's name asks for.
func Format(path string) (string, error) {
	format := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	if format != "svg" && format != "png" {
		return "", fmt.Errorf("the picture's name is %q; want one that ends in .svg or .png", path)
	}
	return format, nil
}

// Save draws a grid of panels to a file, whole or not at all.
func Save(path string, rows ...[]Panel) error {
	format, err := Format(path)
	if err != nil {
		return err
	}
	plots := make([][]*plot.Plot, len(rows))
	for i, row := range rows {
		for _, panel := range row {
			p, err := panel.plot()
			if err != nil {
				return err
			}
			plots[i] = append(plots[i], p)
		}
	}
	const width, height, margin = 15 * vg.Centimeter, 9.5 * vg.Centimeter, 3 * vg.Millimeter
	canvas, err := draw.NewFormattedCanvas(width*vg.Length(len(rows[0])), height*vg.Length(len(rows)), format)
	if err != nil {
		return err
	}
	tiles := draw.Tiles{
		Rows: len(rows), Cols: len(rows[0]), PadX: 2 * margin, PadY: 2 * margin,
		PadTop: margin, PadBottom: margin, PadLeft: margin, PadRight: margin,
	}
	for i, row := range plot.Align(plots, tiles, draw.New(canvas)) {
		for j, tile := range row {
			plots[i][j].Draw(tile)
		}
	}
	return atomicfile.Write(path, func(w io.Writer) error {
		_, err := canvas.WriteTo(w)
		return err
	})
}

func (panel Panel) plot() (*plot.Plot, error) {
	p := plot.New()
	p.Title.Text, p.Legend.Top = panel.Title, true
	grid := plotter.NewGrid()
	grid.Horizontal.Color, grid.Vertical.Color = color.Gray{225}, color.Gray{225}
	p.Add(grid)
	for i, s := range panel.Series {
		line, points, err := plotter.NewLinePoints(s.Points)
		if err != nil {
			return nil, err
		}
		line.Color, points.Color = colors[i%len(colors)], colors[i%len(colors)]
		points.Shape, points.Radius = glyphs[i%len(glyphs)], vg.Points(2)
		if p.Add(points); s.Joined {
			p.Add(line)
		}
		if s.Name != "" {
			p.Legend.Add(s.Name, points)
		}
	}
	panel.X.apply(&p.X)
	panel.Y.apply(&p.Y)
	if len(panel.Series) > 1 {
		// Leave the top to the legend.
		room := 0.09 * float64(len(panel.Series))
		if panel.Y.Log {
			p.Y.Max *= math.Pow(p.Y.Max/p.Y.Min, room)
		} else {
			p.Y.Max += (p.Y.Max - p.Y.Min) * room
		}
	}
	return p, nil
}

func (a Axis) apply(axis *plot.Axis) {
	if axis.Label.Text = a.Label; a.Log {
		axis.Scale, axis.Tick.Marker = plot.LogScale{}, plot.TickerFunc(decades)
	}
}

// decades labels at most eight powers of ten.
func decades(least, most float64) []plot.Tick {
	first, last := int(math.Ceil(math.Log10(least))), int(math.Floor(math.Log10(most)))
	var ticks []plot.Tick
	for exponent := first; exponent <= last; exponent++ {
		tick := plot.Tick{Value: math.Pow10(exponent)}
		if exponent%((last-first)/8+1) == 0 {
			tick.Label = fmt.Sprint(tick.Value)
		}
		ticks = append(ticks, tick)
	}
	return ticks
}
