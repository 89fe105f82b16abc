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

// A factor is |t − from|^power.
type factor struct{ from, power float64 }

func (p *panel) smooth() bool { return p.decay < smoothDecay }

func (s *span) width() float64 { return s.ends[right] - s.ends[left] }

// x returns the argument of f.
func (in *integration) x(s *span, t float64) float64 {
	if s.tail != 0 {
		return min(max(in.origin+s.tail/t, -math.MaxFloat64), math.MaxFloat64)
	}
	return t
}

// weigh splits the weight function on a span, with dx/dt, into the exponents of a Gauss
// rule's own, other factors, and the base-2 logarithm of a constant.
func (in *integration) weigh(s *span) (exponents [2]float64, factors [2]factor, twos dd.Float) {
	if s.tail != 0 {
		power := in.Exponents[right] + in.Exponents[left] // of the finite end, as the other is 0
		factors[left] = factor{0, -2 - power}
		return exponents, factors, dd.New(math.Abs(s.tail)).Log2().Mul(dd.Sum(power, 1))
	}
	for side, power := range in.Exponents {
		if s.ends[side] == in.Ends[side] {
			exponents[side] = power
		} else {
			factors[side] = factor{in.Ends[side], power}
		}
	}
	return exponents, factors, twos
}

// evaluate applies a rule of the given size to a span. It fails if f is not finite.
func (in *integration) evaluate(s span, size int) (p panel, ok bool) {
	exponents, factors, twos := in.weigh(&s)
	b, width := in.basis(size, exponents), s.width()
	p = panel{span: s, size: size, graded: middle}
	// The samples are the nodes, and then the two ends or their probes.
	var values, logs [maxNodes + 2]float64
	var ts row
	lowest, highest := math.Nextafter(s.ends[left], s.ends[right]), math.Nextafter(s.ends[right], s.ends[left])
	for i := range b.n {
		if ts[i] = s.ends[left] + float64(width*b.distance[left][i]); b.distance[left][i] > 0.5 {
			ts[i] = s.ends[right] - float64(width*b.distance[right][i])
		}
		ts[i] = min(max(ts[i], lowest), highest)
		if values[i], ok = in.call(in.x(&s, ts[i])); !ok {
			return p, false
		}
	}
	for kind, i := range [3]int{right: b.n - 1 - b.n/3, left: b.n / 3, middle: b.n / 2} {
		p.cuts[kind] = cut{ts[i], values[i]}
	}
	turns := 0
	for i := 2; i < b.n; i++ {
		if values[i] > values[i-1] != (values[i-1] > values[i-2]) {
			turns++
		}
	}
	p.wavy = turns >= max(4, b.n/5)
	for side, probe := range b.probe {
		if values[b.n+side] = s.known[side]; probe > 0 {
			if values[b.n+side], ok = in.call(min(max(s.ends[side]+float64(float64(2*side-1)*width*probe), lowest), highest)); !ok {
				return p, false
			}
		}
	}

	noise := 4.0 // in units of 2^−53
	for side, f := range factors {
		if f.power == 0 {
			continue
		}
		gap := math.Abs(s.ends[side] - f.from)
		unit := gap + float64(width*b.distance[side][b.n/2])
		for i := range b.n {
			logs[i] += float64(f.power * math.Log((gap+float64(width*b.distance[side][i]))/unit))
		}
		logs[b.n+side] += float64(f.power * math.Log(gap/unit))
		logs[b.n+1-side] += float64(f.power * math.Log((gap+float64(width*(1-b.probe[1-side])))/unit))
		twos, noise = dd.New(unit).Log2().MulAdd(dd.New(f.power), twos), noise+float64(4*math.Abs(f.power))
	}
	twos = twos.Plus(float64(multiply(values[:b.n+2], logs[:b.n+2], b.n)))
	twos = dd.Sum(s.ends[right], -s.ends[left]).Log2().MulAdd(dd.Sum(exponents[right], exponents[left]).Plus(1), twos)
	scale := b.mass.Mul(dd.Extended{Factor: dd.New(1), Twos: twos}).Wide()

	g := (*row)(values[:])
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
	floor := float64(noise*0x1p-53*magnitude) + slopes
	bound, decay := b.judge(g, mean.Hi)
	for side, i := range [2]int{right: b.n - 1, left: 0} {
		// What lies beyond the outermost node shows at the end. That node's weight bounds the mass between.
		if known := values[b.n+side]; !math.IsNaN(known) {
			bound += float64(b.weight[i] * math.Abs(b.apply(&b.atEnd[side], g, known)))
		}
	}
	p.value, p.decay = dd.Wide{Fraction: scale.Fraction.Mul(mean), Twos: scale.Twos}.Float(), decay
	p.error, p.floor, p.magnitude = scale.Times(dd.New(bound+floor)), scale.Times(dd.New(floor)), scale.Times(dd.New(magnitude))
	return p, true
}

// spacing returns how far rounding can move a t between two others.
func (in *integration) spacing(s *span, a, b float64) float64 {
	size := max(math.Abs(a), math.Abs(b))
	if s.tail != 0 {
		size *= 2 + float64(size*math.Abs(in.origin/s.tail))
	}
	return max(float64(size*0x1p-53), math.SmallestNonzeroFloat64)
}

// multiply sets values[i] to values[i]·e^logs[i]/2^twos. It chooses twos to bring the largest
// of the first count near 1, so that nothing overflows or underflows that matters.
func multiply(values, logs []float64, count int) (twos int) {
	const limit = 1 << 29
	var shifts [maxNodes + 2]int
	twos = -2 * limit
	for i, value := range values {
		if value == 0 || math.IsNaN(value) {
			continue
		}
		values[i], shifts[i] = math.Frexp(value)
		if logs[i] != 0 {
			whole := min(max(math.RoundToEven(logs[i]*math.Log2E), -limit), limit)
			values[i] *= math.Exp(min(logs[i]-float64(whole*math.Ln2), 1))
			shifts[i] += int(whole)
		}
		if i < count || twos < -limit {
			twos = max(twos, shifts[i])
		}
	}
	for i := range values {
		values[i] = math.Ldexp(values[i], min(shifts[i]-twos, 900))
	}
	return twos
}
