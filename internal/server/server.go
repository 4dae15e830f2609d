// Package server is the HTTP API of a library. openapi.yaml describes it.
package server

import (
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"reprise/internal/api"
	"reprise/internal/library"
	"reprise/internal/library/ingest"
)

//go:embed openapi.yaml
var openAPI []byte

// Mode says whether a handler takes changes.
type Mode int

// The modes.
const (
	ReadOnly Mode = iota
	ReadWrite
)

type server struct {
	library *library.Library
	mode    Mode
}

// route is one operation. Every method but GET changes the library.
type route struct {
	method, path string
	handle       func(http.ResponseWriter, *http.Request) error
}

func (s *server) routes() []route {
	return []route{
		{http.MethodGet, "/library", s.info},
		{http.MethodGet, "/openapi.yaml", s.description},
		{http.MethodGet, "/search", s.search},
		{http.MethodGet, "/records/{prefix}/{type}/{number}", s.record},
		{http.MethodGet, "/records/{prefix}/{type}/{number}/related", s.related},
		{http.MethodGet, "/files/{sha256}", s.file},
		{http.MethodGet, "/files/{sha256}/seek-index", s.seekIndex},
		{http.MethodGet, "/files/{sha256}/peaks", s.peaks},
		{http.MethodPost, "/uploads", s.upload},
		{http.MethodPost, "/imports", s.importUploads},
	}
}

// New gives the handler of a library's API.
func New(lib *library.Library, mode Mode) http.Handler {
	s, mux := &server{lib, mode}, http.NewServeMux()
	for _, route := range s.routes() {
		mux.HandleFunc(route.method+" "+api.Root+route.path, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("X-Content-Type-Options", "nosniff")
			if route.method != http.MethodGet && mode == ReadOnly {
				fail(w, problem(http.StatusForbidden, "this server is read-only"))
			} else if err := route.handle(w, r); err != nil {
				fail(w, err)
			}
		})
	}
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodGet && r.Method != http.MethodHead && mode == ReadOnly {
			fail(w, problem(http.StatusForbidden, "this server is read-only"))
			return
		}
		fail(w, problem(http.StatusNotFound, "there is no such route; see %s/openapi.yaml", api.Root))
	})
	return mux
}

func (s *server) info(w http.ResponseWriter, _ *http.Request) error {
	return reply(w, api.Info{ReadOnly: s.mode == ReadOnly})
}

func (*server) description(w http.ResponseWriter, _ *http.Request) error {
	w.Header().Set("Content-Type", "application/yaml")
	_, _ = w.Write(openAPI) // a client that has gone needs no error
	return nil
}

func reply[Body any](w http.ResponseWriter, body Body) error {
	document, err := json.Marshal(body)
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", "application/json")
	_, _ = w.Write(document)
	return nil
}

func problem(status int, format string, args ...any) *api.Problem {
	return &api.Problem{Status: status, Detail: fmt.Sprintf(format, args...)}
}

func fail(w http.ResponseWriter, err error) {
	answer := problem(http.StatusInternalServerError, "%v", err)
	switch {
	case errors.As(err, &answer):
	case errors.Is(err, library.ErrNotFound):
		answer.Status = http.StatusNotFound
	case errors.As(err, new(*ingest.RefusedError)):
		answer.Status = http.StatusUnprocessableEntity
	}
	w.Header().Set("Content-Type", "application/problem+json")
	w.WriteHeader(answer.Status)
	_ = json.NewEncoder(w).Encode(answer)
}
