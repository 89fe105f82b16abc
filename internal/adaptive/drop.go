package adaptive

import (
	"math"
	"strconv"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// A Drop is a place where f falls to exactly 0, on the way to an infinite x or to x = 0.
type Drop struct {
	F          func(x float64) float64 // which must be 0 outside the range
	Live, Dead float64                 // of one sign: an x at which f is not 0, and one at which it is
	Limit      float64                 // the end of the range beyond Dead
}

// IsOverflow tells a term of f that leaves float64 from a step. It leaves Live and Dead next to each other.
func (d *Drop) IsOverflow() bool {
	d.bisect()
	outward := 4.0
	if math.Abs(d.Dead) < math.Abs(d.Live) {
		outward = 1 / outward
	}
	// In a quotient, the other term soon leaves float64 too.
	failsSoon := d.failsAt(d.Dead * outward * outward)
	// An f that does not fall has no tail. One that underflows can rise within each of its last steps.
	rate := max(d.fallRate(d.Live, 1/outward), d.fallRate(d.Live, math.Pow(outward, -0.0625)))
	falls := rate > 0.25
	switch {
	case isTyped(d.Live):
		return falls && failsSoon
	case failsSoon || isLimitOfFormat(math.Abs(d.Live)):
		return true
	case !falls:
		return false
	}
	// A power x^k with k < 20 overflows only after 2^50. Few real tails last that long, and then end.
	isLongTail := math.Abs(d.fallRate(d.Live/outward, math.Pow(outward, -25))-rate) < 0.25
	return isLongTail || d.failsAt(math.Copysign(math.Pow(outward, 500), d.Dead))
}

func (d *Drop) bisect() {
	for {
		between := d.Live + float64((d.Dead-d.Live)/2)
		if between == d.Live || between == d.Dead {
			return
		}
		if f := d.F(between); f != 0 && dd.IsFinite(f) {
			d.Live = between
		} else {
			d.Dead = between
		}
	}
}

// failsAt reports whether f is not finite at x, or at the limit if that comes first.
func (d *Drop) failsAt(x float64) bool {
	if x > d.Limit == (d.Dead > d.Live) {
		x = math.Nextafter(d.Limit, d.Live)
	}
	return !dd.IsFinite(d.F(x))
}

// fallRate returns the p for which f is as |x|^−p, between x and x·factor.
func (d *Drop) fallRate(x, factor float64) float64 {
	return math.Log(d.F(x)/d.F(x*factor)) / math.Log(factor)
}

// isTyped reports whether x has at most ten digits, but for rounding.
func isTyped(x float64) bool {
	short, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 9, 64), 64)
	return math.Abs(short-x) <= 0x1p-50*math.Abs(x)
}

// isLimitOfFormat reports whether a usual power or exponential of this size is the largest float64.
func isLimitOfFormat(size float64) bool {
	const logOfLargest, mostPower, slack = 1024 * math.Ln2, 64, 1e-5
	power := logOfLargest / math.Abs(math.Log(size))
	// A constant in the power's base matters less, the further the size is from 1.
	powerSlack := min(slack, 1e-10+float64(1e3*min(size, 1/size)))
	isLimit := power < mostPower && math.Abs(math.Remainder(power, 0.5)) < powerSlack
	for _, exponent := range [...]float64{size, 2 * size, size / 2, size * size, size * size / 2} {
		twos := float64(exponent * math.Log2E) // math.Exp ends half a power of two early on some processors
		isLimit = isLimit || math.Abs(twos-1024) < slack || math.Abs(twos-1023.5) < slack
	}
	return isLimit
}

// drop returns that between two values of t.
func (in *integration) drop(s *span, live, dead float64) Drop {
	d := Drop{Live: s.x(live), Dead: s.x(dead), Limit: in.limits[left]}
	if d.Dead > d.Live {
		d.Limit = in.limits[right]
	}
	d.F = func(x float64) float64 {
		if !in.isInside(x) {
			return 0
		}
		return in.peek(x)
	}
	return d
}

// checkDrops fails an integration whose f ends by overflow while it still matters. It examines
// the outermost and the innermost drop on each side of 0.
func (in *integration) checkDrops() {
	matters := func(x, f float64) bool {
		const restOfTail = 32 // over its mass in one factor of x, if it is slow
		return restOfTail*math.Abs(in.integrand(&span{}, x, f, x)) > in.tolerance()
	}
	var extremes [2][2]Drop // by side of 0, and by direction
	for i := 0; i < len(in.panels.all) && in.Status == Done; i++ {
		p := &in.panels.all[i]
		for side, f := range p.known {
			if f == 0 || p.known[1-side] != 0 {
				continue
			}
			x, dead := p.x(p.ends[side]), p.x(p.ends[1-side])
			ratio := dead / x
			if !matters(x, f) || !(ratio > 0x1p-16 && ratio < 0x1p16) {
				continue
			}
			extreme := &extremes[sideOf(x)][sideOf(ratio-1)]
			if extreme.F == nil || x/extreme.Live > 1 == (ratio > 1) {
				*extreme = in.drop(&p.span, p.ends[side], p.ends[1-side])
			}
		}
	}
	for _, drops := range extremes {
		for _, d := range drops {
			if d.F != nil && d.IsOverflow() && matters(d.Live, d.F(d.Live)) {
				in.Status, in.Where = Dropped, d.Live
			}
		}
	}
}

func sideOf(x float64) int {
	if x > 0 {
		return right
	}
	return left
}
