package ctext

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/source"
)

// translate puts a body on line 7.
func translate(t *testing.T, body string) (string, error) {
	t.Helper()
	text := "package p\nimport \"math\"\nvar _ = math.Pi\nvar table = [2]float64{1, 2}\n" +
		"func bump(i *int) int { *i++; return *i }\nfunc F(x float64, n int, s []float64) (out *int) {\n" + body + "\nreturn nil }\n"
	program, err := source.Load(fstest.MapFS{"p/p.go": {Data: []byte(text)}}, "p")
	if err != nil {
		t.Fatal(body, err)
	}
	unit, err := Translate(program, []string{"p.F"}, nil)
	return strings.Join(strings.Fields(unit.Functions), " "), err
}

func TestWhatIsUnknownIsRefusedWithItsLine(t *testing.T) {
	for _, body := range []string{
		"x = math.Log(x)", "s = append(s, x)", "s = make([]float64, n)", "s = []float64{x}", "defer bump(&n)", "go bump(&n)",
		"func() {}()", "f := bump; f(&n)", "var m map[int]int; n = m[0]", "x = float64(float32(x))", `panic("no")`,
		"table[0] = x", "n = bump(&n) - bump(&n)", "return &n", "return", "n, s[n] = 1, x", "for i := range n { i++ }",
		"switch { case n > 0: break }", "switch { case n > 0: fallthrough; default: }", "a: for { break a }", "n = cap(s)", "x = max(x, x, 1)",
	} {
		if _, err := translate(t, body); err == nil || !strings.HasPrefix(err.Error(), "internal/p/p.go:7: ") {
			t.Errorf("%s: got %v", body, err)
		}
	}
}

func TestWhereCDiffersGosMeaningIsKept(t *testing.T) {
	for body, want := range map[string]string{
		"n = 1 << n":                   "n = (int64_t)1 << n;",
		"n = n&1 + 2":                  "n = (n & 1) + 2;",
		"x = x * (0.1 + 0.2)":          "x = x * 0.3",
		"x = 1 / x":                    "x = 1.0 / x;",
		"x = -0.0":                     "x = 0.0",
		"x = x - -x":                   "x = x - -x;",
		"s[0], s[1] = s[1], s[0]":      "double new_s = s.at[1]; double new_s_2 = s.at[0]; s.at[0] = new_s; s.at[1] = new_s_2;",
		"if n > 0 { n := n; n++ }":     "int64_t n_2 = n; n_2++;",
		"for range n { n-- } // Once.": "int64_t count = n; for (int64_t index = 0; index < count; index++) { n--; } // Once.",
	} {
		if got, err := translate(t, body); err != nil || !strings.Contains(got, want) {
			t.Errorf("%s: got %s (%v)", body, got, err)
		}
	}
}
