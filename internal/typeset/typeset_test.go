package typeset

import (
	"fmt"
	"image"
	"image/color"
	"sync"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestBuiltInFontsHaveWhatMusiciansWrite(t *testing.T) {
	for style, face := range textFaces {
		for _, r := range "♭♯♮𝄪𝄫𝄞𝄢𝄐♩→↔′″‴°ø⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵃ₀₁₂₃₄₅₆₇₈₉₋\u0302…–“DvořákŁßΩЖ" {
			assert.True(t, has(face(), r) || has(symbolFace(), r), "%c in %+v", r, style)
		}
	}
}

func TestSymbolFontCanStandBeforeNotoSans(t *testing.T) {
	text, symbols := textFaces[Style{}](), symbolFace()
	for runes := symbols.Cmap.Iter(); runes.Next(); {
		r, _ := runes.Char()
		assert.False(t, unicode.IsLetter(r) || unicode.IsNumber(r), "%c", r)
	}
	want, _ := text.FontHExtents()
	got, _ := symbols.FontHExtents()
	assert.Equal(t, want, got)
	assert.InDelta(t, Shape("♭", Style{}).Width+Shape(" ", Style{}).Width, Shape("♭ ", Style{}).Width, 1e-9)
}

func TestFiguresAreStacked(t *testing.T) {
	assert.Equal(t, []Piece{{Text: "V"}, {"⁶⁻⁵", "₄₋₃"}, {Text: " I⁶ x₂⁷"}}, Pieces("V⁶⁻⁵₄₋₃ I⁶ x₂⁷"))
	line := Shape("V⁶₄", Style{})
	require.Len(t, line.Spans, 3)
	assert.Equal(t, line.Spans[1].X, line.Spans[2].X)
	assert.InDelta(t, Shape("V⁶", Style{}).Width, line.Width, 0.01)
}

func TestCaretStandsOverAScaleDegree(t *testing.T) {
	span := Shape("5\u0302", Style{}).Spans[0]
	require.Len(t, span.glyphs, 2)
	var bounds [2]boundsPen
	for i, g := range span.glyphs {
		g.trace(&bounds[i], 100*g.x, 100*g.y, 100)
	}
	digit, caret := bounds[0], bounds[1]
	assert.Less(t, caret.Max.Y, digit.Min.Y)
	assert.InDelta(t, digit.Min.X+digit.Max.X, caret.Min.X+caret.Max.X, 6)
	assert.False(t, span.Plain)
}

func TestRunsFromRightToLeftAreReversed(t *testing.T) {
	spans := Shape("שלום abc", Style{}).Spans
	assert.Less(t, spans[len(spans)-1].X, spans[0].X)
}

func TestACharacterInNoFontIsReported(t *testing.T) {
	assert.True(t, Shape("\U000E0FFF\U0010FFFD", Style{}).Spans[0].Missing)
	assert.False(t, Shape("a\tb", Style{}).Spans[0].Missing)
}

func TestWrap(t *testing.T) {
	for _, c := range []struct {
		width float64
		limit int
		want  []string
		whole bool
	}{
		{20, 1, []string{"second theme in B♭"}, true},
		{7, 2, []string{"second theme", "in B♭"}, true},
		{5, 1, []string{"second t…"}, false},
		{4, 2, []string{"second", "theme…"}, false},
		{0.5, 3, nil, false},
	} {
		lines, whole := Wrap("second theme in B♭", Style{}, c.width, c.limit)
		var got []string
		for _, line := range lines {
			got = append(got, line.Text)
			assert.LessOrEqual(t, line.Width, c.width)
		}
		assert.Equal(t, c.want, got)
		assert.Equal(t, c.whole, whole)
	}
}

func TestGoroutinesDrawAlike(t *testing.T) {
	var pictures [4]*image.RGBA
	var all sync.WaitGroup
	for i := range pictures {
		pictures[i] = image.NewRGBA(image.Rect(0, 0, 200, 40))
		all.Go(func() {
			for n := range 50 {
				Shape(fmt.Sprint("B♭ ", n), Style{Italic: true}).Draw(pictures[i], float64(n), 30, float64(10+n%9), color.RGBA{A: 0xFF})
			}
		})
	}
	all.Wait()
	assert.Contains(t, pictures[0].Pix, uint8(0xFF))
	for _, picture := range pictures[1:] {
		assert.Equal(t, pictures[0].Pix, picture.Pix)
	}
}
