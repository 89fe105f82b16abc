package derive

import (
	"fmt"
	"math/big"
	"slices"

	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
)

const (
	piecesPerUnit  = 2 // of α
	zeroLows       = 2
	zeroTargetBits = 61
	zeroStatedBits = 58
)

func firstZeros(alpha *big.Float) (zeros, densities []*big.Float) {
	indices := make([]int, endNodes())
	for i := range indices {
		indices[i] = i + 1
	}
	return bm.BesselZeros(alpha, indices...)
}

// scaledZeros returns what BesselZeros fits at α: the zeros, then the densities. The
// first of each has a factor that removes its branch point at α = −1, in the pieces below 0.
func scaledZeros(piece int, h *big.Float) []*big.Float {
	alpha := bm.Plus(h, pieceCenter(piece))
	zeros, densities := firstZeros(alpha)
	if pieceCenter(piece) > 0 {
		return slices.Concat(zeros, densities)
	}
	zeros[0] = bm.Quo(zeros[0], bm.Sqrt(bm.Plus(alpha, 1)))
	densities[0] = bm.Mul(densities[0], bm.Pow(bm.Quo(bm.Plus(alpha, 1), bm.Plus(alpha, 2)), bm.Plus(alpha, 1.5)))
	return slices.Concat(zeros, densities)
}

func pieceCenter(piece int) float64 { return (float64(piece)+0.5)/piecesPerUnit - 1 }

func zeroPiece(piece int) Entry {
	offsets := interval{0, 0.5 / piecesPerUnit}
	samples := make([][]*big.Float, 2*endNodes())
	for i := range fitPoints {
		for column, value := range scaledZeros(piece, offsets.point(i)) {
			samples[column] = append(samples[column], value)
		}
	}
	return list(len(samples)/Lanes, func(group int) Entry {
		series, terms := make([][]*big.Float, Lanes), 0
		for lane := range series {
			series[lane] = chebyshev(samples[group*Lanes+lane])
			terms = max(terms, termsFor(series[lane], zeroTargetBits))
		}
		columns := list(Lanes, func(lane int) Entry {
			return withLowParts(offsets.monomials(series[lane][:terms]), zeroLows)
		})
		return padded(zeroLows+terms, func(row, lane int) Entry { return columns.Items[lane].Items[row] })
	})
}

// column returns one lane of the rows, without their padding.
func (e Entry) column(lane int) []Entry {
	var column []Entry
	for _, row := range e.Items {
		if len(row.Items) > 0 {
			column = append(column, row.Items[lane])
		}
	}
	return column
}

func besselZeroTable() Table {
	count := endNodes()
	return Table{
		Name: "BesselZeros", Type: "[][]Columns",
		Data: list((MaxParameter+1)*piecesPerUnit, zeroPiece),
		Doc: fmt.Sprintf("BesselZeros fits the first %d zeros j_k of J_α, "+
			"and their densities d_k = 2/(π j_k J_(α+1)(j_k)²), "+
			"for −1 < α ≤ %d, with a relative error below 2^-%d.\n\n"+
			"Equal pieces cover that range. For column c = 8g + lane, entry [piece][g][%d+i][lane] multiplies h^i, "+
			"where h is α less the piece's center, "+
			"and for i < %[4]d entry [piece][g][i][lane] is its low part. Column k−1 is j_k and column %d+k is d_k, "+
			"but for α < 0 the first of each are j_1/√(α+1) and "+
			"d_1·((α+1)/(α+2))^(α+3/2).", count, MaxParameter, zeroStatedBits, zeroLows, count-1),
		Confirm: func(stored Entry) (string, error) {
			var errors []*big.Float
			for piece, groups := range stored.Items {
				for _, u := range []float64{-0.999999, -0.6, 0.35, 1} {
					h := bm.New(u*0.5/piecesPerUnit, prec)
					for column, want := range scaledZeros(piece, h) {
						stored := groups.Items[column/Lanes].column(column % Lanes)
						errors = append(errors, fitError(stored, zeroLows, h, want))
					}
				}
			}
			return confirmFit(zeroStatedBits, errors)
		},
	}
}
