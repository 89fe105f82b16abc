package quad_test

import (
	"crypto/sha256"
	"encoding/binary"
	"flag"
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/gaussjacobi/gaussjacobi/internal/tool/accuracy"
	"github.com/gaussjacobi/gaussjacobi/quad"
)

var update = flag.Bool("update", false, "rewrite testdata/checksums.txt")

// Every path and platform must match one recorded file, and so each other. The
// parameters come from integers alone, as package math differs between platforms.
func TestChecksums(t *testing.T) {
	d, text := newDraw(12), ""
	for _, n := range []int{1, 2, 7, 19, 50, 99, 100, 333, 1000, 4567, 30001, 2_000_000_000} {
		for _, largest := range []int{6, 24, 300, 1e6} {
			if n > 5000 && largest > 300 {
				continue
			}
			hash := sha256.New()
			for i := range 12 {
				parameter := func() float64 { return float64(d.Int64N(int64(largest+1)*1000)-999) / 1000 }
				spec := accuracy.Spec{N: n + i/4, Alpha: parameter(), Beta: parameter(), Left: i&1 == 1, Right: i&6 == 6}
				opts := []quad.Option{quad.Interval(-1, float64(1+i%3/2)), quad.Normalized()}
				if largest < 1000 && i%3 != 1 {
					opts = opts[:1]
				}
				for _, values := range outputs(build(t, spec, opts...), true) {
					_ = binary.Write(hash, binary.LittleEndian, values) // a hash takes any write
				}
			}
			for i, spec := range []accuracy.Spec{laguerre(n, float64(d.Int64N(int64(largest)*1000))/1000), hermite(n), {Family: accuracy.Normal, N: n + 1, Mean: 30, SD: 0.7}} {
				for _, values := range outputs(build(t, spec, quad.Normalized(), []quad.Option{{}, quad.Scaled()}[(i+largest/24)&1]), false) {
					_ = binary.Write(hash, binary.LittleEndian, values)
				}
			}
			text += fmt.Sprintf("n=%d parameters<=%d %x\n", n, largest, hash.Sum(nil)[:8])
		}
	}
	const path = "../testdata/checksums.txt"
	if *update {
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(path); err != nil || string(want) != text {
		t.Errorf("the checksums differ from %s (%v):\n%s", path, err, text)
	}
}

func outputs(r *quad.Rule, angles bool) [][]float64 {
	const stretch = 6000
	n, count := r.Len(), min(r.Len(), stretch)
	var all [][]float64
	for _, start := range slices.Compact([]int{0, (n - count) / 2, n - count}) {
		x, w := make([]float64, count), make([]float64, count)
		r.FillRange(start, x, w)
		atX, atW := r.At(start + count/3)
		all = append(all, x, w, []float64{atX, atW})
		if angles {
			all = append(all, []float64{r.Theta(start), r.Theta(start + count/3)})
		}
	}
	if n == count {
		v, logs := make([]float64, n), make([]float64, n)
		r.Barycentric(v)
		r.LogWeights(logs)
		all = append(all, v, logs)
	}
	return all
}
