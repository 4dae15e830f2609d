package kit

import (
	"math"
	"regexp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Span is a stretch of a Flow in one style.
type Span struct {
	Text                    string
	Color                   fyne.ThemeColorName
	Bold, Italic, Underline bool
}

// Flow is wrapped text of any size with emphasis. Fyne's rich text has no
// underline, and sets its pieces between pixels, which blurs them.
type Flow struct {
	widget.BaseWidget
	spans  []Span
	size   float32
	height float32
}

// NewFlow makes a Flow. It knows its height once it has been given a width.
func NewFlow(size float32, spans ...Span) *Flow {
	f := &Flow{spans: spans, size: size}
	f.ExtendBaseWidget(f)
	return f
}

// A word, with the spaces after it. Scripts without spaces may break anywhere, and so may a very long word.
var flowWord = regexp.MustCompile(`\n|[\p{Han}\p{Hiragana}\p{Katakana}] *|[^\n \p{Han}\p{Hiragana}\p{Katakana}]{1,30} *| +`)

func (f *Flow) set(width float32) (objects []fyne.CanvasObject) {
	const longest = 3000 // words; far more than can be read while a section plays
	round := func(x float32) float32 { return float32(math.Round(float64(x))) }
	line := round(fyne.MeasureText("M", f.size, fyne.TextStyle{}).Height)
	var x, y float32
	for _, span := range f.spans {
		style, colour := fyne.TextStyle{Bold: span.Bold, Italic: span.Italic}, theme.Color(span.Color)
		measure := func(text string) float32 { return fyne.MeasureText(text, f.size, style).Width }
		piece := ""
		flush := func() {
			if strings.TrimSpace(piece) != "" {
				text := &canvas.Text{Text: piece, TextSize: f.size, TextStyle: style, Color: colour}
				Place(text, x, y, measure(piece), line)
				if objects = append(objects, text); span.Underline {
					rule := canvas.NewRectangle(colour)
					Place(rule, x, y+round(line*0.86), measure(strings.TrimRight(piece, " ")), 1)
					objects = append(objects, rule)
				}
			}
			x, piece = x+round(measure(piece)), ""
		}
		used := x
		for _, word := range flowWord.FindAllString(span.Text, longest) {
			if word == "\n" || used > 0 && used+measure(strings.TrimRight(word, " ")) > width {
				flush()
				x, y, used = 0, y+line, 0
			}
			if word != "\n" {
				piece, used = piece+word, used+measure(word)
			}
		}
		flush()
	}
	f.height = y + line
	return objects
}

// CreateRenderer implements fyne.Widget.
func (f *Flow) CreateRenderer() fyne.WidgetRenderer {
	var width float32
	r := &Renderer{Min: func() fyne.Size { return fyne.NewSize(f.size, f.height) }, Paint: func() { width = 0 }}
	r.Arrange = func(size fyne.Size) {
		if size.Width != width && size.Width > 0 {
			width, r.Children = size.Width, f.set(size.Width)
		}
	}
	return r
}
