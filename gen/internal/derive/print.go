package derive

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"
)

const (
	commentWidth   = 88
	numbersPerLine = 4
)

// Render returns a Go file of tables, under a notice.
func Render(pkg, notice string, tables []Table) ([]byte, error) {
	f := jen.NewFile(pkg)
	f.HeaderComment("// " + notice)
	f.ImportName(Module+"/internal/table", "table")
	for _, t := range tables {
		t.Declare(f)
	}
	var text bytes.Buffer
	err := f.Render(&text)
	return text.Bytes(), err
}

// Declare adds the table to a Go file, with its heading.
func (t Table) Declare(f *jen.File) {
	for _, line := range Wrap(t.Doc) {
		f.Comment(line)
	}
	if t.Type == "" {
		f.Const().Id(t.Name).Op("=").Add(t.Data.Literal())
		return
	}
	kind := jen.Id(t.Type)
	if brackets, name, ok := strings.Cut(t.Type, "table."); ok {
		kind = jen.Op(brackets).Qual(Module+"/internal/table", name)
	}
	f.Var().Id(t.Name).Op("=").Add(kind).Add(t.Data.literal("mj", strings.HasSuffix(t.Type, "Family")))
}

// Literal returns the entry in Go syntax, its numbers as correctly rounded hex floats.
func (e Entry) Literal() jen.Code { return e.literal("", false) }

// literal labels the outer levels of lists with the letters of indices, if asked to.
func (e Entry) literal(indices string, label bool) jen.Code {
	switch {
	case e.Integer || e.Value != nil && e.Value.Sign() == 0:
		return jen.Id(e.Value.RatString())
	case e.Value != nil:
		return jen.Id(strconv.FormatFloat(e.Float64(), 'x', -1, 64))
	}
	nested := len(e.Items) > 0 && e.Items[0].Value == nil
	isLong := len(e.Items) > numbersPerLine && len(e.Items) != Lanes // a row of columns keeps to its line
	var items []jen.Code
	for i, item := range e.Items {
		code := jen.Null()
		if nested && label && indices != "" {
			code.Line().Commentf("%c = %d", indices[0], i)
		}
		if nested || isLong && i%numbersPerLine == 0 {
			code.Line()
		}
		items = append(items, code.Add(item.literal(indices[min(1, len(indices)):], label)))
	}
	if nested || isLong {
		items = append(items, jen.Line())
	}
	return jen.Values(items...)
}

// Wrap breaks the paragraphs of a comment into lines.
func Wrap(text string) []string {
	var lines []string
	for paragraph := range strings.SplitSeq(text, "\n") {
		line := ""
		for word := range strings.FieldsSeq(paragraph) {
			if len([]rune(line+word)) > commentWidth {
				lines, line = append(lines, line), ""
			}
			line += word + " "
		}
		lines = append(lines, line)
	}
	return lines
}
