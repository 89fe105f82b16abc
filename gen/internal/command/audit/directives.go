package audit

import (
	"errors"
	"fmt"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/fixedrule"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/kernel"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/library"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/usertables"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/output"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

// A target is a file to audit. If a go:generate line writes it, it has that line's place and command.
type target struct {
	path, line string
	args       []string
	err        error // of the line
}

// A directive is a go:generate line that runs one of gen's writers.
type directive struct {
	place, folder string
	args          []string
}

// findTargets takes a file, a folder, or a folder and all below it, as in "./...".
func findTargets(operand string) (targets []target, err error) {
	folder, isTree := strings.CutSuffix(filepath.ToSlash(operand), "...")
	if info, _ := os.Stat(operand); !isTree && (info == nil || !info.IsDir()) {
		return []target{{path: operand}}, nil
	}
	folder = filepath.Clean(folder)
	err = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		path := filepath.Join(folder, name)
		switch {
		case err != nil || name == ".":
			return err
		case entry.IsDir() && (!isTree || isOutsidePattern(path)):
			return fs.SkipDir
		case entry.IsDir() || filepath.Ext(name) != ".go" || isHidden(path):
			return nil
		}
		directives, err := readDirectives(path)
		for _, d := range directives {
			targets = append(targets, d.targets()...)
		}
		return err
	})
	if err == nil && len(targets) == 0 {
		err = errors.New("no go:generate line there runs gen with -o; name the generated files, or the folders of such lines")
	}
	return targets, err
}

func isHidden(path string) bool { return strings.ContainsAny(filepath.Base(path)[:1], "._") }

// isOutsidePattern reports whether the go command leaves a folder out of "./...".
func isOutsidePattern(folder string) bool {
	_, err := os.Stat(filepath.Join(folder, "go.mod"))
	return err == nil || isHidden(folder) || slices.Contains([]string{"vendor", "testdata"}, filepath.Base(folder))
}

var (
	generateLine = regexp.MustCompile(`^//go:generate[ \t]`)
	generateWord = regexp.MustCompile(`"(?:\\.|[^"\\])*"|\S+`)
	// The ways to name gen: as a tool, by its import path at any version, or by a path to a clone or to a built one.
	namesGen = regexp.MustCompile(`^(` + regexp.QuoteMeta(derive.Module) + `/gen(@.*)?|([./].*/)?gen)$`).MatchString
)

// readDirectives splits the lines of a file as "go generate" does.
func readDirectives(path string) (directives []directive, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	variables, aliases := map[string]string{"GOFILE": filepath.Base(path), "DOLLAR": "$"}, map[string][]string{}
	if file, _ := parser.ParseFile(token.NewFileSet(), path, text, parser.PackageClauseOnly); file != nil {
		variables["GOPACKAGE"] = file.Name.Name
	}
	for i, line := range strings.Split(string(text), "\n") {
		if !generateLine.MatchString(line) {
			continue
		}
		words := splitWords(line, variables)
		if len(words) > 1 && words[0] == "-command" {
			aliases[words[1]] = words[2:]
			continue
		}
		if len(words) > 0 && aliases[words[0]] != nil {
			words = slices.Concat(aliases[words[0]], words[1:])
		}
		if at := slices.IndexFunc(words, namesGen); at >= 0 && at+1 < len(words) && slices.Contains(writers, words[at+1]) {
			directives = append(directives, directive{fmt.Sprint(path, ":", i+1), filepath.Dir(path), words[at+1:]})
		}
	}
	return directives, nil
}

func splitWords(line string, variables map[string]string) []string {
	words := generateWord.FindAllString(line, -1)[1:]
	for i, word := range words {
		if unquoted, err := strconv.Unquote(word); err == nil && word[0] == '"' {
			word = unquoted
		}
		words[i] = os.Expand(word, func(name string) string {
			if value, isSet := variables[name]; isSet {
				return value
			}
			return os.Getenv(name)
		})
	}
	return words
}

var outputFlag = regexp.MustCompile(`^--?o(=(.*))?$`)

// targets runs the line without writing, and returns its files with the commands that their headers must have.
func (d directive) targets() (targets []target) {
	args, path := slices.Clone(d.args), ""
	for i, arg := range d.args {
		switch flag := outputFlag.FindStringSubmatch(arg); {
		case flag != nil && flag[1] != "":
			path = flag[2]
		case flag != nil && i+1 < len(args):
			path = args[i+1]
		}
	}
	if path == "" || path == "-" {
		return nil
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(d.folder, path)
	}
	// The package has a default that only "go generate" knows, and that the compiler checks.
	if written, err := readHeaderOf(path); err == nil && args[0] != "library" {
		if at := slices.Index(written.args, "-package"); at >= 0 && at+1 < len(written.args) {
			args = slices.Insert(args, 1, written.args[at:at+2]...)
		}
	}
	files := output.DryRun{}
	commands := []cli.Command{kernel.Command, fixedrule.StoredCommand, usertables.Command, library.Command}
	program := cli.Program{Name: "gen", Commands: commands}
	if err := program.Run(append(args, "-o", path), files); err != nil {
		return []target{{path: path, line: d.place, err: err}}
	}
	for _, path := range slices.Sorted(maps.Keys(files)) {
		h, err := readHeader(files[path])
		targets = append(targets, target{path, d.place, h.args, err})
	}
	return targets
}

func readHeaderOf(path string) (header, error) {
	text, err := readText(path)
	if err != nil {
		return header{}, err
	}
	return readHeader(text)
}
