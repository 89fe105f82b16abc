//go:build !unix

package cli

func reportClosedPipes() {}
