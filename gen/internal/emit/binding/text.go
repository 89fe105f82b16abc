package binding

import (
	"fmt"
	"regexp"
	"strings"
)

// A writer gathers lines of code.
type writer struct{ strings.Builder }

func (w *writer) line(format string, args ...any) { fmt.Fprintf(&w.Builder, format+"\n", args...) }

// comment puts a marker before each line of a text.
func (w *writer) comment(marker, text string) {
	for line := range strings.Lines(text) {
		w.WriteString(strings.TrimRight(marker+" "+line, " \n") + "\n")
	}
}

// under makes some lines of C depend on a macro, if there is one.
func (w *writer) under(macro string, write func()) {
	if macro == "" {
		write()
		return
	}
	w.line("#if %s", macro)
	write()
	w.line("#endif")
}

// call writes head(items)tail, and goes on under the parenthesis where that is too wide for C.
func (w *writer) call(head string, items []string, tail string) {
	const width = 116
	line := head + "("
	for i, item := range items {
		if i > 0 && len(line)+len(item)+len(tail)+len(", )") > width {
			w.line("%s,", line)
			line = strings.Repeat(" ", len(head)+1)
		} else if i > 0 {
			line += ", "
		}
		line += item
	}
	w.line("%s)%s", line, tail)
}

var lastWord = regexp.MustCompile(`(\w+)(\(.*\))?$`)

// names returns those that declarations in C or Fortran declare.
func names(declarations []string) (all []string) {
	for _, declaration := range declarations {
		if _, after, found := strings.Cut(declaration, " :: "); found {
			declaration = after
		}
		all = append(all, lastWord.FindStringSubmatch(declaration)[1])
	}
	return all
}

// described returns an entry's doc comment, under its name in C.
func (e entry) described() string { return "gj_" + e.name + " " + e.doc }

// banner returns a section's comment without its number, and with its first line marked as a heading.
func (s section) banner() string {
	title := sectionStart.ReplaceAllString(s.text, "")
	return "======== " + strings.Replace(title, "\n", " ========\n", 1)
}
