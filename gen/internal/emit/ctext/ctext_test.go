package ctext

import (
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/source"
	"github.com/gaussjacobi/gaussjacobi/internal"
)

var update = flag.Bool("update", false, "rewrite testdata/corpus.c.txt; the test with the tag compilers must then pass")

// corpus returns its files, and those of package memory, with one more.
func corpus(t *testing.T, more string) fstest.MapFS {
	t.Helper()
	memory, _ := fs.ReadFile(internal.Sources, "arith/memory/memory.go")
	files := fstest.MapFS{"arith/memory/memory.go": {Data: memory}, "corpus/more.go": {Data: []byte(more)}}
	paths, _ := filepath.Glob("testdata/corpus/*.go")
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files["corpus/"+filepath.Base(path)] = &fstest.MapFile{Data: text}
	}
	return files
}

func exportedNames(files fstest.MapFS) (names []string) {
	paths, _ := fs.Glob(files, "corpus/*.go")
	for _, path := range paths {
		for _, match := range regexp.MustCompile(`(?m)^func ([A-Z]\w*)`).FindAllSubmatch(files[path].Data, -1) {
			names = append(names, string(match[1]))
		}
	}
	return names
}

func translate(t *testing.T, files fstest.MapFS, names ...string) (string, error) {
	t.Helper()
	program, err := source.Load(files, "corpus")
	if err != nil {
		t.Fatal(err, string(files["corpus/more.go"].Data))
	}
	var roots []string
	for _, name := range names {
		roots = append(roots, "corpus."+name)
	}
	unit, err := Translate(program, roots, Overrides{})
	return unit.Constants + unit.Types + unit.Tables + "\n" + unit.Prototypes + unit.Functions, err
}

// The recorded text is what compilers_test.go has run, so this test needs no C compiler.
func TestTheCorpusGivesTheRecordedC(t *testing.T) {
	const path = "testdata/corpus.c.txt"
	files := corpus(t, "package corpus")
	got, err := translate(t, files, exportedNames(files)...)
	if err == nil && *update {
		err = os.WriteFile(path, []byte(got), 0o666)
	}
	if err != nil {
		t.Fatal(err)
	}
	want, _ := os.ReadFile(path)
	wantLines := strings.Split(strings.ReplaceAll(string(want), "\r", "")+"(the end)", "\n")
	for i, line := range strings.Split(got+"(the end)", "\n") {
		if line != wantLines[i] {
			t.Fatalf("line %d is\n%s\nwant\n%s", i+1, line, wantLines[i])
		}
	}
}

func TestRandomProgramsAreWithinTheSubset(t *testing.T) {
	files := corpus(t, randomPrograms(1, 100))
	if _, err := translate(t, files, exportedNames(files)...); err != nil {
		t.Error(err)
	}
}

