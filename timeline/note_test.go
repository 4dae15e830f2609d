package timeline

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestANoteIsReadAsItsAuthorMeantIt(t *testing.T) {
	for note, want := range map[Note]string{
		`<span style="margin-bottom: 0"><font size="18pt" face="Arial">Theme</font>`: "Theme",
		"two\nlines": "two\nlines",
		"<p>one\n  paragraph</p>\n<p>another</p>": "one paragraph\nanother",
		"a<br>b<BR/><br>c":                        "a\nb\n\nc",
		"<a> returns, and V<I>i < ii > iii":       "<a> returns, and Vi < ii > iii",
		"p < f & a<b":                             "p < f & a<b",
		"<V> then <b section>":                    "<V> then <b section>",
		"R&amp;B &flat;":                          "R&B ♭",
		"<style>b{}</style><!-- x -->text":        "text",
	} {
		assert.Equal(t, want, note.Text())
	}
}

func TestEmphasisSurvivesTagsThatCrossOrStayOpen(t *testing.T) {
	bold, both, italic := Emphasis{Bold: true}, Emphasis{Bold: true, Italic: true}, Emphasis{Italic: true}
	runs := []Run{{"a ", Emphasis{}}, {"b", bold}, {"c", both}, {"d\ne", italic}}
	assert.Equal(t, runs, Note("a <strong>b<i>c</strong>d<br>e").Runs())
	assert.Equal(t, runs, NewNote(runs...).Runs())
}

func TestPlainTextNeverBecomesMarkup(t *testing.T) {
	const text = "<b>x</b> &amp;\n  <script>"
	assert.Equal(t, []Run{{Text: text}}, PlainNote(text).Runs())
}
