package drill

import (
	"cmp"
	"slices"
)

// MostOptions is how many answers multiple choice offers, if the playlist has so many.
const MostOptions = 4

// options gives the answer among wrong ones. Those are drawn from the nearest
// few, so that they are plausible but not always the same.
func (d *Drill) options(asked *card) []string {
	const nearest = MostOptions + 1
	others := shuffled(d.random, d.cards)
	slices.SortStableFunc(others, func(a, b *card) int { return cmp.Compare(asked.distance(a), asked.distance(b)) })
	pool := []*card{asked}
	for _, other := range others {
		if len(pool) <= nearest && !slices.ContainsFunc(pool, func(c *card) bool { return !c.differs(other) }) {
			pool = append(pool, other)
		}
	}
	options := []string{asked.answer}
	for _, wrong := range shuffled(d.random, pool[1:])[:min(len(pool), MostOptions)-1] {
		options = append(options, wrong.answer)
	}
	return shuffled(d.random, options)
}

// distance is in years. Another work of the same composer is nearest of all.
func (c *card) distance(other *card) int {
	const undated = 100
	switch {
	case c.asked == Work && c.composer != "" && c.composer == other.composer:
		return -1
	case c.first == 0 || other.first == 0:
		return undated
	}
	return max(c.first-other.first, other.first-c.first)
}
