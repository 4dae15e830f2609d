package notation

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"reprise/timeline"
)

func TestShorthandBecomesSymbolsAsItIsTyped(t *testing.T) {
	for keys, want := range map[string]string{
		`B\b F\# C\n`: "B♭ F♯ C♮", `a\' a\"`: "a′ a″", `V^6_5 vii\o^7 I\4`: "V⁶₅ vii°⁷ I₄", `^4^-^3`: "⁴⁻³", `solo_1 ^ a\z`: `solo_1 ^ a\z`,
	} {
		text := ""
		for _, typed := range keys {
			if sign, ok := Complete(text, typed); ok {
				text = text[:len(text)-1] + sign
			} else {
				text += string(typed)
			}
		}
		assert.Equal(t, want, text)
	}
}

func TestMarkup(t *testing.T) {
	for markup, want := range map[string]timeline.Note{
		"**Theme** in *A minor*": "<b>Theme</b> in <i>A minor</i>", "***both***": "<b><i>both</i></b>", "__low__": "<u>low</u>",
		"3 * 4 < 13": "3 * 4 &lt; 13", `\*a\* b_c \d`: `*a* b_c \d`, "a\nb": "a<br>b",
	} {
		assert.Equal(t, want, Note(markup))
	}
}

func TestAnyNoteSurvivesBeingEdited(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 3000 {
		runs := make([]timeline.Run, random.IntN(5))
		for i := range runs {
			runs[i].Emphasis = timeline.Emphasis{Bold: random.IntN(2) == 0, Italic: random.IntN(2) == 0, Underline: random.IntN(4) == 0}
			for range random.IntN(4) {
				runs[i].Text += []string{"a", "♭", " ", "*", "_", `\`, "<", "\n"}[random.IntN(8)]
			}
		}
		note := timeline.NewNote(runs...)
		require.Equal(t, note.Runs(), Note(Markup(note)).Runs(), Markup(note))
	}
}
