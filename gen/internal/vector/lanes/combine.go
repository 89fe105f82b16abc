package lanes

import (
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A Combine describes a kernel that sums rows of Lanes numbers several times, each side with its own weights. It keeps
// Group partial sums of each, which hides their latency, and so needs a positive multiple of Group rows.
//
// Its weights lie side by side, and each side's sum has its own address. With a Stride, the weights of
// each side lie that far from the next, and so do the sums, to which it adds.
type Combine struct {
	Name                        string
	Lanes, Group, Sides, Stride int
}

// Kernel returns it.
func (c Combine) Kernel() Kernel {
	k := Kernel{
		Name: c.Name, Doc: "is " + c.Name + "Go, for a positive multiple of 2 rows.", Wide: true,
		Parameters: "weights [][2]float64, rows [][Lanes]float64, first, second *[Lanes]float64",
		amd64:      func(m amd64) { m.combine(c) }, arm64: func(m arm64) { m.combine(c) },
	}
	if c.Stride > 0 {
		k.Parameters = "weights []float64, rows [][Lanes]float64, sums []float64"
	}
	return k
}

// weightSteps returns the distance from one weight to that of the next row, and to that of the next side.
func (c Combine) weightSteps() (row, side int) {
	if c.Stride > 0 {
		return 1, c.Stride
	}
	return c.Sides, 1
}

// emit reads the weights as a stage's parameters, and the rows and the sums as its batch.
// loop must wrap its body in the advance of both, and aim must point the batch at an argument.
func (c Combine) emit(m machine, width int, loop func(body func()), aim func(argument string, offset int)) {
	vectors := c.Lanes / width
	part := func(side, i, vector int) int { return (side*c.Group+i)*vectors + vector }
	weight := part(c.Sides, 0, 0)
	row := weight + 1
	for register := range weight {
		m.load(register, &operation{code: opLiteral}, 0)
	}
	rowStep, sideStep := c.weightSteps()
	loop(func() {
		for i := range c.Group {
			for v := range vectors {
				m.load(row+v, &operation{code: opRow, offset: i * c.Lanes}, v*width)
			}
			for side := range c.Sides {
				m.load(weight, &operation{code: opParam, offset: rowStep*i + sideStep*side}, 0)
				for v := range vectors {
					m.compute(opMulAdd, part(side, i, v), []int{weight, row + v, part(side, i, v)})
				}
			}
		}
	})
	for side := range c.Sides {
		if c.Stride == 0 {
			aim([]string{"first", "second"}[side], 48+8*side)
		} else if side == 0 {
			aim("sums_base", 48)
		}
		for v := range vectors {
			sum, place := part(side, 0, v), &operation{code: opRow, offset: side * c.Stride}
			for i := c.Group - 2; i >= 0; i-- {
				m.compute(opAdd, part(side, i, v), []int{part(side, i, v), part(side, i+1, v)})
			}
			if c.Stride > 0 {
				m.load(row, place, v*width)
				m.compute(opAdd, sum, []int{sum, row})
			}
			m.store(sum, place, v*width)
		}
	}
}

func (m amd64) combine(c Combine) {
	m.SignatureExpr("func(weights, rows []float64, first, second *float64)")
	if c.Stride > 0 {
		m.SignatureExpr("func(weights, rows, sums []float64)")
	}
	m.Load(m.Param("weights").Base(), reg.RAX)
	m.Load(m.Param("rows").Base(), reg.RBX)
	m.Load(m.Param("rows").Len(), reg.RCX)
	rowStep, _ := c.weightSteps()
	c.emit(m, m.width, func(body func()) {
		m.Label("group")
		body()
		m.ADDQ(operand.U8(8*rowStep*c.Group), reg.RAX)
		m.ADDQ(operand.U32(8*c.Group*c.Lanes), reg.RBX)
		m.SUBQ(operand.U8(c.Group), reg.RCX)
		m.JG(operand.LabelRef("group"))
	}, func(argument string, offset int) { m.MOVQ(operand.NewParamAddr(argument, offset), reg.RBX) })
	m.VZEROUPPER()
	m.RET()
}

func (m arm64) combine(c Combine) {
	m.printf("\nTEXT ·%s%s(SB), NOSPLIT, $0-%d\n", c.Name, NEON.Suffix, 64+8*min(c.Stride, 1))
	m.line("MOVD weights_base+0(FP), R0")
	m.line("MOVD rows_base+24(FP), R1")
	m.line("MOVD rows_len+32(FP), R2")
	m.line("MOVD $%s<>(SB), R3", poolName)
	rowStep, _ := c.weightSteps()
	c.emit(m, NEON.width, func(body func()) {
		m.printf("group:\n")
		body()
		m.line("ADD $%d, R0", 8*rowStep*c.Group)
		m.line("ADD $%d, R1", 8*c.Group*c.Lanes)
		m.line("SUBS $%d, R2", c.Group)
		m.line("BGT group")
	}, func(argument string, offset int) { m.line("MOVD %s+%d(FP), R1", argument, offset) })
	m.line("RET")
}
