// Package kernel copies the runtime into one Go file, for one α and β.
package kernel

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
	"github.com/gaussjacobi/gaussjacobi/gen/internal/output"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/source"
	"github.com/gaussjacobi/gaussjacobi/internal"
	"github.com/gaussjacobi/gaussjacobi/internal/tool/cli"
)

// Command is "gen kernel".
var Command = cli.Command{
	Name:     "kernel",
	Summary:  "Write a self-contained Go file that computes rules of any n for one α and β.",
	Examples: []string{"-alpha 1/3 -beta 1/4 -package solver -o jacobi_gen.go", "-prefix Legendre -package solver"},
	Setup: func(flags *flag.FlagSet) cli.Action {
		var parameters cli.Parameters
		var where output.Flags
		parameters.Declare(flags)
		where.Declare(flags)
		return func(_ []string, stdout io.Writer) error {
			text, err := kernel(&parameters, where)
			if err != nil {
				return err
			}
			return where.Write(stdout, text)
		}
	},
}

// kernelMemory keeps a call from allocating. $ stands for the private prefix.
const kernelMemory = `
// A call works in $memory. Only one that overlaps another borrows from the pool.
var (
	$memory $core_Kernel
	$isBusy $atomic.Bool
	$spares = $sync.Pool{New: func() interface{} { return &$core_Kernel{} }}
)

func $fill(x, w []float64, alpha, beta float64) {
	if $isBusy.CompareAndSwap(false, true) {
		$memory.Fill(x, w, alpha, beta)
		$isBusy.Store(false)
		return
	}
	spare := $spares.Get().(*$core_Kernel)
	spare.Fill(x, w, alpha, beta)
	$spares.Put(spare)
}
`

// kernel returns the runtime's own portable code, behind one function.
func kernel(parameters *cli.Parameters, where output.Flags) ([]byte, error) {
	alpha, beta := parameters.Alpha.Float64(), parameters.Beta.Float64()
	if err := cmp.Or(where.SettleForGo(), output.CheckParameters(alpha, beta, derive.MaxParameter)); err != nil {
		return nil, err
	}
	runtime, err := source.Load(internal.Sources, "core")
	if err != nil {
		return nil, err
	}
	private, fill := where.PrivatePrefix(), where.Prefix+"Fill"
	command := where.Command("kernel", "-alpha", parameters.Alpha.String(), "-beta", parameters.Beta.String())
	f := output.NewUserFile(where.Package, command)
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
			jen.Panic(jen.Lit(fmt.Sprintf("%s.%s: want len(x) ≥ 1, and w nil or as long as x", where.Package, fill))),
		),
		jen.Id(private+"fill").Call(jen.Id("x, w"), jen.Lit(alpha), jen.Lit(beta)),
	)
	f.Id(strings.ReplaceAll(kernelMemory, "$", private))
	f.Line().Id(strings.TrimSpace(flatten.Declarations(runtime, private, "core.Kernel.Fill")))
	var text bytes.Buffer
	if err := f.Render(&text); err != nil {
		return nil, err
	}
	return text.Bytes(), runtime.Check(text.Bytes())
}
