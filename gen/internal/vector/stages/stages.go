// Package stages is the source of the vector kernels in internal/stage.
//
// A node's angle, and its weight's logarithm and exponential, are carried as pairs of
// float64. Series are summed in plain float64, but only where they are small beside
// the pair that they correct. Comments give each step's error in units of u = 2^−53.
package stages

import (
	"strings"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
)

// The kinds of batch.
var (
	batch = layout("Batch", "A Batch carries nodes from their index K, counted from 1 at their end, "+
		"to their position X and\n"+
		"weight W. Hi and Lo rows add up. The rows XTerm and WTerm are coefficients of blocks.",
		"k shift shiftSlope shiftBend xTerm wTerm", "angle ratio near density log x w")
	end = layout("End", "An End holds nodes next to an end, "+
		"on their way from zeros of J_α to the rows of a Batch.", "", "angle density")
	zeroFit = layout("ZeroFit", "A ZeroFit holds Value + h·(Linear + h·Rest), "+
		"the last steps of a fit in h.", "rest", "value linear")
	trial = layout("Trial", "A Trial carries guesses of zeros through their correction. "+
		"Mirrored is 1 where Guess is\n"+
		"measured from the end of β, and else 0. The stages' source explains the other rows.",
		"target tangent mirrored guess squaredPhase", "tau gridTau gridTauStep sigma current previous near weight")
)

// Layouts lists them.
var Layouts = []lanes.Layout{
	batch, end, zeroFit, gap, trial, steps, degree, lagrange, probe, strip, sweep, preciseSweep, sweepTile, atom, collapsed,
	nodePoint, degreePoint, run,
}

func layout(name, doc, singles, pairs string) lanes.Layout {
	rows := strings.Fields(singles)
	for row := range strings.FieldsSeq(pairs) {
		rows = append(rows, row+"Hi", row+"Lo")
	}
	comment := "// " + strings.ReplaceAll(doc, "\n", "\n// ")
	return lanes.Layout{Name: name, Doc: comment, Lanes: derive.Lanes, Rows: rows}
}

// Kernels are the loops beside the stages.
var Kernels = []lanes.Kernel{
	block.Kernel(true), block.Kernel(false), lanes.Interleave, lanes.Transpose(derive.Lanes), lanes.Narrow, lanes.Scale,
	lanes.Combine{Name: "combine", Lanes: derive.Lanes, Group: derive.RowGroup, Sides: 2}.Kernel(),
	lanes.Combine{Name: "product", Lanes: derive.Lanes, Group: derive.RowGroup, Sides: derive.ProductSides, Stride: derive.ProductStride}.Kernel(),
}

var block = lanes.Block{Pairs: derive.BlockPairs}

// All returns the stages.
func All() []*lanes.Program {
	design := derive.ChooseForRules()
	return append([]*lanes.Program{
		elementary("elementary", design.Order, design.Order),
		paired(elementary("farElementary", design.Order, derive.FarTerms)), middle(design.Order),
		besselZero(), bessel("bessel", design.BesselTerms), bessel("longBessel", design.LongBesselTerms),
		wide(outer()), wide(central()),
		collapsePhase(), collapseLaguerre(), collapseLaguerreBessel(),
		linearAngle(), paired(phaseStart()), roughPhaseValue(), phaseValue(), phaseStep(),
		phaseCorrection(), phaseRefine(), smallPhaseRefine(), phaseNode(),
		lowPhase(), paired(highPhase()), lowShift(), highShift(), laguerreEnd(), nearRoot(),
		crowded(crossGap()), crowded(settleZero()),
		beginGuess(), guess(), beginTrial(), roughStep(), roughCorrection(), wide(exactStep()), exactCorrection(),
		divideWeight(),
		wide(place()), densityRoot(), rescale(), paired(logarithm()), paired(exponential()),
		beginLogarithm(), paired(addLogarithm()), paired(decayLogarithm()), wide(addDensityLogarithm()),
		paired(wideExponential()), naturalLogarithm(),
		fit("x"), fit("w"), logFit(), paired(logBlock()),
		bend("bend", false), refine(), bend("bendLogarithms", true), wide(refineLogarithms()),
		jacobiSteps(), linearSteps(), gainFactors(), gainQuotient("gainQuotient", false),
		gainQuotient("gainRoot", true),
		applyGain(), narrow(wide(degrees())), narrow(degreeSums()),
		multiplyDistances("multiplyDistances", false), multiplyDistances("sumInverses", true),
		shares(), scaleRun(), invertProduct(), beginBasis("beginValues", 0), beginBasis("beginSlopes", 1),
		basisEntries("basisValues", 0), basisEntries("basisSlopes", 1),
		locate(), descend(), beginStep(), addTerm(),
		wide(sweepEntries()), wide(project()), wide(series()), wide(preciseProject()), wide(preciseSeries()), stieltjes(), monicStep(),
	}, pointStages()...)
}

func paired(p *lanes.Program) *lanes.Program {
	p.Paired = true
	return wide(p)
}

func wide(p *lanes.Program) *lanes.Program {
	p.Wide = true
	return p
}

func crowded(p *lanes.Program) *lanes.Program {
	p.Crowded = true
	return p
}

func narrow(p *lanes.Program) *lanes.Program {
	p.Narrow = true
	return p
}

func newStage(layout lanes.Layout, name, doc string) stage {
	return stage{&lanes.Program{Name: name, Doc: doc, Layout: layout}}
}
