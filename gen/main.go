package main

import (
	"fmt"
	"os"
)

func main() {
	if err := regenerate(); err != nil {
		fmt.Fprintln(os.Stderr, "gen:", err)
		os.Exit(1)
	}
}
