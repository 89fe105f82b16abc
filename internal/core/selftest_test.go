package core

import "testing"

func TestChecksumIsCurrent(t *testing.T) {
	if sum := checksum(); sum != goChecksum || SelfTest() != OK {
		t.Errorf("goChecksum must be %#x", sum)
	}
}
