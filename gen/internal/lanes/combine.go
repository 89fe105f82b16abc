package lanes

import (
	"fmt"

	"github.com/dave/jennifer/jen"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A Combine describes the kernel that sums rows of Lanes numbers, each times its weight.
// It keeps Group partial sums, which hides their latency, and so needs a positive
// multiple of Group rows.
type Combine struct{ Lanes, Group int }

// CombineKernel is the kernel's name, without a target's suffix.
const CombineKernel = "combine"

// Signature returns the parameters of the kernel.
func (c Combine) Signature() []jen.Code {
	return []jen.Code{jen.Id(fmt.Sprintf("weights []float64, rows [][%d]float64, sum *[%[1]d]float64", c.Lanes))}
}

// Declare adds the portable kernel to a Go file.
func (c Combine) Declare(f *jen.File) {
	f.Commentf("%sGo sets sum to Σ weights[i]·rows[i].", CombineKernel)
	f.Func().Id(CombineKernel+"Go").Params(c.Signature()...).Block(
		jen.Var().Id("parts").Index(jen.Lit(c.Group)).Index(jen.Lit(c.Lanes)).Float64(),
		jen.For(jen.Id("i := range rows")).Block(
			jen.Id("part := &parts[i%len(parts)]"),
			jen.For(jen.Id("lane, c := range &rows[i]")).Block(jen.Id("part[lane] =").Qual("math", "FMA(weights[i], c, part[lane])")),
		),
		jen.For(jen.Id("i := len(parts) - 2; i >= 0; i--")).Block(
			jen.For(jen.Id("lane := range sum")).Block(jen.Id("parts[i][lane] += parts[i+1][lane]")),
		),
		jen.Id("*sum = parts[0]"),
	)
}

// emit reads the weights as a stage's parameters, and the rows and the sum as its batch.
// loop must wrap its body in the advance of both, and then point the batch at the sum.
func (c Combine) emit(m machine, width int, loop func(body func())) {
	vectors := c.Lanes / width
	part := func(i, vector int) int { return i*vectors + vector }
	weight, row := c.Group*vectors, c.Group*vectors+1
	for register := range weight {
		m.load(register, &operation{code: opLiteral}, 0)
	}
	loop(func() {
		for i := range c.Group {
			m.load(weight, &operation{code: opParam, offset: i}, 0)
			for v := range vectors {
				m.load(row, &operation{code: opRow, offset: i * c.Lanes}, v*width)
				m.compute(opMulAdd, part(i, v), []int{weight, row, part(i, v)})
			}
		}
	})
	for v := range vectors {
		for i := c.Group - 2; i >= 0; i-- {
			m.compute(opAdd, part(i, v), []int{part(i, v), part(i+1, v)})
		}
		m.store(part(0, v), &operation{}, v*width)
	}
}

func (m amd64) combine(c Combine) {
	m.Function(CombineKernel + m.Suffix)
	m.SignatureExpr("func(weights, rows []float64, sum *float64)")
	m.Load(m.Param("weights").Base(), reg.RAX)
	m.Load(m.Param("rows").Base(), reg.RBX)
	m.Load(m.Param("rows").Len(), reg.RCX)
	c.emit(m, m.width, func(body func()) {
		m.Label("group")
		body()
		m.ADDQ(operand.U32(8*c.Group), reg.RAX)
		m.ADDQ(operand.U32(8*c.Group*c.Lanes), reg.RBX)
		m.SUBQ(operand.U8(c.Group), reg.RCX)
		m.JG(operand.LabelRef("group"))
		m.Load(m.Param("sum"), reg.RBX)
	})
	m.VZEROUPPER()
	m.RET()
}

func (m arm64) combine(c Combine) {
	m.printf("\nTEXT ·%s%s(SB), NOSPLIT, $0-56\n", CombineKernel, NEON.Suffix)
	m.line("MOVD weights_base+0(FP), R0")
	m.line("MOVD rows_base+24(FP), R1")
	m.line("MOVD rows_len+32(FP), R2")
	m.line("MOVD $%s<>(SB), R3", poolName)
	c.emit(m, NEON.width, func(body func()) {
		m.printf("group:\n")
		body()
		m.line("ADD $%d, R0", 8*c.Group)
		m.line("ADD $%d, R1", 8*c.Group*c.Lanes)
		m.line("SUBS $%d, R2", c.Group)
		m.line("BGT group")
		m.line("MOVD sum+48(FP), R1")
	})
	m.line("RET")
}
