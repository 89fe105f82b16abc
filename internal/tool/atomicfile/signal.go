package atomicfile

import (
	"os"
	"os/signal"
	"syscall"
	"time"
)

// hangUp is SIGHUP, which not every platform names.
const hangUp = syscall.Signal(1)

// removeOnSignal removes the file if a signal ends the process. The process then dies of
// that signal, which tells a shell to stop its loop.
func removeOnSignal(path string) (stop func()) {
	signals, finished := make(chan os.Signal, 1), make(chan struct{})
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT, hangUp} {
		if !signal.Ignored(s) { // as under nohup
			signal.Notify(signals, s)
		}
	}
	go func() {
		defer close(finished)
		s, ok := <-signals
		if !ok {
			return
		}
		_ = os.Remove(path)
		signal.Reset(s)
		if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(s) == nil {
			time.Sleep(time.Second) // delivery is not instant
		}
		os.Exit(1)
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
		<-finished
	}
}
