package audit

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"regexp"
	"slices"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/fixedrule"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/output"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

// auditFiles writes each file again, in memory, and compares the two.
func auditFiles(operands []string, stdout io.Writer) error {
	var targets []target
	for _, operand := range operands {
		found, err := findTargets(operand)
		if err != nil {
			found = append(found, target{path: operand, err: err})
		}
		targets = append(targets, found...)
	}
	counts := map[string]int{}
	for _, t := range targets {
		status := "ok  "
		report, err := t.audit()
		if errors.Is(err, cli.ErrUndecided) {
			status = "skip"
		} else if err != nil {
			status, report = "FAIL", err.Error()
		}
		counts[status]++
		if err := printAudit(stdout, "%s %s: %s\n", status, t.path, report); err != nil {
			return err
		}
	}
	summary := fmt.Sprintf("%d files passed, %d failed, "+
		"%d are from another version", counts["ok  "], counts["FAIL"], counts["skip"])
	switch {
	case counts["FAIL"] > 0:
		return errors.New(summary)
	case counts["skip"] > 0:
		return fmt.Errorf("%w: %s", cli.ErrUndecided, summary)
	}
	_, err := fmt.Fprintln(stdout, summary)
	return err
}

func (t target) audit() (report string, err error) {
	if t.err != nil && t.line != "" {
		return "", fmt.Errorf("the command of %s fails: %w", t.line, t.err)
	}
	if t.err != nil {
		return "", t.err
	}
	text, err := readText(t.path)
	if errors.Is(err, fs.ErrNotExist) && t.line != "" {
		return "", fmt.Errorf("%s writes it, but it is missing; run go generate", t.line)
	}
	if err != nil {
		return "", err
	}
	h, err := readHeader(text)
	if err != nil {
		return "", err
	}
	if t.line != "" && !slices.Equal(t.args, h.args) {
		return "", fmt.Errorf("%s has %q, but the file's header has %q; run go generate",
			t.line, strings.Join(t.args, " "), strings.Join(h.args, " "))
	}
	count, err := h.compare(text, fixedrule.StoredCommand)
	if err != nil && h.version == "" && h.args[0] == "rule" {
		if firstCount, firstErr := h.compare(text, fixedrule.FirstCommand); firstErr == nil || !isTodaysForm(text) {
			count, err = firstCount, firstErr
		}
	}
	if err == nil {
		return fmt.Sprintf("all its code and %d numbers are those of %q", count, "gen "+strings.Join(h.args, " ")), nil
	}
	// A rule's numbers are correctly rounded, and its form is kept, in every version.
	if h.version == output.Version() || h.args[0] == "rule" {
		return "", err
	}
	writer := "version " + h.version
	if h.version == "" {
		writer = "an earlier version"
	}
	return fmt.Sprintf("%s of gen wrote it, and this is version %s. "+
		"Generate it again, or audit it with that version", writer, output.Version()), cli.ErrUndecided
}

// isTodaysForm reports whether a rule has what that of fixedrule.FirstCommand lacks.
var isTodaysForm = regexp.MustCompile(`GAUSSJACOBI_RULE_|scale\(`).MatchString
