//go:build compilers

package bindings_test

import (
	"cmp"
	"flag"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/gaussjacobi/gaussjacobi/custom"
	"github.com/gaussjacobi/gaussjacobi/internal/exact/bigmath"
	"github.com/gaussjacobi/gaussjacobi/poly"
	"github.com/gaussjacobi/gaussjacobi/quad"
	"github.com/gaussjacobi/gaussjacobi/wide"
)

var requestCount = flag.Int("requests", 4000, "random requests to compare with Go")

// drawRequests returns lines for c/test/answer.c, and the lines that package quad answers with.
func drawRequests(count int) (requests, answers []string) {
	random := rand.New(rand.NewPCG(17, 1))
	upTo := func(limits ...float64) float64 { return math.Pow(limits[random.IntN(len(limits))], random.Float64()) }
	parameter := func() float64 {
		return [...]float64{6 - 7*random.Float64(), upTo(300, 2e10) - 1.99, -1 + 1/upTo(1e16), float64(random.IntN(4)-1) / 2, 0}[random.IntN(5)]
	}
	for i := range count {
		if i%8 == 0 {
			request, answer := drawBases(random, parameter(), parameter())
			requests, answers = append(requests, request), append(answers, answer)
			continue
		}
		if i%16 == 1 {
			request, answer := drawRounded(random, min(parameter(), 200), min(parameter(), 200))
			requests, answers = append(requests, request), append(answers, answer)
			continue
		}
		family := [...]string{"jacobi", "jacobi", "jacobi", "gegenbauer", "laguerre", "hermite", "normal"}[random.IntN(7)]
		n, p, q := int(upTo(200, 20000, 20000, 2e12)), parameter(), parameter()
		kind, options, a, b := random.IntN(4)*random.IntN(2), random.IntN(4)&^(2*random.IntN(2)), -1.0, 1.0
		if random.IntN(2) == 0 {
			a = random.NormFloat64() * [...]float64{0, 1, 1e-300, 1e300}[random.IntN(4)]
			b = a + upTo(10, 1e300, 1e-310)
		}
		if family == "normal" {
			p, q = a, b-a
		}
		start, length := 0, n
		if n > 20000 || random.IntN(4) == 0 {
			length = 1 + random.IntN(min(n, 3000))
			start = [...]int{0, n - length, (n - length) / 2, random.IntN(n - length + 1)}[random.IntN(4)]
		}
		requests = append(requests, fmt.Sprintf("%s %d %x %x %d %x %x %d %d %d", family, n, p, q, kind, a, b, options, start, length))
		r, err := construct(family, n, p, q, kind, quad.Interval(a, b), options)
		if err != nil {
			answers = append(answers, "error")
			continue
		}
		x, w, logs, v := make([]float64, length), make([]float64, length), make([]float64, length), make([]float64, length)
		r.FillRange(start, x, w)
		r.LogWeightsRange(start, logs)
		r.BarycentricRange(start, v)
		answer := "ok" + hash(x...) + hash(w...) + hash(logs...) + hash(v...)
		if family == "jacobi" {
			answer += hash(r.Theta(start))
		}
		answers = append(answers, answer)
	}
	return requests, answers
}

func drawBases(random *rand.Rand, p, q float64) (request, answer string) {
	n, m, order, scaling := 1+random.IntN(70), 2+random.IntN(40), random.IntN(4)*random.IntN(2), random.IntN(4)
	if random.IntN(20) == 0 { // a transform that sweeps
		n += 256
	}
	scale := [...]float64{1, 1, 1, 30, 1e200}[random.IntN(5)]
	first, step := -scale*float64(random.IntN(2)), scale*random.Float64()/float64(m)
	points, x, values, matrix := make([]float64, m), make([]float64, n), make([]float64, m), make([]float64, m*n)
	for i := range points {
		points[i] = math.FMA(float64(i), step, first)
	}
	_ = quad.FillJacobi(x, nil, 0.5, 1) // which cannot fail
	family := [...]string{"bases", "bases", "operators", "others"}[random.IntN(4)]
	request = fmt.Sprintf("%s %d %x %x %d %x %x %d 0 %d", family, n, p, q, order, first, step, scaling, m)
	form := poly.Scaling(scaling)
	switch family {
	case "others":
		return request, answerOthers(p, q, order, points, x)
	case "operators":
		return request, answerOperators(p, q, form, step, points, x)
	}
	answer += hashUnless(poly.JacobiBasis(p, q, order, form).Matrix(matrix, n, 1, n, points), matrix)
	answer += hashUnless(poly.LaguerreBasis(p, order, form).Matrix(matrix, 1, m, n, points), matrix)
	answer += hashUnless(poly.HermiteBasis(order, form).Values(values, n, points), values)
	answer += hashUnless(poly.JacobiBasis(p, q, order, form).Series(values, x, points), values)
	return request, answer + hashUnless(poly.LagrangeBasis(matrix, n, 1, x, order, points), matrix)
}

// recovered returns a panic as an error.
func recovered(f func()) (err error) {
	defer func() {
		if message := recover(); message != nil {
			err = fmt.Errorf("%v", message)
		}
	}()
	f()
	return nil
}

