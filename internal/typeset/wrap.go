package typeset

import (
	"sort"
	"strings"

	"github.com/go-text/typesetting/segmenter"
)

// Words splits text wherever a line may break. Each word keeps the space that follows it.
func Words(text string) []string {
	var breaks segmenter.Segmenter
	breaks.Init([]rune(text))
	var words []string
	for each := breaks.LineIterator(); each.Next(); {
		words = append(words, string(each.Line().Text))
	}
	return words
}

// Letters splits text into what a reader takes for single characters.
func Letters(text string) []string {
	var breaks segmenter.Segmenter
	breaks.Init([]rune(text))
	var letters []string
	for each := breaks.GraphemeIterator(); each.Next(); {
		letters = append(letters, string(each.Grapheme().Text))
	}
	return letters
}

// Wrap breaks text between words into at most limit lines of a width. If it does
// not all fit, the last line ends in an ellipsis, or there are no lines at all.
func Wrap(text string, style Style, width float64, limit int) (wrapped []*Line, whole bool) {
	if line := Shape(text, style); line.Width <= width {
		return []*Line{line}, true
	}
	join := func(words []string) *Line { return Shape(strings.TrimSpace(strings.Join(words, "")), style) }
	for words := Words(text); len(words) > 0; {
		fitting := 0
		for fitting < len(words) && join(words[:fitting+1]).Width <= width {
			fitting++
		}
		if fitting == 0 || fitting < len(words) && len(wrapped)+1 >= limit {
			if last := Shorten(strings.Join(words, ""), style, width); last != nil {
				return append(wrapped, last), false
			}
			return nil, false
		}
		wrapped, words = append(wrapped, join(words[:fitting])), words[fitting:]
	}
	return wrapped, true
}

// Shorten sets as much of text as fits a width, with an ellipsis for the rest.
// It gives nil if not one letter fits.
func Shorten(text string, style Style, width float64) *Line {
	if line := Shape(text, style); line.Width <= width {
		return line
	}
	letters := Letters(text)
	cut := func(n int) *Line {
		return Shape(strings.TrimRight(strings.Join(letters[:n], ""), " .,:;")+"…", style)
	}
	fitting := sort.Search(len(letters), func(n int) bool { return cut(n+1).Width > width })
	if fitting == 0 {
		return nil
	}
	return cut(fitting)
}
