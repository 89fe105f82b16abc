package evaluator

// A Kernel holds all that the rules of one α, β and kind need.
type Kernel struct {
	Tabulated []Node
	Starts    []int // the rule of n nodes is Tabulated[Starts[n-1]:Starts[n]]
	// A symmetric kernel has only the nodes with x ≥ 0.
	IsSymmetric bool //gj:with symmetry

	Right, Left *Half       //gj:with series
	KappaOffset Pair        //gj:with series
	Pi, Sixth   Pair        //gj:with series
	Sine        *Polynomial //gj:with series
	Samples     []float64   //gj:with blocks
}

// A Node is one with its weight.
type Node struct{ X, W float64 }

// Fill writes the rule of len(x) nodes. w is nil, or as long as x.
func (k *Kernel) Fill(x, w []float64) {
	if len(x) >= len(k.Starts) { //gj:with series
		k.fillBySeries(x, w)
		return
	}
	n := len(x)
	end := k.Starts[n]
	for i := n - (end - k.Starts[n-1]); i < n; i++ {
		node := k.Tabulated[end-n+i]
		if k.IsSymmetric { //gj:with symmetry
			x[n-1-i] = -node.X
			if w != nil {
				w[n-1-i] = node.W
			}
		}
		x[i] = node.X
		if w != nil {
			w[i] = node.W
		}
	}
}
