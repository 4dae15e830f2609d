package store

import (
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"reprise/internal/annotation"
	"reprise/internal/api"
	"reprise/internal/catalog"
)

func allIDs(tx *Tx, some ...catalog.ID) (all []catalog.ID, err error) {
	_, next, err := tx.ExportIDs(some)
	for err == nil {
		var page []catalog.ID
		if page, err = next(); len(page) == 0 {
			break
		}
		all = append(all, page...)
	}
	return all, err
}

func TestRecordsKeepTheOrderInWhichTheyWereFirstWritten(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		sample := p.withSample()
		var want []catalog.ID
		for _, record := range sample.All() {
			want = append(want, record.Head().ID)
		}
		work := sample.Works[0]
		users := viewed(p, func(tx *Tx) ([]catalog.ID, error) { return tx.Users(work.ID) })
		require.NotEmpty(t, users)
		p.update(func(tx *Tx) error { return tx.Put(work, catalog.Find(sample.All(), users[0])) })
		assert.Equal(t, want, viewed(p, func(tx *Tx) ([]catalog.ID, error) { return allIDs(tx) }))
		assert.Equal(t, users, viewed(p, func(tx *Tx) ([]catalog.ID, error) { return tx.Users(work.ID) }))
		assert.Equal(t, 2, viewed(p, func(tx *Tx) (catalog.Record, error) { return tx.Get(work.ID) }).Head().Revision)
		assert.Equal(t, []catalog.ID{sample.Contributors[0].ID, work.ID}, viewed(p, func(tx *Tx) ([]catalog.ID, error) { return allIDs(tx, work.ID) }))
		assert.Equal(t, []catalog.ID{"Z/Work/1", "A/Work/1"}, viewed(p, func(tx *Tx) ([]catalog.ID, error) {
			return tx.Missing([]catalog.ID{"Z/Work/1", work.ID, "A/Work/1", "Z/Work/1"})
		}))
		assert.ErrorAs(t, p.Update(t.Context(), func(tx *Tx) error { return tx.Delete(work.ID) }), new(*InUseError))
	})
}

func TestAMergedDuplicatePassesOnItsIDKeysAndUse(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		sample := p.withSample()
		kept, gone := sample.Contributors[0], sample.Contributors[1]
		early, late := catalog.AccessInfo{User: "ana", Time: time.UnixMilli(1000).UTC()}, catalog.AccessInfo{User: "ben", Time: time.UnixMilli(2000).UTC()}
		p.update(func(tx *Tx) error {
			kept.FormerIDs = []catalog.ID{gone.ID}
			return errors.Join(tx.SetUse(kept.ID, catalog.Use{Accesses: 2, Last: early}), tx.SetUse(gone.ID, catalog.Use{Accesses: 3, Last: late}),
				tx.PutManifest(gone.ID, []string{"a folder"}, Manifest("{}")), tx.Absorb(kept, gone))
		})
		assert.Equal(t, kept.ID, viewed(p, func(tx *Tx) (catalog.ID, error) { return tx.Resolve(gone.ID) }))
		assert.Equal(t, catalog.Use{Accesses: 5, Last: late}, viewed(p, func(tx *Tx) (catalog.Use, error) { return tx.Use(kept.ID) }))
		assert.Equal(t, []catalog.ID{kept.ID}, viewed(p, func(tx *Tx) ([]catalog.ID, error) { return tx.ContainersFrom([]string{"a folder"}) }))
		assert.Equal(t, Manifest("{}"), viewed(p, func(tx *Tx) (Manifest, error) { return tx.Manifest(kept.ID) }))
	})
}

func TestTheLatestImportIsFirst(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		containers := p.withSample().Containers
		for _, i := range []int{0, 1, 2, 0} {
			p.update(func(tx *Tx) error { return tx.PutManifest(containers[i].ID, nil, Manifest("{}")) })
		}
		assert.Equal(t, []catalog.ID{containers[0].ID, containers[2].ID}, viewed(p, func(tx *Tx) ([]catalog.ID, error) { return tx.LatestImports(2) }))
	})
}

func TestDocumentsAreInTheOrderOfTheirIDsBytes(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		ids := []string{"ana b", "ana", "Ana", "anab", "ana-", "ána", "ana 𝄞", "Zoë", "ana a", "%", "_"}
		for _, id := range ids {
			p.update(note(id, id))
		}
		assert.Equal(t, slices.Sorted(slices.Values(ids)), p.notes(""))
		assert.Equal(t, []string{"ana a", "ana b", "ana 𝄞"}, p.notes("ana "))
	})
}

