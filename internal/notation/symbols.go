// Package notation turns what can be typed on any keyboard into musical symbols and emphasis.
package notation

import "strings"

// Symbol is a sign and the keys that type it.
type Symbol struct{ Sign, Keys, Name string }

// Signs gives the symbols other than figures.
func Signs() []Symbol {
	return []Symbol{
		{"♭", `\b`, "Flat"}, {"♯", `\#`, "Sharp"}, {"♮", `\n`, "Natural"},
		{"′", `\'`, "Prime"}, {"″", `\"`, "Double prime"},
		{"°", `\o`, "Diminished"}, {"ø", `\/`, "Half-diminished"}, {"→", `\>`, "Arrow"},
	}
}

const (
	plain = "0123456789+-()"
	above = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾"
	below = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎"
)

// Figures gives the digits as superscripts and as subscripts.
func Figures() (superscripts, subscripts []Symbol) {
	for i, digit := range strings.Split(plain[:10], "") {
		superscripts = append(superscripts, Symbol{string([]rune(above)[i]), "^" + digit, "Superscript " + digit})
		subscripts = append(subscripts, Symbol{string([]rune(below)[i]), `\` + digit, "Subscript " + digit})
	}
	return superscripts, subscripts
}

// Complete tells whether a typed letter ends a shorthand with the text before it.
// If so, sign takes the place of the letter and of the one before it.
func Complete(before string, typed rune) (sign string, ok bool) {
	if before == "" {
		return "", false
	}
	lead, earlier := before[len(before)-1], before[:len(before)-1]
	for _, symbol := range Signs() {
		if symbol.Keys == string([]rune{rune(lead), typed}) {
			return symbol.Sign, true
		}
	}
	switch figure := strings.IndexRune(plain, typed); {
	case figure < 0:
		return "", false
	case lead == '^':
		return string([]rune(above)[figure]), true
	// An underscore is shorthand only under a figure, as in ^6_4, so that "solo_1" can be typed.
	case lead == '\\', lead == '_' && strings.TrimRight(earlier, above) != earlier:
		return string([]rune(below)[figure]), true
	}
	return "", false
}
