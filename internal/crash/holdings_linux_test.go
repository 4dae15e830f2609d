package crash

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"os/exec"
	"path/filepath"

	"github.com/stretchr/testify/require"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library"
	"reprise/internal/recordxml"
)

// holdings is all the records that a server gives out.
type holdings struct {
	catalog.Records
	// words has the records whose headings have each word.
	words map[string][]catalog.Record
}

// check holds the server to all that it has acknowledged, and to nothing half-made.
func (s *server) check(writers []writer) *holdings {
	h := s.export()
	for _, w := range writers {
		w.check(s, h)
	}
	held := map[catalog.ID]bool{}
	for _, container := range h.Containers {
		for _, id := range container.MediaObjects {
			held[id] = true
		}
	}
	require.Len(s.t, h.MediaObjects, len(held), "every media object is in a container")
	s.checkIndex(h)
	s.verify(h)
	return h
}

func (s *server) export() *holdings {
	var exported bytes.Buffer
	require.NoError(s.t, s.Export(s.t.Context(), nil, &exported, nil))
	h := &holdings{words: map[string][]catalog.Record{}}
	for reader := recordxml.NewReader(&exported); ; {
		entry, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return h
		}
		require.NoError(s.t, err)
		if entry.Record != nil {
			h.Add(entry.Record)
			if w := wordPattern.FindString(entry.Record.Heading()); w != "" {
				h.words[w] = append(h.words[w], entry.Record)
			}
		}
	}
}

func (s *server) search(query api.Query) (ids []catalog.ID) {
	for query.Limit = api.MaxLimit; ; query.Offset = len(ids) {
		found, err := s.Search(s.t.Context(), query)
		require.NoError(s.t, err)
		for _, listing := range found.Results {
			ids = append(ids, listing.ID)
		}
		if len(found.Results) < query.Limit {
			require.Len(s.t, ids, found.Total)
			return ids
		}
	}
}

// checkIndex finds every record by the word that all headings have, and finds no other.
func (s *server) checkIndex(h *holdings) {
	want, found := map[catalog.ID]bool{}, map[catalog.ID]bool{}
	for _, record := range h.All() {
		if record.Type() == catalog.TypeContainer || record.Type() == catalog.TypeContributor {
			want[record.Head().ID] = true
		}
	}
	for _, of := range []catalog.Type{catalog.TypeContainer, catalog.TypeContributor} {
		for _, id := range s.search(api.Query{Type: of, Keyword: everywhere}) {
			found[id] = true
		}
	}
	require.Equal(s.t, want, found, "the search index")
}

func (s *server) verify(h *holdings) {
	var said bytes.Buffer
	command := exec.CommandContext(s.t.Context(), reprisectl, "verify", "--library", s.folder, "--json")
	command.Stderr = &said
	output, err := command.Output()
	require.NoError(s.t, err, "%s%s", output, &said)
	var report library.Report
	require.NoError(s.t, json.Unmarshal(output, &report))
	require.Len(s.t, h.All(), report.Records)
	require.GreaterOrEqual(s.t, report.Files, len(h.MediaObjects))
	unfinished, err := filepath.Glob(filepath.Join(s.folder, "incoming", "part-*"))
	require.NoError(s.t, err)
	require.Empty(s.t, unfinished)
}

// checkLog finds each revision of each record in the log once, and no other.
func (s *server) checkLog(h *holdings) {
	lib, err := library.Open(s.t.Context(), s.folder)
	require.NoError(s.t, err)
	want, logged := map[string]int{}, map[string]int{}
	for _, record := range h.All() {
		want[string(record.Head().ID)] = record.Head().Revision
	}
	for query, more := (api.EventQuery{User: cataloguer}), true; more; {
		events, err := lib.Events(s.t.Context(), query)
		require.NoError(s.t, err)
		for _, event := range events {
			if _, err := catalog.ParseID(event.Subject); err == nil {
				logged[event.Subject]++
			}
			query.Before = event.Number
		}
		more = len(events) > 0
	}
	require.NoError(s.t, lib.Close())
	require.Equal(s.t, want, logged, "the log")
}
