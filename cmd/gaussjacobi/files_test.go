//go:build unix

package main

import (
	"os"
	ossignal "os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

const onePoint = "x,w\n0,2\n"

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func expectText(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("%s holds %q, %v; want %q", path, got, err, want)
	}
}

func TestASignalKeepsTheOldFileAndEndsTheProcess(t *testing.T) {
	// A child inherits a signal that is ignored, as under nohup, but not one that is caught.
	caught := make(chan os.Signal, 1)
	ossignal.Notify(caught, syscall.SIGINT, syscall.SIGHUP, syscall.SIGTERM)
	defer ossignal.Stop(caught)
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGHUP, syscall.SIGTERM} {
		dir := t.TempDir()
		path := filepath.Join(dir, "rule.csv")
		run(t, "rule -n 1 -o "+path)
		command := process("rule", "-n", "1e8", "-o", path)
		must(t, command.Start())
		for entries, tries := []os.DirEntry(nil), 0; len(entries) < 2 && tries < 10000; tries++ {
			time.Sleep(time.Millisecond)
			entries, _ = os.ReadDir(dir)
		}
		must(t, command.Process.Signal(signal))
		watchdog := time.AfterFunc(5*time.Second, func() { _ = command.Process.Kill() })
		_ = command.Wait() // the status is checked below
		watchdog.Stop()
		entries, _ := os.ReadDir(dir)
		if status := command.ProcessState.Sys().(syscall.WaitStatus); status.Signal() != signal || len(entries) != 1 {
			t.Errorf("%v: ended by %v, and left %v", signal, command.ProcessState, entries)
		}
		expectText(t, path, onePoint)
	}
}

func TestALinkToStandardOutputKeepsWhatWasThere(t *testing.T) {
	dir := t.TempDir()
	link, log := filepath.Join(dir, "link"), filepath.Join(dir, "log")
	must(t, os.Symlink("/dev/stdout", link))
	file, err := os.Create(log)
	must(t, err)
	_, err = file.WriteString("before\n")
	must(t, err)
	command := process("rule", "-n", "1", "-o", link)
	command.Stdout = file
	must(t, command.Run())
	_, err = file.WriteString("after\n")
	must(t, err)
	must(t, file.Close())
	expectText(t, log, "before\n"+onePoint+"after\n")
}

func TestDanglingLinksAndReadOnlyFiles(t *testing.T) {
	dir := t.TempDir()
	link, target := filepath.Join(dir, "link"), filepath.Join(dir, "target")
	must(t, os.Symlink("target", link))
	run(t, "rule -n 1 -o "+link)
	expectText(t, target, onePoint)
	must(t, os.Chmod(target, 0o444))
	if err := program.Run([]string{"rule", "-n", "2", "-o", link}, nil); err == nil || !strings.Contains(err.Error(), "read-only") {
		t.Errorf("got %v", err)
	}
	expectText(t, link, onePoint)
}
