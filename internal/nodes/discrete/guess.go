package discrete

import "math"

// guessEigenvalues turns the diagonal of a symmetric tridiagonal matrix into its ascending eigenvalues, by
// the implicit QL method. It overwrites the entries next to the diagonal, of which the last is 0. If it
// does not converge, bisection still finds each eigenvalue.
func guessEigenvalues(d, e []float64) {
	const maxSweeps = 30
	for top := range d {
		for range maxSweeps {
			bottom := top
			for bottom+1 < len(d) && math.Abs(e[bottom]) > 0x1p-53*(math.Abs(d[bottom])+math.Abs(d[bottom+1])) {
				bottom++
			}
			if bottom == top {
				break
			}
			sweep(d[top:bottom+1], e[top:bottom+1])
		}
		for i := top; i > 0 && d[i] < d[i-1]; i-- {
			d[i], d[i-1] = d[i-1], d[i]
		}
	}
}

// sweep takes one step with Wilkinson's shift, by rotations from the last row up.
func sweep(d, e []float64) {
	last := len(d) - 1
	half := float64((d[1] - d[0]) / 2)
	shift := d[0] - e[0]*e[0]/(half+math.Copysign(norm(half, e[0]), half))
	sine, cosine, moved, pivot := 1.0, 1.0, 0.0, d[last]-shift
	for i := last - 1; i >= 0; i-- {
		bulge, kept := float64(sine*e[i]), float64(cosine*e[i])
		e[i+1] = norm(bulge, pivot)
		if !(e[i+1] > 0) { // the matrix splits here
			d[i+1] -= moved
			e[last] = 0
			return
		}
		sine, cosine = bulge/e[i+1], pivot/e[i+1]
		below := d[i+1] - moved
		turn := float64((d[i]-below)*sine) + float64(2*cosine*kept)
		moved = float64(sine * turn)
		d[i+1], pivot = below+moved, float64(cosine*turn)-kept
	}
	d[0] -= moved
	e[0], e[last] = pivot, 0
}

func norm(a, b float64) float64 { return math.Sqrt(float64(a*a) + float64(b*b)) }
