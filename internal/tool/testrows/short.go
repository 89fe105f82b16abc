//go:build !long

package testrows

// Long is set by the build tag long, for the longer sweeps.
const Long = false
