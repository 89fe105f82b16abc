package rulefile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"codeberg.org/sbinet/npyio/npy"
)

func parseNPY(data []byte) (g grid, err error) {
	defer func() { // the reader panics on some damaged headers
		if recover() != nil {
			err = errors.New("its npy header is damaged")
		}
	}()
	rest := bytes.NewReader(data)
	r, err := npy.NewReader(rest)
	if err != nil {
		return g, err
	}
	described := r.Header.Descr
	shape := slices.Concat(described.Shape, []int{1})
	rows, width := shape[0], shape[min(1, len(shape)-1)]
	size := map[string]int{"f4": 4, "f8": 8}[strings.Trim(described.Type, "'<>")]
	switch {
	case size == 0 || len(described.Shape) > 2:
		return g, fmt.Errorf("its array has the type %.60s and the shape %v; want floats along one or two axes", described.Type, described.Shape)
	case rows < 1 || width < 1 || rows > rest.Len()/size/width:
		return g, fmt.Errorf("it is empty, or too short for the shape %v", described.Shape)
	}
	var values []float64
	if size == 8 {
		err = r.Read(&values)
	} else {
		var singles []float32
		err = r.Read(&singles)
		for _, x := range singles {
			values = append(values, float64(x))
		}
	}
	if err != nil {
		return g, fmt.Errorf("its array is cut short: %w", err)
	}
	if described.Fortran {
		return grid{columns: slices.Collect(slices.Chunk(values, rows)), extrasFollow: true}, nil
	}
	return grid{columns: transposed(slices.Collect(slices.Chunk(values, width))), extrasFollow: true}, nil
}

var startsJSON = regexp.MustCompile(`\A\s*(\{\s*"|\[\s*\[)`).Match

// parseJSON takes an object with an array for each column, or an array of rows.
func parseJSON(data []byte) (g grid, err error) {
	const want = `want an object with the arrays "x" and "w", or an array of rows`
	var rows [][]float64
	if json.Unmarshal(data, &rows) == nil {
		if slices.ContainsFunc(rows, func(row []float64) bool { return len(row) != len(rows[0]) }) {
			return g, errors.New("its rows differ in length; " + want)
		}
		return grid{columns: transposed(rows)}, nil
	}
	var members map[string]json.RawMessage
	if err := json.Unmarshal(data, &members); err != nil {
		return g, fmt.Errorf("its JSON cannot be read (%w); %s", err, want)
	}
	for _, name := range slices.Sorted(maps.Keys(members)) {
		var column []float64
		err := json.Unmarshal(members[name], &column)
		switch {
		case err == nil && !bytes.Contains(members[name], []byte("null")):
			g.names, g.columns = append(g.names, name), append(g.columns, column)
		case namesNodes(name) || namesWeights(name):
			return g, fmt.Errorf("its member %q is no array of float64 values; %s", name, want)
		}
	}
	return g, nil
}
