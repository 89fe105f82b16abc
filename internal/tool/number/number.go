// Package number reads numbers as people type them: 1e6, 1_000_000, 2^20, 2^-3, 1/3, −0.3.
package number

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"
)

// The limits keep the arithmetic on any accepted number quick.
const maxLength = 2000

var (
	decimal = regexp.MustCompile(`^[+-]?(\d+(_\d+)*\.?(\d+(_\d+)*)?|\.\d+(_\d+)*)([eE][+-]?0*\d{1,3})?$`)
	power   = regexp.MustCompile(`^([+-]?)(\d{1,2})(?:\^|\*\*)\(?([+-]?)(\d{1,3})\)?$`)
	minuses = strings.NewReplacer("−", "-", "–", "-")

	errSyntax = errors.New("want a finite number such as 0.25, -1/3, 1e6 or 1_000, " +
		"with an exponent of at most 3 digits")
)

// Parse returns the exact value of text.
func Parse(text string) (*big.Rat, error) {
	if strings.Contains(text, ",") {
		return nil, errors.New("a decimal comma or thousands comma is not accepted: " +
			"write 0.5 for 0,5 and 1_000 for 1,000")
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
		return parsePower(parts[1] == "-", parts[2], parts[3] == "-", parts[4])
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

func parsePower(negative bool, base string, inverse bool, exponent string) (*big.Rat, error) {
	b, _ := new(big.Int).SetString(base, 10)
	e, _ := new(big.Int).SetString(exponent, 10)
	value := new(big.Rat).SetInt(b.Exp(b, e, nil))
	if inverse && value.Sign() == 0 {
		return nil, errors.New("the denominator is 0")
	}
	if inverse {
		value.Inv(value)
	}
	if negative {
		value.Neg(value)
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
	huge  string // the text, if no int holds its value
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
	if whole := value.Num(); whole.IsInt64() && int64(int(whole.Int64())) == whole.Int64() {
		*i = Int{Value: int(whole.Int64()), Given: true}
	} else {
		*i = Int{Value: value.Sign() * math.MaxInt, Given: true, huge: text}
	}
	return nil
}

func (i *Int) String() string { return cmp.Or(i.huge, strconv.Itoa(i.Value)) }

// InRange returns an error that names the flag unless least ≤ i ≤ most. Every Int must
// pass it before its Value is used.
func (i *Int) InRange(name string, least, most int) error {
	if i.huge != "" || i.Value < least || i.Value > most {
		return fmt.Errorf("-%s is %v; want %d ≤ %[1]s ≤ %[4]d", name, i, least, most)
	}
	return nil
}
