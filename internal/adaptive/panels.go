package adaptive

import (
	"math"

	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
)

// A panelSet covers the range. Its queue is a heap of the panels that can still improve.
type panelSet struct {
	all   []panel
	queue []queued

	value            dd.Float
	error, magnitude float64
	settledError     float64 // of the panels outside the queue
	largestError     float64 // since the sums were last formed anew
}

type queued struct {
	error float64
	index int
}

func (s *panelSet) reset() { *s = panelSet{all: s.all[:0], queue: s.queue[:0]} }

func (s *panelSet) add(p *panel) {
	s.all = append(s.all, *p)
	s.count(len(s.all) - 1)
}

// replace puts a panel in the place of one that has left the queue.
func (s *panelSet) replace(index int, p *panel) {
	old := &s.all[index]
	s.value = s.value.Plus(-old.value)
	s.error -= old.error
	s.magnitude -= old.magnitude
	*old = *p
	s.count(index)
}

// count takes a new panel into the sums and the queue.
func (s *panelSet) count(index int) {
	p := &s.all[index]
	s.value = s.value.Plus(p.value)
	s.error += p.error
	s.magnitude += p.magnitude
	s.largestError = max(s.largestError, p.error)
	if p.settled {
		s.settledError += p.error
		return
	}
	s.queue = append(s.queue, queued{p.error, index})
	s.raise(len(s.queue) - 1)
}

func (s *panelSet) raise(i int) {
	for i > 0 && s.queue[(i-1)/2].error < s.queue[i].error {
		s.queue[i], s.queue[(i-1)/2] = s.queue[(i-1)/2], s.queue[i]
		i = (i - 1) / 2
	}
}

// dequeue removes the entry at a place in the queue.
func (s *panelSet) dequeue(i int) {
	last := len(s.queue) - 1
	for child := 2*i + 1; child <= last; child = 2*i + 1 {
		if child < last && s.queue[child+1].error > s.queue[child].error {
			child++
		}
		s.queue[i], i = s.queue[child], child
	}
	s.queue[i] = s.queue[last]
	if s.queue = s.queue[:last]; i < last {
		s.raise(i)
	}
}

// release prepares any panel to be replaced.
func (s *panelSet) release(index int) {
	for i, entry := range s.queue {
		if entry.index == index {
			s.dequeue(i)
			return
		}
	}
	s.settledError -= s.all[index].error
}

// currentError forms the sums anew if the running ones have cancelled.
func (s *panelSet) currentError() float64 {
	if !(s.error >= 0x1p-30*s.largestError) {
		s.sum()
	}
	return s.error
}

func (s *panelSet) sum() {
	s.value, s.error, s.magnitude = dd.Float{}, 0, 0
	for i := range s.all {
		p := &s.all[i]
		s.value = s.value.Plus(p.value)
		s.error += p.error
		s.magnitude += p.magnitude
	}
	s.largestError = min(s.error, math.MaxFloat64)
}

// worst returns the panel with the largest error.
func (s *panelSet) worst() *panel {
	worst := &s.all[0]
	for i := range s.all {
		if s.all[i].error > worst.error {
			worst = &s.all[i]
		}
	}
	return worst
}

func (s *panelSet) areBlank() bool {
	for i := range s.all {
		if !s.all[i].blank {
			return false
		}
	}
	return true
}
