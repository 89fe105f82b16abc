// Gen derives and writes the generated files of this module. Its subcommands show and
// audit the coefficients, and write libraries, kernels, rules and tables for other programs. Run it with
// -h for examples.
package main

import (
	"runtime/debug"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

var program = cli.Program{
	Name:     "gen",
	Summary:  "The generator of gaussjacobi. Without a command, it rewrites the module's generated files.",
	Commands: []cli.Command{showCommand, auditCommand, libraryCommand, kernelCommand, ruleCommand, tablesCommand},
	Version:  version,
	Default:  regenerate,
}

func main() {
	debug.SetGCPercent(400) // exact arithmetic leaves much garbage and little that lives
	program.Main()
}
