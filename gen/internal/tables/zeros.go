package tables

import (
	"fmt"
	"math/big"
	"slices"

	bm "github.com/gaussjacobi/gaussjacobi/internal/bigmath"
)

const (
	piecesPerUnit  = 2 // of α
	zeroLows       = 2
	zeroTargetBits = 63
	zeroStatedBits = 58
)

func firstZeros(alpha *big.Float) (zeros, densities []*big.Float) {
	indices := make([]int, endNodes())
	for i := range indices {
		indices[i] = i + 1
	}
	return bm.BesselZeros(alpha, indices...)
}

// scaledZeros returns what tableZeros fits at α: the zeros, then the densities. The
// first of each has a factor that removes its branch point at α = −1.
func scaledZeros(alpha *big.Float) []*big.Float {
	zeros, densities := firstZeros(alpha)
	zeros[0] = bm.Quo(zeros[0], bm.Sqrt(bm.Plus(alpha, 1)))
	densities[0] = bm.Mul(densities[0], bm.Pow(bm.Quo(bm.Plus(alpha, 1), bm.Plus(alpha, 2)), bm.Plus(alpha, 1.5)))
	return slices.Concat(zeros, densities)
}

func pieceCenter(piece int) float64 { return (float64(piece)+0.5)/piecesPerUnit - 1 }

func zeroPiece(piece int) Entry {
	offsets := interval{0, 0.5 / piecesPerUnit}
	samples := make([][]*big.Float, 2*endNodes())
	for i := range fitPoints {
		for column, value := range scaledZeros(bm.Plus(offsets.point(i), pieceCenter(piece))) {
			samples[column] = append(samples[column], value)
		}
	}
	terms := 0
	for column := range samples {
		samples[column] = chebyshev(samples[column])
		terms = max(terms, termsFor(samples[column], zeroTargetBits))
	}
	columns := list(len(samples), func(column int) Entry {
		return withLowParts(offsets.monomials(samples[column][:terms]), zeroLows)
	})
	return columns.transposed()
}

func (e Entry) transposed() Entry {
	return list(len(e.Items[0].Items), func(i int) Entry {
		return list(len(e.Items), func(j int) Entry { return e.Items[j].Items[i] })
	})
}

func besselZeroTable() Table {
	count := endNodes()
	return Table{
		Name: "tableZeros", Type: fmt.Sprintf("[][][%d]float64", 2*count),
		Data: list((MaxParameter+1)*piecesPerUnit, zeroPiece),
		Doc: fmt.Sprintf("tableZeros fits the first %d zeros j_k of J_α, and their densities d_k = 2/(π j_k J_(α+1)(j_k)²), "+
			"for −1 < α ≤ %d, with a relative error below 2^-%d.\n\n"+
			"Equal pieces cover that range. Entry [piece][%d+i][c] multiplies h^i, where h is α less the piece's center, "+
			"and for i < %[4]d entry [piece][i][c] is its low part. Column k−1 is j_k and column %d+k is d_k, "+
			"but the first of each are j_1/√(α+1) and d_1·((α+1)/(α+2))^(α+3/2).", count, MaxParameter, zeroStatedBits, zeroLows, count-1),
		Confirm: func(stored Entry) (string, error) {
			var errors []*big.Float
			for piece, rows := range stored.Items {
				columns := rows.transposed()
				for _, u := range []float64{-0.999999, -0.6, 0.35, 1} {
					h := bm.New(u*0.5/piecesPerUnit, prec)
					for column, want := range scaledZeros(bm.Plus(h, pieceCenter(piece))) {
						errors = append(errors, fitError(columns.Items[column].Items, zeroLows, h, want))
					}
				}
			}
			return confirmFit(zeroStatedBits, errors)
		},
	}
}
