package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestMain(m *testing.M) {
	if os.Getenv("RUN_AS_GEN") != "" {
		main()
		return
	}
	os.Exit(m.Run())
}

// A build stops on the status, and a redirected output must not take in a message.
func TestStatusAndStreams(t *testing.T) {
	for _, c := range []struct {
		args           string
		status         int
		stdout, stderr string
	}{
		{"-h", 0, "kernel", ""},
		{"kernel -alpha 7", 1, "", "alpha"},
		{"kernle", 1, "", "unknown command"},
	} {
		var stdout, stderr strings.Builder
		gen := exec.Command(os.Args[0], strings.Fields(c.args)...)
		gen.Env, gen.Stdout, gen.Stderr = append(os.Environ(), "RUN_AS_GEN=1"), &stdout, &stderr
		err := gen.Run()
		if gen.ProcessState.ExitCode() != c.status || !holds(stdout.String(), c.stdout) || !holds(stderr.String(), c.stderr) {
			t.Errorf("gen %s: %v, with the output %q and the message %q", c.args, err, &stdout, &stderr)
		}
	}
}

// holds takes an empty part to mean an empty text.
func holds(text, part string) bool {
	return strings.Contains(text, part) && (part != "" || text == "")
}
