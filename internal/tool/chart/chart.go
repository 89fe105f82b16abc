// Package chart draws scatter and line charts as SVG or PNG.
package chart

import (
	"fmt"
	"image/color"
	"io"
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

// A Panel is one chart.
type Panel struct {
	Title  string
	X, Y   Axis
	Series []Series
}

// These colors stay apart under the common kinds of color blindness.
var (
	colors = []color.RGBA{
		{0, 114, 178, 255}, {213, 94, 0, 255}, {0, 158, 115, 255}, {204, 121, 167, 255}, {90, 90, 90, 255},
	}
	glyphs = []draw.GlyphDrawer{
		draw.CircleGlyph{}, draw.CrossGlyph{}, draw.TriangleGlyph{}, draw.SquareGlyph{}, draw.PlusGlyph{},
	}
)

const width, height, margin = 15 * vg.Centimeter, 9.5 * vg.Centimeter, 3 * vg.Millimeter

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
			plots[i][j].Draw(rows[i][j].drawLegend(plots[i][j].Legend, tile))
		}
	}
	return atomicfile.Write(path, func(w io.Writer) error {
		_, err := canvas.WriteTo(w)
		return err
	})
}

func (panel Panel) plot() (*plot.Plot, error) {
	p := plot.New()
	p.Title.Text, p.Title.Padding = panel.Title, margin
	grid := plotter.NewGrid()
	grid.Horizontal.Color, grid.Vertical.Color = color.Gray{225}, color.Gray{225}
	p.Add(grid)
	for i, s := range panel.Series {
		line, points, err := plotter.NewLinePoints(s.Points)
		if err != nil {
			return nil, err
		}
		line.Color, points.GlyphStyle = colors[i%len(colors)], glyphStyle(i)
		if p.Add(points); s.Joined {
			p.Add(line)
		}
	}
	panel.X.apply(&p.X)
	panel.Y.apply(&p.Y)
	return p, nil
}

func glyphStyle(series int) draw.GlyphStyle {
	return draw.GlyphStyle{Color: colors[series%len(colors)], Shape: glyphs[series%len(glyphs)], Radius: vg.Points(2)}
}

// drawLegend names the series in a framed strip under the axes, and returns the rest of the tile.
func (panel Panel) drawLegend(legend plot.Legend, tile draw.Canvas) draw.Canvas {
	const strip, gap = 6 * vg.Millimeter, 3 * vg.Millimeter
	if len(panel.Series) < 2 {
		return tile
	}
	style, length := legend.TextStyle, gap
	style.Font.Size, style.YAlign = vg.Points(10), draw.YCenter
	for _, s := range panel.Series {
		length += 2*gap + style.Width(s.Name)
	}
	left, bottom := tile.Center().X-length/2, tile.Min.Y
	tile.StrokeLines(draw.LineStyle{Color: color.Gray{150}, Width: vg.Points(0.5)}, []vg.Point{
		{X: left, Y: bottom}, {X: left + length, Y: bottom}, {X: left + length, Y: bottom + strip},
		{X: left, Y: bottom + strip}, {X: left, Y: bottom},
	})
	for i, s := range panel.Series {
		tile.DrawGlyph(glyphStyle(i), vg.Point{X: left + gap, Y: bottom + strip/2})
		tile.FillText(style, vg.Point{X: left + 1.7*gap, Y: bottom + strip/2}, s.Name)
		left += 2*gap + style.Width(s.Name)
	}
	return draw.Crop(tile, 0, 0, strip+gap/2, 0)
}
