package coeffgen_test

import (
	"fmt"
	"math/big"

	"github.com/gaussjacobi/gaussjacobi/coeffgen"
)

func ExampleSymbolic() {
	a := coeffgen.Symbolic().A(1, 2)
	fmt.Println(a[1][0])
	fmt.Println(a[1][1].LaTeX())
	// Output:
	// -1/24 + 1/24*α^2 + 1/8*β^2
	// \frac{1}{240} - \frac{1}{160} \alpha^{2} - \frac{1}{96} \beta^{2}
}

func ExampleExact() {
	t := coeffgen.Exact(big.NewRat(1, 3), big.NewRat(1, 5)).BesselNodes(3, 1)
	fmt.Println(t[3][0].Constant())
	// Output: -523456351/188956800000
}

// The paper prints v_1 as a polynomial in x over sin θ.
func ExampleInCosine() {
	v1 := coeffgen.Symbolic().UV(1)[1]
	fmt.Println(coeffgen.InCosine(v1, 1))
	// Output: 1/4*α^2 - 1/4*β^2 - 1/8*x + 1/4*α^2*x + 1/4*β^2*x
}
