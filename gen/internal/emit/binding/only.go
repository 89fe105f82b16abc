package binding

import (
	"fmt"
	"slices"
	"strings"
)

// Only returns the part of the API with the named functions of the header, and with those that a caller of them needs.
func (a *API) Only(names []string) (*API, error) {
	known := a.entries(inHeader)
	chosen := map[string]bool{} // by their names in Go, which the precisions of one function share
	for _, name := range names {
		i := slices.IndexFunc(known, func(e entry) bool { return e.name == name })
		if i < 0 {
			var list []string
			for _, e := range known {
				list = append(list, e.name)
			}
			return nil, fmt.Errorf("-only has %q; want some of %s", name, strings.Join(list, ", "))
		}
		for _, goName := range known[i].withNeeds() {
			chosen[goName] = true
		}
	}
	part := &API{enums: a.enums}
	for _, s := range a.sections {
		s.entries = slices.DeleteFunc(slices.Clone(s.entries), func(e entry) bool { return !chosen[e.goName] })
		part.sections = append(part.sections, s)
	}
	return part, nil
}

// withNeeds returns the entry's name, that of its workspace's size, and that of the generic name which it joins.
func (e entry) withNeeds() []string {
	needs := []string{e.goName, e.goName + "Work", strings.TrimSuffix(e.goName, "Rounded")}
	if e.has("Start") {
		needs = append(needs, "RuleSize")
	}
	if e.has("Functions") {
		needs = append(needs, "BasisSize")
	}
	if e.has("NewPlan") { // and the function that sizes it
		needs = append(needs, map[bool]string{true: "TransformSize", false: "BasisPlanSize"}[e.goName == "TransformPlan"])
	}
	return needs
}
