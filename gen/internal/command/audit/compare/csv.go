package compare

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
)

var decimal = regexp.MustCompile(`^(?:\+|(-))?(\d*)\.?(\d*)(?:[eE]([-+]?\d{1,8}))?$`)

// scanCSV counts the cells of each row, and the value of a number but not its spelling.
func scanCSV(text string) (tokens []Token) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comment, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = '#', -1, true, true
	var columns []string
	for row := -1; ; {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return tokens
		}
		if err != nil {
			return append(tokens, Token{text: err.Error()})
		}
		if strings.TrimSpace(strings.Join(cells, "")) == "" {
			continue
		}
		line, _ := reader.FieldPos(0)
		for i, cell := range cells {
			t := Token{text: strings.TrimSpace(cell), line: line}
			switch {
			case len(cells) == 1 && strings.ContainsAny(t.text, ";\t"):
				t.fault = "is separated by semicolons or tabs; want it saved with commas, and with decimal points"
			case row < 0:
				columns = append(columns, t.text)
			case i < len(columns):
				t.entry, t.value = fmt.Sprintf("%s[%d]", columns[i], row), exactValue(t.text)
			}
			tokens = append(tokens, t)
		}
		tokens = pushEnd(tokens, line)
		row++
	}
}

// exactValue returns the same text for equal decimals.
func exactValue(text string) string {
	parts := decimal.FindStringSubmatch(text)
	if parts == nil || parts[2]+parts[3] == "" {
		return ""
	}
	sign, digits := parts[1], strings.TrimLeft(parts[2]+parts[3], "0")
	if digits == "" {
		return "0"
	}
	exponent, _ := strconv.Atoi(parts[4]) // 0 if there is none
	return sign + "." + strings.TrimRight(digits, "0") + "e" + strconv.Itoa(exponent+len(digits)-len(parts[3]))
}
