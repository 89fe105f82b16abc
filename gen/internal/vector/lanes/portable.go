package lanes

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/dave/jennifer/jen"
)

// Declare adds the type of a batch to a Go file.
func (l Layout) Declare(f *jen.File) {
	length := jen.Id("Lanes")
	if l.Strip > 0 {
		length = jen.Lit(l.Strip)
	}
	f.Comment(l.Doc)
	f.Type().Id(l.Name).StructFunc(func(g *jen.Group) {
		for _, row := range l.Rows {
			name, index, isIndexed := strings.Cut(row, "[")
			switch {
			case !isIndexed:
				g.Id(exported(row)).Index(length).Float64()
			case index == "0]":
				g.Id(exported(name)).Index(length).Index(length).Float64()
			}
		}
	})
}

// Signature returns the parameters of the Go function that runs p on n lanes.
func (p *Program) Signature() []jen.Code {
	params := jen.Id("p").Op("*")
	if p.Repeated {
		params = jen.Id("p").Index()
	}
	signature := []jen.Code{params.Id(p.ParamsType()), jen.Id("batches").Index().Id(p.Layout.Name), jen.Id("n").Int()}
	if p.ParamsType() == "" {
		return signature[1:]
	}
	return signature
}

// Exported returns the name of the function that runs p on the best target.
func (p *Program) Exported() string { return exported(p.Name) }

// ParamsType returns the name of the type of p's parameters, or "" if it has none.
func (p *Program) ParamsType() string {
	if len(p.fields) == 0 {
		return ""
	}
	return cmp.Or(p.ParamsName, p.Exported()+"Params")
}

// Arguments returns the names in its Signature.
func (p *Program) Arguments() string {
	if p.ParamsType() == "" {
		return "batches, n"
	}
	return "p, batches, n"
}

// PairPackage holds the type of parameters in double-double.
const PairPackage = "github.com/gaussjacobi/gaussjacobi/internal/arith/dd"

// DeclareParams adds the type of p's parameters to a Go file.
func (p *Program) DeclareParams(f *jen.File) {
	f.Commentf("%s are the parameters of [%s], and of any stage that shares them.", p.ParamsType(), p.Exported())
	f.Type().Id(p.ParamsType()).StructFunc(func(g *jen.Group) {
		for _, field := range p.fields {
			declaration := g.Id(field.Name)
			switch {
			case field.IsPair:
				declaration.Qual(PairPackage, "Float")
			case field.Count > 0:
				declaration.Index(jen.Lit(field.Count)).Float64()
			default:
				declaration.Float64()
			}
			declaration.Comment(field.Doc)
		}
	})
}

// Declare adds p to a Go file, as the function NameGo.
func (p *Program) Declare(f *jen.File) {
	loop := jen.For(jen.Id("lane").Op(":=").Range().Uint().Call(jen.Id("n"))).BlockFunc(p.body)
	if p.Repeated {
		loop = jen.For(jen.Id("step").Op(":=").Range().Id("p")).Block(jen.Id("p := &p[step]"), loop)
	}
	f.Line().Func().Id(p.Name + "Go").Params(p.Signature()...).Block(loop)
}

// goForms gives each operation in Go. The conversion keeps the compiler from fusing a
// product into a later sum.
var goForms = map[opcode]string{
	opAdd: "%s + %s", opSub: "%s - %s", opMul: "float64(%s * %s)", opDiv: "%s / %s",
	opSqrt: "math.Sqrt(%s)", opMin: "min(%s, %s)", opMax: "max(%s, %s)",
	opMulAdd: FMA + "(%s, %s, %s)", opMulSub: FMA + "(%s, %s, -%s)", opNegMulAdd: FMA + "(-%s, %s, %s)",
	opAddBits: "%s + %s", opSubBits: "%s - %s", opAndBits: "%s & %s", opShiftUp: "%s << 52", opShiftDown: "%s >> 52",
	opIndexUp: "%s << 44", opIndexDown: "%s >> 44",
}

// FMA names the function that stands for math.FMA. Each platform declares it.
const FMA = "fma"

// nestedLength is the longest expression that is written into its only use.
const nestedLength = 160

func (p *Program) body(g *jen.Group) {
	if p.Layout.Strip > 0 {
		g.Id("b, i := &batches[0], lane")
	} else {
		g.Id("b, i := &batches[lane/Lanes], lane%Lanes")
	}
	if p.reach > 0 {
		g.Id(fmt.Sprintf("on := batches[lane/Lanes:][:%d]", p.reach+1))
	}
	ops, uses := p.live(), map[*operation]int{}
	for _, o := range ops {
		for _, arg := range o.args {
			// A stored value must be computed before any row changes.
			if uses[arg]++; o.code == opStore {
				uses[arg]++
			}
		}
	}
	names, variables := map[*operation]string{}, 0
	for _, o := range ops {
		name := fmt.Sprint("v", variables)
		switch o.code {
		case opStore:
			g.Id(o.name).Op("=").Id(cmp.Or(names[o.args[0]], o.args[0].name))
		default:
			text := o.inGo(names)
			if names[o] = text; uses[o] == 1 && len(text) <= nestedLength {
				continue
			}
			names[o] = name
			g.Id(name).Op(":=").Id(text)
			variables++
		}
	}
}

// inGo returns the operation as an expression, given those of earlier operations.
func (o *operation) inGo(names map[*operation]string) string {
	if o.code == opLookup {
		index := cmp.Or(names[o.args[0]], o.args[0].name)
		return fmt.Sprintf("%s[%d+math.Float64bits(%s)%%%d]", o.table, o.offset, index, LookupEntries)
	}
	onBits := o.code >= opAddBits && o.code <= opIndexDown
	args := make([]any, len(o.args))
	for k, arg := range o.args {
		name := cmp.Or(names[arg], arg.name)
		infix := arg.code == opAdd || arg.code == opSub || arg.code == opDiv
		switch {
		case onBits && arg.code == opLiteral:
			name = fmt.Sprintf("%#x", arg.bits)
		case onBits:
			name = "math.Float64bits(" + name + ")"
		case strings.HasPrefix(name, "-") || infix && strings.Contains(name, " "):
			name = "(" + name + ")"
		}
		args[k] = name
	}
	if onBits {
		return "math.Float64frombits(" + fmt.Sprintf(goForms[o.code], args...) + ")"
	}
	return fmt.Sprintf(goForms[o.code], args...)
}
