// Package commands lists the generator's subcommands. Each declares its flags beside its work, as the
// audit runs the commands that it finds in headers.
package commands

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/audit"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/fixedrule"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/kernel"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/library"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/module"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/output"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/show"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/usertables"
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
