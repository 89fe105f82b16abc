// Bench compares package quad with its peers, in one run, and prints Markdown tables.
package main

import (
	"flag"
	"fmt"
	"log"
)

func main() {
	log.SetFlags(0)
	picture := flag.String("plot", "", "also draw the time per node to this `file`")
	only := flag.Int("ratio", 0, "print only gonum's time over this library's, at this `n`")
	flag.Parse()
	if *only > 0 {
		fmt.Println(ratio(gonumRule(*only), randomRules(*only)))
		return
	}
	rows, err := comparePeers()
	if err != nil {
		log.Fatal(err)
	}
	printPeers(rows)
	if err := printRatios(); err != nil {
		log.Fatal(err)
	}
	if *picture != "" {
		if err := plotPeers(*picture, rows); err != nil {
			log.Fatal(err)
		}
	}
}
