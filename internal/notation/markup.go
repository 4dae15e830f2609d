package notation

import (
	"strings"

	"reprise/timeline"
)

// The marks that stand on either side of emphasised text while a note is edited.
const (
	Bold      = "**"
	Italic    = "*"
	Underline = "__"
)

// Markup gives a note as text to edit. It keeps the emphasis, but not fonts or colours.
func Markup(note timeline.Note) string {
	var text strings.Builder
	var open timeline.Emphasis
	runs := append(note.Runs(), timeline.Run{})
	for i, run := range runs {
		for _, mark := range []struct {
			changed bool
			text    string
		}{{run.Underline != open.Underline, Underline}, {run.Bold != open.Bold, Bold}, {run.Italic != open.Italic, Italic}} {
			if mark.changed {
				text.WriteString(mark.text)
			}
		}
		open = run.Emphasis
		text.WriteString(escaped(run.Text, i < len(runs)-2 || open != timeline.Emphasis{}))
	}
	return text.String()
}

// escaped keeps text from being read as marks, alone or together with a mark that follows it.
func escaped(text string, beforeMark bool) string {
	var out strings.Builder
	for i := range len(text) {
		next := byte(0)
		if i+1 < len(text) {
			next = text[i+1]
		} else if beforeMark {
			next = '_'
		}
		if c := text[i]; c == '*' || c == '_' && next == '_' || c == '\\' && strings.IndexByte(special, next) >= 0 {
			out.WriteByte('\\')
		}
		out.WriteByte(text[i])
	}
	return out.String()
}

const special = `\*_`

// Note is the inverse of Markup. A mark that is never closed is only text.
func Note(markup string) timeline.Note {
	type token struct{ text, mark string }
	var tokens []token
	last := map[string]int{} // of each mark that is open, its token
	for i := 0; i < len(markup); {
		next, size := token{text: markup[i : i+1]}, 1
		if markup[i] == '\\' && i+1 < len(markup) && strings.IndexByte(special, markup[i+1]) >= 0 {
			next.text, size = markup[i+1:i+2], 2
		}
		for _, mark := range []string{Bold, Underline, Italic} {
			if strings.HasPrefix(markup[i:], mark) {
				if _, open := last[mark]; open {
					delete(last, mark)
				} else {
					last[mark] = len(tokens)
				}
				next, size = token{mark: mark}, len(mark)
				break
			}
		}
		tokens, i = append(tokens, next), i+size
	}
	for mark, unclosed := range last {
		tokens[unclosed] = token{text: mark}
	}
	var runs []timeline.Run
	var text strings.Builder
	open := map[string]bool{}
	for _, t := range append(tokens, token{mark: Bold}) {
		if text.WriteString(t.text); t.mark != "" {
			runs = append(runs, timeline.Run{Text: text.String(), Emphasis: timeline.Emphasis{Bold: open[Bold], Italic: open[Italic], Underline: open[Underline]}})
			open[t.mark] = !open[t.mark]
			text.Reset()
		}
	}
	return timeline.NewNote(runs...)
}
