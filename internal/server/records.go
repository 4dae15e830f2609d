package server

import (
	"fmt"
	"net/http"

	"reprise/internal/api"
	"reprise/internal/catalog"
)

func (s *server) search(w http.ResponseWriter, r *http.Request) error {
	query, err := api.ParseQuery(r.URL.Query())
	if err != nil {
		return problem(http.StatusBadRequest, "%v", err)
	}
	results, err := s.library.Search(r.Context(), query)
	if err != nil {
		return err
	}
	return reply(w, results)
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
	tag := fmt.Sprintf(`"%d"`, record.Head().Revision)
	w.Header().Set("ETag", tag)
	if r.Header.Get("If-None-Match") == tag {
		w.WriteHeader(http.StatusNotModified)
		return nil
	}
	forReaders(record)
	return reply(w, record)
}

func (s *server) related(w http.ResponseWriter, r *http.Request) error {
	id, err := pathID(r)
	if err != nil {
		return err
	}
	related, err := s.library.Related(r.Context(), id)
	if err != nil {
		return err
	}
	forReaders(related.All()...)
	return reply(w, related)
}

// forReaders removes what only staff may see.
func forReaders(records ...catalog.Record) {
	for _, record := range records {
		record.Head().Notes = record.Head().PublicNotes()
	}
}
