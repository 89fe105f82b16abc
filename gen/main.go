// Gen derives and writes the generated files of this module. Its subcommands show and
// audit the coefficients, and write libraries, kernels, rules and tables for other programs. Run it with
// -h for examples.
package main

import (
	"runtime/debug"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command"
)

func main() {
	debug.SetGCPercent(400) // exact arithmetic leaves much garbage and little that lives
	command.Program.Main()
}
