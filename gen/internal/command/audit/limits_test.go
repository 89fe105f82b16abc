package audit_test

import (
	"runtime"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/gentest"
)

func TestAuditRefusesBloatInLittleMemory(t *testing.T) {
	csv, header := gentest.Run(t, "rule -n 3 -lang csv"), gentest.Run(t, "rule -n 3 -lang c")
	for name, c := range map[string]struct{ text, words string }{
		"rows":       {csv + strings.Repeat("1,2\n", 5_000_000), "want at most"},
		"past limit": {csv + strings.Repeat("\n", 33<<20), "32 MiB"},
		"semicolons": {header + strings.Repeat(";", 1<<20), "want at most"},
		"comments":   {header + strings.Repeat("/* ", 20_000), "past the end"},
		"braces":     {header + "a = " + strings.Repeat("{", 100_000), "past the end"},
		"digits":     {csv + "1," + strings.Repeat("7", 100_000), "past the end"},
		"separator":  {strings.Replace(csv, "x,w", "x;w", 1), "semicolons or tabs"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		report, err := auditText(t, c.text)
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(report, c.words) || used > uint64(16*len(c.text)+64<<20) {
			t.Errorf("%s: got %.200s, %v, in %d bytes", name, report, err, used)
		}
	}
}
