package compare

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math/big"
	"regexp"
	"strings"
)

// The exponent is bounded, as a fraction holds all its digits.
var isDecimal = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,5})?$`).MatchString

// CSV counts the cells of each row, and the value of a number but not its spelling.
func CSV(text string) (tokens []Token) {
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

func exactValue(text string) string {
	if !isDecimal(text) {
		return ""
	}
	value, _ := new(big.Rat).SetString(text)
	return value.Num().Text(16) + "/" + value.Denom().Text(16)
}
