// Bench compares this module with its peers, in one run, and prints Markdown tables.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
	"strings"
)

// The arguments choose sections by name. Without any, all are printed.
var sections = []struct {
	name  string
	print func(externals)
}{
	{"jacobi", printJacobi}, {"wide", printWide}, {"tables", printTabulated}, {"constructors", printConstructors},
	{"unbounded", printUnbounded}, {"errors", printErrors}, {"ratios", printRatios}, {"adaptive", printAdaptive},
	{"languages", printLanguages}, {"custom", printCustom}, {"transforms", printTransforms}, {"bases", printBases},
	{"points", printPoints}, {"many", printMany}, {"rounded", printRounded}, {"kernels", printKernels},
}

func main() {
	log.SetFlags(0)
	picture := flag.String("plot", "", "also draw the time per node to this `file`")
	only := flag.Int("ratio", 0, "print only gonum's time over this library's, at this `n`")
	flag.Parse()
	if *only > 0 {
		fmt.Println(ratio(gonumRule(*only), randomRules(*only)))
		return
	}
	scratch := must(os.MkdirTemp("", "bench"))
	defer func() { _ = os.RemoveAll(scratch) }()
	peers := installedPeers(scratch)
	for _, section := range sections {
		if flag.NArg() == 0 || slices.Contains(flag.Args(), section.name) {
			section.print(peers)
		}
	}
	if *picture != "" {
		drawCliffs(*picture)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Panic(err)
	}
	return value
}

// figure gives three significant digits, and nothing for 0.
func figure(x float64) string {
	if x == 0 {
		return ""
	}
	return strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e-").Replace(fmt.Sprintf("%.3g", x))
}

// heading begins a table.
func heading(title string, columns ...any) {
	fmt.Printf("\n%s\n\n", title)
	row(columns...)
	fmt.Println("|" + strings.Repeat("--:|", len(columns)))
}

func row(cells ...any) {
	for _, cell := range cells {
		if x, ok := cell.(float64); ok {
			cell = figure(x)
		}
		fmt.Print("| ", cell, " ")
	}
	fmt.Println("|")
}
