// Figures redraws the accuracy figures of Gil, Segura and Temme into the file that its
// argument names. Each shows the two node series alone, with the three terms that the
// paper prints, beside the result of package quad.
package main

import (
	"fmt"
	"log"
	"math"
	"math/big"
	"os"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
	bm "github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/reference"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/chart"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

const (
	order       = 3
	besselTerms = 25 // enough for θ up to π/2
	prec        = 160
	floor       = 1e-20 // smaller errors are drawn here
)

type rule struct {
	n           int
	alpha, beta float64
}

var papersRules = []rule{
	{100, 0.1, -0.3}, {1000, 0.1, -0.3}, {1000, 5, -0.3}, {1000, -0.6, -0.7}, {100, 10.5, 9.3}, {20, 0.1, 0.3},
}

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: figures FILE.png")
	}
	var rows [][]chart.Panel
	for _, r := range papersRules {
		row, err := r.panels()
		if err != nil {
			log.Fatal(err)
		}
		rows = append(rows, row)
	}
	if err := chart.Save(os.Args[1], rows...); err != nil {
		log.Fatal(err)
	}
}

// panels returns the errors of nodes and of weights, for the nodes with x > 0.
func (r rule) panels() ([]chart.Panel, error) {
	x, w, err := quad.NodesAndWeights(r.n, r.alpha, r.beta)
	if err != nil {
		return nil, err
	}
	panels := make([]chart.Panel, 2)
	for i, name := range []string{"Nodes", "Weights"} {
		panels[i] = chart.Panel{
			Title: fmt.Sprintf("%s, n = %d, α = %v, β = %v", name, r.n, r.alpha, r.beta),
			X:     chart.Axis{Label: "k, counted from x = 1", Log: true},
			Y:     chart.Axis{Label: "relative error", Log: true},
			Series: []chart.Series{
				{Name: "elementary series alone", Joined: true}, {Name: "Bessel series alone", Joined: true},
				{Name: "package quad"},
			},
		}
	}
	var ks []int
	for step := 0.0; step <= 60; step++ {
		ks = append(ks, int(math.Round(math.Pow(float64(r.n/2), step/60))))
	}
	ks = slices.Compact(ks)
	s, truth := r.newSeries(), reference.Gauss(r.n, r.alpha, r.beta)
	zeros, densities := bm.BesselZeros(bm.New(r.alpha, prec), ks...)
	for i, k := range ks {
		want := truth.Node(r.n - k)
		ours := [2]*big.Float{big.NewFloat(x[r.n-k]), big.NewFloat(w[r.n-k])}
		for method, got := range [][2]*big.Float{s.elementary(k), s.bessel(zeros[i], densities[i]), ours} {
			for q, exact := range []*big.Float{want.X, want.Weight()} {
				relative := math.Abs(bm.Float64(bm.Plus(bm.Quo(got[q], exact), -1)))
				panels[q].Series[method].Add(float64(k), max(floor, relative))
			}
		}
	}
	return panels, nil
}

// series sums the node series in high precision, so that only truncation shows.
type series struct {
	alpha, beta, kappa *big.Float
	inTan              []coeffgen.Poly
	inTheta            [][]coeffgen.Poly
}

func (r rule) newSeries() series {
	p := coeffgen.Exact(new(big.Rat).SetFloat64(r.alpha), new(big.Rat).SetFloat64(r.beta))
	alpha, beta := bm.New(r.alpha, prec), bm.New(r.beta, prec)
	kappa := bm.Plus(bm.Times(bm.Add(alpha, beta), 0.5), float64(r.n)+0.5)
	return series{alpha, beta, kappa, p.ElementaryNodes(order), p.BesselNodes(order, besselTerms)}
}

func (s series) elementary(k int) [2]*big.Float {
	phase := bm.Mul(bm.Plus(bm.Times(s.alpha, 0.5), float64(k)-0.25), bm.Pi(prec))
	return s.node(phase, bm.New(1, prec), func(m int, t *big.Float) *big.Float {
		sin, cos := bm.SinCos(bm.Times(t, 0.5))
		tan, _ := bm.Quo(sin, cos).Rat(nil)
		return bm.FromRat(s.inTan[m].Substitute(coeffgen.Tan, tan).Constant(), prec)
	})
}

func (s series) bessel(zero, density *big.Float) [2]*big.Float {
	return s.node(zero, density, func(m int, t *big.Float) *big.Float {
		sum := bm.New(0, prec)
		for _, c := range slices.Backward(s.inTheta[m]) {
			sum = bm.Add(bm.Mul(sum, bm.Mul(t, t)), bm.FromRat(c.Constant(), prec))
		}
		sin, _ := bm.SinCos(t)
		return bm.Mul(bm.Mul(sum, t), bm.Pow(bm.Quo(t, sin), big.NewFloat(float64(2*m-1))))
	})
}

// node returns x and w from the series with the given terms, at t = phase/κ.
func (s series) node(phase, density *big.Float, term func(m int, t *big.Float) *big.Float) [2]*big.Float {
	angle := func(t *big.Float) *big.Float {
		sum := bm.New(0, prec)
		for m := order; m >= 1; m-- {
			sum = bm.Quo(bm.Add(sum, term(m, t)), bm.Mul(s.kappa, s.kappa))
		}
		return bm.Add(t, sum)
	}
	const step = 0x1p-60
	t := bm.Quo(phase, s.kappa)
	slope := bm.Over(bm.Sub(angle(bm.Plus(t, step)), angle(bm.Plus(t, -step))), 2*step)
	_, x := bm.SinCos(angle(t))
	w := bm.Mul(bm.Pow(bm.Plus(bm.Neg(x), 1), bm.Plus(s.alpha, 0.5)), bm.Pow(bm.Plus(x, 1), bm.Plus(s.beta, 0.5)))
	return [2]*big.Float{x, bm.Mul(bm.Mul(w, slope), bm.Quo(bm.Mul(density, bm.Pi(prec)), s.kappa))}
}
