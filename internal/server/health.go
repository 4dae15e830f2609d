package server

import (
	"context"
	"fmt"
	"net/http"
	"time"
)

// health says whether the store answers, so that a proxy can pass over a server that has lost it.
func (s *server) health(w http.ResponseWriter, r *http.Request) error {
	ctx, cancel := context.WithTimeout(r.Context(), 3*time.Second)
	defer cancel()
	if _, _, err := s.library.Account(ctx); err != nil {
		return fmt.Errorf("%w: %w", problem(http.StatusServiceUnavailable, "the library’s database does not answer"), err)
	}
	w.Header().Set("Cache-Control", "no-store")
	return reply(w, struct {
		Status string `json:"status"`
	}{"ok"})
}

func (s *server) measure(w http.ResponseWriter, r *http.Request) error {
	if s.metrics == nil {
		return problem(http.StatusNotFound, "this library keeps no metrics")
	}
	s.metrics.ServeHTTP(w, r)
	return nil
}
