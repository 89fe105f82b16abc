package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"
)

func TestAFailureLeavesTheOldFileAlone(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "rule.csv")
	if err := WriteBytes(path, []byte("old")); err != nil {
		t.Fatal(err)
	}
	err := Write(path, func(w io.Writer) error {
		_, err := io.WriteString(w, "half")
		return errors.Join(err, io.ErrShortWrite)
	})
	text, _ := os.ReadFile(path)
	if files, _ := os.ReadDir(folder); !errors.Is(err, io.ErrShortWrite) || string(text) != "old" || len(files) != 1 {
		t.Errorf("%v: the file has %q, in %v", err, text, files)
	}
}
