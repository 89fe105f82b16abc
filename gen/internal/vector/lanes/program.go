// Package lanes compiles straight-line floating-point programs to Go, C, AVX2, AVX-512
// and NEON. Every target performs the same IEEE operations on each lane, so all give
// the same bits.
package lanes

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

type opcode int

const (
	// Sources, which can be loaded again in place of being spilled.
	opRow      opcode = iota // a row of the batch
	opTableRow               // a row of a package-level array
	opParamRow               // an array of the stage's parameters, with an entry for each lane
	opRowEntry               // one lane of a row of the batch
	opParam                  // a field of the stage's parameters
	opTable                  // an entry of a package-level array
	opLiteral                // the given bits

	opAdd
	opSub
	opMul
	opDiv
	opSqrt
	opMin
	opMax
	opMulAdd    // a·b + c
	opMulSub    // a·b − c
	opNegMulAdd // c − a·b
	opAddBits
	opSubBits
	opAndBits
	opShiftUp   // by the width of the mantissa
	opShiftDown // by the width of the mantissa
	opIndexUp   // by that less a byte
	opIndexDown // likewise
	opLookup    // the entry of a table that the lowest byte of a selects
	opStore
)

// shifts holds the bits by which each shift moves.
var shifts = map[opcode]uint8{opShiftUp: 52, opShiftDown: 52, opIndexUp: 44, opIndexDown: 44}

type operation struct {
	code   opcode
	args   []*operation
	name   string // of a source or of a store's row, in Go syntax
	table  string
	offset int // of a source, a store or a column, in float64 values
	bits   uint64
}

func (o *operation) isSource() bool { return o.code <= opLiteral }

// isBroadcast reports whether it is a source with the same value in every lane.
func (o *operation) isBroadcast() bool { return o.isSource() && o.code >= opRowEntry }

// A Value is one float64 in each lane.
type Value struct {
	program *Program
	op      *operation
}

// A Layout lists the rows of a batch, each of which holds one value for every lane.
type Layout struct {
	Name, Doc string
	Lanes     int
	Rows      []string // name[0] to name[Lanes−1] form one square array
	// Strip, if above 0, is the length of the rows of one long batch. A stage moves along
	// them, so a lane can read its neighbours.
	Strip int
}

// A Field is a parameter of a stage: a float64, a dd.Float, or an array if Count is above 0.
type Field struct {
	Name, Doc string
	Count     int
	IsPair    bool
}

