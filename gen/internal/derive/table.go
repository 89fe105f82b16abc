// Package derive decides what the generated tables hold. It derives each entry in
// exact or high precision, and leaves rounding and printing to its callers.
package derive

import (
	"math/big"
	"slices"
	"sync"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/parallel"
)

// Module is the import path of the root package.
const Module = "github.com/gaussjacobi/gaussjacobi"

// prec is the working precision of transcendental entries, in bits.
const prec = 192

// A File is a generated Go file of tables.
type File struct {
	Path    string // from the module's root
	Package string
	Tables  func() []Table // derives them, once
}

// A Table is a package-level variable, or a constant if Type is empty.
type Table struct {
	Name string
	Doc  string
	Type string // in Go syntax; "table." qualifies a type of internal/table
	Data Entry
	// Confirm, if set, checks the table by a route that did not produce it, and says
	// what it found. Its argument is the data as read from the source.
	Confirm func(stored Entry) (string, error)
}

// An Entry is a number or a list of entries.
type Entry struct {
	Value   *big.Rat // before rounding; nil for a list
	Integer bool
	Items   []Entry
}

// Float64 returns the entry's value, correctly rounded.
func (e Entry) Float64() float64 {
	f, _ := e.Value.Float64()
	return f
}

func exact(r *big.Rat) Entry { return Entry{Value: r} }
func integer(n int) Entry    { return Entry{Value: big.NewRat(int64(n), 1), Integer: true} }

func approximate(x *big.Float) Entry {
	r, _ := x.Rat(nil)
	return exact(r)
}

func list(count int, item func(i int) Entry) Entry {
	items := make([]Entry, count)
	for i := range items {
		items[i] = item(i)
	}
	return Entry{Items: items}
}

// low returns what rounding to float64 leaves of each number in e.
func (e Entry) low() Entry {
	if e.Value == nil {
		return list(len(e.Items), func(i int) Entry { return e.Items[i].low() })
	}
	return exact(new(big.Rat).Sub(e.Value, new(big.Rat).SetFloat64(e.Float64())))
}

// doubled returns e as a double-double: a high and a low part.
func (e Entry) doubled() Entry { return Entry{Items: []Entry{e, e.low()}} }

func (e Entry) big() *big.Float { return bm.FromRat(e.Value, prec) }

// Files lists the generated files of tables, the quickest to derive first.
var Files = []File{
	{"internal/arith/dd/tables_gen.go", "dd", sync.OnceValue(doubleDoubleTables)},
	{"internal/arith/td/tables_gen.go", "td", sync.OnceValue(tripleDoubleTables)},
	{"internal/stage/constants_gen.go", "stage", sync.OnceValue(stageTables)},
	{"internal/stage/series_gen.go", "stage", sync.OnceValue(func() []Table {
		return []Table{phaseTable(), laguerreNodesTable(), laguerreBesselTable()}
	})},
	{RuleLimits, "paper", sync.OnceValue(func() []Table { return ChooseForRules().limits() })},
	{"internal/table/tables_gen.go", "table", sync.OnceValue(ruleTables)},
	{PaperTables, RootPackage, func() []Table { return slices.Concat(NodeSeriesTables(), expansions().tables) }},
	{"internal/basis/expansion/tables_gen.go", "expansion", func() []Table { return expansions().bounds }},
}

// The file that holds the paper's tables, and its package.
const (
	PaperTables = "tables_gen.go"
	RootPackage = "gaussjacobi"
)

// Start derives all files at once, in the background.
func Start() {
	for _, file := range Files {
		go file.Tables()
	}
}

func ruleTables() []Table {
	alone := func(table func() Table) func() []Table { return func() []Table { return []Table{table()} } }
	parts := []func() []Table{
		alone(tabulatedLimit), legendreTables, lobattoTables, alone(hermiteTable), alone(besselZeroTable),
	}
	tables := make([][]Table, len(parts))
	parallel.ForEach(len(parts), func(i int) { tables[i] = parts[i]() })
	return slices.Concat(slices.Concat(tables...), laguerreConstants())
}

// RuleLimits is the file that records the RuleDesign.
const RuleLimits = "internal/nodes/paper/constants_gen.go"
