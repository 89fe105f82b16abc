package rulefile

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

var (
	isComment   = regexp.MustCompile(`^"?(#|!|%|//)`).MatchString
	isErrorCell = regexp.MustCompile(`^"?#(N/A|[A-Z/0]+[!?])`).MatchString // of a spreadsheet
	// isCode finds what opens an array or a declaration in the usual languages.
	isCode = regexp.MustCompile(`\{\s*$|^\{|\}[,;]|=\s*([\w.]+\()?(\[|\{|\(/)|::|^(package|import|module|#include)\s`).MatchString
	// These tell a damaged row from a title or a footer.
	hasFraction  = regexp.MustCompile(`\d[.,]\d{3}`).MatchString
	isRemark     = regexp.MustCompile(`(?i)[=:]|^"?(total|sum)`).MatchString
	startsNumber = regexp.MustCompile(`^["'\s]*[-+−–]?[.,]?\d`).MatchString
	// Fortran drops the letter before an exponent of three digits.
	bareExponent = regexp.MustCompile(`^(.*\.\d*)([-+]\d{3})$`)
	spellings    = strings.NewReplacer(",", ".", "−", "-", "–", "-", "D", "e", "d", "e", "Q", "e", "q", "e")
)

var errCode = errors.New("it looks like source code, which is not a table; want its numbers saved in two columns")

// A textReader takes rows of numbers. Titles and a header may come before them, notes after them, and comments anywhere.
type textReader struct {
	grid
	header []string // the cells of the last text before the rows
	named  []int    // the places of the nodes and of the weights in it, if it names both
	// The faults of lines of text, which count if the line proves to be a row.
	lastTitle, firstNote error
}

func parseText(data []byte) (grid, error) {
	if bytes.ContainsRune(data, 0) {
		return grid{}, errors.New("it is neither text nor npy; want CSV, JSON or columns of numbers, in UTF-8")
	}
	var r textReader
	text, number := strings.ReplaceAll(strings.ReplaceAll(string(data), "\r\n", "\n"), "\r", "\n"), 0
	for line := range strings.Lines(text) {
		number++
		if err := r.read(strings.TrimSpace(line), number); err != nil {
			return grid{}, err
		}
	}
	if r.named != nil && len(r.columns) == 1 {
		return grid{}, errors.New("its header names nodes and weights, but one of those columns is empty")
	}
	if len(r.header) == len(r.columns)-1 { // an index often has no name
		r.header = append([]string{""}, r.header...)
	}
	if r.names == nil && len(r.header) == len(r.columns) {
		r.names = r.header
	}
	return r.grid, nil
}

func (r *textReader) read(line string, number int) error {
	cells := split(line)
	row, odd := parseRow(cells)
	if r.named != nil && len(r.header) > 2 && len(cells) > slices.Max(r.named) && (odd != "" || len(cells) <= len(r.header)) {
		if pair, fault := parseRow([]string{cells[r.named[0]], cells[r.named[1]]}); fault == "" && !isComment(line) {
			row, odd, r.names = pair, "", []string{"x", "w"} // the other columns may hold anything
		}
	}
	switch {
	case len(cells) == 0:
		return nil
	case odd == "":
		return r.addRow(row, len(cells), number)
	case isComment(line) && !isErrorCell(line):
		r.setHeader(split(strings.TrimLeft(line, "#!%/ ")), nil)
		return nil
	case isCode(line):
		return errCode
	}
	fault := fmt.Errorf("line %d has %.40q; want a number", number, odd)
	mayBeRow := hasFraction(line) && !isRemark(line)
	switch {
	case r.named != nil && mayBeRow && r.columns == nil:
		return fault
	case r.columns != nil && (startsNumber(line) || mayBeRow && len(cells) == len(r.columns)):
		return fault
	case r.columns != nil:
		r.firstNote = cmp.Or(r.firstNote, fault)
	case mayBeRow:
		r.setHeader(cells, fault)
	default:
		r.setHeader(cells, nil)
	}
	return nil
}

func (r *textReader) setHeader(cells []string, fault error) {
	if r.columns != nil || len(cells) == 0 {
		return
	}
	if slices.Contains(cells, "and") || slices.Contains(cells, "&") { // a title, such as "nodes and weights"
		cells = nil
	}
	r.header, r.lastTitle = cells, fault
	if r.named = []int{slices.IndexFunc(cells, namesNodes), slices.IndexFunc(cells, namesWeights)}; slices.Min(r.named) < 0 {
		r.named = nil
	}
}

func (r *textReader) addRow(row []float64, cells, number int) error {
	switch {
	case r.firstNote != nil:
		return r.firstNote
	case r.columns == nil && r.lastTitle != nil && len(r.header) == cells:
		return r.lastTitle
	case r.columns == nil || len(row) == len(r.columns):
	case r.isCount():
		r.columns = nil
	default:
		return fmt.Errorf("line %d has %d numbers, and those before have %d; want as many in each, "+
			"and no decimal commas where commas separate columns", number, len(row), len(r.columns))
	}
	r.add(row)
	return nil
}

func (g *grid) add(row []float64) {
	if g.columns == nil {
		g.columns = make([][]float64, len(row))
	}
	for j, x := range row {
		g.columns[j] = append(g.columns[j], x)
	}
}

// isCount reports whether all so far is one whole number, as programs write before the rows.
func (g *grid) isCount() bool {
	return len(g.columns) == 1 && len(g.columns[0]) == 1 && g.columns[0][0] == float64(int(g.columns[0][0]))
}

// split returns a line's cells that are not empty. Commas separate them, unless they can only be decimal commas.
func split(line string) []string {
	isGap := func(c rune) bool { return unicode.IsSpace(c) || c == ';' || c == '|' }
	if strings.Contains(line, `"`) && !strings.ContainsAny(line, ";\t") {
		reader := csv.NewReader(strings.NewReader(line))
		reader.TrimLeadingSpace = true
		if cells, err := reader.Read(); err == nil {
			return strings.Fields(strings.Join(cells, " "))
		}
	}
	line = strings.ReplaceAll(line, `"`, "")
	cells := strings.FieldsFunc(line, isGap)
	hasDecimalCommas := len(cells) > 1 && !strings.Contains(line, ".")
	for _, cell := range cells {
		hasDecimalCommas = hasDecimalCommas && strings.Count(cell, ",") < 2 && strings.Trim(cell, ",") == cell
	}
	if hasDecimalCommas {
		return cells
	}
	return strings.FieldsFunc(line, func(c rune) bool { return isGap(c) || c == ',' })
}

// parseRow returns the numbers, up to the first cell that is none. One that overflows is ±Inf.
func parseRow(cells []string) (row []float64, odd string) {
	for _, cell := range cells {
		x, err := strconv.ParseFloat(cell, 64)
		if errors.Is(err, strconv.ErrSyntax) {
			x, err = strconv.ParseFloat(bareExponent.ReplaceAllString(spellings.Replace(cell), "${1}e$2"), 64)
		}
		if errors.Is(err, strconv.ErrSyntax) {
			return row, cell
		}
		row = append(row, x)
	}
	return row, ""
}
