package main

import (
	"encoding/binary"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
)

var formats = map[string]func(io.Writer, sheet) error{"csv": writeCSV, "json": writeJSON, "npy": writeNPY}

// appendFloat writes the fewest digits that read back to x.
func appendFloat(buffer []byte, x float64) []byte { return strconv.AppendFloat(buffer, x, 'g', -1, 64) }

func writeCSV(w io.Writer, s sheet) error {
	var names []string
	for _, c := range s.columns {
		names = append(names, c.name)
	}
	return s.stream(w, func(buffer []byte, columns []chunk, first bool) []byte {
		if first {
			buffer = append(buffer, strings.Join(names, ",")+"\n"...)
		}
		for row := range columns[0].values {
			for i := range columns {
				buffer = append(columns[i].appendRow(buffer, row), ',')
			}
			buffer[len(buffer)-1] = '\n'
		}
		return buffer
	})
}

// writeJSON writes an object with an array for each column.
func writeJSON(w io.Writer, s sheet) error {
	opening := "{"
	for _, c := range s.columns {
		s.columns = []column{c}
		err := s.stream(w, func(buffer []byte, columns []chunk, first bool) []byte {
			for row := range columns[0].values {
				if first && row == 0 {
					buffer = fmt.Appendf(buffer, "%s%q:[", opening, c.name)
				} else {
					buffer = append(buffer, ',')
				}
				buffer = columns[0].appendRow(buffer, row)
			}
			return buffer
		})
		if err != nil {
			return err
		}
		opening = "],\n"
	}
	_, err := io.WriteString(w, "]}\n")
	return err
}

// writeNPY writes version 1.0 of NumPy's format, with a row for each node. One column
// makes a vector.
func writeNPY(w io.Writer, s sheet) error {
	const magic, alignment = "\x93NUMPY\x01\x00", 64
	shape := fmt.Sprintf("(%d, %d)", s.count, len(s.columns))
	if len(s.columns) == 1 {
		shape = fmt.Sprintf("(%d,)", s.count)
	}
	header := "{'descr': '<f8', 'fortran_order': False, 'shape': " + shape + ", }"
	header += strings.Repeat(" ", alignment-1-(len(magic)+2+len(header))%alignment) + "\n"
	return s.stream(w, func(buffer []byte, columns []chunk, first bool) []byte {
		if first {
			buffer = append(binary.LittleEndian.AppendUint16(append(buffer, magic...), uint16(len(header))), header...)
		}
		start, stride := len(buffer), 8*len(columns)
		size := stride * len(columns[0].values)
		buffer = slices.Grow(buffer, size)[:start+size]
		for i, column := range columns {
			at := start + 8*i
			for _, x := range column.values {
				binary.LittleEndian.PutUint64(buffer[at:at+8], math.Float64bits(x))
				at += stride
			}
		}
		return buffer
	})
}
