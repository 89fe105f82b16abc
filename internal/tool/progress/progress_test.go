package progress

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestMeterShowsOnlyLongRunsAndErasesItself(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		for duration, want := range map[time.Duration]string{
			time.Second / 2:     "",
			3 * time.Second / 2: "\r 25%  1 of 4 nodes\r                  \r",
		} {
			var out strings.Builder
			m := start(&out, time.Second, "nodes", 4)
			m.Add(1)
			time.Sleep(duration)
			if m.Stop(); out.String() != want {
				t.Errorf("after %v: %q", duration, out.String())
			}
		}
	})
}
