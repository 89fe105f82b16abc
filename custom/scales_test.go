package custom_test

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/custom"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/testkit"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

func TestSweepRatiosOfRangeToWidth(t *testing.T) {
	random := rand.New(rand.NewPCG(21, 1))
	ratios := []float64{1e20, 1e37, 1e300}
	for range testkit.Size(12, 300) {
		ratios = append(ratios, math.Pow(10, 3+297*math.Pow(random.Float64(), 2)))
	}
	decay := func(scale float64) func(float64) float64 {
		return func(x float64) float64 { return math.Exp(-scale * x) }
	}
	bell := func(scale float64) func(float64) float64 {
		return func(x float64) float64 { return math.Exp(-(scale * x) * (scale * x)) }
	}
	for _, ratio := range ratios {
		n := 1 + random.IntN(40)
		laguerre, _ := quad.Laguerre(n, 0)
		rys, _ := quad.Laguerre(n, -0.5)
		squared, _ := quad.Laguerre(n, 2)
		hermite, _ := quad.Hermite(n)
		for name, c := range map[string]struct {
			weight       func(float64) float64
			a, b         float64
			option       custom.Option
			want         *quad.Rule
			origin, unit float64 // of x
			mass         float64
		}{
			"long":        {decay(1), 0, ratio, custom.Option{}, laguerre, 0, 1, 1},
			"far break":   {decay(1), 0, inf, custom.Breaks(ratio), laguerre, 0, 1, 1},
			"shifted":     {func(x float64) float64 { return math.Exp(2 - x) }, 2, 2 + ratio, custom.Option{}, laguerre, 2, 1, 1},
			"upper limit": {math.Exp, -ratio, 0, custom.Option{}, laguerre, 0, -1, 1},
			"narrow":      {decay(ratio), 0, 1, custom.Option{}, laguerre, 0, 1 / ratio, 1 / ratio},
			"Rys":         {decay(ratio), 0, 1, custom.Exponents(0, -0.5), rys, 0, 1 / ratio, 1 / math.Sqrt(ratio)},
			"exponent":    {decay(1), 0, ratio, custom.Exponents(0, 2), squared, 0, 1, 1},
			"Inf·0":       {func(x float64) float64 { return x * x * math.Exp(-x) }, 0, ratio, custom.Option{}, squared, 0, 1, 1},
			"bell":        {bell(1), -ratio, ratio, custom.Option{}, hermite, 0, 1, 1},
			"narrow bell": {bell(ratio), -1, 3, custom.Option{}, hermite, 0, 1 / ratio, 1 / ratio},
			"on the line": {bell(ratio), -inf, inf, custom.Option{}, hermite, 0, 1 / ratio, 1 / ratio},
		} {
			x, w, err := custom.FromWeight(n, c.weight, c.a, c.b, c.option)
			if err != nil {
				t.Errorf("%s, n = %d, ratio %g: %v", name, n, ratio, err)
				continue
			}
			if c.unit < 0 {
				slices.Reverse(x)
				slices.Reverse(w)
			}
			for i := range x {
				wantX, wantW := c.want.At(i)
				nodeOff := math.Abs((x[i]-c.origin)/c.unit-wantX) / (0.1 + math.Abs(wantX))
				if !(nodeOff < 1e-12 && testkit.Within(w[i]-wantW*c.mass, 1e-11*wantW*c.mass+1e-320)) {
					t.Errorf("%s, n = %d, ratio %g: node %d is (%v, %v)", name, n, ratio, i, x[i], w[i])
					break
				}
			}
		}
	}
}

// nodesBelow counts the nodes of the exact rule below x, by Stieltjes's procedure and Sturm's theorem.
func nodesBelow(n int, points, masses []float64) func(x float64) int {
	const bits = 8000
	zero, one := bm.New(0, bits), bm.New(1, bits)
	a, b := make([]*big.Float, n), make([]*big.Float, n)
	previous, current := slices.Repeat([]*big.Float{zero}, len(points)), slices.Repeat([]*big.Float{one}, len(points))
	before := one
	for k := range n {
		norm, moment := zero, zero
		for i, p := range current {
			term := bm.Times(bm.Mul(p, p), masses[i])
			norm, moment = bm.Add(norm, term), bm.Add(moment, bm.Times(term, points[i]))
		}
		a[k], b[k], before = bm.Quo(moment, norm), bm.Quo(norm, before), norm
		for i, p := range current {
			previous[i], current[i] = p, bm.Sub(bm.Mul(bm.Plus(bm.Times(a[k], -1), points[i]), p), bm.Mul(b[k], previous[i]))
		}
	}
	return func(x float64) (count int) {
		taken := zero
		for k := range n {
			pivot := bm.Sub(bm.Plus(a[k], -x), taken)
			if pivot.Sign() < 0 {
				count++
			}
			if k+1 < n {
				taken = bm.Quo(b[k+1], pivot)
			}
		}
		return count
	}
}

