package corpus

import "github.com/gaussjacobi/gaussjacobi/internal/arith/memory"

// A point has a doc comment.
type point struct {
	// So has a field.
	x, y float64 // and one at its end
	int  [2]int
}

type pair [2]float64

type view struct {
	items []int
	at    *point
}

// A scratch is written before it is read.
//
//gj:scratch
type scratch struct{ items [4]int }

var (
	primes = [...]int{2, 3, 5,
		7, 11}
	rows    = [][]float64{{1, 2.5}, {0}, {-3}}
	origins = [3]point{1: {y: 2}, 2: {int: [2]int{}}}
	names   = [...]string{"none", "one"}
)

func (p point) sum() float64    { return p.x + p.y }
func (p *point) swap()          { p.x, p.y = p.y, p.x }
func (p *point) second() *int   { return &p.int[1] }
func name(i int, _ bool) string { return names[i] }

func bump(counter *int) int {
	*counter++
	return *counter
}

func both(a, b int) (int, int)             { return b, a }
func split(s []int) (head []int, rest int) { return s[:1], len(s) - 1 }

func ValuesAreCopied(a, b int, x, y float64) (sum uint64) {
	p := point{x, y, [2]int{a, b}}
	q, r := p, &p
	r.swap()
	q.int[0]++
	p = point{x: p.y, int: q.int}
	*q.second() = a
	array := [3]int{a, 2: b}
	for i, item := range array {
		array[2] = i
		sum = mix(sum, item)
	}
	sum = mixBool(mixBool(mixBool(sum, p == q), p.int != q.int), *r == point{})
	return mixFloat(mixFloat(mix(sum, q.int[1]), r.sum()), q.x)
}

func ParallelAssignment(a, b int, x, y float64) (sum uint64) {
	items := [3]int{a, b, 5}
	s, alias := items[:], &items[0]
	a, b = b, a+b
	s[0], s[1], a = s[1], *alias, items[0]
	*alias, b = 9, items[0]
	a, _ = both(a, b)
	s[1], s[2] = both(s[1], s[2])
	head, rest := split(s)
	return mix(mix(mix(mix(mix(sum, a), b), head[0]+rest), items[1]), items[2])
}

func Slices(a, b int, x, y float64) (sum uint64) {
	var none []int
	var nowhere *point
	items := [5]int{a, b, 3, 4, 5}
	pointer := &items
	s := pointer[1:4]
	sum = mixBool(mixBool(mixBool(sum, none[0:] == nil), nil != s[:0]), nowhere == nil)
	copied := copy(s[1:], s)
	clear(s[:2][:1])
	clear(none)
	v := view{nil, nil}
	v.items = s[:4]
	for i, item := range v.items {
		v.items = nil
		sum = mix(sum, i*item)
	}
	for _, item := range pointer {
		sum = mix(sum, item)
	}
	floats := [3]float64{x, y, 1}
	*(*pair)(floats[1:]) = pair{y, x}
	return mixFloat(mix(sum, copied), floats[2])
}

func Tables(a, b int, x, y float64) (sum uint64) {
	for _, row := range rows {
		for _, value := range row {
			sum = mixFloat(sum, value)
		}
	}
	name(a&1, true)
	origin := &origins[1]
	return mixFloat(mix(mix(sum, primes[a&3]), primes[1:][b&3]), origin.y)
}

func Effects(a, b int, x, y float64) (sum uint64) {
	var work scratch
	for i := range work.items {
		next := bump(&a)
		work.items[i] = next
	}
	if b > 0 && bump(&a) > 0 || bump(&a) < 0 {
		sum++
	}
	sum = mix(sum, bump(&a))
	return mix(sum, work.items[b&3])
}

type record struct {
	value float64
	count int64
}

func Arena(a, b int, x, y float64) (sum uint64) {
	var words [5]float64
	arena := memory.Arena{Words: words[:]}
	records := memory.Take[record](&arena, 2)
	records[1].value = x
	more := memory.Take[record](&arena, 1)
	return mixBool(mix(mixFloat(sum, words[2]), len(records)+arena.Used), more == nil)
}

func HiddenReads(a, b int, x, y float64) (sum uint64) {
	place := point{x: x, y: y}
	p := &place
	var total float64
	p.x, total = 1, p.sum()
	from, to := [2]int{a, b}, [2]int{}
	source, target := from[:], to[:]
	var count int
	source[0], count = 1, copy(target, source)
	return mix(mix(mixFloat(sum, total), count), to[0])
}

func OverlappingViews(a, b int, x, y float64) (sum uint64) {
	var items [24]int
	for i := range items {
		items[i] = a + i
	}
	s := items[:]
	*(*[16]int)(s[b&7:]) = *(*[16]int)(s)
	for _, item := range s {
		sum = mix(sum, item)
	}
	return sum
}

func OddConstants(a, b int, x, y float64) (sum uint64) {
	const k int = 1
	const tiny = -1e-400
	typeof := [3]int{k: a}
	return mix(mixFloat(sum, tiny), typeof[b&1])
}
