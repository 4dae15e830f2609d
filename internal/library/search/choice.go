package search

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"

	"reprise/internal/library/search/tokens"
	"reprise/internal/library/store"
)

// choice is what may have been meant by a clause. A word that the audience cannot find must neither be
// offered nor take another's turn. Finding that out reads a drawer, so it is done only for those that are needed.
type choice struct {
	plan   *plan
	clause *clause
	// sure are in some record, the likeliest first. The unsure come after them.
	sure, unsure []respelling
}

// choiceFor weighs the nearest words against each other.
func (sp *speller) choiceFor(tx reader, p *plan, of *clause) (*choice, error) {
	const weighed = 8
	near, err := sp.near(tx, of.Word)
	c := &choice{plan: p, clause: of, unsure: near}
	for err == nil && len(c.unsure) > 0 && len(c.sure) < weighed && (len(c.sure) == 0 || c.unsure[0].edits == c.sure[0].edits) {
		err = c.checkNext(tx)
	}
	for _, some := range [][]respelling{c.sure, c.unsure} {
		slices.SortFunc(some, func(a, b respelling) int {
			return cmp.Or(cmp.Compare(a.edits, b.edits), cmp.Compare(b.postings, a.postings), strings.Compare(a.word, b.word))
		})
	}
	return c, err
}

func (c *choice) checkNext(tx reader) error {
	next, found := c.unsure[0], false
	c.unsure = c.unsure[1:]
	pattern := tokens.Pattern{Text: next.word}
	err := tx.eachPosting(pattern, func(_ store.Block, _ []byte, in field, have slots) {
		// A name or title counts for more than a note.
		next.postings += have.count() * bits.OnesCount64(uint64(marksFor(c.plan, c.clause, pattern, pattern.Text, in)))
		found = true
	})
	if found {
		c.sure = append(c.sure, next)
	}
	return err
}

// first gives the n likeliest words, or all if there are fewer.
func (c *choice) first(tx reader, n int) (_ []respelling, err error) {
	for err == nil && len(c.sure) < n && len(c.unsure) > 0 {
		err = c.checkNext(tx)
	}
	return c.sure[:min(n, len(c.sure))], err
}
