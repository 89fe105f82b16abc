package main

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"hash/crc32"
	"io"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/flatten"
	"github.com/gaussjacobi/gaussjacobi/internal"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

var kernelCommand = cli.Command{
	Name:     "kernel",
	Summary:  "Write a self-contained Go file that computes rules of any n ≥ " + strconv.Itoa(derive.LargeN) + " for one α and β.",
	Examples: []string{"-alpha 1/3 -beta 1/4 -package solver -o jacobi_gen.go", "-prefix Legendre -package solver"},
	Setup: func(flags *flag.FlagSet) cli.Action {
		var parameters cli.Parameters
		var where embedFlags
		parameters.Declare(flags)
		where.declare(flags)
		return func(_ string, stdout io.Writer) error {
			source, err := kernel(parameters.Alpha.Float64(), parameters.Beta.Float64(), where,
				"kernel", "-alpha", parameters.Alpha.String(), "-beta", parameters.Beta.String())
			if err != nil {
				return err
			}
			return where.write(stdout, source)
		}
	},
}

func checkKernelParameter(name string, value float64) error {
	if value <= -1 || value > derive.MaxParameter {
		return fmt.Errorf("-%s is %v; want -1 < %[1]s ≤ %[3]d", name, value, derive.MaxParameter)
	}
	return nil
}

// privatePrefix begins a kernel's hundreds of own names, so it stays short.
func privatePrefix(prefix string) string {
	if len(prefix) > 4 {
		prefix = strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(prefix))>>7), 36)
	}
	return "gj" + prefix + "_"
}

// recordedDesign reads the design from the runtime, as deriving it again would take seconds.
func recordedDesign() (*derive.RuleDesign, error) {
	text, err := internal.Sources.ReadFile(strings.TrimPrefix(derive.RuleLimits, "internal/"))
	if err != nil {
		return nil, err
	}
	limits, err := readTables("", derive.RuleLimits, map[string][]byte{filepath.FromSlash(derive.RuleLimits): text})
	if err != nil {
		return nil, err
	}
	design := &derive.RuleDesign{Order: int(limits["Order"].Float64())}
	for _, terms := range limits["besselTerms"].Items {
		design.BesselTerms = append(design.BesselTerms, int(terms.Float64()))
	}
	return design, nil
}

// kernel returns the runtime's own portable code, and its coefficients for α and β.
func kernel(alpha, beta float64, where embedFlags, args ...string) ([]byte, error) {
	if _, err := cli.FormatOf(where.output, map[string]string{"go": "go"}, "go"); err != nil {
		return nil, err
	}
	where.pkg = languages["go"].packageName(where.pkg)
	if err := cmp.Or(checkKernelParameter("alpha", alpha), checkKernelParameter("beta", beta), where.check(isGoIdentifier, "Go")); err != nil {
		return nil, err
	}
	runtime, err := flatten.Load()
	if err != nil {
		return nil, err
	}
	design, err := recordedDesign()
	if err != nil {
		return nil, err
	}
	private, fill := privatePrefix(where.prefix), where.prefix+"Fill"
	f := newGoFile(where.pkg, where.command(args...))
	f.HeaderComment("//go:build go1.22") // for range over integers, whatever the module's version
	f.Id("import").DefsFunc(func(g *jen.Group) {
		for _, path := range flatten.Imports {
			g.Lit(path)
		}
	})
	f.Commentf("%s sets x and w to the nodes and weights of the Gauss–Jacobi rule with n = len(x)", fill)
	f.Commentf("nodes, for α = %v and β = %v. Nodes ascend and are within 1 ulp,", alpha, beta)
	f.Commentf("and so are weights. It panics unless n ≥ %d, and w is nil or as long as x.", derive.LargeN)
	f.Func().Id(fill).Params(jen.Id("x, w []float64")).Block(
		jen.If(jen.Id("len(x) < "+strconv.Itoa(derive.LargeN)+" || w != nil && len(w) != len(x)")).Block(
			jen.Panic(jen.Lit(fmt.Sprintf("%s.%s: want len(x) ≥ %d, and w nil or as long as x", where.pkg, fill, derive.LargeN))),
		),
		jen.Id(private+"FillFixed").Call(jen.Id("x, w"), jen.Lit(alpha), jen.Lit(beta), jen.Id("&"+private+"collapsed"), jen.Id("&"+private+"zeros")),
	)
	onRight, rightZeros := design.Collapsed(alpha, beta)
	onLeft, leftZeros := design.Collapsed(beta, alpha)
	f.Comment("The coefficients of the half at x = 1, then of the half at x = −1.")
	f.Var().Id(private + "collapsed").Op("=").Id("[2]" + private + "Coefficients").ValuesFunc(func(g *jen.Group) {
		types := []string{private + "Float", "[" + private + "cotangentRoom]float64", "[" + private + "besselRoom]float64"}
		for _, half := range []derive.Entry{onRight, onLeft} {
			g.ValuesFunc(func(g *jen.Group) {
				for i, field := range half.Items {
					g.Line().Id(types[i]).Add(field.Literal())
				}
				g.Line()
			})
		}
	})
	f.Var().Id(private+"zeros").Op("=").Id(private+"FixedZeros").Values(rightZeros.Literal(), leftZeros.Literal())
	f.Line().Comment("The rest is the portable code of " + derive.Module + ", under its BSD 3-Clause License.")
	f.Line().Id(runtime.Declarations("FillFixed", private))
	var source bytes.Buffer
	if err := f.Render(&source); err != nil {
		return nil, err
	}
	return source.Bytes(), runtime.Check(source.Bytes())
}
