package marching

import (
	"math"
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// Zero k of T_n lies at sin²θ, with θ = (2k+1)π/4n. Its density is proportional to sin θ·cos θ.
func TestMarchingEitherWayFindsChebyshevsZeros(t *testing.T) {
	const n, count = 300, 17
	e := Equation{N: n, Bend: 1, Shape: dd.New(0.5), Drift: dd.New(1)}
	want := func(k int) table.Node {
		sin, cos := dd.Pi.Times(float64(2*k + 1)).Div(dd.New(4 * n)).SinCos()
		return table.NewNode(sin.Mul(sin), sin.Mul(cos))
	}
	last := want(count - 1)
	outward, inward := make([]table.Node, count), make([]table.Node, count-1)
	m := e.FromEnd(count)
	m.Collect(outward, Upwards)
	Rescale(outward, last.Density().Div(outward[count-1].Density()))
	m = e.FromZero(last.Near(), last.Density(), count)
	m.Collect(inward, Downwards)
	slices.Reverse(inward)
	for _, nodes := range [][]table.Node{outward, inward} {
		for k, got := range nodes {
			exact := want(k)
			nearGap := got.Near().Div(exact.Near()).Plus(-1).Hi
			densityGap := got.Density().Div(exact.Density()).Plus(-1).Hi
			if !(math.Abs(nearGap)+math.Abs(densityGap) < 0x1p-60) {
				t.Errorf("zero %d is %v, want %v", k, got, exact)
			}
		}
	}
}
