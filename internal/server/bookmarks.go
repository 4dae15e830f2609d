package server

import (
	"errors"
	"net/http"

	"reprise/internal/api"
	"reprise/internal/library"
)

func (s *server) bookmarks(w http.ResponseWriter, r *http.Request) error {
	known := taggedRevision(r.Header.Get("If-None-Match"))
	document, revision, err := s.library.Bookmarks(r.Context(), r.PathValue("user"), known)
	if err != nil {
		return err
	}
	w.Header().Set("ETag", revisionTag(revision))
	if revision == known {
		w.WriteHeader(http.StatusNotModified)
		return nil
	}
	if len(document) == 0 {
		document = []byte("{}")
	}
	w.Header().Set("Content-Type", "application/json")
	_, _ = w.Write(document) // a client that has gone needs no error
	return nil
}

func (s *server) saveBookmarks(w http.ResponseWriter, r *http.Request) error {
	replaced, err := replacedRevision(r, "the bookmarks that these replace")
	if err != nil {
		return err
	}
	document, err := readBody(w, r)
	if err != nil {
		return err
	}
	if _, err := api.DecodeBookmarks(document); err != nil { // or no program could load them again
		return problem(http.StatusBadRequest, "the body is %v", err)
	}
	revision, err := s.library.SaveBookmarks(r.Context(), r.PathValue("user"), int64(replaced), document)
	if errors.Is(err, library.ErrStale) {
		return problem(http.StatusPreconditionFailed, "%v", err)
	} else if err != nil {
		return err
	}
	w.Header().Set("ETag", revisionTag(revision))
	w.WriteHeader(http.StatusNoContent)
	return nil
}
