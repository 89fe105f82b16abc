// Package command lists the generator's subcommands. Each declares its flags beside its work, as the
// audit runs the commands that it finds in headers.
package command

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/audit"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/fixedrule"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/kernel"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/library"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/module"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/show"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/usertables"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/output"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

// Program is gen.
var Program = cli.Program{
	Name:    "gen",
	Summary: "The generator of gaussjacobi. Without a command, it rewrites the module's generated files.",
	Commands: []cli.Command{
		show.Command, audit.Command, library.Command, kernel.Command, fixedrule.Command, usertables.Command,
	},
	Version: output.Version,
	Default: module.Regenerate,
}