func answerOperators(p, q float64, form poly.Scaling, start float64, points, x []float64) (answer string) {
	n, m := len(x), len(points)
	addPlanned := func(plan *poly.BasisPlan, err error) {
		if err != nil {
			answer += hash() + hash()
			return
		}
		both := make([]float64, 2*n)
		answer += hashUnless(plan.At(both[:n], nil, points[m-1]), both[:n])
		answer += hashUnless(plan.At(both[:n], both[n:], points[m-1]), both)
	}
	addPlanned(poly.NewLagrangePlan(x))
	addPlanned(poly.NewJacobiPlan(n, p, q, form))
	matrix, square, b := make([]float64, m*n), make([]float64, n*n), make([]float64, n)
	answer += hashUnless(poly.LagrangeIntegrals(matrix, n, 1, x, points, start), matrix)
	answer += hashUnless(poly.ModalMatrix(square, 1, n, x, p, q, form), square)
	for k := range b {
		b[k] = x[k] + 1
	}
	answer += hashUnless(poly.RecurrenceBasis(matrix, n, 1, x, b, points), matrix)
	for i := range matrix {
		matrix[i] = x[i%n] * points[i%m]
	}
	plan, err := poly.NewTransform(n, p, q)
	if err == nil {
		err = plan.ToValuesMany(matrix, matrix, 1, n, m)
	}
	if answer += hashUnless(err, matrix); err == nil {
		err = plan.ToCoefficientsMany(matrix, matrix, m, 1, m)
	}
	return answer + hashUnless(err, matrix)
}

func answerOthers(p, q float64, ja int, points, x []float64) (answer string) {
	values, c := make([]float64, len(x)), make([]float64, len(x))
	plan, err := poly.NewTransform(len(x), p, q)
	answer += hashUnless(cmp.Or(err, recovered(func() { plan.ToValues(values, x) })), values)
	answer += hashUnless(cmp.Or(err, recovered(func() { plan.ToCoefficients(c, x) })), c)
	values, _, err = quad.Simplex(3, len(points)%9)
	answer += hashUnless(err, values)
	generalized, err := quad.GeneralizedLobatto(len(x), p, q, ja, 2, quad.Normalized())
	if err == nil {
		values = slices.Concat(generalized.Left, generalized.Right)
	}
	answer += hashUnless(err, values)
	_, values, err = custom.FromPoints(1+len(points)/2, points, nil)
	answer += hashUnless(err, values)
	a, b, err := custom.RecurrenceFromPoints(1+len(points)/2, points, nil)
	if err == nil {
		values, _, err = custom.FromRecurrence(a, b)
	}
	return answer + hashUnless(err, values)
}

// drawRounded leaves the hash for long double as two, of which one must match: for 64 digits, and for 113.
func drawRounded(random *rand.Rand, p, q float64) (request, answer string) {
	n, kind := 2+int(math.Pow(1500, random.Float64())), random.IntN(4)
	singles, values, numbers := make([]float32, 2*n), make([]float64, 2*n), make([]wide.Number, 2*n)
	rule, err := wide.Jacobi(n, p, q)
	if kind == 3 {
		rule, err = wide.Laguerre(n, p)
	}
	if err == nil {
		err = rule.FillFloat32(singles[:n], singles[n:])
	}
	for i, single := range singles {
		values[i] = float64(single)
	}
	answer += hashUnless(err, values)
	if rule, err = wide.Lobatto(n, p, q); err == nil {
		err = rule.FillFloat64(values[:n], values[n:])
	}
	answer += hashUnless(err, values)
	lastBits := func(rule *wide.Rule, err error, digits uint, narrow func(*big.Float) float64) string {
		if err == nil {
			err = rule.Fill(numbers[:n], numbers[n:])
		}
		for i, number := range numbers {
			x := number.Big().SetPrec(digits)
			values[i], _ = x.Sub(x, big.NewFloat(narrow(x))).Float64()
		}
		return hashUnless(err, values)
	}
	toSingle := func(x *big.Float) float64 { single, _ := x.Float32(); return float64(single) }
	rule, err = wide.Hermite(n)
	answer += " (" + lastBits(rule, err, 64, toSingle)[1:] + "|" + lastBits(rule, err, 113, toSingle)[1:] + ")"
	third := new(big.Float).SetPrec(113).Quo(big.NewFloat(p), big.NewFloat(3))
	rule, err = wide.Radau(n, third, big.NewFloat(q), quad.Left)
	answer += lastBits(rule, err, 113, bigmath.Float64)
	return fmt.Sprintf("rounded %d %x %x %d 0 0 0 0 0", n, p, q, kind), answer
}

func hashUnless(err error, values []float64) string {
	if err != nil {
		return hash()
	}
	return hash(values...)
}

func construct(family string, n int, p, q float64, kind int, interval quad.Option, options int) (*quad.Rule, error) {
	opts := [][]quad.Option{nil, {quad.Normalized()}, {quad.Scaled()}, {quad.Normalized(), quad.Scaled()}}[options]
	switch family {
	case "gegenbauer":
		return quad.Gegenbauer(n, p, opts...)
	case "laguerre":
		return quad.Laguerre(n, p, opts...)
	case "hermite":
		return quad.Hermite(n, opts...)
	case "normal":
		return quad.Normal(n, p, q, opts...)
	}
	if interval != quad.Interval(-1, 1) {
		opts = append(opts, interval)
	}
	switch kind {
	case 0:
		return quad.Jacobi(n, p, q, opts...)
	case 3:
		return quad.Lobatto(n, p, q, opts...)
	}
	return quad.Radau(n, p, q, quad.End(kind), opts...)
}

func hash(values ...float64) string {
	var sum uint64
	for _, value := range values {
		sum = (sum ^ math.Float64bits(value) ^ sum>>32) * 0x100000001b3
	}
	return fmt.Sprintf(" %x", sum)
}
