package lanes

import (
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// Interleave transposes four rows.
var Interleave = Kernel{
	Name: "interleave", Doc: "is interleaveGo, for len(a) a positive multiple of 4.", amd64: amd64.interleave,
	Parameters: "values []float64, at, stride int, a, b, c, d []float64",
}

func (m amd64) interleave() {
	m.SignatureExpr("func(values []float64, at, stride int, a, b, c, d []float64)")
	m.Load(m.Param("values").Base(), reg.RBX)
	m.Load(m.Param("at"), reg.RAX)
	m.LEAQ(operand.Mem{Base: reg.RBX, Index: reg.RAX, Scale: 8}, reg.RBX)
	m.Load(m.Param("stride"), reg.RDX)
	m.Load(m.Param("a").Len(), reg.RCX)
	rows := []reg.Register{reg.R8, reg.R9, reg.R10, reg.R11}
	for i, name := range []string{"a", "b", "c", "d"} {
		m.Load(m.Param(name).Base(), rows[i])
	}
	m.Label("tile")
	for i, row := range rows {
		m.VMOVUPD(at(row, 0), m.vector(i))
		m.ADDQ(operand.U8(8*m.width), row)
	}
	// Registers 4 and 5 pair a with b, and 6 and 7 c with d: the even lanes, then the odd.
	for i := 0; i < len(rows); i += 2 {
		m.VUNPCKLPD(m.vector(i+1), m.vector(i), m.vector(4+i))
		m.VUNPCKHPD(m.vector(i+1), m.vector(i), m.vector(5+i))
	}
	for lane, halves := range []operand.U8{0x20, 0x20, 0x31, 0x31} {
		m.VPERM2F128(halves, m.vector(6+lane&1), m.vector(4+lane&1), m.vector(0))
		m.VMOVUPD(m.vector(0), at(reg.RBX, 0))
		m.LEAQ(operand.Mem{Base: reg.RBX, Index: reg.RDX, Scale: 8}, reg.RBX)
	}
	m.SUBQ(operand.U8(m.width), reg.RCX)
	m.JG(operand.LabelRef("tile"))
	m.VZEROUPPER()
	m.RET()
}
