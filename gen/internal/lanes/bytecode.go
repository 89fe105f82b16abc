package lanes

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"
)

// Processors of amd64 without AVX2 are rare, and most also lack FMA, which then takes nearly
// all their time. They get the stages as bytecode, which makes every binary 100 KiB smaller
// than Go would. An instruction is an opcode, a register and three arguments.
type bytecode struct {
	code     []byte
	tables   []string
	literals pool
}

const bytecodeRegisters = 64

func (b *bytecode) emit(code opcode, register int, args ...int) {
	b.code = append(b.code, byte(code), byte(register))
	for _, arg := range append(args, 0, 0, 0)[:3] {
		b.code = append(b.code, byte(arg))
	}
}

// A load names a place in the rows, in two bytes, or else the source and the index in it: the parameters, the
// literals, and then each table.
func (b *bytecode) load(register int, source *operation, _ int) {
	switch source.code {
	case opRow:
		b.emit(opRow, register, source.offset>>8, source.offset)
	case opParam:
		b.emit(opParam, register, 0, source.offset)
	case opLiteral:
		b.emit(opParam, register, 1, b.literals.offset(source.bits)/8)
	default:
		if !slices.Contains(b.tables, source.table+"[:]") {
			b.tables = append(b.tables, source.table+"[:]")
		}
		b.emit(opParam, register, 2+slices.Index(b.tables, source.table+"[:]"), source.offset)
	}
}

func (b *bytecode) store(register int, store *operation, _ int) {
	b.emit(opStore, register, store.offset>>8, store.offset)
}
func (b *bytecode) compute(code opcode, result int, args []int) { b.emit(code, result, args...) }
func (b *bytecode) spill(int, int)                              { panic("lanes: the bytecode needs more registers") }
func (b *bytecode) restore(int, int)                            {}

// DeclareBytecode adds p to a Go file, as the function NameBytecode.
func (p *Program) DeclareBytecode(f *jen.File) {
	var b bytecode
	schedule(p, &b, 1, p.Layout.Lanes, bytecodeRegisters)
	var literals []string
	for _, bits := range b.literals {
		literals = append(literals, fmt.Sprintf("%#x", bits))
	}
	f.Var().Id(p.Name + "Literals").Op("=").Id("[...]uint64{" + strings.Join(literals, ", ") + "}")
	floats := func(pointer string, count int) string {
		return fmt.Sprintf("(*[%d]float64)(unsafe.Pointer(%s))[:]", count, pointer)
	}
	params := "p"
	if p.Repeated {
		params = "&p[i]"
	}
	sources := append([]string{floats(params, p.paramCount), floats("&"+p.Name+"Literals", len(literals))}, b.tables...)
	if p.paramCount > math.MaxUint8 {
		panic("lanes: the bytecode needs wider indices")
	}
	call := jen.Id("interpret").Call(
		jen.Id(strconv.QuoteToASCII(string(b.code))), jen.Id("[][]float64{"+strings.Join(sources, ", ")+"}"),
		jen.Qual("unsafe", "Slice").Call(jen.Id(fmt.Sprintf("(*float64)(unsafe.Pointer(&batches[0])), %d*len(batches)", len(p.Layout.Rows)*max(p.Layout.Lanes, p.Layout.Strip)))),
		jen.Lit(p.Layout.floats()), jen.Id("n"),
	)
	if p.Repeated {
		call = jen.For(jen.Id("i := range p")).Block(call)
	}
	f.Comment("//go:noinline")
	f.Func().Id(p.Name + "Bytecode").Params(p.Signature()...).Block(call).Line()
}

// DeclareInterpreter adds the function that runs bytecode.
func DeclareInterpreter(f *jen.File) {
	registers := []*operation{{name: "a[i]"}, {name: "b[i]"}, {name: "c[i]"}}
	const row = "rows[int(code[2])<<8|int(code[3]):]"
	cases := []jen.Code{
		jen.Case(jen.Lit(int(opRow))).Block(jen.Id("*to = [Lanes]float64(" + row + ")")),
		jen.Case(jen.Lit(int(opStore))).Block(jen.Id("*(*[Lanes]float64)(" + row + ") = *to")),
		jen.Case(jen.Lit(int(opParam))).Block(jen.For(jen.Id("i := range to")).Block(jen.Id("to[i] = sources[code[2]][code[3]]"))),
	}
	for code := opAdd; code < opStore; code++ {
		o := operation{code: code, args: registers[:strings.Count(goForms[code], "%s")]}
		cases = append(cases, jen.Case(jen.Lit(int(code))).Block(jen.For(jen.Id("i := range min(n, Lanes)")).Block(jen.Id("to[i] = "+o.inGo(nil)))))
	}
	f.Comment("interpret runs the bytecode of a stage on n lanes, in batches that lie stride values apart.")
	f.Func().Id("interpret(stage string, sources [][]float64, all []float64, stride, n int)").Block(
		jen.Var().Id("registers").Index(jen.Lit(bytecodeRegisters)).Id("[Lanes]float64"),
		jen.For(jen.Id("start := 0; n > 0; start, n = start+stride, n-Lanes")).Block(
			jen.For(jen.Id("code, rows := stage, all[start:]; len(code) > 0; code = code[5:]")).Block(
				jen.Id(fmt.Sprintf("to, a, b, c := &registers[code[1]], &registers[code[2]%%%d], &registers[code[3]%%%[1]d], &registers[code[4]]", bytecodeRegisters)),
				jen.Switch(jen.Id("code[0]")).Block(cases...),
			),
		),
	)
}
