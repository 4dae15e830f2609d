package search

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strings"

	"reprise/internal/library/search/tokens"
	"reprise/internal/library/store"
)

// A drawer is stored as its tokens in order, each with a field and the slots that have it there, two bytes a slot.

// posting names the slots of a block that have a token in a field.
type posting struct {
	token string
	block store.Block
	in    field
}

type postingEdit struct {
	posting
	added, removed []slot
}

func drawerOf(token string) store.Drawer {
	drawer := store.Drawer(token[0]) << 8
	if len(token) > 1 {
		drawer |= store.Drawer(token[1])
	}
	return drawer
}

func (c *cursor) posting() (token []byte, in field, slots []byte) {
	return c.bytes(), field(c.number()), c.bytes()
}

func (e *edits) edit(p posting) *postingEdit {
	edit := e.postings[p]
	if edit == nil {
		edit = &postingEdit{posting: p}
		e.postings[p] = edit
	}
	return edit
}

func (e *edits) replaceTerms(block store.Block, at slot, was, now string) {
	// stays has the tokens that the entry had, and whether it still has each.
	var stays map[posting]bool
	if was != "" {
		stays = map[posting]bool{}
	}
	for _, t := range decodeTerms(was) {
		t.eachToken(func(token string, in field) { stays[posting{token, block, in}] = false })
	}
	for _, t := range decodeTerms(now) {
		t.eachToken(func(token string, in field) {
			p := posting{token, block, in}
			if _, had := stays[p]; had {
				stays[p] = true
			} else if edit := e.edit(p); len(edit.added) == 0 || edit.added[len(edit.added)-1] != at {
				edit.added = append(edit.added, at)
			}
		})
	}
	for p, kept := range stays {
		if !kept {
			edit := e.edit(p)
			edit.removed = append(edit.removed, at)
		}
	}
}

func (e *edits) writePostings(tx *store.Tx) error {
	all := make([]*postingEdit, 0, len(e.postings))
	for _, edit := range e.postings {
		all = append(all, edit)
	}
	slices.SortFunc(all, func(a, b *postingEdit) int {
		if a.block != b.block {
			return cmp.Compare(a.block, b.block)
		}
		return cmp.Or(strings.Compare(a.token, b.token), cmp.Compare(a.in, b.in))
	})
	var merged []byte
	var spellings []string
	for len(all) > 0 {
		block, drawer, n := all[0].block, drawerOf(all[0].token), 1
		for n < len(all) && all[n].block == block && drawerOf(all[n].token) == drawer {
			n++
		}
		old, err := tx.Postings(block, drawer)
		if err != nil {
			return err
		}
		merged = mergeDrawer(merged[:0], old, all[:n], func(token string) {
			if tokens.IsWord(token) {
				spellings = append(spellings, token)
			}
		})
		if err := tx.PutPostings(block, drawer, merged); err != nil {
			return err
		}
		all = all[n:]
	}
	return tx.AddSpellings(slices.Compact(spellings))
}

// mergeDrawer appends a drawer with its edits made, and tells fresh of the tokens that it lacked in a field.
func mergeDrawer(merged []byte, old cursor, edits []*postingEdit, fresh func(string)) []byte {
	var slots []byte
	for _, edit := range edits {
		slots = slots[:0]
		for len(old) > 0 {
			rest := old
			token, in, had := rest.posting()
			same := string(token) == edit.token
			if same && in > edit.in || !same && string(token) > edit.token {
				break
			}
			if same && in == edit.in {
				slots, old = appendWithout(slots, had, edit.removed), rest
				break
			}
			merged, old = append(merged, old[:len(old)-len(rest)]...), rest
		}
		if len(slots) == 0 && len(edit.added) > 0 {
			fresh(edit.token)
		}
		for _, at := range edit.added {
			slots = binary.LittleEndian.AppendUint16(slots, uint16(at))
		}
		if len(slots) > 0 {
			merged = appendBytes(append(appendBytes(merged, edit.token), byte(edit.in)), slots)
		}
	}
	return append(merged, old...)
}

func appendWithout(kept, slots []byte, removed []slot) []byte {
	if len(removed) == 0 {
		return append(kept, slots...)
	}
	slices.Sort(removed)
	for ; len(slots) >= 2; slots = slots[2:] {
		if _, goes := slices.BinarySearch(removed, slot(binary.LittleEndian.Uint16(slots))); !goes {
			kept = append(kept, slots[:2]...)
		}
	}
	return kept
}

// eachPosting visits the postings of the tokens that a pattern admits.
func eachPosting(tx *store.Tx, pattern tokens.Pattern, visit func(block store.Block, token []byte, in field, slots []byte)) error {
	first := drawerOf(pattern.Text)
	last := first
	if pattern.Prefix && len(pattern.Text) == 1 {
		last |= 0xff
	}
	return tx.EachPostings(first, last, func(block store.Block, drawer []byte) {
		for r := cursor(drawer); len(r) > 0; {
			token, in, slots := r.posting()
			switch start := token[:min(len(token), len(pattern.Text))]; {
			case string(start) > pattern.Text:
				return
			case string(start) == pattern.Text && (pattern.Prefix || len(token) == len(start)):
				visit(block, token, in, slots)
			}
		}
	})
}
