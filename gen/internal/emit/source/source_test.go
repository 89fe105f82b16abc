package source

import (
	"strings"
	"testing"
	"testing/fstest"
)

const shapes = `package shapes

import "math"

const sides = 4

// Area is reached first.
func Area(radius float64) float64 {
	quarter := math.Pi / sides
	return sides * quarter * square(radius)
}

func square(x float64) float64 { return x * x }

func unreached() {}
`

func withFile(name, text string) fstest.MapFS {
	return fstest.MapFS{"shapes/shapes.go": {Data: []byte(shapes)}, "shapes/" + name: {Data: []byte(text)}}
}

func TestCopyRenamesWhatARootReaches(t *testing.T) {
	p, err := Load(withFile("doc.go", "package shapes"), "shapes")
	if err != nil {
		t.Fatal(err)
	}
	const want = `const mysides = 4

// Area is reached first.
func myArea(radius float64) float64 {
	quarter := stdmath.Pi / mysides
	return mysides * quarter * mysquare(radius)
}

func mysquare(x float64) float64 { return x * x }

`
	if got := p.Copy("my", "std", "shapes.Area"); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestOnlyPortableFilesAreRead(t *testing.T) {
	for name, isRead := range map[string]bool{
		"more.go": true, "a_test.go": false, "a_amd64.go": false, "a_arm64.go": false, "a_host.go": false, "._shapes.go": false,
	} {
		_, err := Load(withFile(name, `package shapes; import _ "os"`), "shapes")
		if isRefused := err != nil && strings.Contains(err.Error(), "os is not part of the portable runtime"); isRefused != isRead {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestAFaultCountsOnlyWhereItIsReached(t *testing.T) {
	sources := withFile("broken.go", "package shapes; func Broken() int { return missing }")
	if _, err := LoadReached(sources, "shapes", []string{"shapes.Area"}); err != nil {
		t.Error(err)
	}
	if _, err := LoadReached(sources, "shapes", []string{"shapes.Broken"}); err == nil {
		t.Error("a reached fault passes")
	}
}
