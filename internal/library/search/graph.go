package search

import (
	"slices"

	"reprise/internal/library/store"
)

// contribution is the number of a record, and in the two lowest bits the part that someone had in it.
type contribution uint32

// link is a contribution and its contributor.
type link struct {
	to  contribution
	who store.Number
}

// holder is a container, whose holdings end before an index of its block's.
type holder struct {
	end    int32
	at     slot
	traits traits
}

// block is the nodes of a store.Block, laid out to be run through. It does not change.
type block struct {
	block store.Block
	// alike means that readers and staff have the same nodes in it.
	alike bool
	// shelves has the contributors, works and containers.
	shelves [instantiationType]shelf
	// links are by the type of record that is contributed to.
	links    [instantiationType + 1][]link
	holders  []holder
	holdings []holding
}

func readBlock(tx *store.Tx, to store.Audience, info store.BlockInfo) (*block, error) {
	encoded, err := tx.Nodes(info.Block)
	if err != nil {
		return nil, err
	}
	b, n := &block{block: info.Block, alike: true}, node{}
	b.holders = make([]holder, 0, info.Containers[to])
	for r := cursor(encoded); len(r) > 0; {
		p := r.placed()
		number := firstOf(info.Block) + store.Number(p.at)
		if b.alike = b.alike && sightOf(p.node) == alike; !n.decode(to, p.node) {
			continue
		}
		if n.of != instantiationType {
			b.shelves[n.of].add(number, &n)
		}
		for _, c := range n.credits {
			if c.part == composes && n.of == containerType {
				c.part = onSleeve
			}
			b.links[n.of] = append(b.links[n.of], link{contribution(number)<<2 | contribution(c.part), c.who})
		}
		if n.of == containerType {
			for _, h := range n.holdings {
				h.in = p.at
				b.holdings = append(b.holdings, h)
			}
			b.holders = append(b.holders, holder{int32(len(b.holdings)), p.at, n.traits})
		}
	}
	return b, nil
}

// links is what a Searcher remembers for one audience.
type links struct {
	// blocks are by their stamps.
	blocks map[int64]*block
	last   *graph
}

// graph gives that of a transaction. It reads only the blocks that have changed since
// the last, and the two audiences share whatever is the same for both.
func (s *Searcher) graph(tx *store.Tx, to store.Audience) (*graph, error) {
	infos, err := tx.Blocks()
	if err != nil {
		return nil, err
	}
	last, err := tx.LastNumber()
	if err != nil {
		return nil, err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	own, other := &s.links[to], &s.links[store.Staff-to]
	if own.blocks == nil {
		own.blocks = map[int64]*block{}
	}
	blocks, have := make([]*block, len(infos)), map[int64]*block{}
	for i, info := range infos {
		b := own.blocks[info.Stamp]
		if theirs := other.blocks[info.Stamp]; b == nil && theirs != nil && theirs.alike {
			b = theirs
		} else if b == nil {
			if b, err = readBlock(tx, to, info); err != nil {
				return nil, err
			}
			own.blocks[info.Stamp] = b // so that the next key typed, which cancels this search, does not start again
		}
		blocks[i], have[info.Stamp] = b, b
	}
	size := int(last) + 1
	switch {
	case own.last.isOf(blocks, size):
	case other.last.isOf(blocks, size):
		own.last = other.last
	default:
		own.last = newGraph(blocks, size)
	}
	own.blocks = have
	return own.last, nil
}

func (g *graph) isOf(blocks []*block, size int) bool {
	return g != nil && len(g.standings) == size && slices.Equal(g.blocks, blocks)
}
