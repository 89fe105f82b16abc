package gaussjacobi_test

import (
	"fmt"
	"reflect"
	"testing"

	"github.com/gaussjacobi/gaussjacobi"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// scale multiplies every number of a table.
func scale(table reflect.Value, factor float64) {
	if table.CanFloat() {
		table.SetFloat(table.Float() * factor)
		return
	}
	for i := range table.Len() {
		scale(table.Index(i), factor)
	}
}

func TestDamageToATableChangesWhatReadsIt(t *testing.T) {
	const alpha, beta, nearEnd, inside = 0.3, 2.7, 0.9999, 0.3
	type result = func() any
	family := func(f func(m int, alpha, beta, theta float64) (float64, error)) result {
		return func() any {
			var values []float64
			for m := 1; m < 5; m++ {
				value, _ := f(m, alpha, beta, 0.5)
				values = append(values, value)
			}
			return values
		}
	}
	value := func(x float64) result { return func() any { return poly.Jacobi(1000, alpha, beta, x) } }
	slope := func(x float64) result { return func() any { return poly.JacobiDerivative(1000, alpha, beta, x) } }
	node := func(n, i int) result {
		return func() any {
			x, _, _ := quad.NodesAndWeights(n, alpha, beta)
			return x[i]
		}
	}
	for name, c := range map[string]struct {
		table   any
		readers []result
	}{
		"A":                {gaussjacobi.TableA, []result{family(gaussjacobi.A)}},
		"S":                {gaussjacobi.TableS, []result{family(gaussjacobi.S), value(nearEnd)}},
		"T":                {gaussjacobi.TableT, []result{family(gaussjacobi.T), value(nearEnd)}},
		"Y":                {gaussjacobi.TableY, []result{slope(nearEnd)}},
		"Z":                {gaussjacobi.TableZ, []result{slope(nearEnd)}},
		"u":                {gaussjacobi.TableU, []result{family(gaussjacobi.U), value(inside)}},
		"v":                {gaussjacobi.TableV, []result{family(gaussjacobi.V), value(inside)}},
		"u's low parts":    {gaussjacobi.TableULow, []result{family(gaussjacobi.U)}},
		"v's low parts":    {gaussjacobi.TableVLow, []result{family(gaussjacobi.V)}},
		"y":                {gaussjacobi.TableElementaryY, []result{slope(inside)}},
		"z":                {gaussjacobi.TableElementaryZ, []result{slope(inside)}},
		"t":                {gaussjacobi.BesselNodes, []result{family(gaussjacobi.Theta), node(50, 3), node(500, 3)}},
		"elementary nodes": {gaussjacobi.ElementaryNodes, []result{node(50, 20), node(500, 200)}},
	} {
		for i, reader := range c.readers {
			before := fmt.Sprint(reader())
			scale(reflect.ValueOf(c.table), 1024)
			damaged := fmt.Sprint(reader())
			scale(reflect.ValueOf(c.table), 1.0/1024)
			if damaged == before || fmt.Sprint(reader()) != before {
				t.Errorf("%s: result %d is %s, and %s with the table damaged", name, i, before, damaged)
			}
		}
	}
}
