// Package testkit reads the tables of reference values in testdata, and measures errors in tests.
package testkit

import (
	"encoding/csv"
	"math/big"
	"os"
	"strconv"
	"testing"
)

// A Row holds one line of a table, by column name.
type Row map[string]string

// Read returns the rows of a tab-separated file with a header.
func Read(t testing.TB, path string) []Row {
	t.Helper()
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	reader := csv.NewReader(file)
	reader.Comma = '\t'
	records, err := reader.ReadAll()
	if err != nil || len(records) < 2 {
		t.Fatalf("%s has no rows: %v", path, err)
	}
	rows := make([]Row, len(records)-1)
	for i := range rows {
		rows[i] = Row{}
		for column, name := range records[0] {
			rows[i][name] = records[i+1][column]
		}
	}
	return rows
}

// Int returns a column as an integer.
func (r Row) Int(column string) int { return int(r.Float(column)) }

// Float returns the float64 nearest to a column.
func (r Row) Float(column string) float64 {
	value, err := strconv.ParseFloat(r[column], 64)
	if err != nil {
		panic(err)
	}
	return value
}

// Big returns a column with all its digits.
func (r Row) Big(column string) *big.Float {
	value, _, err := big.ParseFloat(r[column], 10, 128, big.ToNearestEven)
	if err != nil {
		panic(err)
	}
	return value
}

// Ends reports which ends of the interval are nodes of the row's rule.
func (r Row) Ends() (left, right bool) {
	return r["kind"] == "left" || r["kind"] == "lobatto", r["kind"] == "right" || r["kind"] == "lobatto"
}

// Size returns the size of a sweep: quick, or long with the build tag long.
func Size[T any](quick, long T) T {
	if Long {
		return long
	}
	return quick
}
