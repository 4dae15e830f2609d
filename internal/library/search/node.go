package search

import (
	"encoding/binary"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// recordType is a catalog.Type in a byte. Those that are listed are in the order of results.
type recordType byte

const (
	contributorType recordType = iota
	workType
	containerType
	instantiationType
)

var recordTypes = []catalog.Type{catalog.TypeContributor, catalog.TypeWork, catalog.TypeContainer, catalog.TypeInstantiation}

func typeOf(t catalog.Type) recordType { return recordType(slices.Index(recordTypes, t)) }

// traits are the kinds of document that something is, and whether it has media.
type traits uint8

const (
	sound traits = 1 << iota
	score
	video
	text
	online
)

var kindTraits = map[catalog.DocumentType]traits{catalog.Sound: sound, catalog.Score: score, "Video": video, "Text": text}

func (t traits) has(all traits) bool { return t&all == all }

// part is as much of a role as a search tells apart.
type part uint8

const (
	composes part = iota
	// helps is any other creator, such as an editor.
	helps
	performs
	// onSleeve is composes, for a container. It is not stored.
	onSleeve
)

func partOf(role catalog.Role) part {
	switch {
	case role == catalog.Composer:
		return composes
	case role.Performs():
		return performs
	}
	return helps
}

// credit is a contribution.
type credit struct {
	who  store.Number
	part part
}

// holding is a work in a container. A collective work has no instantiation.
type holding struct {
	instantiation, work store.Number
	traits              traits
	// in is the container, once the holding is among those of a block.
	in slot
}

// node is what ranking and sorting need of a record: its place in order, and its links.
type node struct {
	of       recordType
	sortKey  []byte
	traits   traits
	day      catalog.Day
	credits  []credit
	holdings []holding
}

// sight says how an encoded node is for readers.
type sight byte

const (
	alike sight = iota
	hidden
	// reduced is followed by the node that readers have.
	reduced
)

// encode begins with the type and the sort key, so that nodes sort by orderOf. readers is nil if they have no such node.
func (n *node) encode(readers *node) []byte {
	b, whole := append([]byte{byte(len(n.sortKey) + 1), byte(n.of)}, n.sortKey...), n.body()
	switch readers {
	case nil:
		b = append(b, byte(hidden))
	case n:
		b = append(b, byte(alike))
	default:
		b = appendBytes(append(b, byte(reduced)), readers.body())
	}
	return append(b, whole...)
}

func (n *node) body() []byte {
	b := binary.AppendUvarint(append(make([]byte, 0, 32), byte(n.traits)), uint64(n.day))
	b = binary.AppendUvarint(b, uint64(len(n.credits)))
	for _, c := range n.credits {
		b = binary.AppendUvarint(b, uint64(c.who)<<2|uint64(c.part))
	}
	for _, h := range n.holdings {
		b = append(binary.AppendUvarint(binary.AppendUvarint(b, uint64(h.instantiation)), uint64(h.work)), byte(h.traits))
	}
	return b
}

// orderOf gives the type and sort key of an encoded node.
func orderOf(encoded []byte) []byte { return encoded[1 : 1+encoded[0]] }

func sightOf(encoded []byte) sight { return sight(encoded[1+encoded[0]]) }

// decode reuses the node's lists. It gives the zero node and false if the audience has none.
func (n *node) decode(to store.Audience, encoded []byte) bool {
	*n = node{credits: n.credits[:0], holdings: n.holdings[:0]}
	if len(encoded) == 0 || to == store.Readers && sightOf(encoded) == hidden {
		return false
	}
	order := orderOf(encoded)
	r := cursor(encoded[2+len(order):])
	if sightOf(encoded) == reduced {
		if less := r.bytes(); to == store.Readers {
			r = less
		}
	}
	n.of, n.sortKey = recordType(order[0]), order[1:]
	n.traits, n.day = traits(r.number()), catalog.Day(r.number())
	for range r.number() {
		packed := r.number()
		n.credits = append(n.credits, credit{store.Number(packed >> 2), part(packed & 3)})
	}
	for len(r) > 0 {
		n.holdings = append(n.holdings, holding{store.Number(r.number()), store.Number(r.number()), traits(r.number()), 0})
	}
	return true
}

// cursor reads what was appended as varints and by appendBytes.
type cursor []byte

func (c *cursor) number() int {
	if len(*c) > 0 && (*c)[0] < 0x80 {
		value := (*c)[0]
		*c = (*c)[1:]
		return int(value)
	}
	value, size := binary.Uvarint(*c)
	if size <= 0 {
		*c = nil
		return 0
	}
	*c = (*c)[size:]
	return int(value)
}

func (c *cursor) bytes() []byte {
	size := c.number()
	size = min(size, len(*c))
	value := (*c)[:size:size]
	*c = (*c)[size:]
	return value
}

func appendBytes[T string | []byte](b []byte, value T) []byte {
	return append(binary.AppendUvarint(b, uint64(len(value))), value...)
}
