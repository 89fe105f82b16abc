// Package lanes compiles straight-line floating-point programs to Go, AVX2, AVX-512
// and NEON. Every target performs the same IEEE operations on each lane, so all give
// the same bits.
package lanes

import (
	"fmt"
	"math"
	"strings"
)

type opcode int

const (
	// Sources, which can be loaded again in place of being spilled.
	opRow     opcode = iota // a row of the batch
	opParam                 // a field of the stage's parameters
	opTable                 // an entry of a package-level array
	opLiteral               // the given bits

	opAdd
	opSub
	opMul
	opDiv
	opSqrt
	opMulAdd    // a·b + c
	opMulSub    // a·b − c
	opNegMulAdd // c − a·b
	opAddBits
	opSubBits
	opAndBits
	opShiftUp   // by the width of the mantissa
	opShiftDown // by the width of the mantissa
	opStore
)

const mantissaBits = 52

type operation struct {
	code   opcode
	args   []*operation
	name   string // of a source or of a store's row, in Go syntax
	table  string
	offset int // of a source or a store, in float64 values
	bits   uint64
}

func (o *operation) isSource() bool { return o.code <= opLiteral }

// A Value is one float64 in each lane.
type Value struct {
	program *Program
	op      *operation
}

// A Layout lists the rows of a batch, each of which holds one value for every lane.
type Layout struct {
	Lanes int
	Rows  []string
}

// A Field is a parameter of a stage: a float64, or an array if Count is above 0.
type Field struct {
	Name, Doc string
	Count     int
}

// A Program is a stage: a function applied to each lane of a run of batches.
type Program struct {
	Name, Doc string
	Layout    Layout

	fields     []Field
	paramCount int
	ops        []*operation
	stores     []*operation // run last, so that rows keep their values until then
	sources    map[string]Value
}

func (p *Program) source(o operation) Value {
	if p.sources == nil {
		p.sources = map[string]Value{}
	}
	if _, ok := p.sources[o.name]; !ok {
		p.sources[o.name] = Value{p, &o}
	}
	return p.sources[o.name]
}

func (p *Program) row(name string) int {
	for i, row := range p.Layout.Rows {
		if row == name {
			return i * p.Layout.Lanes
		}
	}
	panic("lanes: no row " + name)
}

// Load returns a row, as it was when the stage began.
func (p *Program) Load(row string) Value {
	return p.source(operation{code: opRow, name: "b." + row + "[i]", offset: p.row(row)})
}

// Store sets a row when the stage ends.
func (p *Program) Store(row string, v Value) {
	p.stores = append(p.stores, &operation{code: opStore, args: []*operation{v.op}, name: "b." + row + "[i]", offset: p.row(row)})
}

// Param declares a parameter.
func (p *Program) Param(name, doc string) Value {
	p.fields = append(p.fields, Field{name, doc, 0})
	p.paramCount++
	return p.source(operation{code: opParam, name: "p." + name, offset: p.paramCount - 1})
}

// Params declares an array of parameters.
func (p *Program) Params(name, doc string, count int) []Value {
	p.fields = append(p.fields, Field{name, doc, count})
	values := make([]Value, count)
	for i := range values {
		values[i] = p.source(operation{code: opParam, name: fmt.Sprintf("p.%s[%d]", name, i), offset: p.paramCount + i})
	}
	p.paramCount += count
	return values
}

// Table returns the entries of a package-level array.
func (p *Program) Table(name string, count int) []Value {
	values := make([]Value, count)
	for i := range values {
		values[i] = p.source(operation{code: opTable, name: fmt.Sprintf("%s[%d]", name, i), table: name, offset: i})
	}
	return values
}

// Const returns a constant.
func (p *Program) Const(x float64) Value {
	name := fmt.Sprint(x)
	if !strings.ContainsAny(name, ".e") {
		name += ".0"
	}
	return p.source(operation{code: opLiteral, name: name, bits: math.Float64bits(x)})
}

// Bits returns the constant with the given bits.
func (p *Program) Bits(bits uint64) Value {
	return p.source(operation{code: opLiteral, name: fmt.Sprintf("%#x", bits), bits: bits})
}

func (v Value) apply(code opcode, others ...Value) Value {
	o := &operation{code: code, args: []*operation{v.op}}
	for _, other := range others {
		o.args = append(o.args, other.op)
	}
	v.program.ops = append(v.program.ops, o)
	return Value{v.program, o}
}

// Add returns v + w.
func (v Value) Add(w Value) Value { return v.apply(opAdd, w) }

// Sub returns v − w.
func (v Value) Sub(w Value) Value { return v.apply(opSub, w) }

// Mul returns v·w.
func (v Value) Mul(w Value) Value { return v.apply(opMul, w) }

// Div returns v/w.
func (v Value) Div(w Value) Value { return v.apply(opDiv, w) }

// Sqrt returns √v.
func (v Value) Sqrt() Value { return v.apply(opSqrt) }

// MulAdd returns v·w + c, rounded once.
func (v Value) MulAdd(w, c Value) Value { return v.apply(opMulAdd, w, c) }

// MulSub returns v·w − c, rounded once.
func (v Value) MulSub(w, c Value) Value { return v.apply(opMulSub, w, c) }

// NegMulAdd returns c − v·w, rounded once.
func (v Value) NegMulAdd(w, c Value) Value { return v.apply(opNegMulAdd, w, c) }

// AddBits adds the bits of v and w as integers.
func (v Value) AddBits(w Value) Value { return v.apply(opAddBits, w) }

// SubBits subtracts the bits of w from those of v as integers.
func (v Value) SubBits(w Value) Value { return v.apply(opSubBits, w) }

// AndBits returns the bits that v and w share.
func (v Value) AndBits(w Value) Value { return v.apply(opAndBits, w) }

// ShiftUp moves the lowest bits of v into the exponent.
func (v Value) ShiftUp() Value { return v.apply(opShiftUp) }

// ShiftDown moves the exponent of v into the lowest bits.
func (v Value) ShiftDown() Value { return v.apply(opShiftDown) }

// live returns the operations that a store depends on, in order, then the stores.
func (p *Program) live() []*operation {
	needed := map[*operation]bool{}
	var mark func(o *operation)
	mark = func(o *operation) {
		if !needed[o] {
			needed[o] = true
			for _, arg := range o.args {
				mark(arg)
			}
		}
	}
	for _, store := range p.stores {
		mark(store)
	}
	var ops []*operation
	for _, o := range p.ops {
		if needed[o] {
			ops = append(ops, o)
		}
	}
	return append(ops, p.stores...)
}

func (p *Program) batchBytes() int { return 8 * p.Layout.Lanes * len(p.Layout.Rows) }
