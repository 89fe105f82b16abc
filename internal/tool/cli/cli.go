// Package cli runs programs that have subcommands.
package cli

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
)

// A Command is a subcommand.
type Command struct {
	Name, Summary string
	Operand       string   // names the one optional argument that is not a flag, or with "…" any number
	Examples      []string // arguments after the command's name
	// Setup declares the flags, and returns what to run once they are parsed.
	Setup func(flags *flag.FlagSet) Action
}

// An Action does a command's work.
type Action func(operands []string, stdout io.Writer) error

// A Program is a set of commands.
type Program struct {
	Name, Summary string
	Commands      []Command
	Default       func() error  // runs if there is no argument; may be nil
	Version       func() string // stands in for the module's; may be nil
}

// ErrUndecided ends a program with status 2: a check neither passed nor failed.
var ErrUndecided = errors.New("not everything could be checked")

// Main runs the program and exits. A closed pipe ends it quietly.
func (p Program) Main() {
	reportClosedPipes()
	if err := p.Run(os.Args[1:], os.Stdout); err != nil && !errors.Is(err, syscall.EPIPE) {
		fmt.Fprintf(os.Stderr, "%s: %v\n", p.Name, err)
		if errors.Is(err, ErrUndecided) {
			os.Exit(2)
		}
		os.Exit(1)
	}
}

// Run runs the command that args name.
func (p Program) Run(args []string, stdout io.Writer) error {
	switch {
	case len(args) == 0 && p.Default != nil:
		return p.Default()
	case len(args) == 0:
		return errors.New("name a command\n\n" + strings.TrimSpace(p.usage()))
	case isVersion(args[0]):
		_, err := fmt.Fprintln(stdout, p.Name, p.version())
		return err
	case isHelp(args[0]):
		if len(args) > 1 && !isHelp(args[1]) && !isVersion(args[1]) {
			return p.Run([]string{args[1], "-h"}, stdout)
		}
		_, err := io.WriteString(stdout, p.usage())
		return err
	}
	var names []string
	for _, c := range p.Commands {
		if names = append(names, c.Name); c.Name == args[0] {
			return p.run(c, args[1:], stdout)
		}
	}
	return fmt.Errorf("unknown command %q; want one of %s", args[0], strings.Join(names, ", "))
}

func isHelp(arg string) bool {
	return slices.Contains([]string{"-h", "--h", "-help", "--help", "help"}, arg)
}

func isVersion(arg string) bool {
	return slices.Contains([]string{"-version", "--version", "version"}, arg)
}

// version returns that of the module, as the go command recorded it, and of Go.
func (p Program) version() string {
	module := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok {
		module = cmp.Or(info.Main.Version, module)
	}
	if p.Version != nil {
		module = p.Version()
	}
	return module + " " + runtime.Version() + " " + runtime.GOOS + "/" + runtime.GOARCH
}

func (p Program) run(c Command, args []string, stdout io.Writer) error {
	flags := flag.NewFlagSet(c.Name, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	action := c.Setup(flags)
	var operands []string
	err := flags.Parse(args)
	for err == nil && flags.NArg() > 0 && c.Operand != "" && (operands == nil || strings.Contains(c.Operand, "…")) {
		operands = append(operands, flags.Arg(0))
		err = flags.Parse(flags.Args()[1:])
	}
	switch {
	case errors.Is(err, flag.ErrHelp):
		var text strings.Builder
		fmt.Fprintf(&text, "%s\n\nUsage: %s [flags]\n\nExamples:\n%s\nFlags:\n",
			c.Summary, strings.TrimSpace(p.Name+" "+c.Name+" "+c.Operand), p.examples(c, len(c.Examples)))
		flags.SetOutput(&text)
		flags.PrintDefaults()
		_, err = io.WriteString(stdout, text.String())
		return err
	case err != nil:
		return fmt.Errorf("%w (see %s %s -h)", err, p.Name, c.Name)
	case flags.NArg() > 0:
		return fmt.Errorf("unexpected argument %q (see %s %s -h)", flags.Arg(0), p.Name, c.Name)
	}
	return action(operands, stdout)
}

func (p Program) examples(c Command, count int) string {
	var text strings.Builder
	for _, example := range c.Examples[:count] {
		fmt.Fprintf(&text, "  %s\n", strings.TrimSpace(p.Name+" "+c.Name+" "+example))
	}
	return text.String()
}

func (p Program) usage() string {
	var commands, examples strings.Builder
	for _, c := range p.Commands {
		fmt.Fprintf(&commands, "  %-8s %s\n", c.Name, c.Summary)
		examples.WriteString(p.examples(c, 1))
	}
	return fmt.Sprintf("%s\n\nCommands:\n%s\nExamples:\n%s\nRun %s COMMAND -h for its flags, "+
		"or %[4]s --version.\n", p.Summary, &commands, &examples, p.Name)
}

// synonyms are other names that people give to a choice.
var synonyms = map[string]string{
	"c++": "c", "cpp": "c", "cxx": "c", "golang": "go", "f90": "fortran",
	"double": "float64", "real64": "float64", "float": "float32", "single": "float32", "real32": "float32",
	"chebyshev1": "chebyshev", "gaussian": "normal",
}

// Choice declares a flag that takes one of the choices. The first is the default.
func Choice(flags *flag.FlagSet, name, usage string, choices ...string) *string {
	named := slices.DeleteFunc(slices.Clone(choices), func(c string) bool { return c == "" })
	value, list := choices[0], strings.Join(named, ", ")
	if usage += ": " + list; value != "" {
		usage += " (default " + value + ")"
	}
	flags.Func(name, usage, func(text string) error {
		if value = strings.ToLower(text); !slices.Contains(choices, value) {
			value = cmp.Or(synonyms[value], value)
		}
		if !slices.Contains(choices, value) {
			return errors.New("want one of " + list)
		}
		return nil
	})
	return &value
}
