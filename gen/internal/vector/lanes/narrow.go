package lanes

import (
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// Narrow rounds to float32.
var Narrow = Kernel{
	Name: "narrow", Doc: "is narrowGo, for len(values) a positive multiple of Lanes.", amd64: amd64.narrow,
	Parameters: "singles []float32, values []float64, margin *[2]float64, doubt *uint64",
}

func (m amd64) narrow() {
	m.SignatureExpr("func(singles []float32, values []float64, margin *[2]float64, doubt *uint64)")
	m.Load(m.Param("singles").Base(), reg.RBX)
	m.Load(m.Param("values").Base(), reg.RAX)
	m.Load(m.Param("values").Len(), reg.RCX)
	m.Load(m.Param("margin"), reg.RDX)
	value, reach, relative, absolute, magnitude := reg.Y0, reg.Y1, reg.Y2, reg.Y3, reg.Y4
	raised, lowered, differences := reg.X5, reg.X6, reg.X7
	m.VBROADCASTSD(at(reg.RDX, 0), relative)
	m.VBROADCASTSD(at(reg.RDX, 1), absolute)
	m.VBROADCASTSD(m.literal(1<<63-1), magnitude)
	m.VXORPS(differences, differences, differences)
	m.Label("vector")
	m.VMOVUPD(at(reg.RAX, 0), value)
	m.VANDPD(value, magnitude, reach)
	m.VFMADD213PD(absolute, relative, reach)
	m.VADDPD(reach, value, raised.AsY())
	m.VSUBPD(reach, value, lowered.AsY())
	m.VCVTPD2PSY(raised.AsY(), raised)
	m.VCVTPD2PSY(lowered.AsY(), lowered)
	m.VMOVUPS(raised, at(reg.RBX, 0))
	m.VXORPS(raised, lowered, lowered)
	m.VORPS(lowered, differences, differences)
	m.ADDQ(operand.U8(8*m.width), reg.RAX)
	m.ADDQ(operand.U8(4*m.width), reg.RBX)
	m.SUBQ(operand.U8(m.width), reg.RCX)
	m.JG(operand.LabelRef("vector"))
	m.Load(m.Param("doubt"), reg.RDX)
	m.VPTEST(differences, differences)
	m.SETNE(reg.AL)
	m.ORB(reg.AL, at(reg.RDX, 0))
	m.VZEROUPPER()
	m.RET()
}
