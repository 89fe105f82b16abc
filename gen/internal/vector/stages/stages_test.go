package stages

import (
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// The compiler of lanes takes these for granted.
func TestEachStageIsOneThatCanBeCompiled(t *testing.T) {
	isTaken := map[string]bool{}
	for _, p := range All() {
		if isTaken[p.Name] {
			t.Errorf("two stages are named %s", p.Name)
		}
		isTaken[p.Name] = true
		if p.Narrow && p.Repeated || p.Crowded && (p.Repeated || p.Layout.Strip > 0) {
			t.Errorf("%s has options that exclude each other", p.Name)
		}
		isOwn := func(l lanes.Layout) bool { return l.Name == p.Layout.Name && slices.Equal(l.Rows, p.Layout.Rows) }
		if !slices.ContainsFunc(Layouts, isOwn) {
			t.Errorf("the layout of %s is not listed", p.Name)
		}
	}
}

func TestStagesAreTheSameEachTime(t *testing.T) {
	again := All()
	for i, p := range All() {
		if p.C() != again[i].C() {
			t.Errorf("%s differs", p.Name)
		}
	}
}
