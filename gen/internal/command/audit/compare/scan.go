package compare

import (
	goscanner "go/scanner"
	gotoken "go/token"
	"iter"
	"regexp"
	"slices"
	"strings"
)

// endOfLine is the token for a line break that counts.
const endOfLine = "the end of a line"

// maxString is above the length of any string that gen writes.
const maxString = 1 << 10

// joint stands where two lines were joined, so that later ones keep their numbers. It is a letter.
const joint = "ǂ"

const (
	number     = `\d(?:[eEpP]ǂ*[+-]|[\w.ǂ])*`
	identifier = `[\pL_][\pL\pN_]*`
	quoted     = `"(?:\\.|[^"\\\n])*"?`
)

// split yields the matches of a pattern, with their lines. A run of empty lines is one line break.
// The patterns also match what is never closed, so that no text is scanned twice.
func split(pattern *regexp.Regexp, text string) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		for line := 1; ; {
			text = strings.TrimLeft(text, " \t")
			at := pattern.FindStringIndex(text)
			if at == nil {
				return
			}
			word := strings.ReplaceAll(text[at[0]:at[1]], joint, "")
			if word == "\n" {
				at[1] = len(text) - len(strings.TrimLeft(text[at[1]:], " \t\n"))
			}
			if word != "" && !yield(Token{text: word, line: line}) {
				return
			}
			match := text[at[0]:at[1]]
			line, text = line+strings.Count(match, "\n")+strings.Count(match, joint), text[at[1]:]
		}
	}
}

// push adds a token. It joins a sign to the number that begins a list's entry.
func push(tokens []Token, t Token) []Token {
	last := len(tokens) - 1
	if last > 0 && isNumber(t.text) && tokens[last].text == "-" && slices.Contains([]string{"{", "[", "(", ","}, tokens[last-1].text) {
		tokens[last].text += t.text
		return tokens
	}
	return append(tokens, t)
}

// pushEnd adds the end of a line, unless the line is empty.
func pushEnd(tokens []Token, line int) []Token {
	if len(tokens) == 0 || tokens[len(tokens)-1].text == endOfLine {
		return tokens
	}
	return append(tokens, Token{text: endOfLine, line: line})
}

var goDirective = regexp.MustCompile(`^//(go:|\s*\+build\s)`)

// scanGo counts directives, and the line breaks that end a statement.
func scanGo(text string) (tokens []Token) {
	var scanner goscanner.Scanner
	file := gotoken.NewFileSet().AddFile("", -1, len(text))
	onError := func(at gotoken.Position, message string) {
		tokens = append(tokens, Token{text: message, line: at.Line})
	}
	scanner.Init(file, []byte(text), onError, goscanner.ScanComments)
	for {
		position, kind, literal := scanner.Scan()
		t := Token{text: strings.TrimSpace(literal), line: file.PositionFor(position, false).Line}
		switch {
		case kind == gotoken.EOF:
			return tokens
		case kind == gotoken.COMMENT && !goDirective.MatchString(literal):
			continue
		case kind == gotoken.SEMICOLON:
			t.text = endOfLine
		case kind.IsOperator():
			t.text = kind.String()
		}
		tokens = push(tokens, t)
	}
}

var (
	cSplice = regexp.MustCompile(`(\\|\?\?/)[ \t]*\n`)
	// A space between a macro's name and its parameters would make them its body.
	cWord = regexp.MustCompile(`//.*|/\*(?s:.*?)(?:\*/|\z)|` + quoted + `|'(?:\\.|[^'\\\n])*'?|define[ \t]+` + identifier + `\(|` +
		number + `|` + identifier + `|<<=?|>>=?|\+\+|--|->|&&|\|\||##|[-+*/%&|^<>=!]=|\n|\S`)
)

// scanC counts the line breaks around a directive of the preprocessor.
func scanC(text string) (tokens []Token) {
	inDirective, atLineStart := false, true
	for t := range split(cWord, cSplice.ReplaceAllString(text, joint)+"\n") {
		last := len(tokens) - 1
		switch {
		case strings.HasPrefix(t.text, "//") || strings.HasPrefix(t.text, "/*") && strings.HasSuffix(t.text[2:], "*/"):
			continue
		case t.text == "\n":
			if inDirective {
				tokens = pushEnd(tokens, t.line)
			}
			inDirective, atLineStart = false, true
			continue
		case t.text == "#" && atLineStart:
			inDirective, tokens = true, append(pushEnd(tokens, t.line), t)
		case t.text[0] == '"' && last >= 0 && tokens[last].text[0] == '"' && len(tokens[last].text) < maxString: // a formatter splits long strings
			tokens[last].text = strings.TrimSuffix(tokens[last].text, `"`) + t.text[1:]
		case strings.HasPrefix(t.text, "define"):
			tokens = append(tokens, Token{text: strings.Join(strings.Fields(t.text), " "), line: t.line})
		default:
			tokens = push(tokens, t)
		}
		atLineStart = false
	}
	return tokens
}

var (
	fortranSplice    = regexp.MustCompile(`&[ \t]*\n[ \t]*&`)
	fortranDirective = regexp.MustCompile(`^![A-Za-z]*\$`)
	fortranWord      = regexp.MustCompile(`!.*|'[^'\n]*'|` + quoted + `|` + number + `|` + identifier + `|\*\*|//|::|=>|[=/<>]=|\n|\S`)
)

// scanFortran counts directives and the ends of statements, but not the case of letters.
func scanFortran(text string) (tokens []Token) {
	continued := false
	for t := range split(fortranWord, fortranSplice.ReplaceAllString(text, joint)+"\n") {
		last := len(tokens) - 1
		endsWithAmpersand := last >= 0 && tokens[last].text == "&"
		switch {
		case t.text[0] == '!' && !fortranDirective.MatchString(t.text):
		case t.text == "\n" && endsWithAmpersand && !continued:
			tokens, continued = tokens[:last], true
		case t.text == "\n" && continued:
		case t.text == "\n" || t.text == ";":
			tokens = pushEnd(tokens, t.line)
		default:
			if t.text[0] != '\'' && t.text[0] != '"' {
				t.text = strings.ToLower(t.text)
			}
			tokens, continued = push(tokens, t), false
		}
	}
	return tokens
}

var cmakeWord = regexp.MustCompile(`#.*|"(?:\\.|[^"\\])*"?|[^\s()"#]+|\n|\S`)

// scanCMake takes no comment in brackets for one, as that can span lines.
func scanCMake(text string) (tokens []Token) {
	for t := range split(cmakeWord, text) {
		isComment := t.text[0] == '#' && !strings.HasPrefix(t.text, "#[")
		if t.text != "\n" && !isComment {
			tokens = append(tokens, t)
		}
	}
	return tokens
}
