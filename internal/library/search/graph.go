package search

import (
	"math/bits"
	"slices"

	"reprise/internal/library/store"
)

// link is a contribution to a record.
type link struct{ to, who store.Number }

// holder is a container, whose holdings end before an index of its block's.
type holder struct {
	number store.Number
	end    int32
	traits traits
}

// block is the nodes of a store.Block, laid out to be run through. It does not change.
type block struct {
	stamp int64
	// shelves has the contributors, works and containers.
	shelves [instantiationType]shelf
	// links are by the type of record that is contributed to.
	links    [instantiationType + 1][partCount][]link
	holders  []holder
	holdings []holding
}

func readBlock(tx *store.Tx, info store.BlockInfo) (*block, error) {
	encoded, err := tx.Nodes(info.Block)
	if err != nil {
		return nil, err
	}
	b, n := &block{stamp: info.Stamp}, node{}
	b.holders = make([]holder, 0, info.Containers)
	for r := cursor(encoded); len(r) > 0; {
		p := r.placed()
		number := firstOf(info.Block) + store.Number(p.at)
		if n.decode(p.node); n.of != instantiationType {
			b.shelves[n.of].add(number, &n)
		}
		for _, c := range n.credits {
			b.links[n.of][c.part] = append(b.links[n.of][c.part], link{number, c.who})
		}
		if n.of == containerType {
			b.holdings = append(b.holdings, n.holdings...)
			b.holders = append(b.holders, holder{number, int32(len(b.holdings)), n.traits})
		}
	}
	return b, nil
}

// standing is what the whole library says of one record.
type standing struct {
	// uses counts a work's holdings, or the containers and instantiations that name a contributor.
	uses int32
	// works counts those that a contributor created.
	works  int32
	traits traits
	// creates and performs are a contributor's roles. A work is attributed if it has a composer.
	creates, performs, attributed bool
}

func (s *standing) credit(of recordType, by part) {
	s.creates, s.performs = s.creates || by != performs, s.performs || by == performs
	if of == workType {
		s.works++
	} else {
		s.uses++
	}
}

// weight orders results that match equally well, the lowest first: those with media, and
// then the works and people that the library has most of.
type weight uint8

const (
	obscure weight = 7
	// offline is where a tier has it.
	offline weight = 1 << 6
)

func (s standing) weight() weight {
	w := obscure - weight(min(bits.Len32(uint32(s.uses+s.works))/2, int(obscure)))
	if !s.traits.has(online) {
		w |= offline
	}
	return w
}

// graph is all the nodes of one state of the library. It does not change.
type graph struct {
	blocks []*block
	// standings and weights are by number.
	standings []standing
	weights   []weight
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

func newGraph(blocks []*block, size int) *graph {
	all := make([]standing, size)
	for _, b := range blocks {
		for _, c := range b.holders {
			all[c.number].traits = c.traits
		}
		for _, h := range b.holdings {
			all[h.work].uses++
			all[h.work].traits |= h.traits
		}
		for of, byPart := range b.links {
			for by, links := range byPart {
				for _, l := range links {
					all[l.who].credit(recordType(of), part(by))
				}
			}
		}
		for _, l := range b.links[workType][composes] {
			all[l.to].attributed = true
		}
	}
	weights := make([]weight, size)
	for i, s := range all {
		weights[i] = s.weight()
	}
	return &graph{blocks, all, weights}
}
