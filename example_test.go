package gaussjacobi_test

import (
	"fmt"
	"log"

	"github.com/gaussjacobi/gaussjacobi"
)

// The first correction to the largest zero of P_100^(1/3, 1/4), as in the paper's worked example.
func ExampleTheta() {
	theta1, err := gaussjacobi.Theta(1, 1.0/3, 1.0/4, 0.02879787927325625)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.10e\n", theta1)
	// Output: -8.4165364251e-04
}
