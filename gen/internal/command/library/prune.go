package library

import (
	"regexp"
	"slices"
	"strings"
)

// helperName finds what a paragraph of hand-written C or Fortran defines for the generated code.
var helperName = regexp.MustCompile(
	`\A(?:\s*(?://|!).*\n)*(?:(?:static|LANES_INLINE|VECTOR_FUNCTION) [^(\n]*?|  pure (?:logical function|subroutine) )(\w+)\(`)

// withoutUnused drops each helper that nothing calls, as compilers warn of those. A helper is a paragraph.
func withoutUnused(text, callers string) string {
	paragraphs := strings.Split(text, "\n\n")
	for i := len(paragraphs) - 1; i >= 0; i-- {
		match := helperName.FindStringSubmatch(paragraphs[i])
		if match == nil {
			continue
		}
		rest := strings.Join(slices.Delete(slices.Clone(paragraphs), i, i+1), "\n\n")
		if !regexp.MustCompile(`\b` + match[1] + `\(`).MatchString(rest + callers) {
			return withoutUnused(rest, callers)
		}
	}
	return text
}

var operation = regexp.MustCompile(`\bV\((\w+)\)`)

// callsOnVectors returns what the operations in some macros of C call.
func callsOnVectors(macros string) (calls string) {
	for _, match := range operation.FindAllStringSubmatch(macros, -1) {
		calls += "lanes_" + match[1] + "()"
	}
	return calls
}
