package lanes

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"
)

// An interpreter is a machine with one lane in each register.
type interpreter struct {
	registers, slots map[int]float64
	rows             []float64
}

func (m *interpreter) load(register int, source *operation, lane int) {
	m.registers[register] = m.rows[source.offset+lane]
}

func (m *interpreter) store(register int, store *operation, lane int) {
	m.rows[store.offset+lane] = m.registers[register]
}
func (m *interpreter) spill(register, slot int)   { m.slots[slot] = m.registers[register] }
func (m *interpreter) restore(register, slot int) { m.registers[register] = m.slots[slot] }

// Every table holds the negatives of its indices.
func (m *interpreter) lookup(result, spare, slot int, _ *operation) {
	m.registers[spare], m.registers[result] = math.NaN(), -m.slots[slot]
}

func (m *interpreter) compute(code opcode, result int, args []int) {
	a, b := m.registers[args[0]], m.registers[args[1]]
	m.registers[result] = map[opcode]float64{opAdd: a + b, opSub: a - b}[code]
}

// The stores overwrite the rows that the program reads, which must keep their values until it ends.
func TestFewRegistersGiveAProgramsOwnResults(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		p := &Program{Layout: Layout{Lanes: 1, Rows: []string{"a", "b", "c", "d"}}}
		m := &interpreter{map[int]float64{}, map[int]float64{}, []float64{1, 10, 100, 1000}}
		values, want := []Value{p.Load("a"), p.Load("b"), p.Load("c"), p.Load("d")}, append([]float64{}, m.rows...)
		for range 40 {
			i, j := random.IntN(len(values)), random.IntN(len(values))
			values = append(values, values[i].Add(values[j]), values[i].Sub(values[j]), values[j].Lookup("", 0))
			want = append(want, want[i]+want[j], want[i]-want[j], -want[j])
		}
		var stored []float64
		for _, row := range p.Layout.Rows {
			i := 4 + random.IntN(120)
			p.Store(row, values[i])
			stored = append(stored, want[i])
		}
		if schedule(p, m, 1, 1, 3); fmt.Sprint(m.rows) != fmt.Sprint(stored) {
			t.Fatalf("got %v, want %v", m.rows, stored)
		}
	}
}
