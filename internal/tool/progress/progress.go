// Package progress shows how far a long run has come, if standard error is a terminal.
package progress

import (
	"fmt"
	"io"
	"os"
	"sync/atomic"
	"time"

	"golang.org/x/term"
)

// A Meter counts finished work. It is safe for concurrent use.
type Meter struct {
	done    atomic.Int64
	stop    chan struct{}
	stopped chan struct{}
}

// Start returns a meter for the given amount of work. A short run shows nothing.
func Start(unit string, total int) *Meter {
	out := io.Discard
	if term.IsTerminal(int(os.Stderr.Fd())) {
		out = os.Stderr
	}
	return start(out, 300*time.Millisecond, unit, total)
}

func start(out io.Writer, period time.Duration, unit string, total int) *Meter {
	m := &Meter{stop: make(chan struct{}), stopped: make(chan struct{})}
	go func() {
		defer close(m.stopped)
		ticker, line := time.NewTicker(period), ""
		defer ticker.Stop()
		for {
			select {
			case <-ticker.C:
				done := m.done.Load()
				line = fmt.Sprintf("%3.0f%%  %d of %d %s", 100*float64(done)/float64(max(total, 1)), done, total, unit)
				_, _ = fmt.Fprint(out, "\r", line) // progress is a courtesy
			case <-m.stop:
				if line != "" {
					_, _ = fmt.Fprintf(out, "\r%*s\r", len(line), "")
				}
				return
			}
		}
	}()
	return m
}

// Add records finished work.
func (m *Meter) Add(amount int) { m.done.Add(int64(amount)) }

// Stop erases the meter.
func (m *Meter) Stop() {
	close(m.stop)
	<-m.stopped
}
