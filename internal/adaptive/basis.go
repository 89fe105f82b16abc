package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/jacobi"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
)

const (
	right, left           = rule.Right, rule.Left
	maxNodes              = 41
	firstNodes, firstSize = 21, 3 // of the first panels, and that number's place in sizes
	// tailTerms are the last coefficients of a panel's interpolant, from which its error is judged.
	tailTerms = 6
)

// sizes are the numbers of nodes in a panel. They are odd, so that one lies in the middle.
var sizes = [...]int{9, 13, 17, firstNodes, 27, 33, maxNodes}

// smoothDecay is the decay below which a function counts as smooth on a panel.
const smoothDecay = 0.25

type row = [maxNodes]float64

// A basis is a Gauss rule on [0, 1], and what it takes to judge an interpolant at its nodes.
type basis struct {
	n        int
	distance [2]row // of each node from each end
	weight   row    // these sum to 1
	mass     dd.Extended
	tail     [tailTerms]row // maps values to orthonormal coefficients, from the last down
	atEnd    [2]row         // maps them to the interpolant at each end, or its probe
	probe    [2]float64     // the distance from each end of a point to check, or 0
}

// probeDistance is about that of Legendre's outermost node. A moderate power at an end keeps
// the nodes further off, though the mass beyond them still counts. So f is checked there too.
const probeDistance, maxProbedPower = 1.0 / 320, 10

func newBasis(n int, exponents [2]float64) *basis {
	b := &basis{n: n, mass: dd.Beta(dd.Sum(exponents[right], 1), dd.Sum(exponents[left], 1))}
	var r rule.Rule
	p := jacobi.Problem{Inner: n, Parameter: [2]dd.Float{dd.New(exponents[right]), dd.New(exponents[left])}, Normalized: true}
	p.Solve(&r, nil)
	for i := range n {
		side, index := r.Inner(i)
		near, density := r.Node(side, index)
		b.distance[side][i], b.distance[1-side][i], b.weight[i] = near.Hi, near.Complement().Hi, density.Hi
	}
	// Stieltjes's procedure gives the polynomials, times the root of each weight, in the
	// distance from the end that the nodes lie nearer to.
	y := &b.distance[left]
	if y[n/2] > 0.5 {
		y = &b.distance[right]
	}
	var root, before, current row
	for i := range n {
		root[i] = math.Sqrt(b.weight[i])
	}
	current, norm := root, 0.0
	for k := 1; k < n; k++ {
		mean, square := 0.0, 0.0
		for i := range n {
			mean += float64(y[i] * current[i] * current[i])
		}
		for i := range n {
			before[i], current[i] = current[i], float64((y[i]-mean)*current[i])-float64(norm*before[i])
			square += float64(current[i] * current[i])
		}
		norm = math.Sqrt(square)
		for i, perNorm := 0, 1/norm; i < n; i++ {
			if current[i] *= perNorm; n-1-k < tailTerms {
				b.tail[n-1-k][i] = current[i] * root[i]
			}
		}
	}
	// The last coefficient is that of the leading power, so its row holds the barycentric weights.
	for side := range b.atEnd {
		if exponents[side] > 0 && exponents[side] <= maxProbedPower && min(b.distance[side][0], b.distance[side][n-1]) > 2*probeDistance {
			b.probe[side] = probeDistance
		}
		sum := 0.0
		for i := range n {
			b.atEnd[side][i] = b.tail[0][i] / (b.distance[side][i] - b.probe[side])
			sum += b.atEnd[side][i]
		}
		for i := range n {
			b.atEnd[side][i] /= sum
		}
	}
	return b
}

// apply returns Σ a[i]·(values[i] − offset).
func (b *basis) apply(a *row, values *samples, offset float64) (sum float64) {
	for i := range b.n {
		sum += float64(a[i] * (values[i] - offset))
	}
	return sum
}

// judge returns a bound on the error of the mean of the values, and the factor by which
// their coefficients fall in two degrees.
//
// The rule is exact to twice the degree of the interpolant, so for a smooth function the error
// is far below the last coefficient. But a weak kink can hide under that one, and its own
// coefficients hardly fall. So the bound trusts the decay for one step only. Coefficients
// are taken in pairs, as every other one can vanish.
func (b *basis) judge(values *samples, mean float64) (bound, decay float64) {
	const safety = 3
	var pairs [tailTerms / 2]float64
	for j := range pairs {
		pairs[j] = math.Abs(b.apply(&b.tail[2*j], values, mean)) + math.Abs(b.apply(&b.tail[2*j+1], values, mean))
	}
	if decay = max(pairs[0]/pairs[1], pairs[1]/pairs[2]); decay < smoothDecay {
		bound = float64(safety * decay * pairs[1])
	} else {
		bound = float64(safety * max(pairs[0], pairs[1], pairs[2]))
	}
	for side, i := range [2]int{right: b.n - 1, left: 0} {
		// What lies beyond the outermost node shows at the end. That node's weight bounds the mass between.
		if known := values[b.n+side]; !math.IsNaN(known) {
			bound += float64(b.weight[i] * math.Abs(b.apply(&b.atEnd[side], values, known)))
		}
	}
	return bound, decay
}
