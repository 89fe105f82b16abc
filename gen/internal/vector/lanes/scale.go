package lanes

import (
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// Scale multiplies two runs of numbers.
var Scale = Kernel{
	Name: "scale", Doc: "is scaleGo, for len(from) a positive multiple of 4.", amd64: amd64.scale,
	Parameters: "to, from, factors []float64, sizes *[4]float64",
}

func (m amd64) scale() {
	m.SignatureExpr("func(to, from, factors []float64, sizes *[4]float64)")
	m.Load(m.Param("to").Base(), reg.RBX)
	m.Load(m.Param("from").Base(), reg.RAX)
	m.Load(m.Param("factors").Base(), reg.RDX)
	m.Load(m.Param("from").Len(), reg.RCX)
	indexed := func(base reg.Register) operand.Mem { return operand.Mem{Base: base, Index: reg.RSI, Scale: 8} }
	value, magnitude, sizes := reg.Y0, reg.Y1, reg.Y2
	m.VBROADCASTSD(m.literal(1<<63-1), magnitude)
	m.VXORPD(sizes, sizes, sizes)
	m.XORQ(reg.RSI, reg.RSI)
	m.Label("vector")
	m.VMOVUPD(indexed(reg.RAX), value)
	m.VMULPD(indexed(reg.RDX), value, value)
	m.VMOVUPD(value, indexed(reg.RBX))
	m.VANDPD(value, magnitude, value)
	m.VADDPD(value, sizes, sizes)
	m.ADDQ(operand.U8(m.width), reg.RSI)
	m.CMPQ(reg.RSI, reg.RCX)
	m.JL(operand.LabelRef("vector"))
	m.Load(m.Param("sizes"), reg.RDX)
	m.VMOVUPD(sizes, at(reg.RDX, 0))
	m.VZEROUPPER()
	m.RET()
}
