package lanes

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// cFunctions names the function of bindings/c/lanes.h for each operation.
var cFunctions = map[opcode]string{
	opAdd: "add", opSub: "sub", opMul: "mul", opDiv: "div", opSqrt: "sqrt", opMin: "min", opMax: "max",
	opMulAdd: "mul_add", opMulSub: "mul_sub", opNegMulAdd: "neg_mul_add",
	opAddBits: "add_bits", opSubBits: "sub_bits", opAndBits: "and_bits", opShiftUp: "shift_up",
	opShiftDown: "shift_down", opIndexUp: "shift_up", opIndexDown: "shift_down", opLookup: "lookup",
}

// CName returns the C name of the function that runs a kernel on the best target.
func CName(kernel string) string { return "stage_" + exported(kernel) }

// C returns p as a function on vectors, for the types that the translation of package stage declares.
func (p *Program) C() string {
	var text strings.Builder
	parameters, indent := "", "        "
	switch {
	case p.Repeated:
		parameters = "stage_" + p.ParamsType() + "_slice steps, "
	case p.ParamsType() != "":
		parameters = "const stage_" + p.ParamsType() + " *p, "
	}
	const head = "\n// %s %s\nVECTOR_FUNCTION %s_vector(%sstage_%s_slice batches, int64_t n) {\n"
	fmt.Fprintf(&text, head, p.Exported(), p.Doc, CName(p.Name), parameters, p.Layout.Name)
	if p.Repeated {
		fmt.Fprintf(&text, "    for (const stage_%s *p = steps.at; p < steps.at + steps.len; p++)\n", p.ParamsType())
	}
	text.WriteString("    for (uint64_t lane = 0; lane < (uint64_t)n; lane += LANES_WIDTH) {\n")
	if p.Layout.Strip > 0 {
		fmt.Fprintf(&text, "%sstage_%s *b = batches.at;\n%[1]suint64_t i = lane;\n", indent, p.Layout.Name)
	} else {
		fmt.Fprintf(&text, "%sstage_%s *b = &batches.at[lane / stage_Lanes];\n%[1]suint64_t i = lane %% "+
			"stage_Lanes;\n", indent, p.Layout.Name)
	}
	names := map[*operation]string{}
	for i, o := range p.withEarlyStores() {
		var args []string
		for _, arg := range o.args {
			args = append(args, cmp.Or(names[arg], arg.sourceInC()))
		}
		if o.code == opStore {
			fmt.Fprintf(&text, "%slanes_store(&%s, %s);\n", indent, placeInC(o.name), args[0])
			continue
		}
		if bits, isShift := shifts[o.code]; isShift {
			args = append(args, fmt.Sprint(bits))
		}
		if o.code == opLookup {
			args = append(args, fmt.Sprintf("&stage_%s.at[%d]", o.table, o.offset))
		}
		names[o] = fmt.Sprint("v", i)
		list := strings.Join(args, ", ")
		fmt.Fprintf(&text, "%slanes %s = lanes_%s(%s);\n", indent, names[o], cFunctions[o.code], list)
	}
	return text.String() + "    }\n}\n"
}

func (o *operation) sourceInC() string {
	switch o.code {
	case opRow:
		return "lanes_load(&" + placeInC(o.name) + ")"
	case opTableRow:
		return "lanes_load(&stage_" + placeInC(o.name) + ")"
	case opParam:
		return "lanes_all(" + placeInC(o.name) + ")"
	case opTable:
		return "lanes_all(stage_" + placeInC(o.name) + ")"
	case opLiteral:
		if strings.HasPrefix(o.name, "0x") {
			return "lanes_all(math_Float64frombits(" + o.name + "u))"
		}
		return "lanes_all(" + strconv.FormatFloat(math.Float64frombits(o.bits), 'x', -1, 64) + ")"
	}
	return ""
}

