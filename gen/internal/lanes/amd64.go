package lanes

import (
	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/pass"
	"github.com/mmcloughlin/avo/printer"
	"github.com/mmcloughlin/avo/reg"
)

// A Target is a vector instruction set.
type Target struct {
	Suffix    string // of its functions
	width     int    // lanes in a register
	registers int
}

// The targets.
var (
	AVX2   = Target{"AVX2", 4, 16}
	AVX512 = Target{"AVX512", 8, 32}
	NEON   = Target{"NEON", 2, 32}
)

type amd64 struct {
	*build.Context
	Target
	literals *pool
}

// AMD64 returns the assembly of the programs and of the other kernels, for AVX2 and
// AVX-512. generator is the command to name in the file's first line.
func AMD64(programs []*Program, block Block, combine Combine, generator string) ([]byte, error) {
	c := build.NewContext()
	c.ConstraintExpr("!purego")
	literals := laneNumbers()
	for _, target := range []Target{AVX2, AVX512} {
		m := amd64{c, target, &literals}
		for _, p := range programs {
			m.stage(p)
		}
		m.block(block, true)
		m.block(block, false)
		m.combine(combine)
	}
	c.StaticGlobal(poolName)
	c.DataAttributes(attr.RODATA | attr.NOPTR)
	for _, bits := range literals {
		c.AppendDatum(operand.U64(bits))
	}
	file, err := c.Result()
	if err != nil {
		return nil, err
	}
	if err := pass.Compile.Execute(file); err != nil {
		return nil, err
	}
	return printer.NewGoAsm(printer.Config{Name: generator}).Print(file)
}

// A stage keeps its parameters in AX, its batch in BX and the lanes left in CX.
func (m amd64) stage(p *Program) {
	m.Function(p.Name + m.Suffix)
	m.SignatureExpr("func(p *float64, batches []float64, n int)")
	m.Load(m.Param("p"), reg.RAX)
	m.Load(m.Param("batches").Base(), reg.RBX)
	m.Load(m.Param("n"), reg.RCX)
	m.Label("batch")
	slots := schedule(p, m, m.width, m.registers)
	m.AllocLocal(8 * m.width * slots)
	m.ADDQ(operand.U32(p.batchBytes()), reg.RBX)
	m.SUBQ(operand.U8(p.Layout.Lanes), reg.RCX)
	m.JG(operand.LabelRef("batch"))
	m.VZEROUPPER()
	m.RET()
}

func (m amd64) vector(register int) reg.Register {
	spec := reg.S256
	if m.Target == AVX512 {
		spec = reg.S512
	}
	return reg.Vector.Lookup(reg.Index(register), spec)
}

func at(base reg.Register, floats int) operand.Mem { return operand.Mem{Base: base, Disp: 8 * floats} }

func (m amd64) load(register int, source *operation, lane int) {
	switch to := m.vector(register); source.code {
	case opRow:
		m.VMOVUPD(at(reg.RBX, source.offset+lane), to)
	case opParam:
		m.VBROADCASTSD(at(reg.RAX, source.offset), to)
	case opTable:
		m.VBROADCASTSD(operand.NewDataAddr(operand.Symbol{Name: "·" + source.table}, 8*source.offset), to)
	default:
		m.VBROADCASTSD(m.literal(source.bits), to)
	}
}

func (m amd64) literal(bits uint64) operand.Mem {
	return operand.NewDataAddr(operand.NewStaticSymbol(poolName), m.literals.offset(bits))
}

func (m amd64) store(register int, store *operation, lane int) {
	m.VMOVUPD(m.vector(register), at(reg.RBX, store.offset+lane))
}

func (m amd64) spill(register, slot int) {
	m.VMOVUPD(m.vector(register), operand.NewStackAddr(8*m.width*slot))
}

func (m amd64) restore(register, slot int) {
	m.VMOVUPD(operand.NewStackAddr(8*m.width*slot), m.vector(register))
}

func (m amd64) compute(code opcode, result int, args []int) {
	type instruction = func(...operand.Op)
	to, a := m.vector(result), m.vector(args[0])
	switch code {
	case opSqrt:
		m.VSQRTPD(a, to)
	case opShiftUp:
		m.VPSLLQ(operand.U8(mantissaBits), a, to)
	case opShiftDown:
		m.VPSRLQ(operand.U8(mantissaBits), a, to)
	case opMulAdd, opMulSub, opNegMulAdd:
		// Form 231 overwrites the addend, and form 213 a factor.
		forms := map[opcode][2]instruction{
			opMulAdd:    {m.VFMADD231PD, m.VFMADD213PD},
			opMulSub:    {m.VFMSUB231PD, m.VFMSUB213PD},
			opNegMulAdd: {m.VFNMADD231PD, m.VFNMADD213PD},
		}[code]
		switch b, c := m.vector(args[1]), m.vector(args[2]); result {
		case args[2]:
			forms[0](a, b, to)
		case args[0]:
			forms[1](c, b, to)
		case args[1]:
			forms[1](c, a, to)
		default:
			m.VMOVAPD(c, to)
			forms[0](a, b, to)
		}
	default:
		map[opcode]instruction{
			opAdd: m.VADDPD, opSub: m.VSUBPD, opMul: m.VMULPD, opDiv: m.VDIVPD,
			opAddBits: m.VPADDQ, opSubBits: m.VPSUBQ, opAndBits: m.VANDPD,
		}[code](m.vector(args[1]), a, to)
	}
}
