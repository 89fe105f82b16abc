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
	folded   *operand.Mem
}

// AMD64 returns the assembly of the programs and of the other kernels, for AVX2 and
// AVX-512. generator is the command to name in the file's first line.
func AMD64(programs []*Program, kernels []Kernel, generator string) ([]byte, error) {
	c := build.NewContext()
	c.ConstraintExpr("!purego")
	literals := laneNumbers()
	for _, target := range []Target{AVX2, AVX512} {
		m := amd64{c, target, &literals, new(operand.Mem)}
		for _, p := range programs {
			if p.Wide || target != AVX512 {
				m.stage(p)
			}
		}
		for _, k := range kernels {
			if k.Wide || target != AVX512 {
				m.Function(k.Name + m.Suffix)
				k.amd64(m)
			}
		}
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

// A stage keeps its parameters in AX, its batch in BX, the lanes left in CX, the
// repetitions left in SI, and its spill slots, which are aligned, at DX.
func (m amd64) stage(p *Program) {
	const alignment = 64
	m.Function(p.Name + m.Suffix)
	switch {
	case p.ParamsType() == "":
		m.SignatureExpr("func(batches []float64, n int)")
	case p.Repeated:
		m.SignatureExpr("func(p []float64, batches []float64, n int)")
		m.Load(m.Param("p").Base(), reg.RAX)
		m.Load(m.Param("p").Len(), reg.RSI)
	default:
		m.SignatureExpr("func(p *float64, batches []float64, n int)")
		m.Load(m.Param("p"), reg.RAX)
	}
	m.LEAQ(operand.NewStackAddr(alignment-8), reg.RDX)
	m.ANDQ(operand.I8(-alignment), reg.RDX)
	if p.Repeated {
		m.Label("repeat")
	}
	m.Load(m.Param("batches").Base(), reg.RBX)
	m.Load(m.Param("n"), reg.RCX)
	slots := 0
	body := func(batches int) {
		slots = max(slots, schedule(p, m, batches*p.Layout.Lanes, m.width, m.registers))
		m.ADDQ(operand.U32(8*batches*p.Layout.floats()), reg.RBX)
		m.SUBQ(operand.U8(batches*p.Layout.Lanes), reg.RCX)
	}
	if p.Narrow && m.width < p.Layout.Lanes {
		m.CMPQ(reg.RCX, operand.U8(m.width))
		m.JG(operand.LabelRef("batch"))
		slots = schedule(p, m, m.width, m.width, m.registers)
		m.VZEROUPPER()
		m.RET()
	}
	if p.Crowded {
		m.MOVQ(operand.U32(8*m.width), reg.RSI)
	}
	m.Label("batch")
	switch {
	case p.Crowded && m.width < p.Layout.Lanes:
		// The two vectors of a batch take turns at the two distances, whose sum is that of batches.
		slots = schedule(p, m, m.width, m.width, m.registers)
		m.ADDQ(reg.RSI, reg.RBX)
		m.XORQ(operand.U32((8*m.width)^(8*(p.Layout.floats()-m.width))), reg.RSI)
		m.SUBQ(operand.U8(m.width), reg.RCX)
		m.JG(operand.LabelRef("batch"))
	case p.Paired:
		m.CMPQ(reg.RCX, operand.U8(p.Layout.Lanes))
		m.JLE(operand.LabelRef("last"))
		body(2)
		m.JG(operand.LabelRef("batch"))
		m.JMP(operand.LabelRef("done"))
		m.Label("last")
		body(1)
		m.Label("done")
	default:
		body(1)
		m.JG(operand.LabelRef("batch"))
	}
	if p.Repeated {
		m.ADDQ(operand.U32(8*p.paramCount), reg.RAX)
		m.DECQ(reg.RSI)
		m.JG(operand.LabelRef("repeat"))
	}
	m.AllocLocal(8*m.width*slots + alignment)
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

func inTable(name string, floats int) operand.Mem {
	return operand.NewDataAddr(operand.Symbol{Name: "·" + name}, 8*floats)
}

func inRow(row *operation, lane int) operand.Mem {
	if row.code == opTableRow {
		return inTable(row.table, row.offset+lane)
	}
	if row.code == opParamRow {
		return at(reg.RAX, row.offset+lane)
	}
	return at(reg.RBX, row.offset+lane)
}

func (m amd64) load(register int, source *operation, lane int) {
	switch to := m.vector(register); source.code {
	case opRow, opTableRow, opParamRow:
		m.VMOVUPD(inRow(source, lane), to)
	case opRowEntry:
		m.VBROADCASTSD(at(reg.RBX, source.offset), to)
	case opParam:
		m.VBROADCASTSD(at(reg.RAX, source.offset), to)
	case opTable:
		m.VBROADCASTSD(inTable(source.table, source.offset), to)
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
	m.VMOVUPD(m.vector(register), at(reg.RDX, m.width*slot))
}

func (m amd64) restore(register, slot int) {
	m.VMOVUPD(at(reg.RDX, m.width*slot), m.vector(register))
}

// lookup does without the gather instructions, which many processors run slowly.
func (m amd64) lookup(result, spare, slot int, lookup *operation) {
	to, entry := m.vector(result), m.vector(spare)
	m.LEAQ(inTable(lookup.table, lookup.offset), reg.R8)
	for lane := range m.width {
		m.MOVBLZX(at(reg.RDX, m.width*slot+lane), reg.EDI)
		address := operand.Mem{Base: reg.R8, Index: reg.RDI, Scale: 8}
		if lane == 0 {
			m.VBROADCASTSD(address, to)
			continue
		}
		m.VBROADCASTSD(address, entry)
		if m.Target == AVX512 {
			m.VALIGNQ(operand.U8(1), to, entry, to) // the lanes move down, and the entry becomes the last
		} else {
			m.VBLENDPD(operand.U8(1<<lane), entry, to, to)
		}
	}
}

func (m amd64) canFold(code opcode, position int) bool {
	switch code {
	case opAdd, opMul, opMulAdd, opMulSub, opNegMulAdd, opAddBits, opAndBits:
		return true
	}
	return position == 1
}

func (m amd64) fold(row *operation, lane, slot int) {
	if *m.folded = at(reg.RDX, m.width*slot); row.isSource() {
		*m.folded = inRow(row, lane)
	}
}

func (m amd64) operand(register int) operand.Op {
	if register == inMemory {
		return *m.folded
	}
	return m.vector(register)
}

func (m amd64) compute(code opcode, result int, args []int) {
	type instruction = func(...operand.Op)
	if args[0] == inMemory { // only the second may be, and here the two commute
		args[0], args[1] = args[1], args[0]
	}
	to, a := m.vector(result), m.vector(args[0])
	switch code {
	case opSqrt:
		m.VSQRTPD(a, to)
	case opShiftUp, opIndexUp:
		m.VPSLLQ(operand.U8(shifts[code]), a, to)
	case opShiftDown, opIndexDown:
		m.VPSRLQ(operand.U8(shifts[code]), a, to)
	case opMulAdd, opMulSub, opNegMulAdd:
		// Form 231 overwrites the addend. The others overwrite a factor, and differ in which operand may lie in memory.
		forms := map[opcode][3]instruction{
			opMulAdd:    {m.VFMADD231PD, m.VFMADD213PD, m.VFMADD132PD},
			opMulSub:    {m.VFMSUB231PD, m.VFMSUB213PD, m.VFMSUB132PD},
			opNegMulAdd: {m.VFNMADD231PD, m.VFNMADD213PD, m.VFNMADD132PD},
		}[code]
		switch b, c := m.operand(args[1]), m.operand(args[2]); {
		case result == args[2]:
			forms[0](b, a, to)
		case result == args[0] && args[1] == inMemory:
			forms[2](b, c, to)
		case result == args[0]:
			forms[1](c, b, to)
		case result == args[1]:
			forms[1](c, a, to)
		default:
			m.VMOVUPD(c, to)
			forms[0](b, a, to)
		}
	default:
		map[opcode]instruction{
			opAdd: m.VADDPD, opSub: m.VSUBPD, opMul: m.VMULPD, opDiv: m.VDIVPD, opMin: m.VMINPD, opMax: m.VMAXPD,
			opAddBits: m.VPADDQ, opSubBits: m.VPSUBQ, opAndBits: m.VANDPD,
		}[code](m.operand(args[1]), a, to)
	}
}
