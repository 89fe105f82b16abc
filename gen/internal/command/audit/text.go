package audit

import (
	"encoding/csv"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// maxFileSize is above that of the largest output.
const maxFileSize = 32 << 20

func readText(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }() // it was only read
	text, err := io.ReadAll(io.LimitReader(file, maxFileSize+1))
	if len(text) > maxFileSize {
		return "", fmt.Errorf("it is larger than any file that gen writes; want at most %d MiB", maxFileSize>>20)
	}
	if err != nil {
		return "", err
	}
	if text, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), text); err != nil {
		return "", err
	}
	return decode(string(text))
}

var (
	lineEnd       = regexp.MustCompile(`\r+\n`)
	quotedComment = regexp.MustCompile(`(?m)^"#.*`)
)

// decode undoes what editors and spreadsheets do as they save a file.
func decode(text string) (string, error) {
	if !strings.Contains(text, "\n") {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	text = lineEnd.ReplaceAllString(text, "\n")
	if before, _, found := strings.Cut(strings.TrimRight(text, "\r"), "\r"); found {
		line := 1 + strings.Count(before, "\n")
		return "", fmt.Errorf("line %d has a lone carriage return, which only some compilers take for its end", line)
	}
	return quotedComment.ReplaceAllStringFunc(text, func(line string) string {
		cells, err := csv.NewReader(strings.NewReader(line)).Read()
		if err != nil {
			return line
		}
		return strings.Join(cells, ",")
	}), nil
}
