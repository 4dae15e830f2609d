package marc8_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"reprise/internal/marc/marc8"
)

func TestDecode(t *testing.T) {
	for name, c := range map[string][2]string{
		"a mark follows its letter": {"Dvo\xE9r\xE2ak", "Dvor\u030Ca\u0301k"},
		"two marks keep order":      {"Vi\xF2\xE3et", "Vie\u0323\u0302t"},
		"spacing letters and signs": {"\xA1\xB1 B\xA9 F\xC4 \xC2", "Łł B♭ F♯ ℗"},
		"double diacritics":         {"\xEBi\xECa \xFAn\xFBg", "i\u0361a n\u0360g"},
		"Cyrillic":                  {"\x1B(NmIR\x1B(B!", "Мир!"},
		"Cyrillic as G1":            {"\x1B)N\xED\xC9\xD2\x1B)!E\xB1", "Мирł"},
		"extended Cyrillic":         {"\x1B)Q\xC4", "ё"},
		"Greek":                     {"\x1B(Sab\x1Bs", "αβ"},
		"Hebrew":                    {"\x1B(2`a", "אב"},
		"Arabic":                    {"\x1B(3GH", "اب"},
		"sub- and superscripts":     {"H\x1Bb2\x1BsO x\x1Bp2\x1Bs \x1Bga\x1Bs", "H₂O x² α"},
		"East Asian":                {"\x1B$1!0! !0$\x1B(B.", "一 三."},
		"East Asian space":          {"\x1B$,1!# !0!", "\u3000一"},
		"references":                {"&#x266E; \xE2&#x1D11E; &#xZ; &amp;", "♮ 𝄞\u0301 &#xZ; &amp;"},
		"a mark without a letter":   {"prf\xE7", "prf \u0307"},
	} {
		var decoder marc8.Decoder
		assert.Equal(t, c[1], decoder.Decode(c[0]), name)
		assert.Zero(t, decoder.Unknown, name)
	}
}

func TestASetLastsIntoTheNextSubfield(t *testing.T) {
	var decoder marc8.Decoder
	assert.Equal(t, "Мир", decoder.Decode("\x1B(Nm")+decoder.Decode("IR"))
}

func TestUnknownCodesAreCounted(t *testing.T) {
	var decoder marc8.Decoder
	assert.Equal(t, "a\uFFFDb\uFFFDc\uFFFD", decoder.Decode("a\xFFb\x1B$1!0\x1B(Bc\x1B"))
	assert.Equal(t, 3, decoder.Unknown)
}
