package rule

import (
	"github.com/gaussjacobi/gaussjacobi/internal/arith/dd"
	"github.com/gaussjacobi/gaussjacobi/internal/stage"
)

// A block is filled from the polynomial through its center and some pairs of samples, in a
// variable u that rises from −1 to 1 along the slices.
type block struct {
	start, width int
	x, w         stage.BlockPolynomial
	log          stage.LogBlockParams // in place of w
}

const blockSamples = 2*stage.BlockPairs + 1

// fittedBlocks are consecutive ones of a run.
type fittedBlocks struct {
	blocks  [lanes]block
	count   int
	of      fitting
	areKept bool
}

// A fitting is all else that a block depends on.
type fitting struct {
	side, direction int
	want            wanted
}

// find returns the block that holds an index, or nil.
func (f *fittedBlocks) find(of fitting, index int) *block {
	if f.of != of {
		return nil
	}
	for i := range f.blocks[:f.count] {
		if b := &f.blocks[i]; index >= b.start && index < b.start+b.width {
			return b
		}
	}
	return nil
}

// writeByBlocks gives each lane a block, and each batch one of its samples.
func (u *run) writeByBlocks(work *Workspace, t *target, from, to int) {
	of := fitting{u.side, t.direction, u.wants(t)}
	numbered := 0 // lanes, whose row K counts from 0
	for from < to {
		b := work.fitted.find(of, from)
		if b == nil {
			u.fitBlocks(work, of, from, to)
			b, numbered = work.fitted.find(of, from), 0
		}
		end := min(to, b.start+b.width)
		t.writeBlock(t.x, &b.x, b, from, end)
		if of.want == wantLogarithms {
			if needed := min(b.width, workspaceLanes); numbered < needed {
				work.number(needed, 0, 1)
				numbered = needed
			}
			t.writeLogBlock(work, b, from, end)
		} else {
			t.writeBlock(t.w, &b.w, b, from, end)
		}
		from = end
	}
}

// fitBlocks fits the block that holds from, and as many of those wanted next as there are lanes.
func (u *run) fitBlocks(work *Workspace, of fitting, from, to int) {
	f, l := &work.fitted, u.rule.Layout(u.side)
	switch {
	case f.areKept && of.direction > 0:
		to = l.BlocksTo
	case f.areKept: // the next stretch lies nearer to the half's end
		for range lanes - 2 {
			start, _ := l.Around(from)
			if before, _ := l.Around(max(start-1, l.BlocksFrom)); !l.Separates(before, start) {
				from = before
			}
		}
	}
	f.of, f.count = of, u.chooseBlocks(work, &f.blocks, of.direction, from, to)
	u.evaluate(f.blocks[0].start, 0, work.batches[:blockSamples], blockSamples*lanes, of.want)
	work.fit(f.blocks[:f.count], of.want)
}

// chooseBlocks sets the next blocks that share a method, and the indices of their samples. It returns how many.
func (u *run) chooseBlocks(work *Workspace, blocks *[lanes]block, direction, from, to int) (count int) {
	l := u.rule.Layout(u.side)
	for ; from < to && count < lanes; count++ {
		b := &blocks[count]
		b.start, b.width = l.Around(from)
		if l.Separates(blocks[0].start, b.start) {
			break
		}
		center := float64(b.start) + float64(float64(b.width+1)/2)
		work.setSamples(count, center, float64(direction*b.width/2))
		from = b.start + b.width
	}
	for lane := count; lane < lanes; lane++ {
		work.setSamples(lane, work.batches[0].K[0], 0) // stale values could be slow subnormals
	}
	return count
}

func (work *Workspace) setSamples(lane int, center, radius float64) {
	lane &= lanes - 1 // which spares the bounds checks
	work.batches[0].K[lane] = center
	for i, u := range &stage.BlockPoints {
		work.batches[2*i+1].K[lane] = center + float64(u*radius)
		work.batches[2*i+2].K[lane] = center - float64(u*radius)
	}
}

// fit finds the polynomials. The stages leave the term in u^i in batch i.
func (work *Workspace) fit(blocks []block, want wanted) {
	terms := &work.batches
	stage.XFit(terms[:], len(blocks))
	switch want {
	case wantWeights:
		stage.WFit(terms[:], len(blocks))
	case wantLogarithms:
		stage.LogFit(terms[:], len(blocks))
	}
	for i := range blocks {
		b, lane := &blocks[i], i&(lanes-1)
		b.x.Center, b.x.Even[0] = terms[0].XHi[lane], terms[0].XLo[lane]
		for k := range stage.BlockPairs {
			b.x.Odd[k], b.x.Even[k+1] = terms[2*k+1].XTerm[lane], terms[2*k+2].XTerm[lane]
		}
		switch want {
		case wantWeights:
			b.w.Center, b.w.Even[0] = terms[0].WHi[lane], terms[0].WLo[lane]
			for k := range stage.BlockPairs {
				b.w.Odd[k], b.w.Even[k+1] = terms[2*k+1].WTerm[lane], terms[2*k+2].WTerm[lane]
			}
		case wantLogarithms:
			b.log.Center = dd.Float{Hi: terms[0].LogHi[lane], Lo: terms[0].LogLo[lane]}
			b.log.Slope = terms[0].WTerm[lane]
			for k := range b.log.Terms {
				b.log.Terms[k] = terms[k+1].WTerm[lane]
			}
		}
	}
}

// writeBlock writes the part from ≤ index < to of a block to values, unless that is nil.
func (t *target) writeBlock(values []float64, p *stage.BlockPolynomial, b *block, from, to int) {
	if values == nil {
		return
	}
	step, n, ahead := 2/float64(b.width), to-from, t.direction*b.width
	low := min(t.position(from), t.position(to-1))
	values = values[low : low+n]
	if n == b.width {
		stage.WritePairs(p, values, n/2, n/2, step/2, step, ahead)
		return
	}
	skipped := low - min(t.position(b.start), t.position(b.start+b.width-1))
	stage.WritePart(p, values, float64((float64(skipped)+0.5)*step)-1, step, ahead)
}

// writeLogBlock writes that part of the weights from their logarithms. The row K must count from 0.
func (t *target) writeLogBlock(work *Workspace, b *block, from, to int) {
	b.log.Step = float64(2*t.direction) / float64(b.width)
	for from < to {
		n, batches := min(to-from, workspaceLanes), work.batches[:]
		b.log.First = float64((float64(from-b.start)+0.5)*b.log.Step) - float64(t.direction)
		stage.LogBlock(&b.log, batches, n)
		t.copyRows(t.w, batches, wantWeights, from, from, from+n)
		from += n
	}
}
