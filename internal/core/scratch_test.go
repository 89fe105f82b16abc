package core

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"unsafe"

	"github.com/gaussjacobi/gaussjacobi/internal/nodes/corrector"
	"github.com/gaussjacobi/gaussjacobi/internal/nodes/march"
	"github.com/gaussjacobi/gaussjacobi/internal/rule"
	"github.com/gaussjacobi/gaussjacobi/internal/rule/jacobi"
)

// scratch is the memory that C does not clear, and that Go takes from pools. It holds no pointer.
type scratch struct {
	room       rule.Room
	correcting corrector.Workspace
	marching   march.Workspace
	filling    rule.Workspace
}

func newScratch(word uint64) *scratch {
	s := new(scratch)
	words := unsafe.Slice((*uint64)(unsafe.Pointer(s)), unsafe.Sizeof(*s)/8)
	for i := range words {
		words[i] = word
	}
	return s
}

// fill returns the nodes and then the weights.
func (s *scratch) fill(t *testing.T, q Request) []float64 {
	r, status := rule.Rule{Storage: s.room.Storage()}, OK
	work := rule.Scratch{Corrector: &s.correcting, Marching: &s.marching}
	if q.IsBounded() {
		var p jacobi.Problem
		q.jacobiProblem(&p)
		status = q.solveBounded(&r, &p, work)
	} else {
		p := q.laguerreProblem()
		status = q.solveUnbounded(&r, &p, work)
	}
	if status != OK {
		t.Fatalf("%+v: %s", q, status.Message())
	}
	values := make([]float64, 2*q.N)
	r.FillWith(&s.filling, 0, values[:q.N], values[q.N:])
	return values
}

func TestARuleIgnoresWhatItsMemoryHeld(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	parameter := func() float64 { return math.Pow(150, random.Float64()) - 1.99 }
	for i := range 3000 {
		q := [...]Request{{}, {Kind: Lobatto}, {Kind: RadauLeft}, {Family: Laguerre}, {Family: Hermite}}[i%5]
		q.N, q.Lower, q.Upper = 1+int(math.Pow(5000, random.Float64())), -1, 1
		q.Alpha, q.Beta = parameter(), parameter()
		if i%3 == 0 {
			q.Beta = q.Alpha
		}
		want := newScratch(0).fill(t, q)
		// These read as an index and true, as a NaN, and as an ordinary number.
		for _, word := range []uint64{33, math.MaxUint64, math.Float64bits(0.3)} {
			if !slices.Equal(newScratch(word).fill(t, q), want) {
				t.Fatalf("%+v differs in memory that held %#x", q, word)
			}
		}
	}
}
