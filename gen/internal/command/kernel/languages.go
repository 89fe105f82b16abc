package kernel

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/gaussjacobi/gaussjacobi/gen/internal/derive"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/ctext"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/output"
	"github.com/gaussjacobi/gaussjacobi/gen/internal/emit/source"
)

const citation = "Equations are those of Gil, Segura and Temme, \"Non-iterative computation of Gauss-Jacobi quadrature\"."

func comment(text string) string {
	return output.Commented("//", strings.Join(derive.Wrap(text), "\n"))
}

// header names the licence, whose text would be a sixth of a small kernel.
func (r *request) header(s spec) string {
	copyright := regexp.MustCompile(`Copyright.*`).FindString(output.License())
	return output.Commented("//", output.UserHeader(r.command(s))+"\n\n"+copyright+"\nSPDX-License-Identifier: BSD-3-Clause")
}

func (r *request) inGo(s spec, p *source.Program) ([]byte, error) {
	private, fill := r.where.PrivatePrefix(), r.where.Prefix+"Fill"
	code := p.Copy(private, private, roots...)
	f := jen.NewFile(r.where.Package)
	f.HeaderComment(r.header(s))
	if strings.Contains(code, private+"math.") {
		f.Id("import").Id(private + "math").Lit("math").Line()
	}
	want := fmt.Sprintf("%d ≤ len(x) ≤ %d, and w nil or as long as x", s.leastN(), s.maxN)
	f.Id(comment(fill+" "+r.describe()+" It panics unless it gets "+want+".\n\n"+citation)).
		Func().Id(fill).Params(jen.Id("x, w []float64")).Block(
		jen.If(jen.Id(fmt.Sprintf("len(x) < %d || int64(len(x)) > %d || w != nil && len(w) != len(x)", s.leastN(), s.maxN))).Block(
			jen.Panic(jen.Lit(r.where.Package+"."+fill+": want "+want)),
		),
		jen.Id(private+"kernel.Fill(x, w)"),
	)
	f.Line().Id(strings.TrimSpace(code))
	var text bytes.Buffer
	err := f.Render(&text)
	return text.Bytes(), err
}

const cGuards = `
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(_M_FP_FAST)
#error "this kernel needs its sums as they are written: compile it without -ffast-math, -Ofast or /fp:fast"
#endif
`

const cSeriesGuards = `#if defined(__FLT_EVAL_METHOD__) && __FLT_EVAL_METHOD__ == 2
#error "this kernel needs each double rounded as a double: on 32-bit x86, add -msse2 -mfpmath=sse"
#endif
#if defined(__INTEL_LLVM_COMPILER)
#pragma float_control(precise, on)
#elif defined(__clang__) && __clang_major__ >= 12
#pragma clang fp reassociate(off)
#endif
typedef char gj_constants_must_be_doubles[sizeof(0.1) == sizeof(double) ? 1 : -1];
`

// cFill has the function's head, and the least and the largest n.
const cFill = `
%s {
    if (n < %d || (uint64_t)n - 1 >= UINT64_C(%d) || x == NULL) return 1;
    gj_double_slice nodes = {x, (int64_t)n}, weights = {w, w == NULL ? 0 : (int64_t)n};
    gj_Kernel_Fill((gj_Kernel *)&gj_kernel, nodes, weights);
    return 0;
}
`

var privateName = regexp.MustCompile(`\b` + packageName + `_`)

func (r *request) inC(s spec, p *source.Program) ([]byte, error) {
	unit, err := ctext.TranslateAlone(p, roots)
	if err != nil {
		return nil, err
	}
	guards := cGuards
	if strings.Contains(unit.Functions, "shorten") {
		guards += cSeriesGuards
	}
	head := "int $(size_t n, double *x, double *w)"
	doc := fmt.Sprintf("$ %s w may be NULL. It returns 0, or 1 unless %d ≤ n ≤ %d. It is C99, and also C++.\n\n%s",
		r.describe(), s.leastN(), s.maxN, citation)
	code := "#include <stddef.h>\n\n" + comment(doc) + "#ifdef __cplusplus\nextern \"C\"\n#endif\n" + head + ";\n" +
		guards + "\n" + unit.Support + unit.Constants + unit.Types + unit.Tables + "\n" + unit.Prototypes + unit.Functions +
		fmt.Sprintf(cFill, head, s.leastN(), s.maxN)
	code = strings.ReplaceAll(privateName.ReplaceAllString(code, r.where.Prefix+packageName+"_"), "$", r.where.Prefix+"fill")
	return []byte(r.header(s) + "\n" + code), nil
}
