package ctext

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A drawer writes random functions within the subset, which neither panic nor run for long.
type drawer struct {
	*rand.Rand
	names int
}

// expand picks one of some forms, and fills in each of its letters that follow a %.
func (d *drawer) expand(depth int, leaves, forms []string) string {
	if depth <= 0 || d.IntN(5) == 0 {
		forms = leaves
	}
	parts := strings.Split(forms[d.IntN(len(forms))], "%")
	d.names++
	name := fmt.Sprint("v", d.names)
	for i, part := range parts[1:] {
		filled := map[byte]func(int) string{
			'I': d.integer, 'U': d.unsigned, 'F': d.float, 'B': d.condition, 'P': d.place, 'S': d.statements,
			'N': func(int) string { return name }, 'R': func(int) string { return "%" },
		}[part[0]](depth - 1)
		parts[i+1] = filled + part[1:]
	}
	return strings.Join(parts, "")
}

func forms(list string) []string { return strings.Split(list, " ; ") }

func (d *drawer) place(depth int) string {
	return d.expand(depth, forms("a ; b ; p.int[0] ; (*q)"), forms("items[(%I)&3] ; s[(%I)&1] ; p.int[(%I)&1] ; r.int[1]"))
}

func (d *drawer) integer(depth int) string {
	return d.expand(depth, forms("%P ; (a + 7) ; (b * small) ; (a - 4611686018427387904)"), forms(
		"%I + %I ; %I - %I ; %I * %I ; (%I) / (%I | b | 1 ^ 0 | 1) ; (%I) %R 10 ; %I & %I ; %I | %I ; %I ^ %I ; %I &^ %I ; (%I) ; "+
			"-(%I) ; ^(%I) ; %I << (uint(%I) & 127) ; (%I) >> (uint(%I) & 127) ; (a + 1024 >> (uint(%I) & 63)) ; min(%I, %I) ; int(%U) ; primes[(%I)&3]"))
}

func (d *drawer) unsigned(depth int) string {
	return d.expand(depth, forms("sum ; uint64(%I)"), forms(
		"%U + %U ; %U * %U ; %U - %U ; %U ^ %U ; (%U) >> (uint(%I) & 127) ; %U &^ %U ; (%U) %R vast ; (%U) ; mixFloat(%U, %F)"))
}

func (d *drawer) float(depth int) string {
	return d.expand(depth, forms("x ; y ; p.x ; r.y ; float64(%I)"), forms(
		"%F + %F ; %F - %F ; float64(%F * %F) ; %F / %F ; (%F) ; -(%F) ; min(%F, %F) ; max(%F, %F) ; float64(%F * third) ; p.sum()"))
}

func (d *drawer) condition(depth int) string {
	return d.expand(depth, forms("%I < %I ; %F <= %F ; %U > %U ; %F != %F"), forms(
		"%B && %B ; %B || %B ; !(%B) ; (%B) == (%B) ; (p == *r) ; (p.int != [2]int{%I, %I})"))
}

func (d *drawer) statements(depth int) string {
	simple := forms("%P = %I ; %P += %I ; %P *= %I ; %P ^= %I ; %P-- ; x = %F ; r.y -= %F ; sum += %U ; sum = mixBool(sum, %B) ; " +
		"a, s[1] = %I, %I ; items[0], *q, x = %I, %I, %F ; p.x, r.y = %F, %F ; a, b = both(%I, %I) ; r.swap() ; " +
		"q = &items[(%I)&3] ; copy(s, items[2:]) ; p = point{%F, %F, [2]int{%I, %I}}")
	compound := forms("if %B {\n%S} ; if a := %I; a > %I {\n%S} else {\n%S} ; for %N := range (%I) & 3 {\nsum = mix(sum, %N)\n%S} ; " +
		"for _, b := range items {\nsum = mix(sum, b)\nif %B {\ncontinue\n}\n%S} ; switch (%I) & 3 {\ncase (%I):\n%Sdefault:\n%S}")
	var text strings.Builder
	for range 1 + d.IntN(3) {
		if depth > 0 && d.IntN(2) == 0 {
			text.WriteString(d.expand(depth, compound, compound) + "\n")
		} else {
			text.WriteString(d.expand(3, simple, simple) + "\n")
		}
	}
	return text.String()
}

// randomPrograms returns a file for the package corpus.
func randomPrograms(seed uint64, count int) string {
	d := drawer{Rand: rand.New(rand.NewPCG(seed, 22))}
	text := "package corpus\n"
	for i := range count {
		text += fmt.Sprintf(`
func Random%d(a, b int, x, y float64) (sum uint64) {
	items, p := [4]int{a, b, 1, -1}, point{x: y}
	s, q, r := items[1:3], &items[0], &p
%s%s	sum = mix(mix(mix(mix(mix(sum, a), b), *q), s[0]+3*s[1]+5*items[3]), p.int[0]-r.int[1])
	return mixFloat(mixFloat(mixFloat(sum, x), p.x), r.y)
}
`, i, d.statements(3), d.statements(3))
	}
	return text
}
