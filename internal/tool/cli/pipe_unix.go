//go:build unix

package cli

import (
	"os/signal"
	"syscall"
)

// reportClosedPipes makes a write to a closed pipe fail, in place of killing the process.
func reportClosedPipes() { signal.Ignore(syscall.SIGPIPE) }
