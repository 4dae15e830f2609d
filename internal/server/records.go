package server

import (
	"context"
	"crypto/sha256"
	"fmt"
	"net/http"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
)

func (s *server) search(w http.ResponseWriter, r *http.Request) error {
	query, err := api.ParseQuery(r.URL.Query())
	if err != nil {
		return problem(http.StatusBadRequest, "%v", err)
	}
	if r.Method == http.MethodPost {
		if query.IDs, err = readIDs(w, r); err != nil {
			return err
		}
	}
	results, err := s.library.Search(r.Context(), query)
	if err != nil {
		return err
	}
	return reply(w, results)
}

func (s *server) missing(w http.ResponseWriter, r *http.Request) error {
	ids, err := readIDs(w, r)
	if err != nil {
		return err
	}
	missing, err := s.library.Missing(r.Context(), ids)
	if err != nil {
		return err
	}
	return reply(w, api.IDList{IDs: append([]catalog.ID{}, missing...)})
}

func readIDs(w http.ResponseWriter, r *http.Request) ([]catalog.ID, error) {
	list, err := readJSON[api.IDList](w, r, "a list of IDs")
	return list.IDs, err
}

func pathID(r *http.Request) (catalog.ID, error) {
	id, err := catalog.ParseID(r.PathValue("prefix") + "/" + r.PathValue("type") + "/" + r.PathValue("number"))
	if err != nil {
		return "", problem(http.StatusBadRequest, "%v", err)
	}
	return id, nil
}

func (s *server) record(w http.ResponseWriter, r *http.Request) error {
	id, err := pathID(r)
	if err != nil {
		return err
	}
	record, err := s.library.Record(r.Context(), id)
	if err != nil {
		return err
	}
	tag := recordTag(r.Context(), record)
	w.Header().Set("ETag", tag)
	if r.Header.Get("If-None-Match") == tag {
		w.WriteHeader(http.StatusNotModified)
		return nil
	}
	catalog.ForReaders(record)
	return reply(w, record)
}

// recordTag has a reader's links in it, since those come and go, with no new revision, as other records are published.
func recordTag(ctx context.Context, record catalog.Record) string {
	revision, links := record.Head().Revision, catalog.Links(record)
	if access.VisitorOf(ctx).Staff || len(links) == 0 {
		return revisionTag(int64(revision))
	}
	sum := sha256.Sum256(fmt.Append(nil, links))
	return fmt.Sprintf(`"%d-%x"`, revision, sum[:8])
}

func (s *server) related(w http.ResponseWriter, r *http.Request) error {
	return replyForReaders(w, r, s.library.Related)
}

func (s *server) linked(w http.ResponseWriter, r *http.Request) error {
	return replyForReaders(w, r, s.library.Linked)
}

func replyForReaders(w http.ResponseWriter, r *http.Request, read func(context.Context, catalog.ID) (*catalog.Records, error)) error {
	id, err := pathID(r)
	if err != nil {
		return err
	}
	related, err := read(r.Context(), id)
	if err != nil {
		return err
	}
	for _, record := range related.All() {
		catalog.ForReaders(record)
	}
	return reply(w, related)
}
