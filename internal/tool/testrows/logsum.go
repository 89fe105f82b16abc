package testrows

import (
	"slices"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// Log2Sum returns the base-2 logarithm of Σ 2^logs[i].
func Log2Sum(logs []dd.Float) dd.Float {
	largest := slices.MaxFunc(logs, func(a, b dd.Float) int {
		if a.Less(b) {
			return -1
		}
		return 1
	})
	var sum dd.Float
	for _, log := range logs {
		if share := log.Sub(largest); share.Hi > -200 {
			sum = sum.Add(share.Exp2().Float())
		}
	}
	return sum.Log2().Add(largest)
}
