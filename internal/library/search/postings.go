package search

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strings"

	"reprise/internal/library/search/tokens"
	"reprise/internal/library/store"
)

// A drawer is stored as its tokens in order, each with a field and the slots that have it there.

// posting names the slots of a block that have a token in a field.
type posting struct {
	token string
	block store.Block
	in    field
}

type postingEdit struct {
	posting
	added, removed []slot
	// head is the first bytes of the token, by which most can be sorted without fetching it.
	head uint64
	// initial is the edit of the token among initials that goes with this one, if any.
	initial *postingEdit
}

func drawerOf(token string) store.Drawer {
	drawer := store.Drawer(token[0]) << 8
	if len(token) > 1 {
		drawer |= store.Drawer(token[1])
	}
	return drawer
}

func (c *cursor) posting() (token []byte, in field, have slots) {
	return c.bytes(), field(c.number()), c.bytes()
}

func (e *edits) edit(p posting) *postingEdit {
	edit := e.postings[p]
	if edit == nil {
		var head [8]byte
		copy(head[:], p.token)
		edit = &postingEdit{posting: p, head: binary.BigEndian.Uint64(head[:])}
		e.postings[p] = edit
		if initial := initials[p.token[0]]; initial != "" && initial != p.token {
			edit.initial = e.edit(posting{initial, p.block, p.in})
		}
	}
	return edit
}

// initials has a token for all those that begin with a letter or digit. It lies in the drawer
// of that character alone, so the first key that is typed reads one drawer like any other.
var initials = func() (all [256]string) {
	for _, c := range "abcdefghijklmnopqrstuvwxyz0123456789" {
		all[c] = string(c) + "\x00"
	}
	return all
}()

// filed is a term in a block.
type filed struct {
	term
	block store.Block
}

// editsOf gives the edit of each of a term's tokens, until it is next called. Formats, roles and titles repeat, so it remembers.
func (e *edits) editsOf(f filed) []*postingEdit {
	if found, known := e.terms[f]; known {
		return found
	}
	e.found = e.found[:0]
	f.eachToken(func(token string, in field) {
		edit := e.edit(posting{token, f.block, in})
		if e.found = append(e.found, edit); edit.initial != nil {
			e.found = append(e.found, edit.initial)
		}
	})
	const longestRepeated = 60 // longer notes seldom come twice
	if len(f.Text) <= longestRepeated {
		e.terms[f] = slices.Clone(e.found)
	}
	return e.found
}

func (e *edits) replaceTerms(block store.Block, at slot, was, now string) {
	// stays has the tokens that the entry had, and whether it still has each.
	stays := map[*postingEdit]bool{}
	for t := range decodeTerms(was) {
		for _, edit := range e.editsOf(filed{t, block}) {
			stays[edit] = false
		}
	}
	for t := range decodeTerms(now) {
		for _, edit := range e.editsOf(filed{t, block}) {
			if _, had := stays[edit]; had {
				stays[edit] = true
			} else if len(edit.added) == 0 || edit.added[len(edit.added)-1] != at {
				edit.added = append(edit.added, at)
			}
		}
	}
	for edit, kept := range stays {
		if !kept {
			edit.removed = append(edit.removed, at)
		}
	}
}

func (e *edits) writePostings(tx *store.Tx) error {
	all := make([]*postingEdit, 0, len(e.postings))
	for _, edit := range e.postings {
		if len(edit.added)+len(edit.removed) > 0 {
			all = append(all, edit)
		}
	}
	slices.SortFunc(all, func(a, b *postingEdit) int {
		if a.block != b.block || a.head != b.head {
			return cmp.Or(cmp.Compare(a.block, b.block), cmp.Compare(a.head, b.head))
		}
		return cmp.Or(strings.Compare(a.token, b.token), cmp.Compare(a.in, b.in))
	})
	if len(all) == 0 {
		return nil
	}
	if err := tx.StampPostings(); err != nil {
		return err
	}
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
	var buffer slots
	for _, edit := range edits {
		var had slots
		for len(old) > 0 && had == nil {
			rest := old
			token, in, have := rest.posting()
			same := string(token) == edit.token
			if same && in > edit.in || !same && string(token) > edit.token {
				break
			}
			if same && in == edit.in {
				had = have
			} else {
				merged = append(merged, old[:len(old)-len(rest)]...)
			}
			old = rest
		}
		if had == nil {
			fresh(edit.token)
		}
		if buffer = had.edited(buffer, edit.removed, edit.added); len(buffer) > 0 {
			merged = appendBytes(append(appendBytes(merged, edit.token), byte(edit.in)), []byte(buffer))
		}
	}
	return append(merged, old...)
}
