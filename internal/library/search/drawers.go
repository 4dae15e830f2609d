package search

import (
	"sync"

	lru "github.com/hashicorp/golang-lru/v2"

	"reprise/internal/library/search/tokens"
	"reprise/internal/library/store"
)

// drawerAt names a drawer of every block, in one state of the postings.
type drawerAt struct {
	stamp  string
	drawer store.Drawer
}

type blockDrawer struct {
	block  store.Block
	tokens []byte
}

// drawers remembers the last that were read, since each key typed asks again for those of the last search.
type drawers struct {
	once sync.Once
	read *lru.Cache[drawerAt, []blockDrawer]
}

// reader reads the postings that an audience has in one transaction.
type reader struct {
	*store.Tx
	to      store.Audience
	drawers *drawers
	stamp   string
}

func (d *drawers) reader(tx *store.Tx, to store.Audience) (reader, error) {
	const kept = 96
	d.once.Do(func() { d.read, _ = lru.New[drawerAt, []blockDrawer](kept) }) // it refuses only a size below 1
	stamp, err := tx.PostingsStamp()
	return reader{tx, to, d, stamp}, err
}

// eachPosting visits the postings of the tokens that a pattern admits.
func (r reader) eachPosting(pattern tokens.Pattern, visit func(block store.Block, token []byte, in field, have slots)) error {
	at := drawerAt{r.stamp, drawerOf(pattern.Text)}
	all, known := r.drawers.read.Get(at)
	if !known {
		err := r.EachPostings(at.drawer, func(block store.Block, tokens []byte) { all = append(all, blockDrawer{block, tokens}) })
		if err != nil {
			return err
		}
		r.drawers.read.Add(at, all)
	}
	for _, d := range all {
		for c := cursor(d.tokens); len(c) > 0; {
			token, in, have := c.posting()
			if start := token[:min(len(token), len(pattern.Text))]; string(start) > pattern.Text {
				break
			} else if string(start) == pattern.Text && (pattern.Prefix || len(token) == len(start)) {
				if in, seen := in.seenAs(r.to); seen {
					visit(d.block, token, in, have)
				}
			}
		}
	}
	return nil
}
