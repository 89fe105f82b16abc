package lanes

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// cFunctions gives each operation as bindings/c/lanes.h has it.
var cFunctions = map[opcode]string{
	opAdd: "ADD", opSub: "SUB", opMul: "MUL", opMulAdd: "FMA", opMulSub: "FMS", opNegMulAdd: "FNMA",
	opDiv: "V(div)", opSqrt: "V(sqrt)", opMin: "V(min)", opMax: "V(max)",
	opAddBits: "V(add_bits)", opSubBits: "V(sub_bits)", opAndBits: "V(and_bits)", opShiftUp: "V(shift_up)",
	opShiftDown: "V(shift_down)", opIndexUp: "V(shift_up)", opIndexDown: "V(shift_down)", opLookup: "V(lookup)",
}

// CName returns the C name of the function that runs a kernel on the best target.
func CName(kernel string) string { return "stage_" + exported(kernel) }

// CMacro names the macro that holds p's work. The vector function and the plain one each expand it, with
// their own meanings of the operations in bindings/c/lanes.h.
func (p *Program) CMacro() string { return CName(p.Name) + "_work" }

// CDefinition defines that macro, for the types that the translation of package stage declares.
func (p *Program) CDefinition() string {
	lines := []string{"#define " + p.CMacro()}
	switch {
	case p.Repeated:
		lines = append(lines, fmt.Sprintf("for (const stage_%s *params = p.at; params < p.at + p.len; params++)", p.ParamsType()))
	case p.ParamsType() != "":
		lines = append(lines, fmt.Sprintf("const stage_%s *params = p;", p.ParamsType()))
	}
	lines = append(lines, "for (uint64_t lane = 0; lane < (uint64_t)n; lane += V(WIDTH)) {")
	if p.Layout.Strip > 0 {
		lines = append(lines, "stage_"+p.Layout.Name+" *b = batches.at;", "uint64_t i = lane;")
	} else {
		lines = append(lines, "stage_"+p.Layout.Name+" *b = &batches.at[lane / stage_Lanes];", "uint64_t i = lane % stage_Lanes;")
	}
	lines = append(lines, p.statementsInC()...)
	return fmt.Sprintf("\n// %s %s\n%s }\n", p.Exported(), p.Doc, strings.Join(lines, " \\\n    "))
}

// C returns p as a function on vectors.
func (p *Program) C() string {
	parameters := ""
	switch {
	case p.Repeated:
		parameters = "stage_" + p.ParamsType() + "_slice p, "
	case p.ParamsType() != "":
		parameters = "const stage_" + p.ParamsType() + " *p, "
	}
	const form = "VECTOR_FUNCTION %s_vector(%sstage_%s_slice batches, int64_t n) { %s }\n"
	return fmt.Sprintf(form, CName(p.Name), parameters, p.Layout.Name, p.CMacro())
}

// statementsInC writes a short value into its only use, unless a store lies between the two.
func (p *Program) statementsInC() (lines []string) {
	ops := p.withEarlyStores()
	uses, lastUse := map[*operation]int{}, map[*operation]int{}
	for i, o := range ops {
		for _, arg := range o.args {
			uses[arg]++
			lastUse[arg] = i
		}
	}
	names := map[*operation]string{}
	for i, o := range ops {
		var args []string
		for _, arg := range o.args {
			args = append(args, cmp.Or(names[arg], arg.sourceInC()))
		}
		if o.code == opStore {
			lines = append(lines, fmt.Sprintf("V(store)(&%s, %s);", placeInC(o.name), args[0]))
			continue
		}
		if bits, isShift := shifts[o.code]; isShift {
			args = append(args, fmt.Sprint(bits))
		}
		if o.code == opLookup {
			args = append(args, fmt.Sprintf("&stage_%s.at[%d]", o.table, o.offset))
		}
		text := fmt.Sprintf("%s(%s)", cFunctions[o.code], strings.Join(args, ", "))
		isStore := func(o *operation) bool { return o.code == opStore }
		if uses[o] == 1 && len(text) <= nestedLength && !slices.ContainsFunc(ops[i:lastUse[o]], isStore) {
			names[o] = text
			continue
		}
		names[o] = fmt.Sprint("v", len(lines))
		lines = append(lines, fmt.Sprintf("VALUE %s = %s;", names[o], text))
	}
	return lines
}

func (o *operation) sourceInC() string {
	switch o.code {
	case opRow:
		if row, isOwn := strings.CutPrefix(placeInC(o.name), "b->"); isOwn && strings.HasSuffix(row, ".at[i]") {
			return "ROW(" + strings.TrimSuffix(row, ".at[i]") + ")"
		}
		return "V(load)(&" + placeInC(o.name) + ")"
	case opTableRow:
		return "V(load)(&stage_" + placeInC(o.name) + ")"
	case opParamRow:
		return "V(load)(&params->" + strings.TrimPrefix(placeInC(o.name), "p->") + ")"
	case opRowEntry:
		return "ALL(" + placeInC(o.name) + ")"
	case opParam:
		if array, index, isItem := strings.Cut(o.name[len("p."):], "["); isItem {
			return "ITEM(" + array + ", " + strings.TrimSuffix(index, "]") + ")"
		}
		return "PARAM(" + o.name[len("p."):] + ")"
	case opTable:
		return "ALL(stage_" + placeInC(o.name) + ")"
	case opLiteral:
		x := math.Float64frombits(o.bits)
		switch {
		case strings.HasPrefix(o.name, "0x"):
			return "ALL(math_Float64frombits(" + o.name + "u))"
		case x == math.Trunc(x) && math.Abs(x) < 1000:
			return fmt.Sprintf("ALL(%g.0)", x)
		}
		return "ALL(" + strconv.FormatFloat(x, 'x', -1, 64) + ")"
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
