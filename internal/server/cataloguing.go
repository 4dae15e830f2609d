package server

import (
	"encoding/json"
	"net/http"
	"slices"
	"strconv"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
)

func (s *server) master(w http.ResponseWriter, r *http.Request) error {
	id, err := pathID(r)
	if err != nil {
		return err
	}
	master, err := s.library.Master(r.Context(), id)
	if err != nil {
		return err
	}
	w.Header().Set("ETag", revisionTag(int64(master.Record().Head().Revision)))
	return reply(w, master)
}

// matched gives the record in the path, and the revision of it that the request is about.
func matched(r *http.Request) (catalog.ID, int, error) {
	id, err := pathID(r)
	if err != nil {
		return id, 0, err
	}
	revision, err := replacedRevision(r, "the record")
	return id, revision, err
}

func (s *server) saveRecord(w http.ResponseWriter, r *http.Request) error {
	id, revision, err := matched(r)
	if err != nil {
		return err
	}
	document, err := readBody(w, r)
	if err != nil {
		return err
	}
	record := catalog.New(id.Type())
	if err := json.Unmarshal(document, record); err != nil {
		return problem(http.StatusBadRequest, "the body is not a record: %v", err)
	}
	record.Head().ID, record.Head().Revision = id, revision
	var records catalog.Records
	records.Add(record)
	saved, err := s.library.Edit(r.Context(), &records)
	if err != nil {
		return err
	}
	w.Header().Set("ETag", revisionTag(int64(record.Head().Revision)))
	return reply(w, saved)
}

func (s *server) saveRecords(w http.ResponseWriter, r *http.Request) error {
	records, err := readJSON[catalog.Records](w, r, "a set of records")
	if err != nil {
		return err
	}
	if slices.Contains(records.Contributors, nil) || slices.Contains(records.Works, nil) || slices.Contains(records.MediaObjects, nil) ||
		slices.Contains(records.Instantiations, nil) || slices.Contains(records.Containers, nil) {
		return problem(http.StatusBadRequest, "the body has null in place of a record")
	}
	saved, err := s.library.Edit(r.Context(), &records)
	if err != nil {
		return err
	}
	return reply(w, saved)
}

func (s *server) deleteRecord(w http.ResponseWriter, r *http.Request) error {
	id, revision, err := matched(r)
	if err != nil {
		return err
	}
	return done(w, s.library.Delete(r.Context(), id, revision))
}

func (s *server) merge(w http.ResponseWriter, r *http.Request) error {
	request, err := readJSON[api.MergeRequest](w, r, "two records to merge")
	if err != nil {
		return err
	}
	return done(w, s.library.Merge(r.Context(), request))
}

func (s *server) reviews(w http.ResponseWriter, r *http.Request) error {
	offset := 0
	if text := r.URL.Query().Get("offset"); text != "" {
		number, err := strconv.ParseUint(text, 10, 31)
		if err != nil {
			return problem(http.StatusBadRequest, "offset is %q, and must be a whole number from 0 up", text)
		}
		offset = int(number)
	}
	page, err := s.library.Reviews(r.Context(), offset)
	if err != nil {
		return err
	}
	return reply(w, page)
}

func (s *server) terms(w http.ResponseWriter, r *http.Request) error {
	if !access.VisitorOf(r.Context()).Staff { // an import adds the terms of unpublished records too
		return reply(w, catalog.Terms{})
	}
	terms, err := s.library.Terms(r.Context())
	if err != nil {
		return err
	}
	return reply(w, terms)
}

func (s *server) addTerm(w http.ResponseWriter, r *http.Request) error {
	return done(w, s.library.AddTerm(r.Context(), catalog.Vocabulary(r.PathValue("name")), r.URL.Query().Get("term")))
}

func (s *server) removeTerm(w http.ResponseWriter, r *http.Request) error {
	return done(w, s.library.RemoveTerm(r.Context(), catalog.Vocabulary(r.PathValue("name")), r.URL.Query().Get("term")))
}