// placeInC rewrites a name from Go's syntax.
func placeInC(name string) string {
	if ahead, ok := strings.CutPrefix(name, "on["); ok {
		batch, row, _ := strings.Cut(ahead, "]")
		return "b[" + batch + "]" + placeInC(row)
	}
	return strings.NewReplacer("b.", "b->", "p.", "p->").Replace(name[:2]) + strings.ReplaceAll(name[2:], "[", ".at[")
}

// C returns both kernels as functions on vectors.
func (b Block) C() string {
	horner := func(name string, count int) string {
		text := fmt.Sprintf("        lanes %s = lanes_all(p.%s.at[%d]);\n", name, exported(name), count-1)
		for i := count - 2; i >= 0; i-- {
			text += fmt.Sprintf("        %s = lanes_mul_add(%[1]s, square, "+
				"lanes_all(p.%s.at[%d]));\n", name, exported(name), i)
		}
		return text
	}
	var text strings.Builder
	for _, paired := range []bool{true, false} {
		fmt.Fprintf(&text, `
VECTOR_FUNCTION %s_vector(const stage_BlockPolynomial *polynomial, double_slice values, int64_t from, int64_t n, double first, double step, int64_t ahead) {
    const stage_BlockPolynomial p = *polynomial;
    lanes u = lanes_mul_add(lanes_numbers(), lanes_all(step), lanes_all(first));
    for (int64_t i = 0; i < n; i += LANES_WIDTH) {
        lanes square = lanes_mul(u, u);
%s%s        lanes_store(&values.at[from + i], lanes_add(lanes_mul_add(u, odd, even), lanes_all(p.Center)));
        lanes_prefetch(&values.at[from + i], ahead);
`, CName(kernelName(paired)), horner("even", b.Pairs+1), horner("odd", b.Pairs))
		if paired {
			text.WriteString(`        double *below = &values.at[from - i - LANES_WIDTH];
        lanes_store(below, lanes_reversed(lanes_add(lanes_neg_mul_add(u, odd, even), lanes_all(p.Center))));
        lanes_prefetch(below, ahead);
`)
		}
		text.WriteString("        u = lanes_add(u, lanes_all(LANES_WIDTH * step));\n    }\n}\n")
	}
	return text.String()
}

// C returns the kernel as a function on vectors.
func (c Combine) C() string {
	var declarations, body, ending strings.Builder
	for side, sum := range [sides]string{"first", "second"} {
		total := fmt.Sprint(sum, c.Group-1)
		for i := range c.Group {
			fmt.Fprintf(&declarations, "        lanes %s%d = lanes_all(0);\n", sum, i)
			fmt.Fprintf(&body, "            %s%d = lanes_mul_add(lanes_all(weights.at[i + %[2]d].at[%d]), "+
				"lanes_load(&rows.at[i + %[2]d].at[lane]), %[1]s%[2]d);\n", sum, i, side)
			if i > 0 {
				total = fmt.Sprintf("lanes_add(%s%d, %s)", sum, c.Group-1-i, total)
			}
		}
		fmt.Fprintf(&ending, "        lanes_store(&%s->at[lane], %s);\n", sum, total)
	}
	return fmt.Sprintf(`
VECTOR_FUNCTION %s_vector(double_x2_slice weights, double_x%d_slice rows, double_x%[2]d *first, double_x%[2]d *second) {
    for (int64_t lane = 0; lane < %[2]d; lane += LANES_WIDTH) {
%s        for (int64_t i = 0; i < rows.len; i += %d) {
%s        }
%s    }
}
`, CName(CombineKernel), c.Lanes, &declarations, c.Group, &body, &ending)
}

// InterleaveC returns that kernel as a function on vectors.
func InterleaveC() string {
	return `
VECTOR_FUNCTION ` + CName(InterleaveKernel) + `_vector(double_slice values, int64_t at, int64_t stride, double_slice a, double_slice b, double_slice c, double_slice d) {
    for (int64_t i = 0; i < a.len; i += 4) {
        transpose_tile(&values.at[at + stride * i], stride, &a.at[i], &b.at[i], &c.at[i], &d.at[i]);
    }
}
`
}
