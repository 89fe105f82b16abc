package lanes

import (
	"fmt"

	"github.com/dave/jennifer/jen"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A Combine describes the kernel that sums rows of Lanes numbers twice, each time with its
// own weights: once for each half of a rule. It keeps Group partial sums of each, which
// hides their latency, and so needs a positive multiple of Group rows.
type Combine struct{ Lanes, Group int }

// CombineKernel is the kernel's name, without a target's suffix.
const CombineKernel = "combine"

const sides = 2

// Signature returns the parameters of the kernel.
func (c Combine) Signature() []jen.Code {
	return []jen.Code{jen.Id(fmt.Sprintf("weights [][2]float64, rows [][%d]float64, first, "+
		"second *[%[1]d]float64", c.Lanes))}
}

// Declare adds the portable kernel to a Go file.
func (c Combine) Declare(f *jen.File) {
	f.Line().Func().Id(CombineKernel + "Go").Params(c.Signature()...).Block(
		jen.For(jen.Id(fmt.Sprintf("side, sum := range [2]*[%d]float64{first, second}", c.Lanes))).Block(
			jen.Var().Id("parts").Index(jen.Lit(c.Group)).Index(jen.Lit(c.Lanes)).Float64(),
			jen.For(jen.Id("i := range rows")).Block(
				jen.Id("part := &parts[i%len(parts)]"),
				jen.For(jen.Id("lane, c := range &rows[i]")).Block(jen.Id("part[lane] =").Qual("math",
					"FMA(weights[i][side], c, part[lane])")),
			),
			jen.For(jen.Id("i := len(parts) - 2; i >= 0; i--")).Block(
				jen.For(jen.Id("lane := range sum")).Block(jen.Id("parts[i][lane] += parts[i+1][lane]")),
			),
			jen.Id("*sum = parts[0]"),
		),
	)
}

// emit reads the weights as a stage's parameters, and the rows and the sums as its batch.
// loop must wrap its body in the advance of both, and aim must point the batch at a sum.
func (c Combine) emit(m machine, width int, loop func(body func()), aim func(sum string, offset int)) {
	vectors := c.Lanes / width
	part := func(side, i, vector int) int { return (side*c.Group+i)*vectors + vector }
	weight := part(sides, 0, 0)
	row := weight + sides
	for register := range weight {
		m.load(register, &operation{code: opLiteral}, 0)
	}
	loop(func() {
		for i := range c.Group {
			for side := range sides {
				m.load(weight+side, &operation{code: opParam, offset: sides*i + side}, 0)
			}
			for v := range vectors {
				m.load(row, &operation{code: opRow, offset: i * c.Lanes}, v*width)
				for side := range sides {
					m.compute(opMulAdd, part(side, i, v), []int{weight + side, row, part(side, i, v)})
				}
			}
		}
	})
	for side, sum := range [sides]string{"first", "second"} {
		aim(sum, 48+8*side)
		for v := range vectors {
			for i := c.Group - 2; i >= 0; i-- {
				m.compute(opAdd, part(side, i, v), []int{part(side, i, v), part(side, i+1, v)})
			}
			m.store(part(side, 0, v), &operation{}, v*width)
		}
	}
}

func (m amd64) combine(c Combine) {
	m.Function(CombineKernel + m.Suffix)
	m.SignatureExpr("func(weights, rows []float64, first, second *float64)")
	m.Load(m.Param("weights").Base(), reg.RAX)
	m.Load(m.Param("rows").Base(), reg.RBX)
	m.Load(m.Param("rows").Len(), reg.RCX)
	c.emit(m, m.width, func(body func()) {
		m.Label("group")
		body()
		m.ADDQ(operand.U32(8*sides*c.Group), reg.RAX)
		m.ADDQ(operand.U32(8*c.Group*c.Lanes), reg.RBX)
		m.SUBQ(operand.U8(c.Group), reg.RCX)
		m.JG(operand.LabelRef("group"))
	}, func(sum string, _ int) { m.Load(m.Param(sum), reg.RBX) })
	m.VZEROUPPER()
	m.RET()
}

func (m arm64) combine(c Combine) {
	m.printf("\nTEXT ·%s%s(SB), NOSPLIT, $0-64\n", CombineKernel, NEON.Suffix)
	m.line("MOVD weights_base+0(FP), R0")
	m.line("MOVD rows_base+24(FP), R1")
	m.line("MOVD rows_len+32(FP), R2")
	m.line("MOVD $%s<>(SB), R3", poolName)
	c.emit(m, NEON.width, func(body func()) {
		m.printf("group:\n")
		body()
		m.line("ADD $%d, R0", 8*sides*c.Group)
		m.line("ADD $%d, R1", 8*c.Group*c.Lanes)
		m.line("SUBS $%d, R2", c.Group)
		m.line("BGT group")
	}, func(sum string, offset int) { m.line("MOVD %s+%d(FP), R1", sum, offset) })
	m.line("RET")
}
