package typeset

import (
	"bytes"
	"io"
	"log"
	"path/filepath"
	"sync"
	"unicode"

	"github.com/adrg/xdg"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"

	"reprise/assets"
)

// Style is the weight and slant of text.
type Style struct{ Bold, Italic bool }

// faceLock guards every face and the shaper, which all keep caches of their own.
var faceLock sync.Mutex

func builtIn(content func() []byte) func() *font.Face {
	return sync.OnceValue(func() *font.Face {
		face, err := font.ParseTTF(bytes.NewReader(content()))
		if err != nil {
			panic("a built-in font is damaged: " + err.Error())
		}
		return face
	})
}

var (
	symbolFace = builtIn(assets.SymbolFont)
	textFaces  = map[Style]func() *font.Face{
		{false, false}: builtIn(func() []byte { return assets.TextFont(false, false) }),
		{false, true}:  builtIn(func() []byte { return assets.TextFont(false, true) }),
		{true, false}:  builtIn(func() []byte { return assets.TextFont(true, false) }),
		{true, true}:   builtIn(func() []byte { return assets.TextFont(true, true) }),
	}
)

// systemFonts is nil where they cannot be listed. Listing them is slow the first
// time, so it waits for a character that needs them.
var systemFonts = sync.OnceValue(func() *fontscan.FontMap {
	fonts := fontscan.NewFontMap(log.New(io.Discard, "", 0))
	if fonts.UseSystemFonts(filepath.Join(xdg.CacheHome, "reprise", "fonts")) != nil {
		return nil
	}
	return fonts
})

// fallback chooses faces for the shaper.
type fallback Style

// ResolveFace implements shaping.Fontmap.
func (f fallback) ResolveFace(r rune) *font.Face {
	text := textFaces[Style(f)]()
	if has(text, r) || unicode.In(r, unicode.Cf, unicode.Variation_Selector) {
		return text
	}
	if has(symbolFace(), r) {
		return symbolFace()
	}
	if fonts := systemFonts(); fonts != nil {
		aspect := font.Aspect{Style: font.StyleNormal, Weight: font.WeightNormal}
		if f.Bold {
			aspect.Weight = font.WeightBold
		}
		if f.Italic {
			aspect.Style = font.StyleItalic
		}
		fonts.SetQuery(fontscan.Query{Families: []string{"Noto Sans", fontscan.SansSerif}, Aspect: aspect})
		if face := fonts.ResolveFace(r); face != nil && has(face, r) {
			return face
		}
	}
	return text
}

func has(face *font.Face, r rune) bool {
	_, found := face.NominalGlyph(r)
	return found
}
