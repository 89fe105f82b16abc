package lanes

import (
	"math"
	"slices"
)

// A machine emits the instructions of one vector target.
type machine interface {
	// load fills a register from a source; lane is the vector's place in the rows.
	load(register int, source *operation, lane int)
	store(register int, store *operation, lane int)
	spill(register, slot int)
	restore(register, slot int)
	// lookup takes its indices from a spill slot, and may overwrite the spare register.
	lookup(result, spare, slot int, lookup *operation)
	// compute may overwrite any argument's register that is also the result's.
	compute(code opcode, result int, args []int)
}

// A folder can also take one argument of an instruction straight from memory.
type folder interface {
	// canFold reports whether the argument at that position may lie in memory.
	canFold(code opcode, position int) bool
	// fold makes inMemory stand for a row at a lane, or else for a spill slot.
	fold(row *operation, lane, slot int)
}

// inMemory stands for such an argument among registers.
const inMemory = -1

// A vector is the value of an operation in the lanes from lane on.
type vector struct {
	op   *operation
	lane int
}

// An allocator assigns registers. When they run out it evicts the vector whose next
// use is furthest away.
type allocator struct {
	machine   machine
	registers []vector         // the zero vector marks a free one
	uses      map[vector][]int // remaining steps that read a vector
	slots     map[vector]int
}

// schedule emits p for some lanes and returns the number of spill slots. Their
// vectors advance in step, which hides the latency of each.
func schedule(p *Program, m machine, lanes, width, registers int) int {
	a := &allocator{m, make([]vector, registers), map[vector][]int{}, map[vector]int{}}
	var steps []vector
	for _, o := range p.withEarlyStores() {
		for lane := 0; lane < lanes; lane += width {
			step := vector{o, p.Layout.place(lane)}
			for _, arg := range step.args() {
				a.uses[arg] = append(a.uses[arg], len(steps))
			}
			steps = append(steps, step)
		}
	}
	for _, step := range steps {
		if step.op.code == opLookup {
			a.emitLookup(step)
		} else {
			a.emit(step)
		}
	}
	return len(a.slots)
}

func (v vector) args() []vector {
	args := make([]vector, len(v.op.args))
	for i, arg := range v.op.args {
		args[i] = vector{arg, v.lane}
		if arg.isBroadcast() {
			args[i].lane = 0 // the same in every lane
		}
	}
	return args
}

func (a *allocator) emit(step vector) {
	args := step.args()
	var held []int
	for i, arg := range args {
		f, ok := a.machine.(folder)
		if ok && f.canFold(step.op.code, i) && !slices.Contains(held, inMemory) && a.foldable(arg, args) {
			f.fold(arg.op, arg.lane, a.slots[arg])
			held = append(held, inMemory)
		} else {
			held = append(held, a.fetch(arg, held))
		}
	}
	result := -1
	for i, arg := range args {
		if a.uses[arg] = a.uses[arg][1:]; len(a.uses[arg]) == 0 && held[i] != inMemory {
			a.registers[held[i]], result = vector{}, held[i]
		}
	}
	if step.op.code == opStore {
		a.machine.store(held[0], step.op, step.lane)
		return
	}
	if result < 0 {
		result = a.vacate(held)
	}
	a.registers[result] = step
	a.machine.compute(step.op.code, result, held)
}

func (a *allocator) emitLookup(step vector) {
	index := step.args()[0]
	if _, saved := a.slots[index]; !saved {
		a.save(a.fetch(index, nil))
	}
	a.uses[index] = a.uses[index][1:]
	if register := slices.Index(a.registers, index); register >= 0 && len(a.uses[index]) == 0 {
		a.registers[register] = vector{}
	}
	result := a.vacate(nil)
	spare := a.vacate([]int{result})
	a.registers[result], a.registers[spare] = step, vector{}
	a.machine.lookup(result, spare, a.slots[index], step.op)
}

// foldable reports whether a vector lies only in memory, and is one of the arguments just once.
func (a *allocator) foldable(v vector, args []vector) bool {
	isRepeated := slices.Contains(args[slices.Index(args, v)+1:], v)
	return !v.op.isBroadcast() && !slices.Contains(a.registers, v) && !isRepeated
}

func (a *allocator) fetch(v vector, held []int) int {
	register := slices.Index(a.registers, v)
	if register >= 0 {
		return register
	}
	register = a.vacate(held)
	a.registers[register] = v
	if v.op.isSource() {
		a.machine.load(register, v.op, v.lane)
	} else {
		a.machine.restore(register, a.slots[v])
	}
	return register
}

// vacate returns a free register that is not among those held.
func (a *allocator) vacate(held []int) int {
	best, furthest := 0, -1
	for register, v := range a.registers {
		next := math.MaxInt
		if v.op != nil {
			next = a.uses[v][0]
		}
		if next > furthest && !slices.Contains(held, register) {
			best, furthest = register, next
		}
	}
	v := a.registers[best]
	if _, saved := a.slots[v]; v.op != nil && !v.op.isSource() && !saved {
		a.save(best)
	}
	return best
}

func (a *allocator) save(register int) {
	slot := len(a.slots)
	a.slots[a.registers[register]] = slot
	a.machine.spill(register, slot)
}

// A pool lays out the literals of an assembly file.
type pool []uint64

const poolName = "literals"

// offset returns the byte offset of bits, which it adds if need be.
func (p *pool) offset(bits uint64) int {
	if !slices.Contains(*p, bits) {
		*p = append(*p, bits)
	}
	return 8 * slices.Index(*p, bits)
}
