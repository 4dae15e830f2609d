package server

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
)

// maxBody bounds a request that is held in memory.
const maxBody = 64 << 20

func readBody(w http.ResponseWriter, r *http.Request) ([]byte, error) { return readUpTo(w, r, maxBody) }

func readUpTo(w http.ResponseWriter, r *http.Request, limit int64) ([]byte, error) {
	return io.ReadAll(http.MaxBytesReader(w, r.Body, limit))
}

func size(bytes int64) string {
	if bytes < 1<<20 {
		return fmt.Sprint(bytes>>10, " KB")
	}
	return fmt.Sprint(bytes>>20, " MB")
}

// readJSON refuses a body that is not what it is said to be.
func readJSON[Body any](w http.ResponseWriter, r *http.Request, what string) (Body, error) {
	return readSmallJSON[Body](w, r, what, maxBody)
}

func readSmallJSON[Body any](w http.ResponseWriter, r *http.Request, what string, limit int64) (body Body, err error) {
	document, err := readUpTo(w, r, limit)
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

// done answers a change that has nothing to tell.
func done(w http.ResponseWriter, err error) error {
	if err == nil {
		w.WriteHeader(http.StatusNoContent)
	}
	return err
}
