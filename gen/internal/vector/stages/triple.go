package stages

// A triple is an unevaluated sum of about 155 bits. Its operations are those of package td, but leave
// normalizing to their caller.
type triple struct{ hi, mid, lo value }

func (s stage) loadTriple(row string) triple {
	return triple{s.Load(row + "Hi"), s.Load(row + "Mid"), s.Load(row + "Lo")}
}

func (s stage) storeTriple(row string, t triple) {
	s.Store(row+"Hi", t.hi)
	s.Store(row+"Mid", t.mid)
	s.Store(row+"Lo", t.lo)
}

func (s stage) tripleParam(name, doc string) triple {
	parts := s.Params(name, doc+", in three parts", 3)
	return triple{parts[0], parts[1], parts[2]}
}

func (t triple) normalized() triple {
	upper := twoSum(t.hi, t.mid)
	rest := twoSum(upper.lo, t.lo)
	return triple{upper.hi, rest.hi, rest.lo}
}

// scaled returns t times a power of two, a sign or 0.
func (t triple) scaled(power value) triple {
	return triple{t.hi.Mul(power), t.mid.Mul(power), t.lo.Mul(power)}
}

func (t triple) plus(v value) triple {
	first := twoSum(t.hi, v)
	second := twoSum(t.mid, first.lo)
	return triple{first.hi, second.hi, second.lo.Add(t.lo)}
}

func (t triple) add(u triple) triple {
	first, middle := twoSum(t.hi, u.hi), twoSum(t.mid, u.mid)
	second := twoSum(middle.hi, first.lo)
	return triple{first.hi, second.hi, t.lo.Add(u.lo).Add(middle.lo).Add(second.lo)}
}

func (t triple) times(v value) triple {
	first, middle := twoProduct(t.hi, v), twoProduct(t.mid, v)
	second := twoSum(middle.hi, first.lo)
	return triple{first.hi, second.hi, t.lo.MulAdd(v, middle.lo).Add(second.lo)}
}

func (t triple) mul(u triple) triple {
	first, a, b := twoProduct(t.hi, u.hi), twoProduct(t.hi, u.mid), twoProduct(t.mid, u.hi)
	middle := twoSum(a.hi, b.hi)
	second := twoSum(middle.hi, first.lo)
	third := t.mid.MulAdd(u.mid, t.hi.MulAdd(u.lo, a.lo)).Add(t.lo.MulAdd(u.hi, b.lo))
	return triple{first.hi, second.hi, third.Add(middle.lo).Add(second.lo)}
}

// over divides by a small whole number, whose inverse is given.
func (t triple) over(divisor, inverse value) triple {
	first := t.hi.Mul(inverse)
	rest := twoSum(first.NegMulAdd(divisor, t.hi), t.mid)
	second := rest.hi.Mul(inverse)
	return triple{first, second, second.NegMulAdd(divisor, rest.hi).Add(rest.lo.Add(t.lo)).Mul(inverse)}
}

// quotient returns v/t, for a normalized t.
func (s stage) quotient(v value, t triple) triple {
	first := v.Div(t.hi)
	rest := t.times(first.Mul(s.Const(-1))).plus(v).normalized()
	more := twoSum(rest.hi, rest.mid).div(pair{t.hi, t.mid})
	return triple{first, more.hi, more.lo}
}
