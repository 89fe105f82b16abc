package audit_test

import (
	"fmt"
	"go/ast"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/command/audit"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/gentest"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
)

func TestAuditPassesWithALineForEachTable(t *testing.T) {
	if !testkit.Long {
		t.Skip("the second routes are slow")
	}
	report := gentest.Run(t, "audit")
	for _, file := range derive.Files {
		for _, table := range file.Tables() {
			if !strings.Contains(report, "ok   "+table.Name+" ") {
				t.Errorf("%s is not in the report", table.Name)
			}
		}
	}
}

// pickConstant descends to a random literal, and returns it with its indices.
func pickConstant(e ast.Expr, random *rand.Rand) (literal *ast.BasicLit, indices string) {
	for literal == nil {
		at := e
		for indices = ""; ; {
			list, ok := at.(*ast.CompositeLit)
			if !ok || len(list.Elts) == 0 {
				break
			}
			i := random.IntN(len(list.Elts))
			at, indices = list.Elts[i], fmt.Sprintf("%s[%d]", indices, i)
		}
		if negated, ok := at.(*ast.UnaryExpr); ok {
			at = negated.X
		}
		literal, _ = at.(*ast.BasicLit)
	}
	return literal, indices
}

func TestAuditNamesOneFlippedBitInEveryTable(t *testing.T) {
	root, random := gentest.ModuleRoot(t), rand.New(rand.NewPCG(1, 2))
	for _, file := range derive.Files {
		files, syntax, err := audit.ParseFile(root, file.Path, nil)
		if err != nil {
			t.Fatal(err)
		}
		path := filepath.Join(root, file.Path)
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		var flipped []string
		for _, declaration := range slices.Backward(syntax.Decls) {
			spec, ok := declaration.(*ast.GenDecl).Specs[0].(*ast.ValueSpec)
			if !ok {
				continue
			}
			literal, indices := pickConstant(spec.Values[0], random)
			value, _ := strconv.ParseFloat(literal.Value, 64)
			changed := strconv.FormatFloat(math.Float64frombits(math.Float64bits(value)^1), 'x', -1, 64)
			if whole, err := strconv.Atoi(literal.Value); err == nil && whole != 0 {
				changed = strconv.Itoa(whole ^ 1)
			}
			start := files.Position(literal.Pos()).Offset
			text = slices.Replace(text, start, start+len(literal.Value), []byte(changed)...)
			flipped = append(flipped, spec.Names[0].Name+indices+" is ")
		}
		stored, err := audit.ReadTables(root, file.Path, map[string][]byte{path: text})
		if err != nil || len(flipped) != len(file.Tables()) {
			t.Fatal(file.Path, err, flipped)
		}
		for i, table := range file.Tables() {
			want := flipped[len(flipped)-1-i]
			if _, err := audit.AuditTable(table, stored[table.Name]); err == nil || !strings.HasPrefix(err.Error(), want) {
				t.Errorf("got %v, want %q", err, want)
			}
		}
		if file.Path == "tables_gen.go" {
			var report strings.Builder
			if err := audit.Audit(root, map[string][]byte{path: text}, &report); err == nil || strings.Count(report.String(), "FAIL") != len(flipped) {
				t.Errorf("got %v, after\n%s", err, &report)
			}
		}
	}
}

func TestAFitMustMeetItsStatedError(t *testing.T) {
	for _, file := range derive.Files {
		for _, table := range file.Tables() {
			if strings.HasSuffix(table.Name, "Fit") {
				spoilt := derive.Entry{Items: slices.Clone(table.Data.Items)}
				bits, _ := strconv.Atoi(regexp.MustCompile(`below 2\^-(\d+)`).FindStringSubmatch(table.Doc)[1])
				spoilt.Items[0].Value = new(big.Rat).Add(spoilt.Items[0].Value, new(big.Rat).SetFloat64(math.Ldexp(1, 3-bits)))
				if _, err := table.Confirm(spoilt); err == nil {
					t.Errorf("a spoilt %s passes", table.Name)
				}
			}
		}
	}
}
