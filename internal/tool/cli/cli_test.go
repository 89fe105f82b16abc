package cli

import (
	"flag"
	"fmt"
	"io"
	"strings"
	"testing"
)

// program prints the rule that its flags name, and its operands.
var program = Program{Name: "tool", Commands: []Command{{
	Name: "name", Operand: "[FILE]", Examples: []string{"-n 5"},
	Setup: func(flags *flag.FlagSet) Action {
		rule := NewRuleFlags(flags)
		return func(operands []string, stdout io.Writer) error {
			if err := rule.Check(100); err != nil {
				return err
			}
			_, err := fmt.Fprint(stdout, rule.Named(), operands)
			return err
		}
	},
}}}

func TestArgumentsGiveAnOutputOrAnError(t *testing.T) {
	for args, want := range map[string]string{
		"name -n 5 a.txt -alpha 1/3":          "[-alpha 1/3 -beta 0 -kind gauss] [a.txt]",
		"name -n 5 -family Chebyshev1":        "[-alpha -1/2 -beta -1/2 -kind gauss] []",
		"name -n 5 -family gaussian -mean 2":  "[-family normal -mean 2 -sd 1] []",
		"help name":                           "tool name -n 5",
		"":                                    "error: name a command",
		"rule":                                `error: unknown command "rule"; want one of name`,
		"name":                                "error: -n is required",
		"name -n 101":                         "100",
		"name -n 1 -kind lobatto":             "error: ",
		"name -n 5 a.txt b.txt":               `error: unexpected argument "b.txt"`,
		"name -n 5 -kind radau":               "want one of gauss, radau-left, radau-right, lobatto",
		"name -n 5 -family hermite -alpha 1":  "error: -alpha does not fit -family hermite",
		"name -n 5 -family legendre -alpha 1": "error: -family legendre has alpha = beta = 0",
	} {
		var out strings.Builder
		if err := program.Run(strings.Fields(args), &out); err != nil {
			out.WriteString("error: " + err.Error())
		}
		if !strings.Contains(out.String(), want) {
			t.Errorf("%q gives %q; want %q", args, &out, want)
		}
	}
}

func TestAnExtensionKeepsItsPromise(t *testing.T) {
	for path, want := range map[string]string{"a.CSV": "csv", "a.txt": "text", "a": "text", "a.xlsx": ""} {
		got, err := FormatOf(path, map[string]string{"csv": "csv"}, "text")
		if got != want || (err != nil) != (want == "") {
			t.Errorf("%s gives %q and %v", path, got, err)
		}
	}
}
