package poly

import (
	"math"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// DifferentiationMatrix returns the n×n matrix D that maps values at the nodes to the
// derivative of their interpolant there. It is stored by rows, so gonum's
// mat.NewDense(n, n, D) takes it as it is. It takes O(n²) time.
//
// The weights are the barycentric ones, from [BarycentricWeights] or quad's Rule.Barycentric. With
// either, and on any nodes, each entry is within 1 ulp of that for the nodes as they are stored, plus
// n·2^−100·Σ1/|x_i − x_k| on the diagonal. Other weights give the matrix of their rational
// interpolant, whose diagonal is minus the sum of its row.
//
// It panics unless the slices have the same length, of at least 1, and if an entry would not be
// finite: where two nodes coincide, or a weight has underflowed.
func DifferentiationMatrix(nodes, weights []float64) []float64 {
	return HigherDifferentiationMatrix(1, nodes, weights)
}

// HigherDifferentiationMatrix is [DifferentiationMatrix] for the derivative of any order ≥ 0,
// and also panics if that is negative. It takes O(order·n²) time.
//
// An entry is a sum of products of the 1/(x_i − x_k). It is within 1 ulp, plus n·2^−100 times the sum
// of those products' magnitudes.
func HigherDifferentiationMatrix(order int, nodes, weights []float64) []float64 {
	if requireLengths(nodes, weights); order < 0 {
		panic("poly: order is " + strconv.Itoa(order) + "; want order ≥ 0")
	}
	n := len(nodes)
	matrix := make([]float64, n*n)
	if order >= n {
		return matrix
	}
	products, isPolynomial := nodeProducts(nodes, weights)
	var derivatives *basisDerivatives
	if isPolynomial && order > 0 {
		derivatives = newBasisDerivatives(order, nodes, products)
	}
	for i := range n {
		row := matrix[i*n:][:n]
		if derivatives != nil {
			derivatives.fillRow(row, i)
		} else {
			fillRationalRow(row, i, order, nodes, weights)
		}
		for _, entry := range row {
			if !finite(entry) {
				panic("poly: row " + strconv.Itoa(i) + " of the differentiation matrix is not finite; want distinct nodes, nonzero weights and entries within float64")
			}
		}
	}
	return matrix
}

// nodeProducts returns each Π(x_i − x_k), and whether the weights are a multiple of their
// inverses, but for the rounding of both them and the nodes.
func nodeProducts(nodes, weights []float64) (products []product, match bool) {
	products = make([]product, len(nodes))
	slack, heaviest := make([]float64, len(nodes)), 0
	for i, node := range nodes {
		products[i] = distances(node, nodes, i)
		for k, other := range nodes {
			if k != i {
				slack[i] += float64(0x1p-50 * (1 + max(math.Abs(node), math.Abs(other))/math.Abs(node-other)))
			}
		}
		if math.Abs(weights[i]) > math.Abs(weights[heaviest]) {
			heaviest = i
		}
	}
	multiple := products[heaviest].times(newProduct(dd.New(weights[heaviest])))
	for i, weight := range weights {
		want := multiple.over(products[i]).float64()
		allowed := float64((slack[i]+slack[heaviest])*math.Abs(want)) + 0x1p-1072
		if !(math.Abs(weight-want) <= allowed) {
			return nil, false
		}
	}
	return products, true
}

// With r_k = 1/(x_i − x_k), Lagrange's basis about node i is
//
//	ℓ_i(x_i + h) = Π(1 + h·r_k),   ℓ_j(x_i + h) = (w_j/w_i)·h·r_j·Π(1 + h·r_k) over k ≠ j.
//
// The products before and after j give the latter without a division, which could cancel.
type basisDerivatives struct {
	order         int
	nodes         []float64
	products      []product
	factorial     product
	inverses      []product
	before, after []product // coefficients of powers of h; after has order+1 for each j
}

func newBasisDerivatives(order int, nodes []float64, products []product) *basisDerivatives {
	d := &basisDerivatives{
		order: order, nodes: nodes, products: products, factorial: unit,
		inverses: make([]product, len(nodes)), before: make([]product, order+1), after: make([]product, (len(nodes)+1)*(order+1)),
	}
	for m := 2; m <= order; m++ {
		d.factorial = d.factorial.times(newProduct(dd.New(float64(m))))
	}
	return d
}

// from returns the coefficients of the product over k ≥ j.
func (d *basisDerivatives) from(j int) []product { return d.after[j*(d.order+1):][:d.order+1] }

// multiplyByLinear multiplies a polynomial in h by 1 + h·r, and drops the highest term.
func multiplyByLinear(c []product, r product) {
	for m := len(c) - 1; m > 0; m-- {
		c[m] = c[m].plus(c[m-1].times(r))
	}
}

func (d *basisDerivatives) fillRow(row []float64, i int) {
	d.from(len(row))[0] = unit
	for k := len(row) - 1; k >= 0; k-- {
		if d.inverses[k] = (product{}); k != i {
			d.inverses[k] = unit.over(difference(d.nodes[i], d.nodes[k]))
		}
		copy(d.from(k), d.from(k+1))
		multiplyByLinear(d.from(k), d.inverses[k])
	}
	clear(d.before)
	d.before[0] = unit
	front := d.factorial.times(d.products[i])
	for j := range row {
		var sum product
		for m := range d.order {
			sum = sum.plus(d.before[m].times(d.from(j + 1)[d.order-1-m]))
		}
		row[j] = sum.times(d.inverses[j]).times(front).over(d.products[j]).float64()
		multiplyByLinear(d.before[:d.order], d.inverses[j])
	}
	row[i] = d.from(0)[d.order].times(d.factorial).float64()
}

// fillRationalRow follows the recurrence of Schneider and Werner.
func fillRationalRow(values []float64, i, order int, nodes, weights []float64) {
	row := make([]dd.Float, len(nodes))
	row[i] = dd.New(1)
	for m := 1.0; m <= float64(order); m++ {
		diagonal, sum := row[i].Div(dd.New(weights[i])), dd.Float{}
		for j := range row {
			if j != i {
				row[j] = diagonal.Times(weights[j]).Sub(row[j]).Times(m).Div(dd.Sum(nodes[i], -nodes[j]))
				sum = sum.Add(row[j])
			}
		}
		row[i] = sum.Neg()
	}
	for j := range row {
		values[j] = row[j].Hi
	}
}
