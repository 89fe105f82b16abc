package module

import (
	"regexp"
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/lanes"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/vector/stages"
)

// A platform is a set of builds that share one choice of kernels.
type platform struct {
	name, constraint string
	optional         []lanes.Target // tried in order, where the processor has them
	always           string         // suffix of the kernels that serve otherwise
}

var platforms = []platform{
	{"amd64", "!purego", []lanes.Target{lanes.AVX512, lanes.AVX2}, "Go"},
	{"arm64", "!purego", nil, lanes.NEON.Suffix},
	{"other", "purego || !(amd64 || arm64)", nil, "Go"},
}

// kernelFiles returns the vector kernels of internal/stage, by path.
func kernelFiles() (map[string][]byte, error) {
	const dir = "internal/stage/"
	programs := stages.All()
	portable := newGoFile("stage", generateCommand)
	portable.Id(`import "math"`).Line() // which the stages name in plain text
	portable.Comment("Lanes is the number of nodes in a batch.")
	portable.Const().Id("Lanes").Op("=").Lit(derive.Lanes)
	declared := map[string]bool{"": true}
	for _, layout := range stages.Layouts {
		layout.Declare(portable)
		declared[layout.Name] = true // as a batch can be another stage's parameters
	}
	for _, p := range programs {
		if !declared[p.ParamsType()] {
			declared[p.ParamsType()] = true
			p.DeclareParams(portable)
		}
		p.Declare(portable)
	}
	sources := map[string]*jen.File{dir + "stages_gen.go": portable}
	for _, p := range platforms {
		sources[dir+"dispatch_gen_"+p.name+".go"] = p.dispatch(programs)
	}
	files, err := renderAll(sources)
	if err != nil {
		return nil, err
	}
	files[dir+"stages_gen_arm64.s"] = lanes.ARM64(programs, stages.Kernels, generateCommand)
	files[dir+"stages_gen_amd64.s"], err = lanes.AMD64(programs, stages.Kernels, generateCommand)
	return files, err
}

// dispatch returns the functions that pick a kernel at run time.
func (p platform) dispatch(programs []*lanes.Program) *jen.File {
	f := newGoFile("stage", generateCommand)
	f.HeaderComment("//go:build " + p.constraint)
	declare := func(name, doc string, signature []jen.Code, args string, optional []lanes.Target, always string) {
		call := func(suffix string) jen.Code {
			if suffix != "Go" {
				f.Comment("//go:noescape")
				f.Func().Id(name + suffix).Params(signature...).Line()
			}
			return jen.Id(name + suffix).Call(jen.Id(args))
		}
		var body []jen.Code
		for _, target := range optional {
			body = append(body, jen.If(jen.Id("has"+target.Suffix)).Block(call(target.Suffix), jen.Return()))
		}
		body = append(body, call(always))
		exported := strings.ToUpper(name[:1]) + name[1:]
		f.Comment(exported + " " + doc)
		f.Func().Id(exported).Params(signature...).Block(body...).Line()
	}
	if len(p.optional) > 0 {
		f.Comment("Processors without AVX2 have no FMA either, but for a few. Inline, the code that saves")
		f.Comment("the registers for them would add 400 KB.")
		f.Comment("//go:noinline")
	}
	f.Func().Id(lanes.FMA).Params(jen.Id("a, b, c float64")).Float64().Block(
		jen.Return(jen.Qual("math", "FMA").Call(jen.Id("a, b, c"))),
	).Line()
	narrow := slices.DeleteFunc(slices.Clone(p.optional), func(t lanes.Target) bool { return t == lanes.AVX512 })
	for _, program := range programs {
		optional := narrow
		if program.Wide {
			optional = p.optional
		}
		declare(program.Name, program.Doc, program.Signature(), program.Arguments(), optional, p.always)
	}
	for _, k := range stages.Kernels {
		optional, always := narrow, p.always
		if k.Wide {
			optional = p.optional
		}
		if !k.HasNEON() {
			always = "Go"
		}
		declare(k.Name, k.Doc, []jen.Code{jen.Id(k.Parameters)}, types.ReplaceAllString(k.Parameters, "$1"), optional, always)
	}
	return f
}

// types matches those in a list of parameters.
var types = regexp.MustCompile(`(\w) [^ ,]+`)
