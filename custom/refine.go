package custom

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/discrete"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

// An error e in the weight changes the integral of any squared polynomial by a share of at most
// ∫ |e|·K, where K = Σ p_k² is the kernel of the orthonormal polynomials. So K tells which panels
// matter, to the tiny weights as well as to the moments.
const (
	absoluteTolerance = 2e-15
	relativeTolerance = 1e-13 // of a panel's own ∫ weight·K
	negligibleSample  = 1e-19
	maxPanels         = 3000
)

// refine splits panels until none is uncertain, by the kernel of the final matrix. Rough kernels lead the way.
func (d *division) refine() (*discrete.Matrix, []discrete.Atom, error) {
	for pass := 0; ; pass++ {
		// A singularity takes hundreds of splits, so later passes go deeper.
		depth := 4 << min(pass, 6)
		r := d.roughRecurrence()
		changed, err := d.splitAll(r, depth)
		if err != nil {
			return nil, nil, err
		}
		if changed {
			continue
		}
		atoms, err := d.atoms(r)
		if err != nil {
			return nil, nil, err
		}
		m := stieltjesMatrix(d.n, atoms)
		refined := d.recurrenceOf(m)
		if !refined.agreesWith(r) {
			m.SetByRotations(atoms)
			refined = d.recurrenceOf(m)
		}
		changed, err = d.splitAll(refined, depth)
		if !changed || err != nil {
			return m, atoms, err
		}
	}
}

// A recurrence holds the orthonormal polynomials of the normalized weight, in (x − center)/spread.
type recurrence struct {
	a, coupling []float64
	mass        float64
}

func (d *division) standardized(x float64) float64 { return (x - d.center) / d.spread }

// roughRecurrence is Lanczos's method in float64.
func (d *division) roughRecurrence() *recurrence {
	x, current, previous := d.samples(func(*panel, int) float64 { return 0 })
	r := &recurrence{a: make([]float64, d.n), coupling: make([]float64, d.n+1)}
	for j, mass := range current {
		r.mass, x[j], current[j] = r.mass+mass, d.standardized(x[j]), math.Sqrt(mass)
	}
	scale := 1 / math.Sqrt(r.mass)
	for k := range r.a {
		var center, square float64
		for j := range current {
			current[j] *= scale
			center += float64(x[j] * current[j] * current[j])
		}
		for j := range current {
			previous[j] = float64((x[j]-center)*current[j]) - float64(r.coupling[k]*previous[j])
			square += float64(previous[j] * previous[j])
		}
		r.a[k], r.coupling[k+1] = center, math.Sqrt(square)
		previous, current, scale = current, previous, 1/r.coupling[k+1]
	}
	return r
}

func (d *division) recurrenceOf(m *discrete.Matrix) *recurrence {
	r := &recurrence{make([]float64, d.n), make([]float64, d.n+1), m.Mass.Float64()}
	for k := range r.a {
		r.a[k] = d.standardized(math.Ldexp(m.A[k].Hi, m.Twos))
		if k > 0 {
			r.coupling[k] = math.Ldexp(math.Sqrt(m.B[k].Hi), m.Twos) / d.spread
		}
	}
	return r
}

// setKernel includes a factor for the highest moment, whose degree is one above that of K.
func (d *division) setKernel(p *panel, r *recurrence) {
	const maxKernel, maxSamples = 1e300, maxWeightN + spareSamples
	var x, previous, current [maxSamples]float64
	for j := range p.kernel {
		x[j], current[j], p.kernel[j] = d.standardized(p.x[j].Hi), 1, 1
	}
	for k := range d.n - 1 {
		center, coupling, inverse := r.a[k], r.coupling[k], 1/r.coupling[k+1]
		for j := range p.kernel {
			next := (float64((x[j]-center)*current[j]) - float64(coupling*previous[j])) * inverse
			previous[j], current[j] = current[j], next
			p.kernel[j] += float64(next * next)
		}
	}
	for j := range p.kernel {
		p.kernel[j] *= 1 + math.Abs(x[j])
		if !(p.kernel[j] < maxKernel) {
			p.kernel[j] = maxKernel
		}
	}
}

func (d *division) needsSplit(p *panel, r *recurrence) bool {
	d.setKernel(p, r)
	var bound, importance float64
	for j, kernel := range p.kernel {
		off := p.tail
		if j == 0 || j == len(p.kernel)-1 {
			off += p.gaps[min(j, 1)]
		}
		bound += float64(p.base[j] * off / r.mass * kernel)
		importance += float64(p.base[j] * p.value[j] / r.mass * kernel)
	}
	return !(bound <= absoluteTolerance+float64(relativeTolerance*importance))
}

// splitAll halves each panel uncertain, and its halves in turn, to some depth.
func (d *division) splitAll(r *recurrence, depth int) (changed bool, err error) {
	if !(r.mass > 0 && dd.IsFinite(r.mass)) {
		return false, errMassIsMissing
	}
	var panels []*panel
	var visit func(p *panel, depth int) error
	visit = func(p *panel, depth int) error {
		if depth == 0 || p.isFinal() || !d.needsSplit(p, r) {
			panels = append(panels, p)
			return nil
		}
		middle := p.low + (p.high-p.low)/2
		if len(panels) > maxPanels+4*len(d.breaks) {
			return fail(quad.ErrTolerance, "the weight is too rough or too noisy near x = %.6g for moments within "+
				"%v; name its kinks with Breaks, or sample it for FromPoints", middle, momentTolerance)
		}
		for _, ends := range [2][2]float64{{p.low, middle}, {middle, p.high}} {
			half, err := d.newPanel(ends[0], ends[1])
			if err == nil {
				err = visit(half, depth-1)
			}
			if err != nil {
				return err
			}
		}
		return nil
	}
	for _, p := range d.panels {
		if err := visit(p, depth); err != nil {
			return false, err
		}
	}
	changed, d.panels = len(panels) > len(d.panels), panels
	return changed, nil
}

// atoms returns the samples that matter.
func (d *division) atoms(r *recurrence) ([]discrete.Atom, error) {
	atoms := make([]discrete.Atom, 0, len(d.panels)*len(d.plain.t))
	for _, p := range d.panels {
		d.setKernel(p, r)
		for j, value := range p.value {
			importance := p.base[j] * value / r.mass * p.kernel[j]
			if importance > absoluteTolerance && d.isCutOff(p, j) {
				return nil, fail(quad.ErrTolerance, "the rule needs values of the weight that underflow, "+
					"near x = %.6g; use fewer nodes, or scale the weight up", p.x[j].Hi)
			}
			if importance > negligibleSample {
				atoms = append(atoms, discrete.Atom{X: p.x[j], Mass: dd.Product(p.base[j], value)})
			}
		}
	}
	if len(atoms) < d.n {
		return nil, errMassIsMissing
	}
	return atoms, nil
}
