// Package evaluator is the code of every kernel. "gen kernel" runs it on the tables that it has derived, and
// then copies it into a Go file, or translates it to C.
//
// A statement or a field whose first line ends in "//gj:with feature" is left out of a kernel that
// lacks the feature: series, blocks, ends, symmetry or asymmetry. It must do nothing in such a kernel.
//
// The copy shares a package with the user's names, so it calls no built-in function but len.
package evaluator
