package main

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

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/parallel"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

var auditCommand = cli.Command{
	Name:     "audit",
	Summary:  "Check every constant in the generated tables against its derivation.",
	Examples: []string{""},
	Setup: func(*flag.FlagSet) cli.Action {
		return func(_ string, stdout io.Writer) error {
			root, _, err := locate()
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
	for _, file := range derive.Files() {
		stored, err := readTables(root, file.Path, overlay)
		if errors.Is(err, fs.ErrNotExist) && strings.HasSuffix(filepath.ToSlash(root), "/vendor/"+derive.Module) {
			if _, err = fmt.Fprintf(stdout, "skip %s is not vendored, so no program of this module reads it\n", file.Path); err == nil {
				continue
			}
		}
		if err != nil {
			return err
		}
		reports, errs := make([]string, len(file.Tables)), make([]error, len(file.Tables))
		parallel.ForEach(len(file.Tables), func(i int) {
			t := file.Tables[i]
			errs[i] = fmt.Errorf("%s is missing", t.Name)
			if entry, found := stored[t.Name]; found {
				reports[i], errs[i] = auditTable(t, entry)
			}
		})
		for i, t := range file.Tables {
			status, report, err := "ok  ", reports[i], errs[i]
			if err != nil {
				status, report, failures = "FAIL", err.Error(), append(failures, fmt.Errorf("%s: %w", file.Path, err))
			}
			if _, err := fmt.Fprintf(stdout, "%s %-18s %s\n", status, t.Name, report); err != nil {
				return fmt.Errorf("the audit is incomplete: %s", err.Error()) // a closed pipe must not pass for success
			}
			delete(stored, t.Name)
		}
		for _, name := range slices.Sorted(maps.Keys(stored)) {
			failures = append(failures, fmt.Errorf("%s: %s has no derivation", file.Path, name))
		}
	}
	return errors.Join(failures...)
}

func auditTable(t derive.Table, stored derive.Entry) (string, error) {
	count, err := compare(t.Name, stored, t.Data)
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

// compare returns the number of constants, or an error that names the first wrong one.
func compare(name string, stored, derived derive.Entry) (int, error) {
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
		count, err := compare(fmt.Sprintf("%s[%d]", name, i), stored.Items[i], derived.Items[i])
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
		if order := distance(f).Cmp(distance(math.Nextafter(f, direction))); order > 0 || order == 0 && math.Float64bits(f)&1 == 1 {
			return false
		}
	}
	return true
}
