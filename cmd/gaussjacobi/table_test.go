package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/rulefile"
)

func verifyText(t *testing.T, flags, text string) (string, error) {
	path := filepath.Join(t.TempDir(), "table")
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	err := program.Run(append(strings.Fields("verify "+flags), path), &out)
	return out.String(), err
}

func TestEachFormOfATableGivesTheResultOfACleanOne(t *testing.T) {
	const flags = "-alpha 1/3 -beta 1/3"
	clean := run(t, "rule -n 7 "+flags)
	rows := strings.Fields(clean)[1:]
	each := func(format string, rows []string) string {
		var text strings.Builder
		for i, row := range rows {
			x, w, _ := strings.Cut(row, ",")
			text.WriteString(strings.NewReplacer("X", x, "W", w, "I", fmt.Sprint(i+1)).Replace(format))
		}
		return text.String()
	}
	commas := func(text string) string { return strings.ReplaceAll(text, ".", ",") }
	inUTF16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
	shuffled := slices.Concat(rows[4:], rows[:4])
	want, err := verifyText(t, flags, clean)
	if err != nil || !strings.Contains(want, "proved at 7 of 7") {
		t.Fatal(want, err)
	}
	for _, text := range []string{
		run(t, "rule -n 7 -format json -theta "+flags), run(t, "rule -n 7 -format npy "+flags), inUTF16,
		run(t, "rule -n 7 -format npy -theta -barycentric "+flags), run(t, "rule -n 7 -theta -barycentric "+flags),
		each("X W\n", rows), "Gauss rule, n = 7\n\n" + each("  XD+00\tWD+00\r\n\r\n", rows) + "Total: 1.7\n", "7\n" + each("X, W\r", rows),
		"\ufeffnode;weight\n" + commas(each("X;W;;\n", rows)) + ";;;\n", commas(each("X W\n", rows)), commas(each(`"X" "W"`+"\n", rows)),
		each("I W X\n", shuffled), "# w x\n" + each("W X\n", rows), ",weights,nodes\n" + each("I,W,X\n", rows), each("X W\n", rows[3:]),
		"id,x,w,note\n" + each("aI,X,W,so far\n", rows), "α = 0.33333\n" + each("I X W\n", rows),
		each("X W\n", rows[:4]), each("X ", rows) + "\n" + each("W ", rows), strings.ReplaceAll(each("X|W\n", rows), "-", "−"),
	} {
		if got, err := verifyText(t, flags, text); err != nil || got != want {
			t.Errorf("%q gives %s%v", text, got, err)
		}
	}
	for text, words := range map[string]string{
		each("X W\n", append(rows, rows[2])):                "twice, in rows 3 and 8",
		commas(each("X,W\n", rows)):                         "decimal commas",
		each("X W 0.5\n", rows):                             "ambiguous",
		"double r[] = {\n" + each("X, W,\n", rows) + "};\n": "source code",
		each("X W\n", rows[:3]) + "0.1 O.2\n":               `line 4 has "O.2"`,
		each("X NaN\n", rows):                               "row 1 has NaN",
		"x,w\n-0.93221,#N/A\n" + each("X,W\n", rows[1:]):    `line 2 has "#N/A"`,
		"x,w\n" + each("X,\n", rows):                        "is empty",
		"x,w\n":                                             "no row",
		"PK\x03\x04\x00":                                    "neither text nor npy",
		"\x93NUMPY\x01\x00\x02\x00{}":                       "damaged",
		run(t, "rule -n 7 -kind lobatto "+flags):            "another rule",
	} {
		if _, err := verifyText(t, flags, text); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("%q gives %v; want %q", text, err, words)
		}
	}
	if _, err := verifyText(t, flags+" -n 9", clean); err == nil || !strings.Contains(err.Error(), "7 rows") {
		t.Errorf("too few rows give %v", err)
	}
}

func TestAMistypedDigitIsNamed(t *testing.T) {
	text := strings.Replace(run(t, "rule -n 3"), "0.8888888888888888", "0.8888888888788888", 1)
	out, err := verifyText(t, "-format json", text)
	if err == nil || !regexp.MustCompile(`weight at row 2 .* right value is 0.888888888888888[89], so 10.9 digits`).MatchString(err.Error()) {
		t.Errorf("got %v", err)
	}
	var v verdict
	want := reference.Ulps(0.8888888888788888, reference.Gauss(3, 0, 0).Node(1).Weight())
	if json.Unmarshal([]byte(out), &v) != nil || !v.Proved || v.Pass || *v.WeightUlps < want || !testkit.Within(*v.WeightUlps-want, 1e-6) {
		t.Errorf("got %s; want %v ulp", out, want)
	}
}

func TestATableMayTakeItsParametersInFull(t *testing.T) {
	const flags = "-alpha -29/30 -beta 51/7 -interval 0.1,0.7 -kind radau-left"
	out, err := verifyText(t, flags, run(t, "rule -n 300 -digits 30 "+flags))
	if err != nil || !strings.Contains(out, "in full") {
		t.Error(out, err)
	}
}

func TestALargeFileIsRefusedAtOnce(t *testing.T) {
	path := filepath.Join(t.TempDir(), "large")
	if os.WriteFile(path, nil, 0o666) != nil || os.Truncate(path, rulefile.MaxSize+1) != nil {
		t.Fatal("no file")
	}
	if err := program.Run([]string{"verify", path}, nil); err == nil || !strings.Contains(err.Error(), "256 MiB") {
		t.Errorf("got %v", err)
	}
}
