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
	stamp int64
	// shelves has the contributors, works and containers.
	shelves [instantiationType]shelf
	// links are by the type of record that is contributed to.
	links    [instantiationType + 1][]link
	holders  []holder
	holdings []holding
}

func readBlock(tx *store.Tx, info store.BlockInfo) (*block, error) {
	encoded, err := tx.Nodes(info.Block)
	if err != nil {
		return nil, err
	}
	b, n := &block{block: info.Block, stamp: info.Stamp}, node{}
	b.holders = make([]holder, 0, info.Containers)
	for r := cursor(encoded); len(r) > 0; {
		p := r.placed()
		number := firstOf(info.Block) + store.Number(p.at)
		if n.decode(p.node); n.of != instantiationType {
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

// graph gives that of a transaction. It reads only the blocks that have changed since the last.
func (s *Searcher) graph(tx *store.Tx) (*graph, error) {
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
	blocks, have := make([]*block, len(infos)), map[int64]*block{}
	for i, info := range infos {
		if blocks[i] = s.blocks[info.Stamp]; blocks[i] == nil {
			if blocks[i], err = readBlock(tx, info); err != nil {
				return nil, err
			}
			if s.blocks == nil {
				s.blocks = map[int64]*block{}
			}
			s.blocks[info.Stamp] = blocks[i] // so that the next key typed, which cancels this search, does not start again
		}
		have[info.Stamp] = blocks[i]
	}
	if size := int(last) + 1; s.last == nil || len(s.last.standings) != size || !slices.Equal(s.last.blocks, blocks) {
		s.last = newGraph(blocks, size)
	}
	s.blocks = have
	return s.last, nil
}
