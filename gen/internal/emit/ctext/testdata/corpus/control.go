package corpus

func Scopes(a, b int, x, y float64) (sum uint64) {
	double, long := a, b // which C reserves
	if a := a + 1; a > b {
		a, double := double, a
		sum = mix(mix(sum, a), double)
	} else if b := b - a; b > 3 {
		sum = mix(sum, b)
	} else if long == 0 {
		sum = 5
	} else {
		var done bool
		sum = mixBool(sum, done)
	}

	// A comment keeps its place.
	return mix(mix(sum, a), long)
}

func Loops(a, b int, x, y float64) (sum uint64) {
	n := a & 7
	for range n {
		n--
		sum = mix(sum, n)
	}
	for i, j := 0, 1; i < 30; i, j = j, i+j {
		sum = mix(sum, i)
	}
	for i, j := 0, 9; i < j; i, j = i+1, j-1 {
		if i == b&3 {
			continue
		}
		sum = mix(sum, j)
	}
	for n < 4 {
		n++
	}
	for i := 0; ; i++ {
		if i > n {
			break
		}
		for i := range uint(i) {
			sum += uint64(i)
		}
	}
	return sum
}

func Switches(a, b int, x, y float64) (sum uint64) {
	for i := range 4 {
		switch n := bump(&a) & 3; n {
		case 0, b & 3:
			continue
		case 1:
			sum = mix(sum, i)
		default:
			for {
				break
			}
			sum++
		}
		switch {
		case x < y, a < b || i == 2:
			sum *= 3
		case x == y:
		}
	}
	return sum
}

func fibonacci(n int) int {
	if n < 2 {
		return n
	}
	return fibonacci(n-1) + fibonacci(n-2)
}

func nothing() {
	return
}

func Recursion(a, b int, x, y float64) uint64 {
	nothing()
	return mix(0, fibonacci(a&15))
}
