package command_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command"
)

func TestRefusals(t *testing.T) {
	output := filepath.Join(t.TempDir(), "out.go")
	for _, c := range []struct {
		args []string
		want string
	}{
		{[]string{"kernel", "-package", "a\nfunc init() {}"}, "-package"},
		{[]string{"kernel", "-package", "func"}, "identifier"},
		{[]string{"kernel", "-prefix", "9x"}, "-prefix"},
		{[]string{"kernel", "-lang", "c", "-prefix", "é"}, "-prefix"},
		{[]string{"kernel", "-beta", "-1"}, "-1 < beta ≤ 6"},
		{[]string{"kernel", "-kind", "lobatto", "-max-n", "1"}, "2 ≤ max-n"},
		{[]string{"kernel", "-alpha", "6.5"}, "-1 < alpha ≤ 6"},
		{[]string{"rule", "-n", "3", "-lang", "c", "-prefix", "x;"}, "C identifier"},
		{[]string{"rule", "-n", "3", "-lang", "fortran", "-package", "nodes"}, "-package"},
		{[]string{"rule", "-n", "3", "-lang", "fortran", "-prefix", "Q", "-package", "qNodes"}, "-package"},
		{[]string{"rule", "-n", "3", "-lang", "fortran", "-package", "weights_part_1"}, "-package"},
		{[]string{"rule", "-kind", "kronrod", "-n", "7", "-alpha", "4"}, "no Kronrod rule"},
		{[]string{"rule", "-kind", "kronrod", "-n", "7", "-alpha", "-0.7"}, "outside [-1, 1]"},
		{[]string{"rule", "-kind", "kronrod", "-n", "3", "-family", "hermite"}, "-kind does not fit"},
		{[]string{"tables"}, "-order is required"},
		{[]string{"tables", "-order", "9"}, "1 ≤ order ≤ 8"},
		{[]string{"tables", "-order", "2", "-alpha", "1"}, "both -alpha and -beta"},
		{[]string{"tables", "-order", "2", "-alpha", "-1", "-beta", "0"}, "-1 < alpha"},
		{[]string{"tables", "-order", "2", "-families", "A,x"}, "some of A,S,T,t,u,v"},
		{[]string{"library"}, "want a folder"},
		{[]string{"rule", "-n", "3", "-interval", "1,1"}, "a < b"},
		{[]string{"rule", "-n", "3", "-interval", "0,1", "-family", "hermite"}, "-interval does not fit"},
		{[]string{"rule", "-n", "3", "-scaled", "-kind", "lobatto"}, "for Gauss rules"},
		{[]string{"rule", "-n", "1e9"}, "1 ≤ n ≤ 4096"},
		{[]string{"rule", "-n", "1", "-kind", "lobatto"}, "2 ≤ n"},
		{[]string{"rule", "-n", "3", "-digits", "1001"}, "digits ≤ 1000"},
		{[]string{"rule", "-n", "3", "-beta", "-1"}, "-1 < beta"},
		{[]string{"rule", "-n", "4096", "-alpha", "1e9"}, "-normalized"},
		{[]string{"rule", "-n", "3", "-alpha", "137", "-type", "float32"}, "-normalized"},
		{[]string{"rule", "-n", "3", "-alpha", "600", "-beta", "600", "-interval", "0,1"}, "underflows float64"},
		{[]string{"rule", "-n", "3", "-alpha", "2", "-interval", "0,1e-20", "-type", "float32"}, "underflows float32"},
	} {
		if err := command.Program.Run(append(c.args, "-o", output), nil); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %q", c.args, err, c.want)
		}
	}
	if entries, _ := os.ReadDir(filepath.Dir(output)); len(entries) > 0 {
		t.Errorf("a refusal left %v", entries)
	}
}
