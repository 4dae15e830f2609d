// Package server is the HTTP API of a library. openapi.yaml describes it.
package server

import (
	_ "embed"
	"net/http"

	"reprise/internal/api"
	"reprise/internal/library"
)

//go:embed openapi.yaml
var openAPI []byte

type server struct {
	library *library.Library
	// own means that every request is the owner's.
	own    bool
	policy library.SignInPolicy
	// metrics may be nil.
	metrics http.Handler
}

// Own gives the API for a program that has the library's folder open. It must not be given a port.
func Own(lib *library.Library) http.Handler { return (&server{library: lib, own: true}).handler() }

// Shared gives the API for anyone else. A request's RemoteAddr must be that of the visitor.
func Shared(lib *library.Library, policy library.SignInPolicy) http.Handler {
	return Monitored(lib, policy, nil)
}

// Monitored is Shared with a handler for /metrics.
func Monitored(lib *library.Library, policy library.SignInPolicy, metrics http.Handler) http.Handler {
	return (&server{library: lib, policy: policy, metrics: metrics}).handler()
}

func (s *server) handler() http.Handler {
	mux := http.NewServeMux()
	for _, route := range s.routes() {
		mux.Handle(route.method+" "+api.Root+route.path, s.guarded(route))
	}
	for _, route := range s.outerRoutes() {
		mux.Handle(route.method+" "+route.path, s.guarded(route))
	}
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) { // for someone who tries the address in a browser
		http.Error(w, "This is a Reprise music library. To use it, choose Account › Connect to Your School in Reprise, and type this address.", http.StatusNotFound)
	})
	mux.HandleFunc("/", func(w http.ResponseWriter, _ *http.Request) {
		fail(w, problem(http.StatusNotFound, "there is no such route; see %s/openapi.yaml", api.Root))
	})
	return mux
}

func (*server) description(w http.ResponseWriter, _ *http.Request) error {
	w.Header().Set("Content-Type", "application/yaml")
	_, _ = w.Write(openAPI) // a client that has gone needs no error
	return nil
}
