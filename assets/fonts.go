package assets

import "embed"

//go:embed fonts/*.ttf
var fonts embed.FS

// TextFont gives Noto Sans for Latin, Greek and Cyrillic, as TrueType.
func TextFont(bold, italic bool) []byte {
	switch {
	case bold && italic:
		return font("NotoSans-BoldItalic")
	case bold:
		return font("NotoSans-Bold")
	case italic:
		return font("NotoSans-Italic")
	}
	return font("NotoSans-Regular")
}

// SymbolFont gives music signs and arrows made to stand beside Noto Sans, as
// TrueType. It has that font's line height and space, and no letters or digits.
func SymbolFont() []byte { return font("RepriseSymbols") }

func font(name string) []byte {
	content, _ := fonts.ReadFile("fonts/" + name + ".ttf") // fails only for a name that is not built in
	return content
}