// A Program is a stage: a function applied to each lane of a run of batches.
type Program struct {
	Name, Doc string
	Layout    Layout
	// Paired stages take two batches at a time while they last. That hides more of their
	// latency, for three times the code.
	Paired bool
	// Wide stages, which most nodes of large rules pass, also get code for AVX-512.
	Wide bool
	// Narrow stages, which often get a single lane, also get code for one register of AVX2. They are not Repeated.
	Narrow bool
	// Crowded stages have more values at a time than AVX2 has registers, so they take one vector at a time
	// there. They are neither Repeated nor on a strip.
	Crowded bool
	// Repeated stages take a slice of parameters, and run once for each.
	Repeated bool
	// ParamsName, if set, names the type of the parameters. Stages that declare the same ones can share it.
	ParamsName string

	fields     []Field
	paramCount int
	ahead      int
	reach      int // the most batches that it has looked ahead
	ops        []*operation
	stores     []*operation // which take effect last: rows keep their values until then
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

func (p *Program) row(code opcode, name string) operation {
	i := slices.Index(p.Layout.Rows, name)
	if i < 0 {
		panic("lanes: no row " + name)
	}
	if p.Layout.Strip > 0 {
		name = fmt.Sprintf("b.%s[i+%d]", exported(name), p.ahead)
		return operation{code: code, name: name, offset: i*p.Layout.Strip + p.ahead}
	}
	batch := "b"
	if p.ahead > 0 {
		batch, p.reach = fmt.Sprintf("on[%d]", p.ahead), max(p.reach, p.ahead)
	}
	offset := (p.ahead*len(p.Layout.Rows) + i) * p.Layout.Lanes
	return operation{code: code, name: batch + "." + exported(name) + "[i]", offset: offset}
}

// Load returns a row, as it was when the stage began.
func (p *Program) Load(row string) Value { return p.source(p.row(opRow, row)) }

// LoadEntry returns one entry of a strip's row, in every lane. Unless it takes a single lane, the stage must not store that row.
func (p *Program) LoadEntry(row string, index int) Value {
	offset := slices.Index(p.Layout.Rows, row)*p.Layout.Strip + index
	return p.source(operation{code: opRowEntry, name: fmt.Sprintf("b.%s[%d]", exported(row), index), offset: offset})
}

// Store sets a row when the stage ends.
func (p *Program) Store(row string, v Value) {
	store := p.row(opStore, row)
	store.args = []*operation{v.op}
	if v.op.code == opRow {
		panic("lanes: a stage copies a row, which another store might change first")
	}
	p.stores = append(p.stores, &store)
}

// Ahead makes later loads and stores reach that many batches past the current one, or lanes in a strip.
func (p *Program) Ahead(batches int) { p.ahead = batches }

// Param declares a parameter.
func (p *Program) Param(name, doc string) Value {
	p.fields = append(p.fields, Field{Name: exported(name), Doc: doc})
	return p.nextParam(name)
}

// PairParam declares a parameter in double-double.
func (p *Program) PairParam(name, doc string) (hi, lo Value) {
	p.fields = append(p.fields, Field{Name: exported(name), Doc: doc, IsPair: true})
	return p.nextParam(name + ".Hi"), p.nextParam(name + ".Lo")
}

// Params declares an array of parameters.
func (p *Program) Params(name, doc string, count int) []Value {
	p.fields = append(p.fields, Field{Name: exported(name), Doc: doc, Count: count})
	values := make([]Value, count)
	for i := range values {
		values[i] = p.nextParam(fmt.Sprintf("%s[%d]", name, i))
	}
	return values
}

// ParamRows declares an array of parameters, and returns it as rows with an entry for each lane, which begin a stride
// apart. The stage must take one batch.
func (p *Program) ParamRows(name, doc string, count, stride int) []Value {
	rows := make([]Value, count)
	for k := range rows {
		path := fmt.Sprintf("p.%s[i+%d]", exported(name), k*stride)
		rows[k] = p.source(operation{code: opParamRow, name: path, offset: p.paramCount + k*stride})
	}
	p.Params(name, doc, (count-1)*stride+p.Layout.Lanes)
	return rows
}

// nextParam returns the next float64 of the parameters, which Go reaches by the path.
func (p *Program) nextParam(path string) Value {
	p.paramCount++
	return p.source(operation{code: opParam, name: "p." + exported(path), offset: p.paramCount - 1})
}

// Table returns the entries of a package-level array.
func (p *Program) Table(name string, count int) []Value {
	values := make([]Value, count)
	for i := range values {
		values[i] = p.source(operation{code: opTable, name: fmt.Sprintf("%s[%d]", name, i), table: name, offset: i})
	}
	return values
}

// TableRows returns rows of a package-level array, which have an entry for each lane. The stage must take
// whole batches, and one at a time.
func (p *Program) TableRows(table string, first, count int) []Value {
	values, lanes := make([]Value, count), p.Layout.Lanes
	for i := range values {
		name := fmt.Sprintf("%s[%d][i%%%d]", table, first+i, lanes)
		values[i] = p.source(operation{code: opTableRow, name: name, table: table, offset: (first + i) * lanes})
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

// Min returns the smaller of v and w. Targets differ on NaN, and on the sign of 0.
func (v Value) Min(w Value) Value { return v.apply(opMin, w) }

// Max returns the larger of v and w, with the same proviso.
func (v Value) Max(w Value) Value { return v.apply(opMax, w) }

// MulAdd returns v·w + c, rounded once.
func (v Value) MulAdd(w, c Value) Value { return v.apply(opMulAdd, w, c) }

// MulSub returns v·w − c, rounded once.
func (v Value) MulSub(w, c Value) Value { return v.apply(opMulSub, w, c) }

// NegMulAdd returns c − v·w, rounded once.
func (v Value) NegMulAdd(w, c Value) Value { return v.apply(opNegMulAdd, w, c) }

// Plus is Add for a sum under construction, in which the zero Value stands for 0.
func (v Value) Plus(w Value) Value {
	if v.op == nil || w.op == nil {
		return cmp.Or(v, w)
	}
	return v.Add(w)
}

// Times is Mul for a factor under construction, in which the zero Value stands for 1.
func (v Value) Times(factor Value) Value {
	if factor.op == nil {
		return v
	}
	return v.Mul(factor)
}

// PlusProduct is Plus for the product of a factor and w.
func (v Value) PlusProduct(factor, w Value) Value {
	switch {
	case factor.op == nil || w.op == nil:
		return v
	case v.op == nil:
		return factor.Mul(w)
	}
	return factor.MulAdd(w, v)
}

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

// IndexDown moves the exponent of v and the first byte of its mantissa into the lowest bits.
func (v Value) IndexDown() Value { return v.apply(opIndexDown) }

// IndexUp moves them back.
func (v Value) IndexUp() Value { return v.apply(opIndexUp) }

// LookupEntries is the length of a column for Lookup.
const LookupEntries = 256

// Lookup returns the entry that the lowest byte of v selects, in one column of a package-level array.
func (v Value) Lookup(table string, column int) Value {
	entry := v.apply(opLookup)
	entry.op.table, entry.op.offset = table, column*LookupEntries
	return entry
}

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

// withEarlyStores returns the live operations, with each store moved up to where its
// value is known and its row has been read. That frees registers.
func (p *Program) withEarlyStores() []*operation {
	ops := p.live()
	ops = ops[:len(ops)-len(p.stores)]
	for _, store := range p.stores {
		readsRow := func(o *operation) bool { return (o.code == opRow || o.code == opRowEntry) && o.offset == store.offset }
		at := len(ops)
		for at > 0 && ops[at-1] != store.args[0] && !slices.ContainsFunc(ops[at-1].args, readsRow) {
			at--
		}
		ops = slices.Insert(ops, at, store)
	}
	return ops
}

// floats returns how far a stage moves after each Lanes lanes, in float64 values.
func (l Layout) floats() int {
	if l.Strip > 0 {
		return l.Lanes
	}
	return l.Lanes * len(l.Rows)
}

// place returns where a lane lies, in float64 values from the start of its row in the first batch.
func (l Layout) place(lane int) int { return lane/l.Lanes*l.floats() + lane%l.Lanes }

func exported(name string) string { return strings.ToUpper(name[:1]) + name[1:] }
