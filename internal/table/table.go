// Package table defines the shapes of the generated tables, and Horner's scheme on them. It also
// holds the small rules and the zeros of J_α. The paper's tables are in the module's root.
//
// Here and in all of the runtime, a product that feeds a sum is wrapped in float64().
// That forbids the compiler to fuse the two, which it would do on some processors only.
package table

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// A Poly is a polynomial in two variables: entry [q][p] multiplies a^p·b^q. Each
// table's heading says whether they are α and β or their squares.
type Poly [][]float64

// A Family holds the coefficients of a series, indexed [m][j].
type Family [][]Poly

// Columns are eight polynomials side by side, with a row for each monomial. The number
// of rows is a multiple of 2.
type Columns [][8]float64

// ColumnAt returns one polynomial of a list of Columns, whose rows are in the order of [SetMonomials].
func ColumnAt(groups []Columns, column int, a, b float64) float64 {
	rows, lane := groups[column/8], column%8
	top := int(math.Sqrt(float64(2 * len(rows)))) // no row has a higher degree
	sum := 0.0
	for q := top; q >= 0; q-- {
		inner := 0.0
		for d := top; d >= q; d-- {
			if row := d*(d+1)/2 + q; row < len(rows) {
				inner = float64(inner*a) + rows[row][lane]
			}
		}
		sum = float64(sum*b) + inner
	}
	return sum
}

// A Node is a node of a half before it is placed and weighed.
type Node struct{ NearHi, NearLo, DensityHi, DensityLo float64 }

// NewNode returns a node.
func NewNode(near, density dd.Float) Node { return Node{near.Hi, near.Lo, density.Hi, density.Lo} }

// Near returns the node's distance from the origin of its half.
func (n *Node) Near() dd.Float { return dd.Float{Hi: n.NearHi, Lo: n.NearLo} }

// Density returns the factor of the node's weight that is its own.
func (n *Node) Density() dd.Float { return dd.Float{Hi: n.DensityHi, Lo: n.DensityLo} }

// Tabulated returns the ⌈n/2⌉ nodes of one rule in a table of symmetric rules.
func Tabulated(rules []Node, n int) []Node { return rules[n*n/4:][:(n+1)/2] }

// HasLegendre reports whether a table holds the Gauss–Legendre or the Lobatto rule of n nodes.
func HasLegendre(n int, isLobatto bool) bool {
	if isLobatto {
		return n >= 2 && n <= MaxLobatto
	}
	return n >= 1 && n <= MaxTabulated
}

// Horner returns Σ c[i]·x^i.
func Horner(c []float64, x float64) float64 {
	sum := 0.0
	for i := len(c) - 1; i >= 0; i-- {
		sum = float64(sum*x) + c[i]
	}
	return sum
}

// At returns p(a, b).
func (p Poly) At(a, b float64) float64 {
	sum := 0.0
	for q := len(p) - 1; q >= 0; q-- {
		sum = float64(sum*b) + Horner(p[q], a)
	}
	return sum
}

// PreciseAt is At in double-double, given the low parts of the entries.
func (p Poly) PreciseAt(low Poly, a, b dd.Float) dd.Float {
	var sum dd.Float
	for q := len(p) - 1; q >= 0; q-- {
		var row dd.Float
		for i := len(p[q]) - 1; i >= 0; i-- {
			row = row.MulAdd(a, dd.Float{Hi: p[q][i], Lo: low[q][i]})
		}
		sum = sum.MulAdd(b, row)
	}
	return sum
}

// Sum returns Σ_j f[m][j](a, b)·x^j.
func (f Family) Sum(m int, a, b, x float64) float64 {
	sum := 0.0
	for j := len(f[m]) - 1; j >= 0; j-- {
		sum = float64(sum*x) + f[m][j].At(a, b)
	}
	return sum
}

// SetMonomials lists a^(d−q)·b^q by d and then by q, each beside that with a and b exchanged. They weigh
// the rows of Columns. It returns their number, padded to a multiple of 2.
func SetMonomials(m [][2]float64, a, b float64, degree int) (rows int) {
	m[0] = [2]float64{1, 1}
	for d, start := 1, 1; d <= degree; d, start = d+1, start+d+1 {
		previous, next := m[start-d:start], m[start:start+d+1]
		for q := range previous {
			next[q][0], next[q][1] = previous[q][0]*a, previous[q][1]*b
		}
		next[d][0], next[d][1] = next[0][1], next[0][0]
	}
	return ((degree+1)*(degree+2)/2 + 1) &^ 1
}