func TestSweepFarPointsGiveRightNodesOrAnError(t *testing.T) {
	random := rand.New(rand.NewPCG(21, 2))
	refused, rounds := 0, testkit.Size(300, 6000)
	for round := range rounds {
		var points, masses []float64
		for range 3 + random.IntN(8) {
			points, masses = append(points, 1+3*random.Float64()), append(masses, 0.5+random.Float64())
		}
		digits := []float64{14, 40, 150}[round%3]
		for range 1 + random.IntN(3) {
			points = append(points, math.Copysign(math.Pow(10, digits*random.Float64()), random.NormFloat64()))
			masses = append(masses, math.Pow(10, -2*digits*random.Float64()*float64(random.IntN(2))))
		}
		n := 1 + random.IntN(len(points)-1)
		x, _, err := custom.FromPoints(n, points, masses)
		if err != nil {
			refused++
			if !errors.Is(err, quad.ErrTolerance) || digits == 14 {
				t.Errorf("FromPoints(%d, %v, %v): %v", n, points, masses, err)
			}
			continue
		}
		below := nodesBelow(n, points, masses)
		for i, node := range x {
			margin := 1e-12 * max(1, math.Abs(node))
			if below(node-margin) != i || below(node+margin) != i+1 || node < slices.Min(points) || node > slices.Max(points) {
				t.Errorf("FromPoints(%d, %v, %v): node %d is %v", n, points, masses, i, node)
				break
			}
		}
	}
	t.Logf("%d of %d refused", refused, rounds)
}

func TestOneFarPoint(t *testing.T) {
	x, w, err := custom.FromPoints(3, []float64{1, 2, 3, 4, 1e15}, nil)
	want := []float64{2.5 - math.Sqrt(1.25), 2.5 + math.Sqrt(1.25), 1e15}
	if err != nil || relativeGap(x, want, 0) > 1e-14 || relativeGap(w, []float64{0.4, 0.4, 0.2}, 0) > 1e-13 {
		t.Errorf("got %v, %v (%v)", x, w, err)
	}
	if x, _, err := custom.FromPoints(2, []float64{1, 2, 3, 1e30}, nil); !errors.Is(err, quad.ErrTolerance) {
		t.Errorf("got %v (%v)", x, err)
	}
}

func TestATailThatOverflowsGivesNoWrongMoment(t *testing.T) {
	refused := 0
	for d1 := 2.0; d1 <= 120; d1 += 2 {
		for _, d2 := range []float64{2, 3, 5, 9, 30} {
			density := func(x float64) float64 { return math.Sqrt(math.Pow(d1*x, d1)/math.Pow(d1*x+d2, d1+d2)) / x }
			for _, b := range []float64{inf, 1e200} {
				x, _, err := custom.FromWeight(1, density, 0, b)
				if err != nil {
					refused++
				} else if mean := d2 / (d2 - 2); !testkit.Within(x[0]/mean-1, 2e-12) {
					t.Errorf("F(%v, %v) up to %v has the mean %v; want %v", d1, d2, b, x[0], mean)
				}
			}
		}
	}
	t.Log(refused, "are refused")
	ramp := func(x float64) float64 { return x * max(0, math.Copysign(1, math.Pi-x)) }
	if x, _, err := custom.FromWeight(1, ramp, 0, inf); err != nil || !(math.Abs(x[0]-2*math.Pi/3) < 1e-12) {
		t.Errorf("a true step gives %v, %v", x, err)
	}
}

func TestSweepWeightsInAnyUnits(t *testing.T) {
	random := rand.New(rand.NewPCG(22, 1))
	for range testkit.Size(12, 300) {
		sd := math.Pow(10, 200*random.Float64()-100)
		mean := sd * float64(random.IntN(2)) * (100*random.Float64() - 50)
		for variance, shape := range map[float64]func(float64) float64{
			1:       func(u float64) float64 { return math.Exp(-u * u / 2) },
			3:       func(u float64) float64 { return u * u * math.Exp(-u*u/2) },
			1.0 / 3: func(u float64) float64 { return max(0, math.Copysign(1, 1-math.Abs(u))) },
		} {
			for _, option := range []custom.Option{{}, custom.Breaks(mean)} {
				x, _, err := custom.FromWeight(2, func(x float64) float64 { return shape((x-mean)/sd) / sd }, -inf, inf, option)
				if err != nil && variance < 1 && mean != 0 {
					continue // no sample need meet the box, and float64 may be too coarse for its steps
				}
				if err != nil || !(math.Abs((x[1]-mean)/sd/math.Sqrt(variance)-1) < 1e-9) {
					t.Errorf("mean %v, sd %v, variance %v: got %v, %v", mean, sd, variance, x, err)
				}
			}
		}
	}
}
