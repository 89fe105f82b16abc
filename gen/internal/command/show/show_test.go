package show_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/show"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/gentest"
)

func TestShow(t *testing.T) {
	for args, ending := range map[string]string{
		"t -j 2 -m 4 -alpha 1/3 -beta 1/5":               " -42278639762909/17142160896000000000\n",
		"-alpha 1/3 -beta 0.2 t -j 1 -m 1 -format latex": " 11/3600\n",
		"A -m 1 -j 0":                       "A_0,1 = -1/24 + 1/24*α^2 + 1/8*β^2\n",
		"A -m 1 -j 0 -format latex":         `A_{0,1} = -\frac{1}{24} + \frac{1}{24} \alpha^{2} + \frac{1}{8} \beta^{2}` + "\n",
		"A -m 1":                            "A_3,1 = 1/362880 - 1/207360*α^2 - 1/161280*β^2\n",
		"v -j 1":                            "[x^1] sin^1(θ) v_1 = -1/8 + 1/4*α^2 + 1/4*β^2\n",
		"theta -cot -j 0":                   "[cot^1(θ/2)] θ_1 = 1/16 - 1/4*α^2\n",
		"chi -j 1 -power 0":                 "χ_1 = 1/12\n",
		"theta -m 13 -alpha 1/2 -beta -1/2": " = 0\n",
	} {
		if got := gentest.Run(t, "show "+args); !strings.HasSuffix(got, ending) {
			t.Errorf("%s: got %s", args, got)
		}
	}
	list := gentest.Run(t, "show")
	for _, f := range show.Families() {
		var got struct{ Coefficients []struct{ Value string } }
		text := gentest.Run(t, fmt.Sprintf("show %s -m %d -alpha 1/3 -beta 1/5 -format json", f.Name, min(2, f.MaxM)))
		if err := json.Unmarshal([]byte(text), &got); err != nil || got.Coefficients[0].Value == "" || !strings.Contains(list, f.Definition) {
			t.Errorf("%s: %v in %s", f.Name, err, text)
		}
	}
	for args, want := range map[string]string{
		"t -m 1e6": "1 ≤ m ≤", "t -j -1": "0 ≤ j ≤", "u -m 1 -j 3": "j ≤ 2", "w": "no family", "t -alpha 1": "both", "t u": "unexpected",
	} {
		if err := command.Program.Run(strings.Fields("show "+args), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", args, err)
		}
	}
}
