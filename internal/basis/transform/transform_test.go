package transform_test

import (
	"math"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/basis/transform"
	"github.com/gaussjacobi/gaussjacobi/internal/core"
)

func TestEveryRouteGivesChebyshevsCosines(t *testing.T) {
	const degree = 7
	for _, n := range []int{20, 301} {
		for _, route := range []transform.Route{transform.Precise, transform.Quickest(n, -0.5, -0.5)} {
			plan := core.PlanRoute(n, -0.5, -0.5, route, make([]float64, core.RouteSize(n, route)))
			values := make([]float64, n)
			values[degree] = math.Sqrt(math.Pi / 2)
			plan.Apply(transform.TowardsValues, values, values, make([]float64, transform.WorkSize(n)))
			for i, value := range values {
				if want := -math.Cos(degree * math.Pi * (float64(i) + 0.5) / float64(n)); !(math.Abs(value-want) < 1e-14) {
					t.Fatalf("n = %d, route %d: value %d is %v, want %v", n, route, i, value, want)
				}
			}
		}
	}
}
