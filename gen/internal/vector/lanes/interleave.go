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

// Transpose is Interleave for the rows of a tile. Its arguments are few enough for registers.
func Transpose(lanes int) Kernel {
	return Kernel{
		Name: "transpose", Doc: "is transposeGo, for a positive multiple of 4 rows.",
		Parameters: "values []float64, at, stride int, rows [][Lanes]float64",
		amd64:      func(m amd64) { m.transpose(lanes) },
	}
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
	m.storeTransposed()
	m.SUBQ(operand.U8(m.width), reg.RCX)
	m.JG(operand.LabelRef("tile"))
	m.VZEROUPPER()
	m.RET()
}

func (m amd64) transpose(lanes int) {
	m.SignatureExpr("func(values []float64, at, stride int, rows []float64)")
	m.Load(m.Param("values").Base(), reg.R9)
	m.Load(m.Param("at"), reg.RAX)
	m.LEAQ(operand.Mem{Base: reg.R9, Index: reg.RAX, Scale: 8}, reg.R9)
	m.Load(m.Param("stride"), reg.RDX)
	m.Load(m.Param("rows").Base(), reg.R8)
	m.Load(m.Param("rows").Len(), reg.RCX)
	m.Label("rows")
	m.MOVQ(reg.R9, reg.RBX)
	for lane := 0; lane < lanes; lane += m.width {
		for i := range m.width {
			m.VMOVUPD(at(reg.R8, i*lanes+lane), m.vector(i))
		}
		m.storeTransposed()
	}
	m.ADDQ(operand.U32(8*m.width*lanes), reg.R8)
	m.ADDQ(operand.U8(8*m.width), reg.R9)
	m.SUBQ(operand.U8(m.width), reg.RCX)
	m.JG(operand.LabelRef("rows"))
	m.VZEROUPPER()
	m.RET()
}

// storeTransposed stores the columns of registers 0 to 3 at RBX, which moves on by RDX values after each.
func (m amd64) storeTransposed() {
	// Registers 4 and 5 pair row 0 with 1, and 6 and 7 row 2 with 3: the even lanes, then the odd.
	for i := 0; i < m.width; i += 2 {
		m.VUNPCKLPD(m.vector(i+1), m.vector(i), m.vector(4+i))
		m.VUNPCKHPD(m.vector(i+1), m.vector(i), m.vector(5+i))
	}
	for lane, halves := range []operand.U8{0x20, 0x20, 0x31, 0x31} {
		m.VPERM2F128(halves, m.vector(6+lane&1), m.vector(4+lane&1), m.vector(0))
		m.VMOVUPD(m.vector(0), at(reg.RBX, 0))
		m.LEAQ(operand.Mem{Base: reg.RBX, Index: reg.RDX, Scale: 8}, reg.RBX)
	}
}