// Each case is the statements of a function, and after | the declarations that it needs. All are on line 3.
func TestWhatIsOutsideTheSubsetIsRefusedWithItsLine(t *testing.T) {
	for words, cases := range map[string][]string{
		"a call of":             {"x = math.Log(x)", "s = append(s, x)", "s = make([]float64, n)", `panic("no")`, "func() {}()", "n = cap(s)", "x = point.sum(point{})", "for ; n > 0; x = math.Log(x) {}"},
		"this use of":           {"x = max(x, x, 1)", `n = len(name(0, true))`, "n = int(min(color(n), 1))"},
		"the expression":        {"s = []float64{x}", "f := p.swap; f()", "a := [1]*point{{}}; p = a[0]"},
		"as a value":            {"n = apply(bump) | func apply(f func(*int) int) int { return 0 }"},
		"a statement of type":   {"defer bump(&n)", "go bump(&n)", "a: for { break a }", "{ n++ }"},
		"the type":              {"var m map[int]int; n = m[0]", "n = int(int32(n))", "var a [0]int; n = len(a[:])", "var e any; _ = e"},
		"empty or declared":     {"var e g; n = e.n | type (g struct{ n int }; h int)", "var e g; _ = e | type g struct{}"},
		"refers to itself":      {"var l list; n = l.n | type list struct{ n int; next *link }; type link struct{ to []list }"},
		"a field without":       {"var e g; x = e.x | type g struct{ point }", "var e g; n = e.a | type g struct{ a, _ int }"},
		"an empty slice":        {"n = len(g) | var g = []int{}"},
		"whose name C needs":    {"p.equal() | func (p *point) equal() {}", "p.slice() | func (p *point) slice() {}"},
		"a conversion":          {"p = (*point)(p)"},
		"the operator":          {"n = int(color(n) + 1)", "n = int(-color(n))", "c := red; c++", "x = float64(float32(x) * 2)", `if name(0, true) < "a" {}`},
		"comparison of strings": {`switch name(0, true) { case "a": }`},
		"bytes of a string":     {"n = int(name(0, true)[0])", "t := name(0, true)[1:]; _ = t"},
		"with an escape":        {`t := "\n"; _ = t`},
		"the constant":          {"x = huge | const huge = 1 << 70", "const h = 1e400; x = h / 1e399"},
		"with a capacity":       {"s = s[:1:2]"},
		"list its arguments":    {"n, n = both(both(1, 2))"},
		"list its results":      {"return"},
		"two values":            {"n, ok := <-c; _, _ = n, ok | var c chan int"},
		"discarded":             {"_ = n"},
		"package-level":         {"primes[0] = n", "primes[0]++", "clear(rows[0])"},
		"table of constants":    {"n = g | var g = bump(new(int))"},
		"table of pointers":     {"p = g[0] | var g = [1]*point{{}}"},
		"literal with keys":     {"n = g[0] | var g = []int{1, 3: 2}"},
		"a local type":          {"type g int", "var m = n; n = m"},
		"variadic":              {"g(nil...) | func g(a ...int) {}"},
		"type parameters":       {"g(n) | func g[T any](a T) {}"},
		"ASCII letters":         {"n_2 := n; n = n_2", "é := n; n = é"},
		"C would continue":      {"n++ // \\\n", "n++ /* \\\n */"},
		"with a label":          {"switch { case n > 0: fallthrough; default: }"},
		"break in a switch":     {"switch { case n > 0: break }", "switch {}"},
		"a default that":        {"switch { default: ; case n > 0: }"},
		"outer variables":       {"for n = range 3 {}"},
		"a range over":          {`for range "ab" {}`, "for range g {} | func g(func() bool) {}", "for i := range g(&n) { x += float64(i) } | func g(p *int) [2]int { *p = 1; return [2]int{} }"},
		"changes its index":     {"for i := range n { i++ }"},
		"needs temporaries":     {"for i := 0; i < n; i, n = n, i { continue }"},
		"for each turn":         {"for i := 0; i < n; i++ { bump(&i) }"},
		"depends on it":         {"n, s[n] = 1, x", "q := &n; *q, s[n] = 1, x", "s, s[0] = nil, x"},
		"an update of a place":  {"s[bump(&n)]++"},
		"its own statement":     {"n = bump(&n) - bump(&n)", "n = n + bump(&n)", "n += bump(&n)", "s[n] = float64(bump(&n))", "x = p.x + float64(bump(p.second()))", "x = float64(bump(p.second())) - p.sum()"},
		"may outlive it": {
			"return &n", "q := &n; out = q; return out", "q := &n; for range 2 { r := q; q = r }; return q", "var a point; return a.second()",
			"for range 2 { m := n; out = &m }", "p = &point{}", "var a [2]int; v.items = a[:]", "var a point; w := v; w.at = &a",
			"var a point; g(v, &a) | func g(v *view, p *point) { h(v, p) }; func h(v *view, p *point) { v.at = p }",
			"var w view; if n > 0 { var a point; g(&w, &a) } | func g(v *view, p *point) { v.at = p }",
			"for _, q := range [1]*int{&n} { return q }", "var a [2]int; head, _ := split(a[:]); return &head[0]",
		},
	} {
		for _, c := range cases {
			body, declarations, _ := strings.Cut(c, " | ")
			text := "package corpus\nimport \"math\"; var _ = math.Pi\n" +
				"func F(x float64, n int, s []float64, p *point, v *view) (out *int) { " + body + "; return nil }; " + declarations
			_, err := translate(t, corpus(t, text), "F")
			if err == nil || !strings.HasPrefix(err.Error(), "internal/corpus/more.go:3: ") || !strings.Contains(err.Error(), words) {
				t.Errorf("%s: got %v; want %q", c, err, words)
			}
		}
	}
}

func TestTakeRefusesPointers(t *testing.T) {
	text := "package corpus\nimport \"github.com/gaussjacobi/gaussjacobi/internal/arith/memory\"\nfunc F(a *memory.Arena) { memory.Take[view](a, 1) }"
	if _, err := translate(t, corpus(t, text), "F"); err == nil || !strings.Contains(err.Error(), "more.go:3: cannot translate to C: memory.Take") {
		t.Errorf("got %v", err)
	}
}
