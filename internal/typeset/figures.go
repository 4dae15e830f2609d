package typeset

import "regexp"

// Piece is a part of a text. With Below it is figured bass, and Text stands over that.
type Piece struct{ Text, Below string }

// Dashes belong to the figures, as in the resolution ⁶⁻⁵₄₋₃.
var figures = regexp.MustCompile(`((?:[⁰¹²³⁴-⁹]+⁻)*[⁰¹²³⁴-⁹]+)([₀-₉]+(?:₋[₀-₉]+)*)`)

// Pieces splits text around superscript digits that subscript digits follow directly.
func Pieces(text string) []Piece {
	var pieces []Piece
	done := 0
	for _, at := range figures.FindAllStringSubmatchIndex(text, -1) {
		if at[0] > done {
			pieces = append(pieces, Piece{Text: text[done:at[0]]})
		}
		pieces, done = append(pieces, Piece{text[at[2]:at[3]], text[at[4]:at[5]]}), at[1]
	}
	if done < len(text) {
		pieces = append(pieces, Piece{Text: text[done:]})
	}
	return pieces
}
