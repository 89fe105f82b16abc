package number

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"1e6": "1000000", "1_000_000": "1000000", "1/3": "1/3", "−0.3": "-3/10", "-1 / 4": "-1/4", "+.5": "1/2",
		"5.": "5", "010/08": "5/4", "1E−2": "1/100", "2^10": "1024", "0.5/2": "1/4",
	} {
		if got, err := Parse(text); err != nil || got.RatString() != want {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for text, want := range map[string]string{
		"0,5": "decimal comma", "1/0": "denominator", "": "such as", "NaN": "finite", "Inf": "finite", "1__0": "such as",
		"1e999999999": "exponent", "0x10": "such as", "1/2/3": "such as", strings.Repeat("9", 3000): "characters",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v", text, err)
		}
	}
}

func TestFlagValues(t *testing.T) {
	var whole Int
	if whole.Set("1.5") == nil || whole.Set("1e30") != nil || whole.InRange("n", 0, math.MaxInt) == nil || new(Real).Set("1e309") == nil {
		t.Error("a number out of range is misread")
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"1e6", "−1/3", "0,5", "1_0.2_5e-7", "2^40", "5e-324"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var value Real
		if value.Set(text) != nil {
			return
		}
		got := value.Float64()
		if want, err := strconv.ParseFloat(text, 64); err == nil && got != want || math.IsNaN(got) || math.IsInf(got, 0) {
			t.Errorf("%q reads as %v", text, got)
		}
	})
}
