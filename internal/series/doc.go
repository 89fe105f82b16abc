// Package series writes the nodes and weights of one half of a rule to slices, given a
// function that evaluates them at any real index. It does so at each index, or by
// interpolation, in blocks and with stencils.
package series
