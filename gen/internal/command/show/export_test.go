package show

// A Listed is what the tests need of a family.
type Listed struct {
	Name, Definition string
	MaxM             int
}

func Families() (all []Listed) {
	for _, f := range allFamilies() {
		all = append(all, Listed{f.name, f.definition, f.maxM})
	}
	return all
}
