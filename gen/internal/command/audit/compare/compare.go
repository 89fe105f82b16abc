// Package compare finds the first difference in meaning between two texts in one language.
// What a formatter may change does not count: comments, spacing, and where lines break.
package compare

import (
	"fmt"
	"strconv"
)

// A Language splits a text into the tokens that carry its meaning.
type Language struct {
	scan func(text string) []Token
	// name gives the entries of tables their names. It sees only text that gen wrote.
	name func(tokens []Token)
}

// The languages.
var (
	Go      = Language{scanGo, nameInBraces}
	C       = Language{scanC, nameInBraces}
	Fortran = Language{scanFortran, func(tokens []Token) { nameEntries(tokens, "[", "]", "(%d)", 1) }}
	CMake   = Language{scanCMake, func([]Token) {}}
	CSV     = Language{scanCSV, func([]Token) {}}
)

func nameInBraces(tokens []Token) { nameEntries(tokens, "{", "}", "[%d]", 0) }

// A Token is a word of a file, and where it stands.
type Token struct {
	text  string
	line  int
	entry string // such as nodes[3], within a table
	value string // what is compared, if not the text
	fault string // what is wrong with it, whatever was wanted
}

func (t Token) equals(other Token) bool {
	return t.text == other.text || t.value != "" && t.value == other.value
}

// Compare returns the count of numbers, or an error that names the first difference.
func (l Language) Compare(gotText, wantText string) (numbers int, err error) {
	got, want := l.scan(gotText), l.scan(wantText)
	l.name(want)
	for i, wanted := range want {
		if i == len(got) {
			return 0, fmt.Errorf("it ends before %s", wanted.describe())
		}
		found := got[i]
		switch {
		case found.fault != "":
			return 0, fmt.Errorf("line %d %s", found.line, found.fault)
		case !found.equals(wanted) && wanted.entry == "":
			return 0, fmt.Errorf("line %d has %.60s; want %.60s", found.line, found.text, wanted.text)
		case !found.equals(wanted):
			return 0, fmt.Errorf("line %d: %s is %.1100s; want %s", found.line, wanted.entry, found.text, wanted.text)
		case isNumber(wanted.text):
			numbers++
		}
	}
	if len(got) > len(want) {
		extra := got[len(want)]
		return 0, fmt.Errorf("line %d has %.60s, past the end of what gen writes", extra.line, extra.text)
	}
	return numbers, nil
}

func (t Token) describe() string {
	if t.entry != "" {
		return t.entry
	}
	return strconv.Quote(t.text)
}
