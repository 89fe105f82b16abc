package audit_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/gentest"
)

func TestAuditFollowsGoGenerateLines(t *testing.T) {
	t.Parallel()
	// No line of this file may begin as these do, or go generate would run it.
	const lines = "package solver\n\n" +
		"//go:generate go tool gen kernel -alpha 0.5 -max-n 4 -o ${GOPACKAGE}_gen.go\n" +
		"//go:generate -command rule go run github.com/gaussjacobi/gaussjacobi/gen@v1.0.0 rule\n" +
		"//go:generate rule -n 3 \"-o=c/a rule.h\"\n" +
		"//go:generate stringer -type gen\n"
	root := t.TempDir()
	dir := filepath.Join(root, "solver")
	write := func(name, text string) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	require := func(operand string, passes bool, words string) {
		t.Helper()
		var report strings.Builder
		err := command.Program.Run([]string{"audit", operand}, &report)
		if (err == nil) != passes || !strings.Contains(report.String(), words) {
			t.Errorf("audit %s gives %v:\n%s\nwant %q", operand, err, &report, words)
		}
	}
	if err := os.MkdirAll(filepath.Join(dir, "c"), 0o777); err != nil {
		t.Fatal(err)
	}
	write("solver.go", lines)
	require(root, false, "no go:generate line")
	require(root+"/...", false, "solver.go:3 writes it, but it is missing")

	write("solver_gen.go", gentest.Run(t, "kernel -alpha 1/2 -max-n 4 -package solver"))
	write("c/a rule.h", gentest.Run(t, "rule -n 3 -lang c"))
	require(root+"/...", true, "2 files passed")
	require(dir, true, "2 files passed")

	write("solver.go", strings.Replace(lines, "0.5", "0.25", 1))
	require(dir, false, `solver.go:3 has "kernel -alpha 1/4`)
	write("solver.go", strings.Replace(lines, "0.5", "7", 1))
	require(dir, false, "alpha ≤ 6")
}
