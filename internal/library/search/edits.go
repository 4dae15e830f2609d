package search

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"maps"
	"slices"

	"reprise/internal/library/store"
)

// blockSize weighs how much a change rewrites against how many rows a search reads.
const blockSize = 1 << 14

// slot is a number within its block.
type slot uint16

func locate(n store.Number) (store.Block, slot) {
	return store.Block(n / blockSize), slot(n % blockSize)
}

func firstOf(block store.Block) store.Number { return store.Number(block) * blockSize }

// edits gathers what a batch changes in the parts of the index that records share, so that each is written once.
type edits struct {
	postings map[posting]*postingEdit
	terms    map[filed][]*postingEdit
	// found is the room in which editsOf works.
	found []*postingEdit
	// nodes has an empty node for one that goes.
	nodes map[store.Block]map[slot][]byte
	// tallies are by Audience.
	tallies  map[store.Number][store.Staff + 1]store.Tally
	openings map[store.Opening]int
	dropped  []store.Number
}

// newEdits makes room for the words of some entries.
func newEdits(entries int) edits {
	return edits{
		postings: make(map[posting]*postingEdit, 2*entries), terms: make(map[filed][]*postingEdit, 2*entries), nodes: map[store.Block]map[slot][]byte{},
		tallies: map[store.Number][store.Staff + 1]store.Tally{}, openings: map[store.Opening]int{},
	}
}

// replace notes how two states of an entry differ. Either may be empty, but now has the number.
func (e *edits) replace(was, now store.Entry) {
	block, at := locate(now.Number)
	if was.Terms != now.Terms {
		e.replaceTerms(block, at, was.Terms, now.Terms)
	}
	if bytes.Equal(was.Node, now.Node) {
		return
	}
	if e.nodes[block] == nil {
		e.nodes[block] = map[slot][]byte{}
	}
	e.nodes[block][at] = now.Node
	e.count(now.Number, was.Node, -1)
	e.count(now.Number, now.Node, 1)
}

func (e *edits) count(container store.Number, encoded []byte, by int) {
	var whole, less node
	whole.decode(store.Staff, encoded)
	less.decode(store.Readers, encoded)
	for _, h := range less.holdings {
		e.tally(store.Readers, h, by)
	}
	for _, h := range whole.holdings {
		if e.tally(store.Staff, h, by) && h.traits.has(online) {
			e.openings[store.Opening{
				Work: h.work, IsScore: h.traits.has(score), Instantiation: h.instantiation, Container: container, Hidden: !slices.Contains(less.holdings, h),
			}] += by
		}
	}
}

// tally reports whether a holding is of a kind that is counted.
func (e *edits) tally(to store.Audience, h holding, by int) bool {
	both := e.tallies[h.work]
	all, opens := &both[to].Recordings, &both[to].OnlineRecordings
	if h.traits.has(score) {
		all, opens = &both[to].Scores, &both[to].OnlineScores
	} else if h.traits&(sound|video) == 0 {
		return false
	}
	if *all += by; h.traits.has(online) {
		*opens += by
	}
	e.tallies[h.work] = both
	return true
}

func (e *edits) write(tx *store.Tx) error {
	for _, work := range slices.Sorted(maps.Keys(e.tallies)) {
		all, shown := e.tallies[work][store.Staff], e.tallies[work][store.Readers]
		rest := store.Tally{
			Recordings: all.Recordings - shown.Recordings, Scores: all.Scores - shown.Scores,
			OnlineRecordings: all.OnlineRecordings - shown.OnlineRecordings, OnlineScores: all.OnlineScores - shown.OnlineScores,
		}
		for i, by := range [...]store.Tally{shown, rest} {
			if by == (store.Tally{}) {
				continue
			}
			if err := tx.AddToTally(work, i > 0, by); err != nil {
				return err
			}
		}
	}
	for opening, by := range e.openings {
		if by != 0 {
			if err := tx.SetOpening(opening, by > 0); err != nil {
				return err
			}
		}
	}
	for _, number := range e.dropped {
		if err := tx.DropEntry(number); err != nil {
			return err
		}
	}
	for block, nodes := range e.nodes {
		if err := writeNodes(tx, block, nodes); err != nil {
			return err
		}
	}
	return e.writePostings(tx)
}

// placed is an encoded node in its block. A block keeps them in the order of comparePlaced.
type placed struct {
	at   slot
	node []byte
}

func comparePlaced(a, b placed) int {
	return cmp.Or(bytes.Compare(orderOf(a.node), orderOf(b.node)), cmp.Compare(a.at, b.at))
}

func (c *cursor) placed() placed { return placed{slot(c.number()), c.bytes()} }

func writeNodes(tx *store.Tx, block store.Block, changed map[slot][]byte) error {
	old, err := tx.Nodes(block)
	if err != nil {
		return err
	}
	var added []placed
	for at, node := range changed {
		if len(node) > 0 {
			added = append(added, placed{at, node})
		}
	}
	slices.SortFunc(added, comparePlaced)
	info, merged := store.BlockInfo{Block: block}, make([]byte, 0, len(old)+32*len(added))
	keep := func(p placed) {
		merged = appendBytes(binary.AppendUvarint(merged, uint64(p.at)), p.node)
		counts := &info.Works
		if of := recordType(orderOf(p.node)[0]); of == containerType {
			counts = &info.Containers
		} else if of != workType {
			return
		}
		if counts[store.Staff]++; sightOf(p.node) != hidden {
			counts[store.Readers]++
		}
	}
	for r := cursor(old); len(r) > 0; {
		p := r.placed()
		if _, replaced := changed[p.at]; replaced {
			continue
		}
		for ; len(added) > 0 && comparePlaced(added[0], p) < 0; added = added[1:] {
			keep(added[0])
		}
		keep(p)
	}
	for _, p := range added {
		keep(p)
	}
	return tx.PutNodes(info, merged)
}
