package main

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/flatten"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/source"
	"github.com/gaussjacobi/gaussjacobi/internal"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

var kernelCommand = cli.Command{
	Name:     "kernel",
	Summary:  "Write a self-contained Go file that computes rules of any n for one α and β.",
	Examples: []string{"-alpha 1/3 -beta 1/4 -package solver -o jacobi_gen.go", "-prefix Legendre -package solver"},
	Setup: func(flags *flag.FlagSet) cli.Action {
		var parameters cli.Parameters
		var where embedFlags
		parameters.Declare(flags)
		where.declare(flags)
		return func(_ []string, stdout io.Writer) error {
			text, err := kernel(&parameters, where)
			if err != nil {
				return err
			}
			return where.write(stdout, text)
		}
	},
}

// kernelMemory keeps a call from allocating. $ stands for the private prefix.
const kernelMemory = `
// A call works in $memory. Only one that overlaps another borrows from the pool.
var (
	$memory $portable_Kernel
	$isBusy $atomic.Bool
	$spares = $sync.Pool{New: func() interface{} { return &$portable_Kernel{} }}
)

func $fill(x, w []float64, alpha, beta float64) {
	if $isBusy.CompareAndSwap(false, true) {
		$memory.Fill(x, w, alpha, beta)
		$isBusy.Store(false)
		return
	}
	spare := $spares.Get().(*$portable_Kernel)
	spare.Fill(x, w, alpha, beta)
	$spares.Put(spare)
}
`

// kernel returns the runtime's own portable code, behind one function.
func kernel(parameters *cli.Parameters, where embedFlags) ([]byte, error) {
	alpha, beta := parameters.Alpha.Float64(), parameters.Beta.Float64()
	if err := cmp.Or(where.settleForGo(), checkParameters(alpha, beta, derive.MaxParameter)); err != nil {
		return nil, err
	}
	runtime, err := source.Load(internal.Sources, "portable")
	if err != nil {
		return nil, err
	}
	private, fill := where.privatePrefix(), where.prefix+"Fill"
	f := newUserFile(where.pkg, where.command("kernel", "-alpha", parameters.Alpha.String(), "-beta", parameters.Beta.String()))
	f.Id("import").DefsFunc(func(g *jen.Group) {
		for _, name := range append([]string{"sync", "sync/atomic"}, source.Imports...) {
			g.Id(private + path.Base(name)).Lit(name)
		}
	})
	f.Commentf("%s sets x and w to the nodes and weights of the Gauss–Jacobi rule with n = len(x)", fill)
	f.Commentf("nodes, for α = %v and β = %v. Nodes ascend. Each is within 1 ulp of its", alpha, beta)
	f.Comment("true value, or of 1/n if that is larger, and each weight within 1 ulp. It is safe for")
	f.Comment("concurrent use. It panics unless n ≥ 1, and w is nil or as long as x.")
	f.Func().Id(fill).Params(jen.Id("x, w []float64")).Block(
		jen.If(jen.Id("len(x) < 1 || w != nil && len(w) != len(x)")).Block(
			jen.Panic(jen.Lit(fmt.Sprintf("%s.%s: want len(x) ≥ 1, and w nil or as long as x", where.pkg, fill))),
		),
		jen.Id(private+"fill").Call(jen.Id("x, w"), jen.Lit(alpha), jen.Lit(beta)),
	)
	f.Id(strings.ReplaceAll(kernelMemory, "$", private))
	f.Line().Id(strings.TrimSpace(flatten.Declarations(runtime, "portable.Kernel.Fill", private)))
	var text bytes.Buffer
	if err := f.Render(&text); err != nil {
		return nil, err
	}
	return text.Bytes(), runtime.Check(text.Bytes())
}
