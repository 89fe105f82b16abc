// Package compare finds the first difference between two texts in Go, C, Fortran, CMake or CSV.
// Comments and spacing do not count.
package compare

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Code compares everything, and returns the count of numbers. A marker begins a comment.
func Code(got, want, marker string) (numbers int, err error) {
	return firstDifference(scan(got, marker), scan(want, marker))
}

// Numbers compares only the nodes and weights of two rules, whatever code holds them.
func Numbers(got, want, marker string) (numbers int, err error) {
	return firstDifference(ruleValues(scan(got, marker)), ruleValues(scan(want, marker)))
}

func firstDifference(got, want []token) (count int, err error) {
	for i, wanted := range want {
		if i == len(got) {
			return 0, fmt.Errorf("it ends before %s", wanted.describe())
		}
		if found := got[i]; found.text != wanted.text {
			if wanted.entry == "" {
				return 0, fmt.Errorf("line %d has %.60s; want %.60s", found.line, found.text, wanted.text)
			}
			return 0, fmt.Errorf("line %d: %s is %s; want %s", found.line, wanted.entry, found.text, wanted.text)
		}
		if isNumber(wanted.text) {
			count++
		}
	}
	if len(got) > len(want) {
		return 0, fmt.Errorf("line %d has %.60s, past the end of what gen writes", got[len(want)].line, got[len(want)].text)
	}
	return count, nil
}

func (t token) describe() string {
	if t.entry != "" {
		return t.entry
	}
	return strconv.Quote(t.text)
}

// A rule's values have an exponent, and its sizes and indices have none.
var ruleValue = regexp.MustCompile(`^"?-?\d[\d.]*e[+-]\d+`)

// ruleValues also turns Fortran's scale(multiple, twos) into the subnormal that it stands for.
func ruleValues(tokens []token) []token {
	for i := 0; i+4 < len(tokens); i++ {
		if tokens[i].text != "scale" {
			continue
		}
		digits, kind, _ := strings.Cut(tokens[i+2].text, "_")
		multiple, _ := strconv.ParseFloat(digits, 64) // a wrong number then differs
		twos, _ := strconv.Atoi(tokens[i+4].text)
		size := 64
		if kind == "real32" {
			size = 32
		}
		tokens[i].text = strconv.FormatFloat(math.Ldexp(multiple, twos), 'e', -1, size) + "_" + kind
	}
	return slices.DeleteFunc(tokens, func(t token) bool { return !ruleValue.MatchString(t.text) })
}
