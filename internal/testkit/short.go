//go:build !long

package testkit

// Long is set by the build tag long, for the longer sweeps.
const Long = false
