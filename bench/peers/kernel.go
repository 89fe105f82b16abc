//go:build ignore

// Times a generated kernel, whose n is the second argument. It prints the least time of a rule, in nanoseconds.
package main

import (
	"fmt"
	"os"
	"strconv"
	"time"
)

func main() {
	n, _ := strconv.Atoi(os.Args[2])
	x, w := make([]float64, n), make([]float64, n)
	repeats, least := 1+20000/n, time.Hour
	for range 31 {
		start := time.Now()
		for range repeats {
			Fill(x, w)
		}
		least = min(least, time.Since(start))
	}
	fmt.Println(float64(least) / float64(repeats))
}
