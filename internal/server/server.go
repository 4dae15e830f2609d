// Package server is the HTTP API of a library. openapi.yaml describes it.
package server

import (
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"

	"reprise/internal/api"
	"reprise/internal/catalog"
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

// refusal is what a read-only server answers to a route, if it refuses it.
type refusal string

const (
	public  refusal = ""
	changes refusal = "this server is read-only"
	staff   refusal = "this server is read-only and has no accounts, so it shows nothing that is for cataloguers"
	// personal is refused even to read, since without accounts anyone could ask as any user.
	personal refusal = "this server is read-only and has no accounts, so it keeps no bookmarks or annotations"
)

// route is one operation.
type route struct {
	method, path string
	refusal      refusal
	handle       func(http.ResponseWriter, *http.Request) error
}

func (s *server) routes() []route {
	return []route{
		{http.MethodGet, "/library", public, s.info},
		{http.MethodGet, "/openapi.yaml", public, s.description},
		{http.MethodGet, "/search", public, s.search},
		{http.MethodPost, "/search", public, s.search},
		{http.MethodPost, "/missing", public, s.missing},
		{http.MethodGet, "/records/{prefix}/{type}/{number}", public, s.record},
		{http.MethodGet, "/records/{prefix}/{type}/{number}/related", public, s.related},
		{http.MethodGet, "/records/{prefix}/{type}/{number}/linked", public, s.linked},
		{http.MethodGet, "/records/{prefix}/{type}/{number}/master", staff, s.master},
		{http.MethodPut, "/records/{prefix}/{type}/{number}", changes, s.saveRecord},
		{http.MethodDelete, "/records/{prefix}/{type}/{number}", changes, s.deleteRecord},
		{http.MethodPost, "/records", changes, s.saveRecords},
		{http.MethodPost, "/merges", changes, s.merge},
		{http.MethodGet, "/reviews", staff, s.reviews},
		{http.MethodGet, "/vocabularies", public, s.terms},
		{http.MethodPut, "/vocabularies/{name}", changes, s.addTerm},
		{http.MethodDelete, "/vocabularies/{name}", changes, s.removeTerm},
		{http.MethodGet, "/files/{sha256}", public, s.file},
		{http.MethodGet, "/files/{sha256}/seek-index", public, s.seekIndex},
		{http.MethodGet, "/files/{sha256}/peaks", public, s.peaks},
		{http.MethodPost, "/uploads", changes, s.upload},
		{http.MethodGet, "/imports", staff, s.latestImports},
		{http.MethodPost, "/imports", changes, s.importUploads},
		{http.MethodPost, "/restorations", changes, s.restore},
		{http.MethodPost, "/catalogue", changes, s.importCatalogue},
		{http.MethodGet, "/catalogue", staff, s.exportCatalogue},
		{http.MethodGet, "/users/{user}/bookmarks", personal, s.bookmarks},
		{http.MethodPut, "/users/{user}/bookmarks", personal, s.saveBookmarks},
		{http.MethodPost, "/users/{user}/annotations/search", personal, s.annotations},
		{http.MethodPatch, "/users/{user}/annotations", personal, s.changeAnnotations},
	}
}

// New gives the handler of a library's API.
func New(lib *library.Library, mode Mode) http.Handler {
	s, mux := &server{lib, mode}, http.NewServeMux()
	for _, route := range s.routes() {
		mux.HandleFunc(route.method+" "+api.Root+route.path, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("X-Content-Type-Options", "nosniff")
			if route.refusal != public && mode == ReadOnly {
				fail(w, problem(http.StatusForbidden, "%s", route.refusal))
			} else if err := route.handle(w, r); err != nil {
				fail(w, err)
			}
		})
	}
	for _, path := range accessPaths {
		mux.HandleFunc("GET "+path, s.access)
		mux.HandleFunc("GET "+path+"/", s.access)
	}
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodGet && r.Method != http.MethodHead && mode == ReadOnly {
			fail(w, problem(http.StatusForbidden, "%s", changes))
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

// maxBody bounds a request that is held in memory.
const maxBody = 64 << 20

func readBody(w http.ResponseWriter, r *http.Request) ([]byte, error) {
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxBody))
	if errors.As(err, new(*http.MaxBytesError)) {
		return nil, problem(http.StatusRequestEntityTooLarge, "the request is larger than the limit of %d MB", maxBody>>20)
	}
	return body, err
}

// readJSON refuses a body that is not what it is said to be.
func readJSON[Body any](w http.ResponseWriter, r *http.Request, what string) (body Body, err error) {
	document, err := readBody(w, r)
	if err != nil {
		return body, err
	}
	if err := json.Unmarshal(document, &body); err != nil {
		return body, problem(http.StatusBadRequest, "the body is not %s: %v", what, err)
	}
	return body, nil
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

func problemOf(err error) *api.Problem {
	answer := problem(http.StatusInternalServerError, "%v", err)
	var invalid *catalog.InvalidError
	switch {
	case errors.As(err, &answer):
	case errors.As(err, &invalid):
		answer.Status, answer.Problems = http.StatusUnprocessableEntity, invalid.Problems
	case errors.As(err, new(*library.StaleError)):
		answer.Status = http.StatusPreconditionFailed
	case errors.As(err, new(*library.InUseError)):
		answer.Status = http.StatusConflict
	case errors.Is(err, library.ErrNotFound):
		answer.Status = http.StatusNotFound
	case errors.As(err, new(*ingest.RefusedError)), errors.As(err, new(*library.RefusedError)):
		answer.Status = http.StatusUnprocessableEntity
	}
	return answer
}

func fail(w http.ResponseWriter, err error) {
	answer := problemOf(err)
	w.Header().Set("Content-Type", "application/problem+json")
	w.WriteHeader(answer.Status)
	_ = json.NewEncoder(w).Encode(answer)
}
