package output_test

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/gentest"
)

func TestANewVersionAloneChangesNoFile(t *testing.T) {
	for name, command := range map[string]string{"k.c": "kernel -max-n 3", "r.f90": "rule -n 2 -alpha 0.123456789", "r.csv": "rule -n 2"} {
		path := filepath.Join(t.TempDir(), name)
		run := func(args string) string {
			gentest.Run(t, command+args+" -o "+path)
			text, _ := os.ReadFile(path)
			return string(text)
		}
		older := regexp.MustCompile(`\d+\.\d+\.\d+\+[0-9a-f]{10}`).ReplaceAllString(run(""), "0.0.1+0123456789")
		if err := os.WriteFile(path, []byte(older), 0o666); err != nil {
			t.Fatal(err)
		}
		if run("") != older || run(" -beta 1") == older {
			t.Errorf("%s is written for a new version, or not for new numbers", name)
		}
	}
}
