package lanes

import (
	"github.com/dave/jennifer/jen"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// NarrowKernel is the name of the kernel that rounds to float32, without a target's suffix. It has code
// for AVX2 and Go alone.
const NarrowKernel = "narrow"

// NarrowSignature returns its parameters.
func NarrowSignature() []jen.Code {
	return []jen.Code{jen.Id("singles []float32, values []float64, margin *[2]float64, doubt *uint64")}
}

// DeclareNarrow adds the portable kernel to a Go file.
func DeclareNarrow(f *jen.File) {
	f.Line().Comment(NarrowKernel + "Go rounds the values, each raised by |value|·margin[0] + margin[1]. " +
		"It makes doubt")
	f.Comment("other than 0 if one that is lowered as much rounds to another float32.")
	f.Func().Id(NarrowKernel + "Go").Params(NarrowSignature()...).Block(
		jen.For(jen.Id("i, value := range values")).Block(
			jen.Id("reach := float64(").Qual("math", "Abs").Id("(value)*margin[0]) + margin[1]"),
			jen.Id("singles[i] = float32(value + reach)"),
			jen.If(jen.Id("singles[i] != float32(value-reach)")).Block(jen.Id("*doubt = 1")),
		),
	)
}

func (m amd64) narrow() {
	m.Function(NarrowKernel + m.Suffix)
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

// NarrowC returns that kernel as a function on vectors.
func NarrowC() string {
	return `
VECTOR_FUNCTION ` + CName(NarrowKernel) + `_vector(float_slice singles, double_slice values, double_x2 *margin, uint64_t *doubt) {
    const lanes relative = lanes_all(margin->at[0]), absolute = lanes_all(margin->at[1]);
    const lanes magnitude = lanes_all(math_Float64frombits(INT64_MAX));
    bool differ = false;
    for (int64_t i = 0; i < values.len; i += LANES_WIDTH) {
        lanes value = lanes_load(&values.at[i]);
        lanes reach = lanes_mul_add(lanes_and_bits(value, magnitude), relative, absolute);
        differ |= lanes_narrow(&singles.at[i], lanes_add(value, reach), lanes_sub(value, reach));
    }
    *doubt |= differ;
}
`
}
