package audit_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/library"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/output"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/gentest"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

// A sample is a generated file, by lines, with the indices of those that hold code and no comment.
type sample struct {
	lines  []string
	code   []int
	marker string
}

func newSample(text string) sample {
	s := sample{lines: strings.Split(text, "\n"), marker: strings.Fields(text)[0]}
	for i, line := range s.lines {
		if strings.TrimSpace(line) != "" && !strings.Contains(line, s.marker) && !strings.Contains(line, "/*") {
			s.code = append(s.code, i)
		}
	}
	return s
}

// with returns the text in which some lines stand for line i.
func (s sample) with(i int, lines ...string) string {
	return strings.Join(slices.Concat(s.lines[:i], lines, s.lines[i+1:]), "\n")
}

func auditSamples(t *testing.T) map[string]string {
	t.Helper()
	texts := map[string]string{}
	for _, command := range []string{
		"rule -n 3 -digits 20", "rule -n 3 -lang c -extern", "rule -n 4 -lang csv", "rule -n 3 -lang fortran",
		"tables -order 1 -families U",
	} {
		texts[command] = gentest.Run(t, command)
		if strings.HasPrefix(command, "rule") {
			texts[command+", of another version"] = strings.Replace(gentest.Run(t, command), output.Version(), "0.0.9+0123456789", 1)
		}
	}
	files, err := (&library.Request{}).Files()
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"gaussjacobi.h", "gaussjacobi.f90", "CMakeLists.txt"} {
		texts[name] = files[name]
	}
	paths, _ := filepath.Glob("../../../testdata/*/rule.*")
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		texts[path] = string(text)
	}
	return texts
}

func TestAuditFailsEditsAndPassesFormatting(t *testing.T) {
	t.Parallel()
	word := regexp.MustCompile(`[A-Za-z]\w*|\d`)
	for name, text := range auditSamples(t) {
		s, random := newSample(text), rand.New(rand.NewPCG(21, uint64(len(text))))
		for range testkit.Size(3, 5) {
			i := s.code[random.IntN(len(s.code))]
			line := s.lines[i]
			edits := []string{s.with(i), s.with(i, line, line), s.with(i, s.marker+line), s.with(i, "2*"+line), text + "0.95,0.01\n"}
			// The exponent of 0 means nothing.
			if words := word.FindAllStringIndex(line, -1); words != nil && !strings.Contains(line, "0e+00") {
				at := words[random.IntN(len(words))]
				for _, other := range []string{"float", "- " + line[at[0]:at[1]], line[at[0]:at[1]] + "7"} {
					edits = append(edits, s.with(i, line[:at[0]]+other+line[at[1]:]))
				}
			}
			if before, after, found := strings.Cut(line, ","); found && before != after && s.marker == "#" {
				edits = append(edits, s.with(i, after+","+before))
			}
			for kind, edited := range edits {
				if report, err := auditText(t, edited); edited != text && (err == nil || !strings.HasPrefix(report, "FAIL")) {
					t.Errorf("%s, edit %d of %q: %s", name, kind, line, report)
				}
			}
			formats := []string{strings.ReplaceAll(text, "\n", " \r\n"), s.with(i, "\t "+line), text + "\n" + s.marker + " A note.\n"}
			for kind, formatted := range formats {
				if report, err := auditText(t, formatted); err != nil {
					t.Errorf("%s, format %d of %q: %s", name, kind, line, report)
				}
			}
		}
	}
}

func TestAuditReadsWhatToolsSave(t *testing.T) {
	rule := gentest.Run(t, "rule -n 2 -lang csv -interval 0,1")
	first, rest, _ := strings.Cut(rule, "\n")
	quoted := `"` + strings.NewReplacer(`"`, `""`, ",", `","`).Replace(first) + "\"\n" + rest
	if report, err := auditText(t, quoted); err != nil {
		t.Error(report)
	}
	inUTF16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(rule)
	if report, err := auditText(t, inUTF16); err != nil {
		t.Error(report)
	}
}
