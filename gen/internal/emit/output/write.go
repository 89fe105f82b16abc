package output

import (
	"bytes"
	"io"
	"os"
	"regexp"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

// A DryRun stands in for standard output, and takes by their paths the files that a command would write.
type DryRun map[string]string

// Write implements io.Writer.
func (DryRun) Write(text []byte) (int, error) { return len(text), nil }

// WriteFile writes a file whole or not at all, or to stdout if the path is empty or "-". It leaves
// the file untouched if only the version in its header would change.
func WriteFile(path string, stdout io.Writer, text []byte) error {
	if files, isDry := stdout.(DryRun); isDry {
		files[path] = string(text)
		return nil
	}
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() < 2*int64(len(text)) {
		if old, err := os.ReadFile(path); err == nil && bytes.Equal(withoutVersion(old), withoutVersion(text)) {
			return nil
		}
	}
	return cli.Output(path, stdout, func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	})
}

// Fortran can break the header at any space.
var headerVersion = regexp.MustCompile(`",[\s!]+version[\s!]+[\w.+-]+\.[\s!]+DO[\s!]+NOT[\s!]+EDIT\.`)

func withoutVersion(text []byte) []byte {
	at := headerVersion.FindIndex(text)
	if at == nil {
		return text
	}
	return append(bytes.Clone(text[:at[0]]), text[at[1]:]...)
}
