// Package rulefile reads a table of nodes and weights, in the forms in which people save one.
package rulefile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"regexp"
	"slices"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// MaxSize has room for 2^22 rows of 17 digits.
const MaxSize = 256 << 20

// A Reading is one way to take a file's numbers as a rule. W is nil if there are only nodes.
type Reading struct{ X, W []float64 }

// A grid is a file's numbers by columns, with the names of those if it has them.
type grid struct {
	columns [][]float64
	names   []string
	// extrasFollow says that any columns beside nodes and weights come after them.
	extrasFollow bool
}

// Read returns each reading that the file's form allows. The rule itself must tell them apart. "-" is standard input.
func Read(path string) ([]Reading, error) {
	data, err := load(path)
	if err != nil {
		return nil, err
	}
	parse := parseNPY
	if !bytes.HasPrefix(data, []byte("\x93NUMPY")) {
		if data, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), data); err != nil {
			return nil, err
		}
		if parse = parseText; startsJSON(data) {
			parse = parseJSON
		}
	}
	g, err := parse(data)
	if err != nil {
		return nil, err
	}
	return g.readings()
}

func load(path string) ([]byte, error) {
	tooLarge := fmt.Errorf("it is too large; want at most %d MiB", MaxSize>>20)
	file := os.Stdin
	if path != "-" {
		var err error
		if file, err = os.Open(path); err != nil {
			return nil, errors.Unwrap(err)
		}
		defer func() { _ = file.Close() }() // it was only read
	}
	if info, err := file.Stat(); err == nil && info.Size() > MaxSize {
		return nil, tooLarge
	}
	data, err := io.ReadAll(io.LimitReader(file, MaxSize+1))
	if len(data) > MaxSize {
		return nil, tooLarge
	}
	return data, err
}

var (
	namesNodes   = regexp.MustCompile(`(?i)^(x|nodes?|absciss\w+|points?|roots?|zeros?)(_?[ijk]|[(\[][ijk][)\]])?$`).MatchString
	namesWeights = regexp.MustCompile(`(?i)^(w|weights?)(_?[ijk]|[(\[][ijk][)\]])?$`).MatchString
)

func (g grid) readings() ([]Reading, error) {
	if len(g.columns) == 0 || len(g.columns[0]) == 0 {
		return nil, errors.New("it has no row of numbers; want a node and its weight in each")
	}
	for _, column := range g.columns {
		if len(column) != len(g.columns[0]) {
			return nil, fmt.Errorf("its columns have %d and %d numbers; want as many in each", len(g.columns[0]), len(column))
		}
		if row := slices.IndexFunc(column, func(x float64) bool { return x-x != 0 }); row >= 0 {
			return nil, fmt.Errorf("row %d has %v; want finite float64 values", row+1, column[row])
		}
	}
	nodes, weights := slices.IndexFunc(g.names, namesNodes), slices.IndexFunc(g.names, namesWeights)
	isExtra := func(name string) bool { return namesNodes(name) || slices.Contains([]string{"theta", "v"}, name) }
	switch {
	case nodes >= 0 && weights >= 0:
		return []Reading{{g.columns[nodes], g.columns[weights]}}, nil
	case nodes >= 0 && !slices.ContainsFunc(g.names, func(name string) bool { return !isExtra(name) }):
		return []Reading{{X: g.columns[nodes]}}, nil
	case weights >= 0 && len(g.columns) == 1:
		return nil, errors.New("it has only weights; want their nodes too")
	}
	readings, err := unnamed(g.columns, g.extrasFollow)
	if len(g.columns[0]) == 2 && len(g.columns) > 1 || len(g.columns[0]) == 1 && len(g.columns) > 2 {
		byRows, _ := unnamed(transposed(g.columns), false) // a row of nodes, and maybe one of weights
		if readings = append(readings, byRows...); len(readings) > 0 {
			return readings, nil
		}
	}
	return readings, err
}

// unnamed leaves out a column that counts the rows. Of two others, either may hold the nodes.
func unnamed(columns [][]float64, extrasFollow bool) ([]Reading, error) {
	if at := slices.IndexFunc(columns, isCounter); at >= 0 && (len(columns) > 2 || len(columns) == 2 && len(columns[0]) > 3) {
		rest, err := unnamed(slices.Delete(slices.Clone(columns), at, at+1), extrasFollow)
		if extrasFollow && len(columns) > 2 { // a few nodes can look like a count
			rest = append(rest, Reading{columns[0], columns[1]})
		}
		return rest, err
	}
	switch {
	case len(columns) == 1:
		return []Reading{{X: columns[0]}}, nil
	case len(columns) == 2 || extrasFollow:
		return []Reading{{columns[0], columns[1]}, {columns[1], columns[0]}}, nil
	}
	isFraction := func(x float64) bool { return x != math.Trunc(x) }
	advice := ""
	if !slices.ContainsFunc(slices.Concat(columns...), isFraction) {
		advice = "commas seem to separate both columns and decimals; want semicolons between the columns, or decimal points"
	}
	return nil, fmt.Errorf("it has %d columns of numbers: %s", len(columns),
		cmp.Or(advice, "that is ambiguous; want a header that names x and w, or only those two and an index"))
}

// isCounter reports whether a column holds consecutive whole numbers from 0 or 1, in any order.
func isCounter(column []float64) bool {
	first := slices.Min(column)
	if first != 0 && first != 1 {
		return false
	}
	for i, x := range slices.Sorted(slices.Values(column)) {
		if x != first+float64(i) {
			return false
		}
	}
	return true
}

// transposed needs rows of one length.
func transposed(rows [][]float64) [][]float64 {
	columns := make([][]float64, len(rows[0]))
	for _, row := range rows {
		for j, x := range row {
			columns[j] = append(columns[j], x)
		}
	}
	return columns
}
