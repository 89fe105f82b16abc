package cli

import (
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/atomicfile"
)

// Output writes to the file at path, whole or not at all, or to stdout if path is empty or "-".
func Output(path string, stdout io.Writer, write func(io.Writer) error) error {
	if path == "" || path == "-" {
		return write(stdout)
	}
	return atomicfile.Write(path, write)
}

// usualExtensions promise a format. The neutral ones promise none.
const (
	usualExtensions = " go c h cc cpp cxx c++ hh hpp hxx h++ cu cuh f for f77 ftn f90 f95 f03 f08 f18 py pyx rs jl " +
		"m r java js ts cs swift kt zig lua s" +
		" csv tsv json jsonl ndjson npy npz mat h5 hdf5 nc pkl pickle parquet feather arrow xls xlsx ods xml yaml " +
		"yml toml db sqlite" +
		" html md tex pdf png svg jpg jpeg gif gz bz2 xz zst zip tar "
	neutralExtensions = "  txt dat out tmp "
)

// Extension returns that of a file's name, in lower case and without the dot.
func Extension(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}

// FormatOf returns the format that the name of the output asks for, from those that the
// command writes, by extension. It refuses the name of any other usual format, and says
// on standard error if it does not know the extension.
func FormatOf(path string, formats map[string]string, fallback string) (string, error) {
	switch extension := Extension(path); {
	case formats[extension] != "":
		return formats[extension], nil
	case strings.Contains(usualExtensions, " "+extension+" "):
		return "", fmt.Errorf("-o is %q, but this command does not write .%s files; want one of .%s",
			path, extension, strings.Join(slices.Sorted(maps.Keys(formats)), ", ."))
	case !strings.Contains(neutralExtensions, " "+extension+" "):
		fmt.Fprintf(os.Stderr, "the extension .%s names no known format; writing %s\n", extension, fallback)
	}
	return fallback, nil
}