func TestTextOfAnyBytesAndLengthComesBackAsItWas(t *testing.T) {
	long := "" // and incompressible
	for range 500 {
		long += rand.Text()
	}
	onBoth(t, func(t *testing.T, p program) {
		container := p.withSample().Containers[0].ID
		texts := []string{"a\x00b", "a\U0010FE00b", "Dvo\xf8\xe1k", "Dvo\xf9\xe1k", "\xf4\x8f", "\uFFFD", `'; $1 ? \x00 {"a",}`, long}
		for _, text := range texts {
			p.update(func(tx *Tx) error {
				tx.User = text
				return errors.Join(tx.Log(api.Changed, text, text), tx.PutManifest(container, []string{text}, Manifest(text)), note(text[:min(len(text), 99)], "")(tx))
			})
			events := viewed(p, func(tx *Tx) ([]api.Event, error) { return tx.Events(api.EventQuery{Subject: text}) })
			require.Len(t, events, 1)
			assert.Equal(t, []string{text, text, text}, []string{events[0].User, events[0].Subject, events[0].Detail})
			assert.Equal(t, Manifest(text), viewed(p, func(tx *Tx) (Manifest, error) { return tx.Manifest(container) }))
			assert.Equal(t, []catalog.ID{container}, viewed(p, func(tx *Tx) ([]catalog.ID, error) { return tx.ContainersFrom([]string{text}) }))
			assert.Empty(t, viewed(p, func(tx *Tx) (catalog.ID, error) { return tx.Resolve(catalog.ID(text)) }))
		}
		assert.Len(t, p.notes(""), len(texts))
		p.update(func(tx *Tx) error {
			return errors.Join(tx.AddSpellings([]string{"a", long}), tx.AddSpellings([]string{"a", "b", long, "b", "c"}))
		})
		assert.Equal(t, []string{long, "b", "c"}, viewed(p, func(tx *Tx) ([]string, error) { return tx.Spellings(1) }))
		assert.Equal(t, []string{"c"}, viewed(p, func(tx *Tx) ([]string, error) { return tx.Spellings(3) }), "their numbers have no gaps")
	})
	assert.ErrorIs(t, onPostgres(t).Update(t.Context(), note(long, "")), ErrTooLong)
}

func TestEscapingIsReversible(t *testing.T) {
	pieces := rapid.SampledFrom([]string{"a", "\x00", "\xf4", "\x8f", "\xb8", "\x80", "\xff", "é", "\uFFFD", "\U0010FE00", "\U0010FEFF", "\U0010FFFF"})
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOf(pieces).Draw(t, "pieces"), "")
		escaped := escape(text)
		assert.Equal(t, strings.ToValidUTF8(strings.ReplaceAll(escaped, "\x00", ""), ""), escaped)
		assert.Equal(t, text, string(unescape([]byte(escaped))))
	})
}

func TestTheLogIsAppendOnly(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		p.update(func(tx *Tx) error {
			return errors.Join(tx.Log(api.Created, "first", ""), tx.Log(api.Deleted, "second", ""))
		})
		for _, statements := range [][2]string{{`UPDATE events SET actor = ''`, `UPDATE events SET actor = ''`}, {`DELETE FROM events`, `DELETE FROM events`}, {`DELETE FROM events`, `TRUNCATE events`}} {
			assert.ErrorContains(t, p.Update(t.Context(), func(tx *Tx) error { return tx.exec(tx.either(statements[0], statements[1])) }), "append-only")
		}
		events := viewed(p, func(tx *Tx) ([]api.Event, error) { return tx.Events(api.EventQuery{}) })
		require.Len(t, events, 2)
		assert.Equal(t, events[1:], viewed(p, func(tx *Tx) ([]api.Event, error) { return tx.Events(api.EventQuery{Before: events[0].Number}) }))
		assert.Equal(t, "first", events[1].Subject)
	})
}

func mark(id annotation.ID, text string) annotation.Mark {
	return annotation.Mark{Key: annotation.Key{ID: id, Sheet: annotation.Sheet{Scan: catalog.Digest(strings.Repeat("a", 64))}}, Text: text}
}

func TestBookmarksAndAnnotationsAreTheirOwnersAlone(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		p.update(func(tx *Tx) error {
			return errors.Join(tx.PutAnnotation("ana", mark("z", "1")), tx.PutAnnotation("ana", mark("a", "2")), tx.PutAnnotation("ana", mark("z", "3")),
				tx.PutAnnotation("ana", mark("b", "4")), tx.RemoveAnnotation("ana", mark("b", "").Key), tx.RemoveAnnotation("ben", mark("a", "").Key),
				tx.PutAnnotation("reprise", mark("a", "5")), tx.PutBookmarks("ana", 1, []byte("\x00\xff")), tx.PutBookmarks("ben", 1, []byte("{}")), tx.ForgetUser("ben"))
		})
		marks := viewed(p, func(tx *Tx) ([]annotation.Mark, error) { return tx.Annotations("ana", mark("", "").Scan) })
		require.Len(t, marks, 2)
		assert.Equal(t, []string{"3", "2"}, []string{marks[0].Text, marks[1].Text})
		assert.Equal(t, []byte("\x00\xff"), viewed(p, func(tx *Tx) ([]byte, error) { return tx.Bookmarks("ana") }))
		assert.Nil(t, viewed(p, func(tx *Tx) ([]byte, error) { return tx.Bookmarks("ben") }))
	})
}

func TestALedgerKeepsItsOrderAndGoesWithItsTransaction(t *testing.T) {
	onBoth(t, func(t *testing.T, p program) {
		for _, end := range []error{errChangeOfMind, nil, nil} {
			require.ErrorIs(t, p.Update(t.Context(), func(tx *Tx) error {
				ledger, err := NewLedger[int](tx)
				require.NoError(t, err)
				var want, got []int
				for i := 2*exchangePage + 1; i > 0; i-- {
					require.NoError(t, ledger.Add(catalog.ID(fmt.Sprint(i)), i))
					want = append(want, i)
				}
				found, err := ledger.Find("7")
				require.NoError(t, err)
				assert.Equal(t, 7, *found)
				require.NoError(t, ledger.Pages(func(page []int) error {
					got = append(got, page...)
					return nil
				}))
				assert.Equal(t, want, got)
				return errors.Join(ledger.Close(), end)
			}), end)
		}
	})
}
