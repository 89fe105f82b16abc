// Package audit checks the module's tables against their derivation, and generated files against their commands.
package audit

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"math"
	"math/big"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/module"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/parallel"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

// Command is "gen audit".
var Command = cli.Command{
	Name: "audit",
	Summary: "Check every constant in the module's tables against its derivation, or check files that gen wrote: " +
		"those named, or those of the go:generate lines in a folder.",
	Operand:  "[FILE or FOLDER…]",
	Examples: []string{"", "./...", "jacobi_gen.go rule.h third_party/gaussjacobi/*"},
	Setup: func(*flag.FlagSet) cli.Action {
		return func(paths []string, stdout io.Writer) error {
			if len(paths) > 0 {
				return auditFiles(paths, stdout)
			}
			root, _, err := module.Locate()
			if err != nil {
				return err
			}
			return audit(root, nil, stdout)
		}
	},
}

// audit prints a line for each table of the module at root. The overlay replaces files,
// by absolute path.
func audit(root string, overlay map[string][]byte, stdout io.Writer) error {
	var failures []error
	passed := 0
	for i, file := range derive.Files {
		if i == 1 { // the first file's lines come at once
			derive.Start()
		}
		stored, err := readTables(root, file.Path, overlay)
		if errors.Is(err, fs.ErrNotExist) && strings.HasSuffix(filepath.ToSlash(root), "/vendor/"+derive.Module) {
			if err = printAudit(stdout, "skip %s is not vendored, "+
				"so no program of this module reads it\n", file.Path); err == nil {
				continue
			}
		}
		if err != nil {
			return err
		}
		tables := file.Tables()
		for i, outcome := range auditTables(tables, stored) {
			result, status := <-outcome, "ok  "
			if passed++; result.err != nil {
				status, result.report, passed = "FAIL", result.err.Error(), passed-1
				failures = append(failures, fmt.Errorf("%s: %w", file.Path, result.err))
			}
			if err := printAudit(stdout, "%s %-18s %s\n", status, tables[i].Name, result.report); err != nil {
				return err
			}
		}
		for _, name := range slices.Sorted(maps.Keys(stored)) {
			if !slices.ContainsFunc(tables, func(t derive.Table) bool { return t.Name == name }) {
				failures = append(failures, fmt.Errorf("%s: %s has no derivation", file.Path, name))
			}
		}
	}
	return errors.Join(append(failures, printAudit(stdout, "%d tables passed, %d failed\n", passed, len(failures)))...)
}

// printAudit does not wrap its error, so that a closed pipe cannot pass for success.
func printAudit(stdout io.Writer, format string, args ...any) error {
	if _, err := fmt.Fprintf(stdout, format, args...); err != nil {
		return fmt.Errorf("the audit is incomplete: %s", err.Error())
	}
	return nil
}

type auditResult struct {
	report string
	err    error
}

// auditTables checks the tables on all cores, and delivers each result when it is ready.
func auditTables(tables []derive.Table, stored map[string]derive.Entry) []chan auditResult {
	outcomes := make([]chan auditResult, len(tables))
	for i := range outcomes {
		outcomes[i] = make(chan auditResult, 1)
	}
	go parallel.ForEach(len(tables), func(i int) {
		result := auditResult{err: fmt.Errorf("%s is missing", tables[i].Name)}
		if entry, found := stored[tables[i].Name]; found {
			result.report, result.err = auditTable(tables[i], entry)
		}
		outcomes[i] <- result
	})
	return outcomes
}

func auditTable(t derive.Table, stored derive.Entry) (string, error) {
	count, err := compareEntry(t.Name, stored, t.Data)
	if err != nil {
		return "", err
	}
	report := fmt.Sprintf("%5d correctly rounded", count)
	if t.Confirm == nil {
		return report, nil
	}
	confirmation, err := t.Confirm(stored)
	if err != nil {
		return "", fmt.Errorf("%s: %w", t.Name, err)
	}
	return report + "; " + confirmation, nil
}

// compareEntry returns the number of constants, or an error that names the first wrong one.
func compareEntry(name string, stored, derived derive.Entry) (int, error) {
	if (stored.Value == nil) != (derived.Value == nil) || len(stored.Items) != len(derived.Items) {
		return 0, fmt.Errorf("%s has %d entries; want %d", name, len(stored.Items), len(derived.Items))
	}
	if derived.Value != nil {
		if !isNearest(stored.Value, derived.Value) {
			return 0, fmt.Errorf("%s is %x; its derived value rounds to %x", name, stored.Float64(), derived.Float64())
		}
		return 1, nil
	}
	total := 0
	for i := range derived.Items {
		count, err := compareEntry(fmt.Sprintf("%s[%d]", name, i), stored.Items[i], derived.Items[i])
		if err != nil {
			return 0, err
		}
		total += count
	}
	return total, nil
}

// isNearest proves, in exact arithmetic, that stored is a float64 and that neither of its
// neighbours is closer to want. A tie must go to the even one.
func isNearest(stored, want *big.Rat) bool {
	f, isFloat := stored.Float64()
	distance := func(x float64) *big.Rat {
		d := new(big.Rat).SetFloat64(x)
		return d.Abs(d.Sub(d, want))
	}
	if !isFloat || math.Abs(f) >= math.MaxFloat64 {
		return false
	}
	for _, direction := range []float64{math.Inf(-1), math.Inf(1)} {
		order := distance(f).Cmp(distance(math.Nextafter(f, direction)))
		if order > 0 || order == 0 && math.Float64bits(f)&1 == 1 {
			return false
		}
	}
	return true
}
