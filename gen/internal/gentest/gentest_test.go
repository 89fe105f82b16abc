package gentest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestExecuteRunsInTheFolderOfTheFiles(t *testing.T) {
	dir := WriteFiles(t, map[string]string{"go.mod": "module scratch\n"})
	if got := Execute(t, dir, "go", "list", "-m"); got != "scratch\n" {
		t.Errorf("the module is %q", got)
	}
}

func TestRunReturnsWhatGenWrites(t *testing.T) {
	if got := Run(t, "kernel -h"); !strings.Contains(got, "-max-n") {
		t.Errorf("the help is %q", got)
	}
}

func TestModuleRootHoldsThePapersTables(t *testing.T) {
	if _, err := os.Stat(filepath.Join(ModuleRoot(t), "tables_gen.go")); err != nil {
		t.Error(err)
	}
}
