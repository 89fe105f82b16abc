package compare

import (
	"fmt"
	"regexp"
	"unicode"
)

var isNumber = regexp.MustCompile(`^"?-?\d`).MatchString

// nameEntries follows each "name = … {", and gives the values in it their indices.
func nameEntries(tokens []Token, opening, closing, format string, firstIndex int) {
	name, depth := "", 0 // the depth is that of braces outside tables
	var indices []int
	var wrappers []bool // C puts braces for a struct around those of an array or a slice
	for i := range tokens {
		t := &tokens[i]
		switch {
		case t.text == "=" && depth == 0 && indices == nil:
			name = declaredName(tokens[:i])
		case t.text == opening && name != "":
			indices, wrappers = append(indices, firstIndex), append(wrappers, isWrapper(tokens[i:]))
		case t.text == closing && len(indices) > 0:
			indices, wrappers = indices[:len(indices)-1], wrappers[:len(indices)-1]
			if len(indices) == 0 {
				name, indices = "", nil
			}
		case t.text == opening:
			depth++
		case t.text == closing:
			depth--
		case t.text == "," && len(indices) > 0:
			indices[len(indices)-1]++
		case len(indices) > 0 && isNumber(t.text):
			t.entry = name
			for level, index := range indices {
				if !wrappers[level] {
					t.entry += fmt.Sprintf(format, index)
				}
			}
		case indices == nil && i > 0 && t.line > tokens[i-1].line:
			name = ""
		}
	}
}

// isWrapper reports whether a brace begins a slice, "{(", or holds nothing but one more pair, "{{…}}".
// Go's tables end each nested list with a comma, so they have none.
func isWrapper(tokens []Token) bool {
	if len(tokens) < 2 || tokens[1].text != "{" {
		return len(tokens) > 1 && tokens[1].text == "("
	}
	depth := 0
	for i := 1; i+1 < len(tokens); i++ {
		switch tokens[i].text {
		case "{":
			depth++
		case "}":
			if depth--; depth == 0 {
				return tokens[i+1].text == "}" && tokens[1].line == tokens[0].line && tokens[i+1].line == tokens[i].line
			}
		}
	}
	return false
}

// declaredName returns the last word before "=", outside any size in brackets.
func declaredName(before []Token) string {
	for i := len(before) - 1; i >= 0; i-- {
		if first := []rune(before[i].text)[0]; unicode.IsLetter(first) || first == '_' {
			return before[i].text
		}
	}
	return ""
}
