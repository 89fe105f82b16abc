package portable

import (
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

func TestChecksumIsCurrent(t *testing.T) {
	if sum := new(Rule).checksum(new(corrector.Workspace), new(rule.Workspace)); sum != goChecksum {
		t.Errorf("goChecksum must be %#x", sum)
	}
}

func TestEveryStatusHasAMessage(t *testing.T) {
	for status := OK - 1; status <= BadBuild+1; status++ {
		if status.Message() == "" {
			t.Errorf("status %d has none", status)
		}
	}
}
