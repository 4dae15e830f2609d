package timeline

import (
	"regexp"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// Note is an annotation as files hold it: plain text, or loose HTML. It is never
// fit to put in a web page; use its [Note.Runs].
type Note string

// Emphasis is how a run of a note is set.
type Emphasis struct{ Bold, Italic, Underline bool }

// Run is text in one emphasis. A line break is "\n".
type Run struct {
	Text string
	Emphasis
}

// PlainNote makes a note that reads as the text.
func PlainNote(text string) Note { return NewNote(Run{Text: text}) }

var escapeNote = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r\n", "<br>", "\n", "<br>", "\r", "<br>")

// NewNote makes a note of runs.
func NewNote(runs ...Run) Note {
	var note strings.Builder
	for _, run := range runs {
		text := escapeNote.Replace(run.Text)
		for i, on := range []bool{run.Underline, run.Italic, run.Bold} {
			if tag := "uib"[i : i+1]; on && text != "" {
				text = "<" + tag + ">" + text + "</" + tag + ">"
			}
		}
		note.WriteString(text)
	}
	return Note(note.String())
}

// Text gives the note without its emphasis.
func (n Note) Text() string {
	var text strings.Builder
	for _, run := range n.Runs() {
		text.WriteString(run.Text)
	}
	return text.String()
}

var (
	// Other words in angle brackets, such as <V> or <a>, are a musician's text.
	knownTag = regexp.MustCompile(`(?i)^<(?:/?(?:html|head|body|title|style|script|meta|span|font|div|p|br|hr|b|i|u|em|strong|sub|sup|small|big|center|` +
		`blockquote|pre|h[1-6]|ul|ol|li|table|tbody|tr|td|th|img)(?:\s*/?>|\s[^=]*=)|a\s+(?:href|name)|/a>|!--|!doctype)`)
	anyBracket = regexp.MustCompile(`<[^<>]*>?`)
	afterBreak = regexp.MustCompile(`(?i)(<br\s*/?>)[ \t]*\n\s*`)
	sourceLine = regexp.MustCompile(`[ \t]*\n\s*`)
)

// Runs gives the note's text and emphasis, without white space at either end.
// Neighbouring runs differ in emphasis.
func (n Note) Runs() []Run {
	tagged := false
	source := anyBracket.ReplaceAllStringFunc(string(n), func(tag string) string {
		if knownTag.MatchString(tag) && strings.HasSuffix(tag, ">") {
			tagged = true
			return tag
		}
		return "&lt;" + tag[1:]
	})
	if tagged { // where only <br> breaks a line
		source = sourceLine.ReplaceAllString(afterBreak.ReplaceAllString(source, "$1"), " ")
	}
	var r noteReader
	for tokens := html.NewTokenizer(strings.NewReader(source)); tokens.Next() != html.ErrorToken; {
		r.read(tokens.Token())
	}
	return r.finish()
}

type noteReader struct {
	runs []Run
	text strings.Builder // of the last run
	// open counts the tags of each kind that have not been closed.
	open map[atom.Atom]int
	// fresh means that nothing has been written since a line break, and between that it ended a paragraph.
	fresh, between bool
}

func (r *noteReader) read(token html.Token) {
	if r.open == nil {
		r.open = map[atom.Atom]int{}
	}
	switch token.Type {
	case html.TextToken:
		if r.open[atom.Style]+r.open[atom.Script]+r.open[atom.Title] == 0 {
			r.write(token.Data)
		}
		return
	case html.StartTagToken:
		r.open[token.DataAtom]++
	case html.EndTagToken:
		r.open[token.DataAtom] = max(r.open[token.DataAtom]-1, 0)
	}
	switch token.DataAtom {
	case atom.Br:
		r.write("\n")
	case atom.P, atom.Div, atom.Li, atom.Tr, atom.Hr, atom.Blockquote, atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6:
		if !r.fresh {
			r.write("\n")
		}
		r.fresh, r.between = true, true
	}
}

func (r *noteReader) write(text string) {
	if r.between {
		text = strings.TrimLeft(text, " \t")
	}
	if len(r.runs) == 0 {
		text = strings.TrimLeft(text, " \t\n")
	}
	if text == "" {
		return
	}
	emphasis := Emphasis{r.open[atom.B]+r.open[atom.Strong] > 0, r.open[atom.I]+r.open[atom.Em] > 0, r.open[atom.U] > 0}
	if len(r.runs) == 0 || r.runs[len(r.runs)-1].Emphasis != emphasis {
		r.runs = append(r.runs, Run{Emphasis: emphasis})
		r.text = strings.Builder{}
	}
	r.text.WriteString(text)
	r.between = false
	r.runs[len(r.runs)-1].Text, r.fresh = r.text.String(), strings.HasSuffix(text, "\n")
}

func (r *noteReader) finish() []Run {
	for len(r.runs) > 0 {
		last := &r.runs[len(r.runs)-1]
		if last.Text = strings.TrimRight(last.Text, " \t\n"); last.Text != "" {
			break
		}
		r.runs = r.runs[:len(r.runs)-1]
	}
	return r.runs
}
