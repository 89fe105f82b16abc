// Package atomicfile writes a file whole or not at all.
//
// The libraries for this job replace links and read-only files, and leave their partial
// file behind on a signal.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
)

// WriteBytes replaces the file at path with data.
func WriteBytes(path string, data []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Write replaces the file at path with what fill writes, unless fill fails. It writes
// beside the file and renames, and removes the partial file if the process is
// interrupted. Symbolic links are followed, even to a file that does not exist yet. A
// device, a pipe or an open descriptor is written in place, and a read-only file is refused.
func Write(path string, fill func(io.Writer) error) error {
	err := write(path, fill)
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot write %s: %w", path, cause.Err) // and not the partial file
	}
	return err
}

func write(path string, fill func(io.Writer) error) error {
	target, err := follow(path)
	if err != nil {
		return err
	}
	old, err := os.Stat(target)
	switch {
	case err != nil:
		return replace(target, nil, fill)
	case descriptor.MatchString(target) && filepath.Base(target) == "1":
		return fill(os.Stdout) // which shares its position with the shell
	case old.Mode().IsRegular() && old.Mode().Perm()&0o222 == 0:
		return &fs.PathError{Err: errors.New("the file is read-only")}
	}
	file, err := os.OpenFile(target, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	if !old.Mode().IsRegular() || descriptor.MatchString(target) {
		return errors.Join(fill(file), file.Close())
	}
	if err := file.Close(); err != nil {
		return err
	}
	return replace(target, old, fill)
}

// descriptor matches the names of this process's open files, such as /dev/stdout leads to.
var descriptor = regexp.MustCompile(fmt.Sprintf(`^/(dev|proc/%d(/task/\d+)?)/fd/\d+$`, os.Getpid()))

// follow returns the end of a chain of links, which need not exist.
func follow(path string) (string, error) {
	const maxLinks = 40
	for range maxLinks {
		dir, name := filepath.Split(path)
		dir, err := filepath.EvalSymlinks(dir + ".")
		if err != nil {
			return "", err
		}
		path = filepath.Join(dir, name)
		link, _ := os.Readlink(path) // empty for anything but a link
		if link == "" || descriptor.MatchString(path) {
			return path, nil
		}
		if path = link; !filepath.IsAbs(link) {
			path = dir + string(filepath.Separator) + link
		}
	}
	return "", &fs.PathError{Err: errors.New("too many levels of symbolic links")}
}

func replace(path string, old fs.FileInfo, fill func(io.Writer) error) error {
	partial := filepath.Join(filepath.Dir(path), ".partial-"+rand.Text())
	defer removeOnSignal(partial)()
	file, err := os.OpenFile(partial, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(partial) }() // gone already after the rename
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err := errors.Join(fill(file), file.Close()); err != nil {
		return err
	}
	return os.Rename(partial, path)
}
