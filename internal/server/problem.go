package server

import (
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"math"
	"net/http"
	"strconv"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library"
	"reprise/internal/library/files"
	"reprise/internal/library/ingest"
	"reprise/internal/library/store"
)

func problem(status int, format string, args ...any) *api.Problem {
	return &api.Problem{Status: status, Detail: fmt.Sprintf(format, args...)}
}

func problemOf(err error) *api.Problem {
	answer := problem(http.StatusInternalServerError, "%v", err)
	var invalid *catalog.InvalidError
	switch {
	case errors.As(err, &answer):
	case library.IsFull(err):
		answer = problem(http.StatusInsufficientStorage, "the library's disk is full, so that was not saved; try again once room has been made")
	case errors.Is(err, store.ErrUnreachable):
		slog.Error("database", "error", err) // the cause names its host and user, which are not for a visitor
		said, _, _ := strings.Cut(answer.Detail, store.ErrUnreachable.Error())
		answer = problem(http.StatusServiceUnavailable, "%s%v", said, store.ErrUnreachable)
	case errors.Is(err, store.ErrTooLong):
		answer.Status = http.StatusUnprocessableEntity
	case errors.As(err, new(*files.BucketError)), errors.Is(err, store.ErrBusy), errors.Is(err, store.ErrMoved):
		answer.Status = http.StatusServiceUnavailable
	case errors.As(err, &invalid):
		answer.Status, answer.Problems = http.StatusUnprocessableEntity, invalid.Problems
	case errors.As(err, new(*http.MaxBytesError)):
		limit, _ := errors.AsType[*http.MaxBytesError](err)
		answer = problem(http.StatusRequestEntityTooLarge, "the request is larger than the limit of %s", size(limit.Limit))
	case errors.Is(err, library.ErrWrongPassword):
		answer.Status = http.StatusUnauthorized
	case errors.As(err, new(*library.ThrottledError)):
		answer.Status = http.StatusTooManyRequests
	case errors.As(err, new(*library.VerifierError)): // its cause is for the log
		answer = problem(http.StatusServiceUnavailable, "passwords cannot be checked just now; try again in a while")
	case errors.As(err, new(*library.StaleError)), errors.Is(err, library.ErrRevised):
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
	var throttled *library.ThrottledError
	if answer.Status == http.StatusUnauthorized {
		w.Header().Set("WWW-Authenticate", `Bearer realm="Reprise"`)
	} else if errors.As(err, &throttled) {
		w.Header().Set("Retry-After", strconv.Itoa(int(math.Ceil(throttled.Wait.Seconds()))))
	}
	w.WriteHeader(answer.Status)
	_ = json.NewEncoder(w).Encode(answer)
}
