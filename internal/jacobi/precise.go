package jacobi

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/series"
	"github.com/gaussjacobi/gaussjacobi/internal/table"
)

// A preciseSeries is the elementary node series of one half in double-double. Large α
// and β need it, as a weight magnifies the error of its node 2α+1 times.
type preciseSeries struct {
	near, far    []dd.Float // θ − t = c·near(c²) − s·far(s²), for c = unit·cot(t/2) and s = unit·tan(t/2)
	unit         float64    // a power of two near max(α, β)/κ, which keeps the terms in range
	offset, step dd.Float   // t/2 = (k + offset)·step
	center       int        // the index of a node exactly in the middle, or −1
}

func newPreciseSeries(tables *table.Rule, s series.Shape) *[2]preciseSeries {
	kappa := s.Kappa()
	_, twos := math.Frexp(max(s.Alpha.Hi, s.Beta.Hi) / kappa.Hi)
	unit, epsilon := math.Ldexp(1, twos), dd.New(1).Div(kappa.Mul(kappa))
	squares := [2]dd.Float{s.Alpha.Mul(s.Alpha), s.Beta.Mul(s.Beta)}
	var sums [2][]dd.Float
	for side := range sums {
		sums[side] = make([]dd.Float, len(tables.Nodes)-1)
		scale := dd.New(unit) // κ^−2(j+1)/unit^(2j+1)
		for j := range sums[side] {
			var sum dd.Float
			for m := len(tables.Nodes) - 1; m > j; m-- {
				sum = sum.MulAdd(epsilon, preciseAt(tables.Nodes[m][j], tables.NodesLow[m][j], squares[side], squares[1-side]))
			}
			scale = scale.Mul(epsilon).Scale(1 / (unit * unit))
			sums[side][j] = sum.Mul(scale)
		}
	}
	halves := new([2]preciseSeries)
	for side := range halves {
		halves[side] = preciseSeries{sums[side], sums[1-side], unit, s.Offset(), dd.Pi.Div(kappa).Scale(0.5), -1}
		if s.Centered() {
			halves[side].center = s.N / 2
		}
		s = s.Mirror()
	}
	return halves
}

func preciseAt(high, low table.Poly, a, b dd.Float) dd.Float {
	var sum dd.Float
	for q := len(high) - 1; q >= 0; q-- {
		var row dd.Float
		for p := len(high[q]) - 1; p >= 0; p-- {
			row = row.MulAdd(a, dd.Float{Hi: high[q][p], Lo: low[q][p]})
		}
		sum = sum.MulAdd(b, row)
	}
	return sum
}

// oddSum returns z·c(z²) and its derivative in z.
func oddSum(c []dd.Float, z dd.Float) (sum, slope dd.Float) {
	square := z.Mul(z)
	// Past the point where the terms have fallen by 2^−53, float64 will do.
	j, power := 1, square.Hi
	for ; j < len(c) && power > 0x1p-53; j++ {
		power *= square.Hi
	}
	for i := len(c) - 1; i >= j; i-- {
		sum.Hi, slope.Hi = float64(sum.Hi*square.Hi)+c[i].Hi, float64(slope.Hi*square.Hi)+sum.Hi
	}
	for j--; j >= 0; j-- {
		sum, slope = sum.MulAdd(square, c[j]), slope.MulAdd(square, sum)
	}
	return sum.Mul(z), slope.MulAdd(square.Scale(2), sum)
}

func (p *preciseSeries) node(index int) series.Node {
	halfT := p.offset.Plus(float64(index + 1)).Mul(p.step)
	sin, cos := halfT.SinCos()
	cot, tan := cos.Div(sin), sin.Div(cos)
	nearShift, nearSlope := oddSum(p.near, cot.Scale(p.unit))
	farShift, farSlope := oddSum(p.far, tan.Scale(p.unit))
	one := dd.New(1)
	fall := nearSlope.MulAdd(cot.MulAdd(cot, one), farSlope.Mul(tan.MulAdd(tan, one))).Scale(p.unit / 2)
	if index == p.center {
		return series.Node{Near: dd.New(0.5), Density: fall.Complement()}
	}
	sin, _ = halfT.Add(nearShift.Sub(farShift).Scale(0.5)).SinCos()
	return series.Node{Near: sin.Mul(sin), Density: fall.Complement()}
}
