package client

import (
	"context"
	"fmt"
	"io"
	"net/http"
)

// handlerTransport runs a handler for each request. The body passes through a
// pipe, so nothing is held whole.
type handlerTransport struct{ handler http.Handler }

func (t handlerTransport) RoundTrip(request *http.Request) (*http.Response, error) {
	body, pipe := io.Pipe()
	w := &pipedResponse{header: http.Header{}, pipe: pipe, started: make(chan *http.Response, 1)}
	incoming := request.Clone(request.Context())
	if incoming.Body == nil {
		incoming.Body = http.NoBody
	}
	release := context.AfterFunc(request.Context(), func() { pipe.CloseWithError(request.Context().Err()) })
	go func() {
		defer release()
		defer func() { _ = incoming.Body.Close() }()
		defer w.finish()
		t.handler.ServeHTTP(w, incoming)
	}()
	// Waiting for the handler even after a cancel means that, once this returns,
	// nothing is still reading the caller's file.
	response := <-w.started
	if err := request.Context().Err(); err != nil {
		return nil, err
	}
	response.Request, response.Body = request, body
	return response, nil
}

type pipedResponse struct {
	header  http.Header
	pipe    *io.PipeWriter
	started chan *http.Response
	sent    bool
}

func (w *pipedResponse) Header() http.Header { return w.header }

func (w *pipedResponse) WriteHeader(status int) {
	if !w.sent {
		w.sent = true
		w.started <- &http.Response{
			StatusCode: status, Status: fmt.Sprintf("%d %s", status, http.StatusText(status)),
			Header: w.header.Clone(), ContentLength: -1,
		}
	}
}

func (w *pipedResponse) Write(p []byte) (int, error) {
	w.WriteHeader(http.StatusOK)
	return w.pipe.Write(p)
}

// finish ends the response. As in a real server, a panic fails only its own request.
func (w *pipedResponse) finish() {
	var err error
	if cause := recover(); cause != nil {
		err = fmt.Errorf("the library failed: %v", cause)
	}
	w.WriteHeader(http.StatusOK)
	w.pipe.CloseWithError(err)
}
