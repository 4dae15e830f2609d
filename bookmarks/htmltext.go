package bookmarks

import (
	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// htmlText gathers the text of one element into a field of a node.
type htmlText struct {
	within atom.Atom
	field  *string
	tidy   func(string) string
	shown  []byte
	exact  string
}

func (t *htmlText) begin(tag html.Token, field *string, tidy func(string) string) {
	t.finish()
	t.within, t.field, t.tidy = tag.DataAtom, field, tidy
	t.takeExact(tag)
}

func (t *htmlText) takeExact(tag html.Token) {
	if exact, found := attrIn(tag, exactAttr); found {
		t.exact = exact
	}
}

func (t *htmlText) add(text string) {
	if t.field != nil {
		t.shown = append(t.shown, text...)
	}
}

// finish prefers what the page shows to the exact text if they disagree, since then
// someone has edited the handout.
func (t *htmlText) finish() {
	if t.field != nil {
		if *t.field = t.tidy(string(t.shown)); t.tidy(t.exact) == *t.field {
			*t.field = t.exact
		}
	}
	*t = htmlText{shown: t.shown[:0]}
}
