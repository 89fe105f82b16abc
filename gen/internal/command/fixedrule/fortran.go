package fixedrule

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// The standard allows 132 columns, and 255 lines to a statement.
const (
	FortranWidth = 100
	fortranLines = 240
)

// renderFortran splits long comments and numbers, and joins each array from parts.
func renderFortran(r fixedRule) ([]byte, error) {
	kind := map[string]string{"float32": "real32", "float64": "real64", "": "real128"}[r.floatType]
	text := fmt.Appendf(nil, "%s%smodule %s\n  use, intrinsic :: iso_fortran_env, only: "+
		"%s\n  implicit none\n  private\n",
		fortranComment(r.header[0]), fortranComment(r.header[1]), r.Package, kind)
	names := []string{kind, "iso_fortran_env"}
	declare := func(access, name string, count int, items []string) {
		const format = "  real(%s), parameter%s :: %s(%d) = [ &\n    %s]\n"
		text = fmt.Appendf(text, format, kind, access, name, count, strings.Join(items, ", &\n    "))
		names = append(names, name)
	}
	for _, a := range r.arrays() {
		var parts []string
		for chunk := range slices.Chunk(a.values, fortranLines/(len(a.values[0])/FortranWidth+2)) {
			var items []string
			for _, value := range chunk {
				literal := value + "_" + kind
				if multiple, twos := subnormal(value, r.floatType); multiple != 0 && !r.firstForm {
					// Compilers flush or round the literals of subnormals.
					literal, names = fmt.Sprintf("scale(%.1f_%s, %d)", multiple, kind, twos), append(names, "scale")
				}
				lines := slices.Collect(slices.Chunk([]byte(literal), FortranWidth))
				items = append(items, string(bytes.Join(lines, []byte("&\n    &"))))
			}
			parts = append(parts, fmt.Sprintf("%s_part_%d", a.name, len(parts)+1))
			declare("", parts[len(parts)-1], len(items), items)
		}
		declare(", public", r.Prefix+a.name, len(a.values), parts)
	}
	if slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, r.Package) }) {
		return nil, fmt.Errorf("-package is %q, a name that the module itself uses, whatever the case; "+
			"want another", r.Package)
	}
	return fmt.Appendf(text, "end module %s\n", r.Package), nil
}

func fortranComment(text string) string {
	var lines strings.Builder
	for text != "" {
		end := min(len(text), FortranWidth)
		if space := strings.LastIndexByte(text[:end], ' '); end < len(text) && space > 0 {
			end = space
		}
		lines.WriteString("! " + text[:end] + "\n")
		text = strings.TrimSpace(text[end:])
	}
	return lines.String()
}

// subnormal returns a value as a multiple of the smallest number of its type, 2^twos. The
// multiple is 0 unless the value is subnormal.
func subnormal(value, floatType string) (multiple float64, twos int) {
	size, twos, smallestNormal := 64, -1074, 0x1p-1022
	if floatType == "float32" {
		size, twos, smallestNormal = 32, -149, 0x1p-126
	}
	if x, err := strconv.ParseFloat(value, size); err == nil && floatType != "" && math.Abs(x) < smallestNormal {
		return math.Ldexp(x, -twos), twos
	}
	return 0, 0
}
