// Package number reads numbers as people type them: 1e6, 1_000_000, 2^20, 1/3, −0.3.
package number

import (
	"errors"
	"math"
	"math/big"
	"regexp"
	"strings"
)

// The limits keep the arithmetic on any accepted number quick.
const maxLength = 2000

var (
	decimal = regexp.MustCompile(`^[+-]?(\d+(_\d+)*\.?(\d+(_\d+)*)?|\.\d+(_\d+)*)([eE][+-]?0*\d{1,3})?$`)
	power   = regexp.MustCompile(`^(\d{1,2})\^(\d{1,2})$`)
	minuses = strings.NewReplacer("−", "-", "–", "-")

	errSyntax = errors.New("want a finite number such as 0.25, -1/3, 1e6 or 1_000, with an exponent of at most 3 digits")
)

// Parse returns the exact value of text.
func Parse(text string) (*big.Rat, error) {
	if strings.Contains(text, ",") {
		return nil, errors.New("a decimal comma or thousands comma is not accepted: write 0.5 for 0,5 and 1_000 for 1,000")
	}
	if len(text) > maxLength {
		return nil, errors.New("want at most 2000 characters")
	}
	above, below, isFraction := strings.Cut(minuses.Replace(text), "/")
	value, err := parseDecimal(above)
	if err != nil || !isFraction {
		return value, err
	}
	divisor, err := parseDecimal(below)
	if err != nil {
		return nil, err
	}
	if divisor.Sign() == 0 {
		return nil, errors.New("the denominator is 0")
	}
	return value.Quo(value, divisor), nil
}

func parseDecimal(text string) (*big.Rat, error) {
	text = strings.TrimSpace(text)
	if parts := power.FindStringSubmatch(text); parts != nil {
		base, _ := new(big.Int).SetString(parts[1], 10)
		exponent, _ := new(big.Int).SetString(parts[2], 10)
		return new(big.Rat).SetInt(base.Exp(base, exponent, nil)), nil
	}
	if !decimal.MatchString(text) {
		return nil, errSyntax
	}
	value, ok := new(big.Rat).SetString(strings.ReplaceAll(text, "_", ""))
	if !ok {
		return nil, errSyntax
	}
	return value, nil
}

// Real is a flag.Value for any number. Its zero value is 0, and not given.
type Real struct {
	value big.Rat
	Given bool
}

// Set implements flag.Value.
func (r *Real) Set(text string) error {
	value, err := Parse(text)
	if err != nil {
		return err
	}
	if f, _ := value.Float64(); math.IsInf(f, 0) {
		return errors.New("want a magnitude below 1.8e308")
	}
	*r = Real{*value, true}
	return nil
}

// String returns the number as a fraction in lowest terms.
func (r *Real) String() string { return r.value.RatString() }

// Rat returns the number exactly.
func (r *Real) Rat() *big.Rat { return new(big.Rat).Set(&r.value) }

// Float64 returns the nearest float64.
func (r *Real) Float64() float64 {
	f, _ := r.value.Float64()
	return f
}

// Int is a flag.Value for a whole number. Value may be set beforehand, as the default.
type Int struct {
	Value int
	Given bool
}

// Set implements flag.Value.
func (i *Int) Set(text string) error {
	value, err := Parse(text)
	if err != nil {
		return err
	}
	if !value.IsInt() {
		return errors.New("want a whole number")
	}
	// Out of range, it stays out of the range that its user then checks and reports.
	f, _ := value.Float64()
	switch {
	case f >= math.MaxInt:
		*i = Int{math.MaxInt, true}
	case f <= math.MinInt:
		*i = Int{math.MinInt, true}
	default:
		*i = Int{int(value.Num().Int64()), true}
	}
	return nil
}

func (i *Int) String() string { return big.NewInt(int64(i.Value)).String() }
