package laguerre

import "github.com/gaussjacobi/gaussjacobi/internal/rule"

// Build is Solve with the room for its storage, or with new memory if that is nil.
func (p *Problem) Build(r *rule.Rule, room *rule.Room) {
	var storage rule.Storage
	storage.Provide(p.Needs(), room)
	p.Solve(r, &storage)
	storage.Release()
}
