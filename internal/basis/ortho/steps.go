package ortho

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// stretchTiles is the number of batches of steps that are found together, which hides their latency.
const stretchTiles = 4

// A stretch holds the steps from some degree on.
type stretch struct {
	tiles  [stretchTiles]stage.Steps
	before dd.Float // the gain of the step before the next stretch
}

// find sets the next steps, up to a count, and returns their batches. Stretches must come in order.
func (r *Recurrence) find(s *stretch, from, count int) []stage.Steps {
	tiles := s.tiles[:stage.Batches(min(count-from, stretchTiles*lanes))]
	n, rise := len(tiles)*lanes, float64(stretchTiles*lanes)
	if from == 0 {
		rise, s.before = 0, dd.New(1)
		for i := range tiles {
			stage.Number(&tiles[i].Degree, float64(i*lanes), 1)
		}
	}
	if r.family == jacobi {
		params := stage.JacobiStepsParams{Rise: rise, Alpha: r.alpha, Beta: r.beta}
		params.Sum, params.Skew = r.alpha.Add(r.beta), r.alpha.Sub(r.beta).Scale(0.5)
		stage.JacobiSteps(&params, tiles, n)
	} else {
		r.linear.Rise = rise
		stage.LinearSteps(&r.linear, tiles, n)
	}
	if r.IsShifted {
		shift(tiles)
	}
	if r.count == 0 {
		return tiles
	}
	stage.GainFactors(r.ratios[:r.count], tiles, n)
	if r.form == Standard || r.form == Unit {
		stage.GainQuotient(tiles, n)
	} else {
		stage.GainRoot(tiles, n)
	}
	for i := range tiles {
		t := &tiles[i]
		s.before.Hi = delay(&t.BeforeHi, &t.GainHi, s.before.Hi)
		s.before.Lo = delay(&t.BeforeLo, &t.GainLo, s.before.Lo)
	}
	stage.ApplyGain(tiles, n)
	return tiles
}

// shift puts 2x − 1 in the place of x.
func shift(tiles []stage.Steps) {
	for i := range uint(len(tiles) * lanes) {
		t, lane, step := &tiles[i/lanes], i%lanes, stepOf(tiles, int(i))
		slope, rest := step.Slope.Scale(2), step.Shift.Sub(step.Slope)
		t.SlopeHi[lane], t.SlopeLo[lane], t.ShiftHi[lane], t.ShiftLo[lane] = slope.Hi, slope.Lo, rest.Hi, rest.Lo
	}
}

// delay sets a row to another's lanes, each moved on by one. It takes the first, and returns the last.
func delay(to, from *[lanes]float64, first float64) float64 {
	to[0], to[1], to[2], to[3] = first, from[0], from[1], from[2]
	to[4], to[5], to[6], to[7] = from[3], from[4], from[5], from[6]
	return from[7]
}

// A Step is one lane of stage.Steps.
type Step struct{ Slope, Shift, Carry, Gain dd.Float }

func stepOf(tiles []stage.Steps, i int) Step {
	t, lane := &tiles[uint(i)/lanes], uint(i)%lanes
	return Step{
		dd.Float{Hi: t.SlopeHi[lane], Lo: t.SlopeLo[lane]}, dd.Float{Hi: t.ShiftHi[lane], Lo: t.ShiftLo[lane]},
		dd.Float{Hi: t.CarryHi[lane], Lo: t.CarryLo[lane]}, dd.Float{Hi: t.GainHi[lane], Lo: t.GainLo[lane]},
	}
}

// Steps sets the first ones.
func (r *Recurrence) Steps(steps []Step) {
	var s stretch
	for from := 0; from < len(steps); from += stretchTiles * lanes {
		tiles := r.find(&s, from, len(steps))
		for i := range min(len(tiles)*lanes, len(steps)-from) {
			steps[from+i] = stepOf(tiles, i)
		}
	}
}
