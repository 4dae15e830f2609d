package drill

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/words"
	"reprise/player/playlist"
)

// card is an item, with what it takes to compare its answer with others.
type card struct {
	item   playlist.Item
	asked  Field
	answer string
	// meaning is the answer, and composer the name, however they are spelled.
	meaning, composer string
	// first and last are the years of its date, or 0.
	first, last int
}

// signs would be lost in folding, and they tell one prelude from another.
var signs = strings.NewReplacer("♭", " flat ", "♯", " sharp ", "#", " sharp ")

func newCard(item playlist.Item, asked Field) *card {
	c := &card{item: item, asked: asked, answer: asked.Of(item), composer: person(item.Composer)}
	c.first, c.last = years(item.Date)
	if c.meaning = words.Fold(signs.Replace(c.answer)); asked == Composer {
		c.meaning = c.composer
	}
	c.meaning = cmp.Or(c.meaning, c.answer)
	return c
}

// differs reports whether another card's answer would be a wrong one for this.
func (c *card) differs(other *card) bool {
	sameTime := c.asked == Date && c.first > 0 && c.first <= other.last && other.first <= c.last
	return c.meaning != other.meaning && !sameTime
}

var lifeDates = regexp.MustCompile(`\([^)]*\d[^)]*\)|\b(?:b|d|ca|fl)\. *\d+|\d+`)

// person makes "Reich, Steve" and "Steve Reich (b. 1936)" alike.
func person(name string) string {
	parts := words.Split(lifeDates.ReplaceAllString(name, " "))
	slices.Sort(parts)
	return strings.Join(parts, " ")
}

var year = regexp.MustCompile(`(\d{3,4})(?:\s*[-–—/]\s*(\d{1,4}))?`)

// years reads "1923", "ca. 1725", "1957–58" and the like.
func years(date string) (first, last int) {
	found := year.FindStringSubmatch(date)
	if found == nil {
		return 0, 0
	}
	from, to := found[1], found[2]
	first, _ = strconv.Atoi(from) // the pattern allows only digits
	last, _ = strconv.Atoi(from[:max(len(from)-len(to), 0)] + to)
	return first, max(first, last)
}
