package lanes

import (
	"math"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A Block describes the two kernels that write a polynomial
//
//	center + (E(u²) + u·O(u²))
//
// at u = first, first+step, …. The run kernel writes it to ascending addresses. The
// pairs kernel also writes the value at −u, to descending addresses below the first,
// for one more product and sum. Pairs is the number of coefficients of O; E has one more.
//
// E + u·O is at most a small fraction of center. Its few rounding errors shrink by
// that fraction, and only the last sum rounds at full size.
type Block struct{ Pairs int }

// Kernel returns one of the two. Each store on amd64 also prefetches the value that lies ahead positions on,
// where the next block will go.
func (b Block) Kernel(paired bool) Kernel {
	return Kernel{
		Name: kernelName(paired), Doc: "is " + kernelName(paired) + "Go, for n a positive multiple of Lanes.", Wide: true,
		Parameters: "p *BlockPolynomial, values []float64, from, n int, first, step float64, ahead int",
		amd64:      func(m amd64) { m.block(b, paired) }, arm64: func(m arm64) { m.block(b, paired) },
	}
}

func kernelName(paired bool) string {
	if paired {
		return "writePairs"
	}
	return "writeRun"
}

// The registers of the kernels. The coefficients follow from regCenter on, in the order
// of BlockPolynomial's fields.
const (
	regU = iota
	regStride
	regSquare
	regEven
	regOdd
	regOut
	regCenter
)

func (b Block) coefficients() int { return 2*b.Pairs + 2 }

// body emits one vector of values, and calls write as each side is in regOut.
func (b Block) body(m machine, paired bool, write func(mirrored bool)) {
	horner := func(sum, first, count int) {
		m.compute(opMulAdd, sum, []int{first + count - 1, regSquare, first + count - 2})
		for i := count - 3; i >= 0; i-- {
			m.compute(opMulAdd, sum, []int{sum, regSquare, first + i})
		}
	}
	m.compute(opMul, regSquare, []int{regU, regU})
	horner(regEven, regCenter+1, b.Pairs+1)
	horner(regOdd, regCenter+b.Pairs+2, b.Pairs)
	side := func(code opcode) {
		m.compute(code, regOut, []int{regU, regOdd, regEven})
		m.compute(opAdd, regOut, []int{regOut, regCenter})
		write(code == opNegMulAdd)
	}
	side(opMulAdd)
	if paired {
		side(opNegMulAdd)
	}
	m.compute(opAdd, regU, []int{regU, regStride})
}

// laneNumbers returns a pool that begins with 0, 1, 2, …, which a kernel reads as a vector.
func laneNumbers() pool {
	p := make(pool, AVX512.width)
	for i := range p {
		p[i] = math.Float64bits(float64(i))
	}
	return p
}

func (m amd64) block(b Block, paired bool) {
	m.SignatureExpr("func(p *float64, values []float64, from, n int, first, step float64, ahead int)")
	m.Load(m.Param("ahead"), reg.RSI)
	m.Load(m.Param("p"), reg.RAX)
	m.Load(m.Param("values").Base(), reg.RBX)
	m.Load(m.Param("from"), reg.RCX)
	m.LEAQ(operand.Mem{Base: reg.RBX, Index: reg.RCX, Scale: 8}, reg.RBX)
	m.MOVQ(reg.RBX, reg.RDX)
	m.Load(m.Param("n"), reg.RCX)
	for i := range b.coefficients() {
		m.VBROADCASTSD(at(reg.RAX, i), m.vector(regCenter+i))
	}
	m.VBROADCASTSD(operand.NewParamAddr("first", 48), m.vector(regU))
	m.VBROADCASTSD(operand.NewParamAddr("step", 56), m.vector(regStride))
	m.VFMADD231PD(m.literal(0), m.vector(regStride), m.vector(regU))
	m.VBROADCASTSD(m.literal(math.Float64bits(float64(m.width))), m.vector(regOut))
	m.compute(opMul, regStride, []int{regStride, regOut})
	reverse := operand.Op(operand.U8(0b00_01_10_11))
	if m.Target == AVX512 {
		reverse = m.vector(m.registers - 1)
		m.VPMOVZXBQ(m.literal(0x00_01_02_03_04_05_06_07), reverse)
	}
	m.Label("vector")
	b.body(m, paired, func(mirrored bool) {
		out := m.vector(regOut)
		switch {
		case !mirrored:
			m.VMOVUPD(out, at(reg.RBX, 0))
			m.PREFETCHT0(operand.Mem{Base: reg.RBX, Index: reg.RSI, Scale: 8})
			m.ADDQ(operand.U8(8*m.width), reg.RBX)
			return
		case m.Target == AVX512:
			m.VPERMPD(out, reverse, out)
		default:
			m.VPERMPD(reverse, out, out)
		}
		m.SUBQ(operand.U8(8*m.width), reg.RDX)
		m.VMOVUPD(out, at(reg.RDX, 0))
		m.PREFETCHT0(operand.Mem{Base: reg.RDX, Index: reg.RSI, Scale: 8})
	})
	m.SUBQ(operand.U8(m.width), reg.RCX)
	m.JG(operand.LabelRef("vector"))
	m.VZEROUPPER()
	m.RET()
}

func (m arm64) block(b Block, paired bool) {
	m.printf("\nTEXT ·%s%s(SB), NOSPLIT, $0-72\n", kernelName(paired), NEON.Suffix)
	m.line("MOVD p+0(FP), R0")
	m.line("MOVD values_base+8(FP), R1")
	m.line("MOVD from+32(FP), R2")
	m.line("ADD R2<<3, R1, R1")
	m.line("MOVD R1, R3")
	m.line("MOVD n+40(FP), R2")
	for i := range b.coefficients() {
		m.broadcast(regCenter+i, "R0", 8*i)
	}
	m.line("FMOVD first+48(FP), F%d", regU)
	m.line("FMOVD step+56(FP), F%d", regStride)
	m.line("FADDD F%d, F%d, F%d", regU, regStride, regOut)
	m.line("VMOV V%d.D[0], V%d.D[1]", regOut, regU)
	m.line("FADDD F%d, F%[1]d", regStride)
	m.line("VDUP V%d.D[0], V%[1]d.D2", regStride)
	m.WriteString("vector:\n")
	b.body(m, paired, func(mirrored bool) {
		if mirrored {
			m.line("VEXT $8, V%d.B16, V%[1]d.B16, V%[1]d.B16", regOut)
			m.line("FMOVQ.W F%d, -16(R3)", regOut)
		} else {
			m.line("FMOVQ.P F%d, 16(R1)", regOut)
		}
	})
	m.line("SUBS $%d, R2", NEON.width)
	m.line("BGT vector")
	m.line("RET")
}
