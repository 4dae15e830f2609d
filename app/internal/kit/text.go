package kit

import (
	"cmp"
	"sort"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/look"
)

// Style is how a Text looks. The zero Style is body text.
type Style struct {
	Size  fyne.ThemeSizeName
	Color fyne.ThemeColorName
	Bold  bool
	Align fyne.TextAlign
}

// The common styles.
var (
	Body    = Style{}
	Strong  = Style{Bold: true}
	Quiet   = Style{Color: look.Muted}
	Caption = Style{Size: theme.SizeNameCaptionText, Color: look.Muted}
	Heading = Style{Size: theme.SizeNameHeadingText, Bold: true}
)

// Aligned gives the style with another alignment.
func (s Style) Aligned(align fyne.TextAlign) Style {
	s.Align = align
	return s
}

func (s Style) size() float32 { return theme.Size(cmp.Or(s.Size, theme.SizeNameText)) }

// Measure gives the size of text in the style.
func (s Style) Measure(text string) fyne.Size {
	return fyne.MeasureText(text, s.size(), fyne.TextStyle{Bold: s.Bold})
}

// Text is one line with no padding, which ends in an ellipsis where it does not fit.
type Text struct {
	widget.BaseWidget
	text    string
	style   Style
	reserve string
}

// NewText makes a Text that asks for no width.
func NewText(text string, style Style) *Text {
	t := &Text{text: text, style: style}
	t.ExtendBaseWidget(t)
	return t
}

// NewLabel makes a Text that asks for the width of its first text.
func NewLabel(text string, style Style) *Text { return NewText(text, style).Reserve(text) }

// Reserve makes the Text ask for the width of a sample, so that a changing time moves nothing.
func (t *Text) Reserve(sample string) *Text {
	t.reserve = sample
	return t
}

// Text gives the whole text.
func (t *Text) Text() string { return t.text }

// Cut reports whether the text is too long to be shown whole.
func (t *Text) Cut() bool { return t.style.Shorten(t.text, t.Size().Width) != t.text }

// SetText changes the text.
func (t *Text) SetText(text string) { t.Set(text, t.style) }

// Set changes the text and its style.
func (t *Text) Set(text string, style Style) {
	if text != t.text || style != t.style {
		t.text, t.style = text, style
		t.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (t *Text) CreateRenderer() fyne.WidgetRenderer {
	line := &canvas.Text{}
	return (&Renderer{
		Children: []fyne.CanvasObject{line},
		Min: func() fyne.Size {
			return fyne.NewSize(t.style.Measure(t.reserve).Width, t.style.Measure("M").Height)
		},
		Paint: func() {
			line.Color = theme.Color(cmp.Or(t.style.Color, theme.ColorNameForeground))
			line.TextSize, line.TextStyle.Bold, line.Alignment = t.style.size(), t.style.Bold, t.style.Align
		},
		Arrange: func(size fyne.Size) {
			line.Text = t.style.Shorten(t.text, size.Width)
			line.Resize(size)
			line.Refresh()
		},
	}).Ready()
}

// Shorten gives as much of a text, on one line, as fits a width.
func (s Style) Shorten(text string, width float32) string {
	const longest = 400 // more than any window shows, and it bounds the measuring
	letters := []rune(strings.ReplaceAll(text, "\n", " "))
	if width <= 0 {
		return ""
	}
	if len(letters) <= longest && s.Measure(string(letters)).Width <= width+0.5 {
		return string(letters)
	}
	cut := func(n int) string { return strings.TrimRight(string(letters[:n]), " ") + "…" }
	fits := sort.Search(min(len(letters), longest), func(n int) bool { return s.Measure(cut(n)).Width > width })
	if fits <= 1 {
		return ""
	}
	return cut(fits - 1)
}

// NewParagraph makes text that wraps. It is never read as markup.
func NewParagraph(text string, style Style) *widget.RichText {
	paragraph := widget.NewRichText(&widget.TextSegment{Text: text, Style: widget.RichTextStyle{
		Alignment: style.Align, ColorName: style.Color, SizeName: style.Size, TextStyle: fyne.TextStyle{Bold: style.Bold},
	}})
	paragraph.Wrapping = fyne.TextWrapWord
	return paragraph
}
