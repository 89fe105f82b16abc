package audit_test

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/library"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/gentest"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

func auditText(t *testing.T, text string) (report string, err error) {
	t.Helper()
	var out strings.Builder
	err = command.Program.Run([]string{"audit", filepath.Join(gentest.WriteFiles(t, map[string]string{"file": text}), "file")}, &out)
	return out.String(), err
}

// spoil changes the first digit that follows a pattern.
func spoil(t *testing.T, text, pattern string) string {
	t.Helper()
	match := regexp.MustCompile(pattern).FindStringIndex(text)
	if match == nil {
		t.Fatalf("nothing matches %s", pattern)
	}
	at := match[1] + strings.IndexAny(text[match[1]:], "0123456789")
	return text[:at] + string(text[at]^1) + text[at+1:]
}

func TestAuditNamesTheFirstEntryThatDiffers(t *testing.T) {
	t.Parallel()
	files, err := (&library.Request{Prefix: ""}).Files()
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ text, before, want string }{
		{gentest.Run(t, "kernel -alpha 1/3 -prefix Jacobí"), `_samples = .*\s*0\.\d+, 0\.`, "gjJacobí_samples[1] is "},
		{gentest.Run(t, "kernel -kind lobatto -max-n 5 -lang c"), `n = 3\s*.*0\.`, "gj_tabulated["},
		{gentest.Run(t, "tables -order 2 -families T"), `(?s)TableT = .*?m = 1.*?0x1\.`, "TableT[1][0][0][0] is "},
		{gentest.Run(t, "rule -n 3 -digits 20"), `WeightsText = .*\n.*\n`, "WeightsText[1] is "},
		{gentest.Run(t, "rule -n 3 -lang c -extern -interval -1,2 -scaled"), `weights\[3\] = .*\n.*\n.*\n`, "weights[2] is "},
		{gentest.Run(t, "rule -n 3 -lang fortran -digits 150 -alpha 0."+strings.Repeat("142", 50)), `weights_part_1.*\n.*\n *&`, "weights_part_1(1) is "},
		{gentest.Run(t, "rule -n 2 -kind kronrod -lang csv"), `w_gauss\n.*\n[^,]*,`, "w[1] is "},
		{files["gaussjacobi.c"], `table_Legendre = .*\n.*\n.*?, 0x1\.`, "table_Legendre[1][1] is "},
		{files["gaussjacobi.h"], `GJ_BAD_SD = `, "want 8"},
		{files["gaussjacobi.f90"], `gj_lobatto = `, "want 3"},
		{files["CMakeLists.txt"], `VERSION 3\.`, "want 3.16"},
	} {
		// Editors and licence tools do such things.
		edited := "\ufeff" + strings.Fields(c.text)[0] + " Our own notice.\r\n" + strings.ReplaceAll(c.text, "\n", " \r\n")
		if report, err := auditText(t, edited); err != nil || !strings.HasPrefix(report, "ok ") {
			t.Errorf("%v: %s", err, report)
		}
		if report, err := auditText(t, spoil(t, c.text, c.before)); err == nil || errors.Is(err, cli.ErrUndecided) || !strings.Contains(report, c.want) {
			t.Errorf("got %s, want %q", report, c.want)
		}
	}
}

func TestAuditChecksWhatEarlierReleasesWrote(t *testing.T) {
	paths, _ := filepath.Glob("../../../testdata/*/*")
	if len(paths) == 0 {
		t.Fatal("there are no files")
	}
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		report, err := auditText(t, string(text))
		if strings.Contains(path, "kernel") {
			if !errors.Is(err, cli.ErrUndecided) || !strings.Contains(report, "audit it with that version") {
				t.Errorf("%s: %v: %s", path, err, report)
			}
			continue
		}
		if err != nil {
			t.Errorf("%s: %s", path, report)
		}
		if report, err := auditText(t, spoil(t, string(text), `(?m)^\s*"?-?\d\.`)); err == nil || !strings.Contains(report, " is ") {
			t.Errorf("%s, spoilt: %s", path, report)
		}
	}
}

func TestAuditTakesAHeaderAsData(t *testing.T) {
	target := filepath.Join(t.TempDir(), "written")
	rule := gentest.Run(t, "rule -n 2 -lang csv")
	for _, text := range []string{
		"", "\x00\xff", rule[:len(rule)-30], rule + "1e+00,2e+00\n", rule[:40],
		strings.Replace(rule, " -lang", " -o "+target+" -lang", 1), strings.Replace(rule, " -lang", " --o="+target+" -lang", 1),
		strings.Replace(rule, " -lang", "; touch "+target+" -lang", 1), strings.Replace(rule, "/gen rule", "/gen audit", 1),
		strings.Replace(rule, "-n 2", "-n 1e9", 1), strings.Replace(rule, "-n 2", "-h", 1),
	} {
		if report, err := auditText(t, text); err == nil || !strings.HasPrefix(report, "FAIL") {
			t.Errorf("%q: %s", text, report)
		}
	}
	if _, err := os.Stat(target); err == nil {
		t.Error("the audit wrote a file")
	}
}
