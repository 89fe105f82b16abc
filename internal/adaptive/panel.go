package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/dd"
)

// A span is a range of the variable t. In the finite part t is x. In a tail, x is
// origin + tail/t, for t from 0 to 1.
type span struct {
	tail  float64
	ends  [2]float64
	known [2]float64 // f at each end, or NaN at an end of the whole range
}

// A panel is a span and what its nodes tell.
type panel struct {
	span
	value        dd.Float
	error, floor float64 // floor is the part of the error that rounding causes
	size         int     // its place in sizes
	decay        float64 // of the coefficients, in two degrees
	wavy         bool    // whether f turns so often that it hardly is resolved
	cuts         [3]cut  // nodes towards the right end, towards the left, and in the middle
	// graded is the end at which the trouble seems to lie, or middle.
	graded int
	// magnitude is the integral of |f|. It has stayed above a quarter of mark while the width
	// halved stalled times.
	magnitude, mark, stalled float64
}

// A cut is a node at which a panel can be split, and f there.
type cut struct{ t, f float64 }

const middle = 2

func (p *panel) smooth() bool { return p.decay < smoothDecay }

func (s *span) width() float64 { return s.ends[right] - s.ends[left] }

// x returns the argument of f.
func (in *integration) x(s *span, t float64) float64 {
	if s.tail != 0 {
		return min(max(in.origin+s.tail/t, -math.MaxFloat64), math.MaxFloat64)
	}
	return t
}

// samples hold f, or what has been made of it, at the nodes and then at the two ends or their probes.
type samples [maxNodes + 2]float64

// evaluate applies a rule of the given size to a span. It fails if f is not finite.
func (in *integration) evaluate(s span, size int) (p panel, ok bool) {
	exponents, factors, twos := in.weigh(&s)
	b := in.basis(size, exponents)
	var ts row
	var fs samples
	if !in.sample(&s, b, &ts, &fs) {
		return p, false
	}
	g := fs
	shift, noise := g.multiply(&s, b, factors)
	twos = dd.Sum(s.ends[right], -s.ends[left]).Log2().MulAdd(dd.Sum(exponents[right], exponents[left]).Plus(1), twos.Add(shift))
	scale := b.mass.Mul(dd.Extended{Factor: dd.New(1), Twos: twos}).Wide()

	var mean dd.Float
	var magnitude, slopes float64
	for i := range b.n {
		mean, magnitude = mean.Add(dd.Product(b.weight[i], g[i])), magnitude+math.Abs(b.weight[i]*g[i])
		if i > 0 {
			// Rounding a node moves it by a part of the way to the next.
			moved := min(1, float64(in.spacing(&s, ts[i-1], ts[i])/(ts[i]-ts[i-1])))
			slopes += float64(min(b.weight[i-1], b.weight[i]) * math.Abs(g[i]-g[i-1]) * moved)
		}
	}
	floor := float64(noise*magnitude) + slopes
	bound, decay := b.judge(&g, mean.Hi)
	p = panel{
		span: s, size: size, decay: decay, wavy: isWavy(fs[:b.n]), graded: middle,
		value: dd.Wide{Fraction: scale.Fraction.Mul(mean), Twos: scale.Twos}.Float(),
		error: scale.Times(dd.New(bound + floor)), floor: scale.Times(dd.New(floor)), magnitude: scale.Times(dd.New(magnitude)),
	}
	cuts := [3]int{right: b.n - 1 - b.n/3, left: b.n / 3, middle: b.n / 2}
	for i := range b.n {
		// What one node alone has seen must not get lost between the nodes of the parts.
		if math.Abs(b.weight[i]*g[i]) > 0.99*magnitude {
			cuts = [3]int{i, i, i}
		}
	}
	for kind, i := range cuts {
		p.cuts[kind] = cut{ts[i], fs[i]}
	}
	return p, true
}

// sample sets the nodes of a span, and f there. It reports whether f is finite.
func (in *integration) sample(s *span, b *basis, ts *row, fs *samples) (ok bool) {
	lowest, highest := math.Nextafter(s.ends[left], s.ends[right]), math.Nextafter(s.ends[right], s.ends[left])
	inside := func(side int, distance float64) float64 {
		return min(max(s.ends[side]+float64(float64(2*side-1)*s.width()*distance), lowest), highest)
	}
	for i := range b.n {
		if ts[i] = inside(left, b.distance[left][i]); b.distance[left][i] > 0.5 {
			ts[i] = inside(right, b.distance[right][i])
		}
		if fs[i], ok = in.call(in.x(s, ts[i])); !ok {
			return false
		}
	}
	for side, probe := range b.probe {
		if fs[b.n+side] = s.known[side]; probe > 0 && ok {
			fs[b.n+side], ok = in.call(inside(side, probe))
		}
	}
	return ok
}

func isWavy(values []float64) bool {
	turns := 0
	for i := 2; i < len(values); i++ {
		if values[i] > values[i-1] != (values[i-1] > values[i-2]) {
			turns++
		}
	}
	return turns >= max(4, len(values)/5)
}

// spacing returns how far rounding can move a t between two others.
func (in *integration) spacing(s *span, a, b float64) float64 {
	size := max(math.Abs(a), math.Abs(b))
	if s.tail != 0 {
		size *= 2 + float64(size*math.Abs(in.origin/s.tail))
	}
	return max(float64(size*0x1p-53), math.SmallestNonzeroFloat64)
}
