// Package stages is the source of the vector kernels in internal/series.
//
// A node's angle, and its weight's logarithm and exponential, are carried as pairs of
// float64. Series are summed in plain float64, but only where they are small beside
// the pair that they correct. Comments give each step's error in units of u = 2^−53.
package stages

import (
	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/lanes"
)

// Layout is the batch on which the stages work: a node's index k from its end, its
// angle, its density, sin²(θ/2), its position and its weight.
var Layout = lanes.Layout{Lanes: derive.Lanes, Rows: []string{
	"k", "angleHi", "angleLo", "densityHi", "densityLo", "nearHi", "nearLo", "xHi", "xLo", "wHi", "wLo",
}}

// Block describes the kernels that fill the bulk of a large rule.
var Block = lanes.Block{Pairs: derive.BlockPairs}

// Combine describes the kernel that collapses the tables for one α and β.
var Combine = lanes.Combine{Lanes: derive.Lanes, Group: derive.RowGroup}

// All returns the stages.
func All() []*lanes.Program {
	design := derive.Choose()
	return []*lanes.Program{
		elementary("elementary", design.Order, design.Order), elementary("brief", design.Order, derive.BriefTerms), middle(design.Order),
		besselZero(), bessel(design.BesselTerms), outer(), central(),
		root(), logarithm(), exponential(), recurrence(), correction(), fit("x"), fit("w"),
	}
}

func newStage(name, doc string) stage {
	return stage{&lanes.Program{Name: name, Doc: doc, Layout: Layout}}
}
